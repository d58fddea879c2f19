package org.upliftexplorer.settlement;

import java.util.HashMap;
import java.util.Map;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.Clearing;
import org.upliftexplorer.clearing.Prices;
import org.upliftexplorer.clearing.Relaxation;
import org.upliftexplorer.clearing.SearchLimits;
import org.upliftexplorer.clearing.formulation.MarketProgram;
import org.upliftexplorer.market.Demand;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Participant;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.solver.Solver;
import org.upliftexplorer.tolerance.Money;

/**
 * Finds who needed a unit, by clearing the market again with it barred. Fixed demand then bids the
 * value of lost load. A buyer needed it in a period by the value of the energy that it loses, plus
 * the rise in the marginal price on the energy that it keeps.
 */
final class Causes {
  private final ClearedMarket cleared;
  private final Solver solver;
  private final Market bidding;
  private final Prices before;

  Causes(ClearedMarket cleared, Solver solver) {
    this.cleared = cleared;
    this.solver = solver;
    bidding = cleared.market().withSheddableDemand(demand -> true);
    before = marginalPrices(cleared);
  }

  /**
   * How much each buyer needed the unit in each period, by name. Nothing if no schedule exists
   * without it.
   */
  Map<String, Series> needFor(Participant unit) {
    Market barred = bidding.withOnly(other -> !other.name().equals(unit.name()));
    if (!(Clearing.clear(
            barred, new Relaxation(barred), SearchLimits.usualFor(barred), solver, best -> {})
        instanceof ClearedMarket without)) {
      return Map.of();
    }
    Prices after = marginalPrices(without);
    Map<String, Series> needs = new HashMap<>();
    for (Demand demand : barred.demands()) {
      int bus = barred.busOf(demand);
      needs.put(
          demand.name(),
          Series.generate(
              barred.periods(),
              t -> {
                double keptMwh =
                    Math.min(without.energyMwh(demand, t), cleared.energyMwh(demand, t));
                double need =
                    (cleared.energyMwh(demand, t) - keptMwh)
                            * Math.max(0, barred.valuePerMwh(demand, t))
                        + keptMwh * Math.max(0, after.atBus(bus).at(t) - before.atBus(bus).at(t));
                return need > Money.NEGLIGIBLE ? need : 0;
              }));
    }
    return needs;
  }

  private Prices marginalPrices(ClearedMarket result) {
    return MarketProgram.held(result.market(), result.schedule())
        .validPrices(solver)
        .lowest(result, false);
  }
}
