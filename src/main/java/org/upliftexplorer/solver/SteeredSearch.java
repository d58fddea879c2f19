package org.upliftexplorer.solver;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.solver.engine.EngineLog;
import org.upliftexplorer.solver.engine.HighsModel;

/**
 * A search by HiGHS that is one step of a longer plan. The same program and settings always take
 * the same course.
 *
 * @param tolerance how far above the bound a solution may be, in the objective's own units
 * @param cutoff only solutions below this are sought, so no bound is proven beyond it
 * @param isBrief whether it is too short to repay strong branching and restarts
 * @param dives whether the engine searches neighbourhoods of its own, whose work the watcher is
 *     told of only afterwards
 */
@API(status = API.Status.INTERNAL)
public record SteeredSearch(double tolerance, double cutoff, boolean isBrief, boolean dives) {
  /**
   * Searches from a solution if one is given. It needs {@link Solver#canWatch}. If the watcher
   * stops it, it returns none.
   */
  public IntegerSolution run(
      LinearProgram program, double @Nullable [] start, SearchWatcher watcher, Solver solver) {
    if (program.hasContradiction()) {
      return IntegerSolution.without(IntegerSolution.Status.INFEASIBLE);
    }
    try (HighsModel model = new HighsModel(solver.highs(program).orElseThrow(), program, true)) {
      model.steer(this);
      return EngineLog.searching("HiGHS", program, () -> model.search(0, start, watcher));
    }
  }
}
