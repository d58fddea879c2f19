package org.upliftexplorer.clearing.resource;

import java.util.LinkedHashMap;
import java.util.Map;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.Prices;
import org.upliftexplorer.clearing.Schedule;
import org.upliftexplorer.clearing.resource.unit.SingleUnitCommitment;
import org.upliftexplorer.clearing.resource.unit.UnitModel;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.solver.Solver;

/** A generator, which sells energy at its bus, and reserve. */
record GeneratorResource(Market market, Generator unit) implements Resource {
  @Override
  public void addTo(Formulation formulation) {
    UnitModel model = formulation.addUnit(market, unit);
    formulation.sell(energy(), model::mw);
    formulation.show(Schedule.Key.mw(unit), model::mw);
    if (market.hasReserve()) {
      formulation.sell(Product.SPINNING, model::reserveMw);
      formulation.show(Schedule.Key.reserve(unit, ""), model::reserveMw);
    }
  }

  @Override
  public Plan scheduled(ClearedMarket cleared) {
    return new Plan(
        positions(cleared.schedule().mw(unit), cleared.schedule().reserveMw(unit)),
        cleared.cost(unit));
  }

  @Override
  public Plan best(Prices prices, Solver solver) {
    SingleUnitCommitment.Best best =
        SingleUnitCommitment.best(market, unit, energy().priceIn(prices), prices.reserve());
    Map<Product, Series> positions = positions(best.mw(), best.reserveMw());
    return new Plan(positions, new Plan(positions, 0).income(market, prices) - best.profit());
  }

  @Override
  public Map<String, Double> costParts(ClearedMarket cleared) {
    Map<String, Double> parts = new LinkedHashMap<>();
    parts.put("Cost of energy", cleared.energyCost(unit));
    parts.put("Operating cost", cleared.operatingCost(unit));
    parts.put("Start-up cost", cleared.startupCost(unit));
    return parts;
  }

  private Map<Product, Series> positions(Series mw, Series reserveMw) {
    Map<Product, Series> positions = new LinkedHashMap<>(Map.of(energy(), mw));
    if (!reserveMw.isZero()) {
      positions.put(Product.SPINNING, reserveMw);
    }
    return positions;
  }

  private Product energy() {
    return Product.energy(market.busOf(unit));
  }
}
