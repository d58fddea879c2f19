package org.upliftexplorer.clearing.search.large;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.upliftexplorer.clearing.Prices;
import org.upliftexplorer.clearing.resource.unit.Regrets;
import org.upliftexplorer.clearing.resource.unit.UnitModel;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.solver.LinearExpression;

/**
 * How many of a fleet are on, start or stop in a period.
 *
 * @param fleet its place among those that have a choice
 * @param mw the size of one unit
 * @param up what each one that does so adds to the relaxation's cost, at least
 * @param down the same for each one that does not
 */
record Decision(
    int variable,
    int fleet,
    int period,
    boolean isState,
    int count,
    double mw,
    double up,
    double down) {
  double regret() {
    return Math.max(up, down);
  }

  /**
   * A fleet's decisions.
   *
   * @param cutEarnings what the cuts pay for each variable
   */
  static List<Decision> allOf(
      Market market,
      List<Generator> units,
      int fleet,
      UnitModel model,
      Prices atBus,
      double[] cutEarnings) {
    Generator unit = units.get(0);
    int count = units.size();
    double hours = market.periodHours();
    Function<IntFunction<LinearExpression>, Series> earned =
        share ->
            Series.generate(
                market.periods(), t -> share.apply(t).changeAlong(cutEarnings) * hours / count);
    Regrets regrets =
        Regrets.of(
            market,
            unit,
            atBus,
            new Regrets.Premiums(
                earned.apply(model::on), earned.apply(model::starts), earned.apply(model::ends)));
    double mw = Math.max(1, unit.maxMw().stream().max().orElse(0));
    // The start of a simple unit need not be whole, as its states settle it.
    boolean switches = model.switches().findAny().isPresent();
    List<Decision> all = new ArrayList<>();
    for (int t = 0; t < market.periods(); t++) {
      for (int on : UnitCounts.variableOf(model.on(t)).toArray()) {
        all.add(
            new Decision(
                on, fleet, t, true, count, mw, regrets.on()[t] / hours, regrets.off()[t] / hours));
      }
      for (int start : UnitCounts.variableOf(model.starts(t)).filter(any -> switches).toArray()) {
        all.add(new Decision(start, fleet, t, false, count, mw, regrets.start()[t] / hours, 0));
      }
      for (int stop : UnitCounts.variableOf(model.ends(t)).filter(any -> switches).toArray()) {
        all.add(new Decision(stop, fleet, t, false, count, mw, regrets.stop()[t] / hours, 0));
      }
    }
    return all;
  }
}
