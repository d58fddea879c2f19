package org.upliftexplorer.clearing.search.large;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.clearing.search.LineLimits;
import org.upliftexplorer.clearing.search.large.Scoreboard.Solution;
import org.upliftexplorer.clearing.search.large.Scoreboard.Standing;
import org.upliftexplorer.solver.IntegerSolution;
import org.upliftexplorer.solver.LinearProgram;
import org.upliftexplorer.solver.SearchWatcher;
import org.upliftexplorer.solver.Solver;
import org.upliftexplorer.solver.SteeredSearch;

/**
 * One thread's part in a search. It runs the engine on one program after another, counts the work,
 * and posts what is found.
 */
final class Lane {
  /**
   * How much work a find takes to reach the other lane. Less would make them wait for each other
   * more.
   */
  private static final double LAG = 0.5;

  /**
   * An engine often betters a find at once, so finds are posted only after this much work, or at
   * the job's end.
   */
  private static final double PATIENCE = 0.3;

  // The work of each part of a job, for each unit of its size. They are fitted to times on
  // RTS-GMLC.
  private static final double SETUP = 1.2e-4;
  private static final double CUT_ROUND = 2e-5;
  private static final double NODE = 3e-6;
  private static final double ITERATION = 5e-8;

  /** The work of handing over a program, for each variable. */
  private static final double COPY = 3e-6;

  private final int index;
  private final SearchSpace space;
  private final Scoreboard board;
  private final Solver solver;
  private final LineLimits lines;

  /**
   * One run of the engine.
   *
   * @param isExhaustive whether the program holds every schedule below the cutoff, so that its
   *     bound is the market's
   * @param budget the work after which it is given up
   */
  record Job(
      LinearProgram program,
      SteeredSearch how,
      @Nullable Solution start,
      boolean isExhaustive,
      double budget) {}

  Lane(int index, SearchSpace space, Scoreboard board, Solver solver) {
    this.index = index;
    this.space = space;
    this.board = board;
    this.solver = solver;
    lines = space.lines();
  }

  Standing seen() {
    return seen(LAG);
  }

  Standing seen(double lag) {
    return board.seenBy(index, lag);
  }

  boolean isOver() {
    return board.isOver();
  }

  double work() {
    return board.work(index);
  }

  /** Lets some work go by, for the other lane to find something. */
  void idle() {
    board.advance(index, LAG / 2);
  }

  /** Lets the search end from here on, if it was held open. */
  void release() {
    board.release(index);
  }

  /** Runs a job, and says whether it came to its end. */
  boolean run(Job job) {
    return run(job, () -> false);
  }

  /** The same, until it is no longer of use. */
  boolean run(Job job, BooleanSupplier isObsolete) {
    if (isOver()) {
      return false;
    }

    LinearProgram limited = lines.addedTo(job.program);
    Watcher watcher = new Watcher(job, isObsolete, size(limited));
    countSetup(limited);
    IntegerSolution end =
        job.how.run(
            space.counts().inUnits(limited),
            job.start == null ? null : space.counts().inUnits(job.start.values()),
            watcher,
            solver);
    if (end.hasValues()) {
      watcher.found(end.values());
    }
    watcher.flush();
    if (end.status() != IntegerSolution.Status.NONE_IN_TIME) {
      // A solution that is below the cutoff only by the engine's rounding is none.
      boolean none =
          !end.hasValues()
              || space.objective(space.counts().inShares(end.values())) >= job.how.cutoff();
      watcher.proved(none ? Double.POSITIVE_INFINITY : end.bound());
    }
    board.advance(index, limited.variableCount() * COPY);
    return end.status() != IntegerSolution.Status.NONE_IN_TIME;
  }

  /** It is counted beforehand, so that the other lane need not wait for it. */
  private void countSetup(LinearProgram program) {
    board.advance(index, size(program) * SETUP + program.variableCount() * COPY);
  }

  /** About how large a program is once the engine has taken out what is fixed. */
  private double size(LinearProgram program) {
    IntPredicate free = variable -> program.upper(variable) > program.lower(variable);
    return 100
        + space.states().stream()
            .mapToDouble(
                state ->
                    free.test(state.on())
                        ? 2
                        : program.upper(state.on()) > 0
                                && state.blocks().stream().anyMatch(free::test)
                            ? 0.7
                            : 0)
            .sum();
  }

  /** Posts a solution. One that overloads a line is first dispatched again, if it can be. */
  private void offer(double[] values) {
    Optional<double[]> sound = Optional.of(values);
    if (lines.areBrokenBy(values)) {
      lines.holdWhereFull(values);
      LinearProgram held = new Neighbourhoods(space).between(List.of(values));
      countSetup(held);
      sound =
          RootRelaxation.solve(held, lines, List.of(), 0, null, solver)
              .map(root -> root.optimum().values());
    }
    sound.ifPresent(
        found ->
            board.post(
                index,
                new Standing(
                    new Solution(found, space.objective(found), space.costScale(found)),
                    Double.NEGATIVE_INFINITY)));
  }

  private final class Watcher implements SearchWatcher {
    private final Job job;
    private final BooleanSupplier isObsolete;
    private final double size;
    private final double begun = work();
    private double flushed = begun;
    private double @Nullable [] waiting;
    private double least;
    private long iterations;

    Watcher(Job job, BooleanSupplier isObsolete, double size) {
      this.job = job;
      this.isObsolete = isObsolete;
      this.size = size;
      least = job.start == null ? Double.POSITIVE_INFINITY : job.start.objective();
    }

    @Override
    public void found(double[] counted) {
      double[] values = space.counts().inShares(counted);
      double objective = job.program.costAt(values);
      if (objective < least) {
        least = objective;
        waiting = values;
      }
    }

    /** Posts the latest find. */
    void flush() {
      flushed = work();
      if (waiting != null && !isOver()) {
        offer(waiting);
      }
      waiting = null;
    }

    @Override
    public void proved(double bound) {
      if (job.isExhaustive) {
        board.post(index, new Standing(null, Math.min(bound, job.how.cutoff())));
      }
    }

    @Override
    public void stepped(long total, long nodes) {
      board.advance(
          index,
          size * ((nodes == 0 ? CUT_ROUND : NODE) + ITERATION * Math.max(0, total - iterations)));
      iterations = total;
      if (work() - flushed > PATIENCE) {
        flush();
      }
    }

    @Override
    public boolean hasEnough() {
      return isOver() || work() - begun > job.budget || isObsolete.getAsBoolean();
    }
  }
}
