package org.upliftexplorer.clearing.resource;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.Prices;
import org.upliftexplorer.clearing.Schedule;
import org.upliftexplorer.clearing.resource.unit.SingleUnitCommitment;
import org.upliftexplorer.clearing.resource.unit.UnitModel;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Reserve;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.solver.Solver;

/** A generator, which sells energy at its bus, and reserves. */
record GeneratorResource(Market market, Generator unit) implements Resource {
  @Override
  public void addTo(Formulation formulation) {
    UnitModel model = formulation.addUnit(market, unit);
    formulation.sell(energy(), model::mw);
    formulation.show(Schedule.Key.mw(unit), model::mw);
    reserves()
        .forEach(reserve -> formulation.hold(unit, reserve, t -> model.reserveMw(reserve, t)));
  }

  @Override
  public Plan scheduled(ClearedMarket cleared) {
    return new Plan(
        positions(
            cleared.schedule().mw(unit), reserve -> cleared.schedule().reserveMw(unit, reserve)),
        cleared.cost(unit));
  }

  @Override
  public Plan best(Prices prices, Solver solver) {
    if (!SingleUnitCommitment.canPlan(market, unit)) {
      return Alone.best(market, this, prices, solver);
    }
    SingleUnitCommitment.Best best =
        SingleUnitCommitment.best(market, unit, prices.atBus(market.busOf(unit)));
    Map<Product, Series> positions =
        positions(best.mw(), reserve -> best.reserveMw(reserve.name()));
    return new Plan(positions, new Plan(positions, 0).income(market, prices) - best.profit());
  }

  @Override
  public Map<String, Double> costParts(ClearedMarket cleared) {
    Map<String, Double> parts = new LinkedHashMap<>();
    parts.put("Cost of energy", cleared.energyCost(unit));
    parts.put("Operating cost", cleared.operatingCost(unit));
    parts.put("Start-up cost", cleared.startupCost(unit));
    parts.put("Shut-down cost", cleared.shutdownCost(unit));
    return parts;
  }

  private Map<Product, Series> positions(Series mw, Function<Reserve, Series> reserveMw) {
    Map<Product, Series> positions = new LinkedHashMap<>(Map.of(energy(), mw));
    reserves().forEach(reserve -> positions.put(Product.of(reserve), reserveMw.apply(reserve)));
    return positions;
  }

  private List<Reserve> reserves() {
    return market.allReserves().stream().filter(reserve -> reserve.isOpenTo(unit)).toList();
  }

  private Product energy() {
    return Product.energy(market.busOf(unit));
  }
}
