package org.upliftexplorer.clearing.search.large;

import org.upliftexplorer.clearing.search.large.Scoreboard.Solution;
import org.upliftexplorer.clearing.search.large.Scoreboard.Standing;
import org.upliftexplorer.solver.LinearProgram;
import org.upliftexplorer.solver.SteeredSearch;

/**
 * Raises the bound, rung by rung. It asks the engine whether any schedule costs less than a cutoff
 * a little above the relaxation, with all fixed that such a schedule could not afford. A low cutoff
 * fixes so much that the answer is quick. No cutoff is higher than the gap needs.
 */
final class Prover {
  /**
   * The first cutoff's share of production cost above the relaxation, and how much higher each is
   * than the last.
   */
  private static final double FIRST_RUNG = 0.0005;

  private static final double RISE = 1.5;

  /**
   * If this many rungs pass with no schedule known, the whole is searched, as there may be none.
   */
  private static final int RUNGS_IN_HOPE = 3;

  /** It starts again when the room above the relaxation has fallen to this share. */
  private static final double NARROWER = 0.6;

  /** It looks at the other lane's finds at this distance, so that it seldom waits for them. */
  private static final double LAG = 2;

  private final SearchSpace space;
  private final Lane lane;
  private final double gap;

  Prover(SearchSpace space, Lane lane, double gap) {
    this.space = space;
    this.lane = lane;
    this.gap = gap;
  }

  /** Goes on until the search is over. */
  void prove() {
    double least = space.relaxed().cost();
    double scale = space.costScale(space.relaxed().values());
    for (int rung = 0; !lane.isOver(); rung++) {
      Standing seen = lane.seen();
      Solution best = seen.best();
      double needed = seen.boundNeeded(gap);
      double cutoff =
          best == null && rung >= RUNGS_IN_HOPE
              ? needed
              : Math.min(needed, least + FIRST_RUNG * StrictMath.pow(RISE, rung) * scale);
      if (cutoff <= seen.bound()) {
        lane.idle();
        continue;
      }
      double room = cutoff - least;
      LinearProgram program =
          Double.isFinite(room) ? new Neighbourhoods(space).costingAtMost(room) : space.program();
      double tolerance = best == null ? gap * scale / 2 : best.objective() - needed;
      lane.run(
          new Lane.Job(
              program,
              new SteeredSearch(tolerance, cutoff, false, false),
              null,
              true,
              Double.POSITIVE_INFINITY),
          () -> lane.seen(LAG).boundNeeded(gap) - least < NARROWER * room);
    }
  }
}
