package org.upliftexplorer.clearing;

import java.util.List;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Participant;
import org.upliftexplorer.solver.LinearExpression;
import org.upliftexplorer.solver.LinearProgram;
import org.upliftexplorer.solver.Solver;
import org.upliftexplorer.solver.duality.FeasibleSet;

/** The best outputs and served demands for one commitment. */
final class Dispatch {
  private final Market market;
  private final Schedule schedule;
  private final double objective;

  private Dispatch(Market market, Schedule schedule, double objective) {
    this.market = market;
    this.schedule = schedule;
    this.objective = objective;
  }

  /**
   * Among equally good dispatches it serves the most demand, fills ties in merit order, and gives
   * reserve to the dearest.
   */
  static Dispatch of(Market market, Commitment commitment, Solver solver) {
    MarketModel model = MarketModel.withFixedCommitment(market, commitment);
    LinearProgram program = model.program();
    FeasibleSet best = FeasibleSet.optimaOf(program, solver);
    best.keepLeast(preference(model));
    if (market.hasReserve()) {
      best.keepLeast(reservePreference(model));
    }
    double[] point = best.anyPoint();
    return new Dispatch(market, model.scheduleAt(market, point), program.costAt(point));
  }

  /** How far the objective lies above a bound, as a share of production cost. */
  double gapAbove(double bound) {
    return objective - bound <= tieTolerance(objective) ? 0 : (objective - bound) / costScale();
  }

  /** Production cost on the objective's scale, and at least 1 so that a free schedule has a gap. */
  double costScale() {
    return Math.max(1, Math.abs(new ClearedMarket(market, schedule, false, 0).productionCost()))
        / market.periodHours();
  }

  Schedule schedule() {
    return schedule;
  }

  /** The value of the {@link MarketModel}'s objective. */
  double objective() {
    return objective;
  }

  /** How far above the least objective another still counts as equally good. */
  static double tieTolerance(double leastObjective) {
    return 1e-9 * Math.max(100, Math.abs(leastObjective));
  }

  private static LinearExpression preference(MarketModel model) {
    List<Participant> participants = model.market().participants();
    LinearExpression preference = new LinearExpression();
    for (int rank = 0; rank < participants.size(); rank++) {
      Participant participant = participants.get(rank);
      // Any buyer's weight outweighs any generator's, so serving more always wins.
      double weight = participant instanceof Generator ? rank + 1 : rank - 2 * participants.size();
      for (int t = 0; t < model.market().periods(); t++) {
        preference.plus(weight * earliness(t), model.mw(participant, t));
      }
    }
    return preference;
  }

  private static LinearExpression reservePreference(MarketModel model) {
    List<Generator> units = model.market().generators();
    LinearExpression preference = new LinearExpression();
    for (int rank = 0; rank < units.size(); rank++) {
      for (int t = 0; t < model.market().periods(); t++) {
        preference.plus((units.size() - rank) * earliness(t), model.reserveMw(units.get(rank), t));
      }
    }
    return preference;
  }

  /** Where a ramp trades one period against another, the earlier counts a little more. */
  private static double earliness(int period) {
    return 1 + 0.1 / Math.sqrt(period + 2);
  }
}
