package org.upliftexplorer.clearing.search;

import org.upliftexplorer.clearing.Relaxation;
import org.upliftexplorer.clearing.formulation.Dispatch;
import org.upliftexplorer.clearing.formulation.MarketProgram;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Network;
import org.upliftexplorer.solver.Deadline;
import org.upliftexplorer.solver.IntegerSolution;
import org.upliftexplorer.solver.LinearProgram;
import org.upliftexplorer.solver.Solver;

/**
 * An engine's searches of one market's commitments. A search is repeated, with more {@link
 * LineLimits}, until its solution overloads no line.
 */
final class CommitmentSearch {
  private static final LineLimits.Margin MARGIN = new LineLimits.Margin(0.7, 2, Integer.MAX_VALUE);

  private final Market market;
  private final Solver solver;
  private final Deadline deadline;
  private final MarketProgram model;
  private final LinearProgram program;
  private final LineLimits lines;

  CommitmentSearch(Market market, Relaxation relaxation, Solver solver, Deadline deadline) {
    this.market = market;
    this.solver = solver;
    this.deadline = deadline;
    model = MarketProgram.relaxed(market.withNetwork(Network.NONE));
    program = SearchProgram.of(model);
    lines = new LineLimits(market, model, program, MARGIN);
    if (market.network().lines().stream()
        .anyMatch(line -> Double.isFinite(Math.min(line.limitMw(), line.limitAfterLossMw())))) {
      MarketProgram relaxed = relaxation.program();
      relaxed
          .tryOptimum(solver)
          .map(optimum -> relaxed.scheduleAt(market, optimum.values()))
          .ifPresent(schedule -> lines.holdWhereFull(t -> schedule.flowsMw(market.network(), t)));
    }
  }

  /** The market in merit order, as one bus. */
  MarketProgram model() {
    return model;
  }

  /** A copy of the program, to be changed and searched. */
  LinearProgram program() {
    return program.copy();
  }

  boolean isOutOfTime() {
    return deadline.hasPassed();
  }

  /**
   * The commitment in the solution, if there is one, can be dispatched within the lines' limits.
   */
  IntegerSolution search(LinearProgram changed, double gap) {
    IntegerSolution fallback = IntegerSolution.without(IntegerSolution.Status.NONE_IN_TIME);
    while (true) {
      IntegerSolution found = solver.search(lines.addedTo(changed), gap, deadline);
      if (!found.hasValues()) {
        return found.status() == IntegerSolution.Status.INFEASIBLE ? found : fallback;
      }
      double[] values = found.values();
      if (!lines.areBrokenBy(values)) {
        return found;
      }
      if (MarketProgram.held(market, model.commitmentAt(values)).tryOptimum(solver).isPresent()) {
        fallback = found.unproven();
      }
      if (isOutOfTime()) {
        return fallback;
      }
      lines.holdWhereFull(values);
    }
  }

  Dispatch dispatch(IntegerSolution found) {
    return Dispatch.of(market, model.commitmentAt(found.values()), solver);
  }
}
