package org.upliftexplorer.clearing.resource;

import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.Cost;
import org.upliftexplorer.clearing.Prices;
import org.upliftexplorer.clearing.Schedule;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Reserve;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.Step;
import org.upliftexplorer.solver.LinearExpression;
import org.upliftexplorer.solver.Solver;

/**
 * The market's need for a reserve. It buys the reserve or bears a penalty, and its bill is passed
 * on to the buyers.
 */
record RequirementResource(Market market, Reserve reserve) implements Resource {
  @Override
  public void addTo(Formulation formulation) {
    List<LinearExpression> shortMw =
        IntStream.range(0, market.periods()).mapToObj(t -> shortfall(formulation, t)).toList();
    formulation.buy(
        Product.of(reserve),
        t -> LinearExpression.constant(reserve.mw().at(t)).plus(-1, shortMw.get(t)));
    formulation.show(Schedule.Key.of(Schedule.Quantity.SHORTFALL, reserve.name()), shortMw::get);
  }

  @Override
  public Plan scheduled(ClearedMarket cleared) {
    return buying(t -> cleared.heldMw(reserve, t), cleared.penalty(reserve));
  }

  /** It goes without every step whose penalty is below the price. */
  @Override
  public Plan best(Prices prices, Solver solver) {
    double[] heldMw = new double[market.periods()];
    double penalty = 0;
    for (int t = 0; t < heldMw.length; t++) {
      heldMw[t] = reserve.mw().at(t);
      for (Step step : reserve.shortageSteps(t)) {
        if (step.cost() < prices.of(reserve).at(t)) {
          heldMw[t] -= step.size();
          penalty += step.size() * step.cost() * market.periodHours();
        }
      }
    }
    return buying(t -> heldMw[t], penalty);
  }

  private Plan buying(IntToDoubleFunction mw, double penalty) {
    return new Plan(
        Map.of(Product.of(reserve), Series.generate(market.periods(), t -> -mw.applyAsDouble(t))),
        penalty);
  }

  private LinearExpression shortfall(Formulation formulation, int t) {
    LinearExpression shortMw = new LinearExpression();
    for (Step step : reserve.shortageSteps(t)) {
      LinearExpression part =
          LinearExpression.of(formulation.program().addVariable(0, step.size()));
      formulation
          .ledger()
          .charge(new Cost(reserve.asBuyer(), t, Cost.Kind.SHORTAGE, step.cost()), part);
      shortMw.plus(1, part);
    }
    formulation.avoid(shortMw);
    return shortMw;
  }
}
