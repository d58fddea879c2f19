package org.upliftexplorer.clearing.search.large;

import java.util.List;
import java.util.stream.Stream;
import org.upliftexplorer.clearing.resource.unit.UnitModel;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.UnitLimits;
import org.upliftexplorer.market.UnitRules;
import org.upliftexplorer.solver.LinearExpression;
import org.upliftexplorer.solver.LinearProgram;

/**
 * Start-up tiers as a matching of stops to starts (Knueven, Ostrowski and Watson, 2020). Every
 * start is charged as cold, and one that is matched to a recent stop gets the difference back. A
 * stop can warm only one start, which makes the relaxation tighter than that of the pricing runs.
 */
final class StartMatching {
  private StartMatching() {}

  /**
   * Whether a unit has tiers to choose among, and without them would still have a variable for each
   * stop.
   */
  static boolean suits(Market market, Generator unit) {
    UnitRules rules = new UnitRules(market, unit);
    return !unit.isAlwaysOn() && rules.hasTiers() && Math.max(rules.minUp(), rules.minDown()) > 1;
  }

  /** Adds a unit's tiers to a program in which its model has only the coldest. */
  static void add(LinearProgram program, Market market, Generator unit, UnitModel model) {
    UnitRules rules = new UnitRules(market, unit);
    double coldCost = unit.startupCostAfter(UnitLimits.NO_LIMIT);
    List<LinearExpression> matched =
        Stream.generate(LinearExpression::new).limit(market.periods()).toList();
    for (int stop = unit.initiallyOn() ? 0 : -1; stop < market.periods(); stop++) {
      LinearExpression used = new LinearExpression();
      for (int t = stop < 0 ? 0 : stop + rules.minDown();
          t < market.periods() && rules.startCost(t, stop) < coldCost;
          t++) {
        int pair = program.addVariable(0, 1);
        program.setCost(pair, (rules.startCost(t, stop) - coldCost) / market.periodHours());
        used.plus(1, pair);
        matched.get(t).plus(1, pair);
      }
      program.require(
          used.plus(-1, stop < 0 ? LinearExpression.constant(1) : model.ends(stop)),
          -LinearProgram.INFINITY,
          0);
    }
    for (int t = 0; t < market.periods(); t++) {
      program.require(matched.get(t).plus(-1, model.starts(t)), -LinearProgram.INFINITY, 0);
    }
  }
}
