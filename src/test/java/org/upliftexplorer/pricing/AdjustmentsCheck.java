package org.upliftexplorer.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.upliftexplorer.solver.LinearProgram.INFINITY;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.Schedule;
import org.upliftexplorer.market.Demand;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Participant;
import org.upliftexplorer.settlement.Settlement;
import org.upliftexplorer.solver.LinearExpression;
import org.upliftexplorer.solver.LinearProgram;
import org.upliftexplorer.solver.program.LeastSquares;
import org.upliftexplorer.testing.Solving;

/**
 * States generalized uplift afresh, for hourly units of one block that begin off. The prices are
 * the first variables, in thousandths, and the adjustments follow.
 */
final class AdjustmentsCheck {
  private static final double PRICE_UNIT = 1e-3;

  private final ClearedMarket cleared;
  private final int periods;
  private final LinearProgram program = new LinearProgram();
  private final Map<String, LinearExpression> totals = new HashMap<>();

  AdjustmentsCheck(ClearedMarket cleared) {
    this.cleared = cleared;
    periods = cleared.market().periods();
    for (int t = 0; t < periods; t++) {
      program.addVariable(-INFINITY, INFINITY);
    }
    cleared.market().generators().forEach(this::addUnit);
    cleared.market().demands().stream().filter(each -> !each.isFixed()).forEach(this::addBuyer);
    LinearExpression all = new LinearExpression();
    totals.values().forEach(total -> all.plus(1, total));
    program.require(all, 0, 0);
  }

  /**
   * A point meets the KKT conditions exactly if it is allowed and no allowed point lies downhill of
   * it. Linear programs show both, at the settlement's own prices.
   */
  void confirm(Settlement settlement) {
    double[] point = LeastSquares.minimize(program, periods, Solving.solver()).orElseThrow();
    LinearProgram near = program.copy();
    LinearProgram downhill = program.copy();
    LinearExpression slope = new LinearExpression();
    for (int j = 0; j < point.length; j++) {
      double value = j < periods ? settlement.prices().at(j) / PRICE_UNIT : point[j];
      near.require(LinearExpression.of(j), value - 1e-4, value + 1e-4);
      downhill.require(LinearExpression.of(j), point[j] - 1000, point[j] + 1000);
      slope.plus(j < periods ? 0 : point[j], j);
    }
    assertThat(Solving.solver().optimumIfAny(near)).isPresent();
    downhill.addCost(slope);
    double squares = slope.valueAt(point);
    assertThat(Solving.solver().optimum(downhill).cost())
        .as(cleared.market().name())
        .isCloseTo(squares, within(1e-4 + 1e-9 * squares));
    totals.forEach(
        (name, total) ->
            assertThat(
                    settlement.account(name).profitBeforeUplift()
                        - settlement.account(name).profit())
                .isCloseTo(total.valueAt(point), within(1e-3)));
  }

  private void addUnit(Generator unit) {
    LinearExpression day = new LinearExpression();
    for (Schedule.Run run : cleared.schedule().runs(unit)) {
      List<LinearExpression> profits = new ArrayList<>();
      for (int t = run.first(); t < run.end(); t++) {
        double mw = cleared.energyMwh(unit, t);
        LinearExpression margin =
            adjusted(unit).plus(mw * PRICE_UNIT, t).plus(-mw * unit.marginalCost().at(t));
        program.require(
            margin,
            mw > unit.minMw().at(t) ? 0 : -INFINITY,
            mw < unit.maxMw().at(t) ? 0 : INFINITY);
        profits.add(adjusted(unit).plus(1, margin).plus(-unit.operatingCost().at(t)));
      }
      for (int first = 0; first < profits.size(); first++) {
        LinearExpression profit = new LinearExpression();
        for (int last = first; last < profits.size(); last++) {
          int runsLeft = (first > 0 ? 1 : 0) + (last < profits.size() - 1 ? 1 : 0);
          program.require(
              profit.plus(1, profits.get(last)), (1 - runsLeft) * unit.startupCost(), INFINITY);
        }
      }
      profits.forEach(profit -> day.plus(1, profit));
      day.plus(-unit.startupCost());
    }
    program.require(day, 0, INFINITY);
  }

  private void addBuyer(Demand buyer) {
    for (int t = 0; t < periods; t++) {
      double mw = cleared.energyMwh(buyer, t);
      if (mw > 0) {
        program.require(
            adjusted(buyer)
                .plus(-mw * PRICE_UNIT, t)
                .plus(mw * cleared.market().valuePerMwh(buyer, t)),
            0,
            mw < buyer.maxMw().at(t) ? 0 : INFINITY);
      }
    }
  }

  /** What a new adjustment does to a participant's profit. */
  private LinearExpression adjusted(Participant who) {
    int variable = program.addVariable(-INFINITY, INFINITY);
    totals.computeIfAbsent(who.name(), name -> new LinearExpression()).plus(1, variable);
    return new LinearExpression().plus(-1, variable);
  }
}
