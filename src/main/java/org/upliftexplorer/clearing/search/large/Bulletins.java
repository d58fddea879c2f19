package org.upliftexplorer.clearing.search.large;

import java.util.Optional;
import java.util.function.Consumer;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.Schedule;
import org.upliftexplorer.clearing.formulation.MarketProgram;
import org.upliftexplorer.clearing.search.large.Scoreboard.Solution;
import org.upliftexplorer.clearing.search.large.Scoreboard.Standing;
import org.upliftexplorer.solver.Solver;
import org.upliftexplorer.solver.SolverException;

/**
 * Tells a listener of the best schedule so far. It only watches, so it has no bearing on the
 * result.
 */
final class Bulletins {
  private static final long PAUSE_MILLIS = 500;

  /**
   * A schedule must be dispatched to be shown. The pause is this many times as long as that took.
   */
  private static final int THRIFT = 8;

  private Bulletins() {}

  /** Goes on until the search is over. */
  static void send(
      SearchSpace space, Scoreboard board, Solver solver, Consumer<ClearedMarket> listener) {
    Standing told = new Standing(null, Double.NEGATIVE_INFINITY);
    Schedule schedule = null;
    for (long pause = PAUSE_MILLIS / 10; !board.awaitEnd(pause); ) {
      Standing now = board.latest();
      Solution best = now.best();
      if (best == null || now.equals(told)) {
        continue;
      }
      long start = System.nanoTime();
      if (!best.equals(told.best())) {
        schedule = scheduleOf(best, space, solver).orElse(null);
      }
      if (schedule != null && !board.isOver()) {
        listener.accept(new ClearedMarket(space.market(), schedule, false, now.gap()));
      }
      told = now;
      pause = Math.max(PAUSE_MILLIS, THRIFT * (System.nanoTime() - start) / 1_000_000);
    }
  }

  private static Optional<Schedule> scheduleOf(
      Solution solution, SearchSpace space, Solver solver) {
    MarketProgram held = MarketProgram.held(space.market(), space.commitmentAt(solution.values()));
    try {
      return held.tryOptimum(solver)
          .map(optimum -> held.scheduleAt(space.market(), optimum.values()));
    } catch (SolverException e) {
      // A schedule that cannot be shown must not end the search.
      return Optional.empty();
    }
  }
}
