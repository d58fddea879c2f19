package org.upliftexplorer.clearing.resource;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.Cost;
import org.upliftexplorer.clearing.Prices;
import org.upliftexplorer.clearing.Schedule;
import org.upliftexplorer.market.Demand;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.solver.LinearExpression;
import org.upliftexplorer.solver.Solver;
import org.upliftexplorer.tolerance.Price;

/** A buyer, which takes energy at its bus and is billed for a share of the reserve. */
record BuyerResource(Market market, Demand demand) implements Resource {
  @Override
  public void addTo(Formulation formulation) {
    List<LinearExpression> served =
        IntStream.range(0, market.periods()).mapToObj(t -> served(formulation, t)).toList();
    formulation.buy(Product.energy(market.busOf(demand)), served::get);
    formulation.showSigned(Schedule.Key.mw(demand), served::get);
  }

  @Override
  public Plan scheduled(ClearedMarket cleared) {
    return taking(cleared.schedule().mw(demand));
  }

  /** A fixed demand is still served. */
  @Override
  public Plan best(Prices prices, Solver solver) {
    Series price = prices.atBus(market.busOf(demand)).perMwh();
    return taking(
        Series.generate(
            market.periods(),
            t ->
                demand.isFixed()
                        || demand.maxMw().at(t) < 0
                        || market.valuePerMwh(demand, t) > price.at(t) + Price.NOISE
                    ? demand.maxMw().at(t)
                    : 0));
  }

  @Override
  public Plan passedOn(ClearedMarket cleared) {
    Map<Product, Series> shares = new LinkedHashMap<>();
    market
        .allReserves()
        .forEach(
            reserve ->
                shares.put(Product.of(reserve), cleared.reserveMw(demand, reserve).map(mw -> -mw)));
    return new Plan(shares, 0);
  }

  /** Its injections, which are paid the price, whatever that is. */
  @Override
  public Plan atOwnRisk(ClearedMarket cleared) {
    return demand.injects()
        ? taking(cleared.schedule().mw(demand).map(mw -> Math.min(0, mw)))
        : Plan.NONE;
  }

  @Override
  public Map<String, Double> costParts(ClearedMarket cleared) {
    return Map.of("Value at its bid", -cleared.value(demand));
  }

  private Plan taking(Series mw) {
    double value = 0;
    double unserved = 0;
    for (int t = 0; t < market.periods(); t++) {
      double perMw = market.valuePerMwh(demand, t) * market.periodHours();
      value += perMw * mw.at(t);
      unserved += demand.isFixed() ? 0 : perMw * (demand.maxMw().at(t) - mw.at(t));
    }
    return new Plan(
        Map.of(Product.energy(market.busOf(demand)), mw.map(taken -> -taken)), -value, unserved);
  }

  private LinearExpression served(Formulation formulation, int t) {
    LinearExpression served = LinearExpression.constant(demand.maxMw().at(t));
    if (!demand.isFixed() && demand.maxMw().at(t) >= 0) {
      int unserved = formulation.program().addVariable(0, demand.maxMw().at(t));
      formulation
          .ledger()
          .charge(
              new Cost(demand, t, Cost.Kind.BID, market.valuePerMwh(demand, t)),
              LinearExpression.of(unserved));
      served.plus(-1, unserved);
    }
    return served;
  }
}
