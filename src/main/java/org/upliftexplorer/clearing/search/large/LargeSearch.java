package org.upliftexplorer.clearing.search.large;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.ClearingResult;
import org.upliftexplorer.clearing.Commitment;
import org.upliftexplorer.clearing.NoSchedule;
import org.upliftexplorer.clearing.Relaxation;
import org.upliftexplorer.clearing.SearchLimits;
import org.upliftexplorer.clearing.Stop;
import org.upliftexplorer.clearing.diagnosis.Infeasibility;
import org.upliftexplorer.clearing.formulation.Dispatch;
import org.upliftexplorer.clearing.search.large.Scoreboard.Standing;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.solver.Cores;
import org.upliftexplorer.solver.Deadline;
import org.upliftexplorer.solver.Solver;

/**
 * Clears a large market with HiGHS, in two lanes: an {@link Improver} looks for schedules, and a
 * {@link Prover} for a bound. They meet at a {@link Scoreboard}, so unless time runs out or the
 * user stops it, the result is always the same.
 */
@API(status = API.Status.INTERNAL)
public final class LargeSearch {
  /** A listener for which no schedule need be made ready. */
  public static final Consumer<ClearedMarket> NO_LISTENER = best -> {};

  private static final long POLL_MILLIS = 20;

  /** What each lane takes as negligible when it rounds the relaxation. */
  private static final double ROUGH_ROUNDING = 0.25;

  private static final double FINE_ROUNDING = 0.05;

  /** In a huge market, the work for which the prover waits for a first schedule. */
  private static final double HUGE_WAIT = 100;

  private final SearchSpace space;
  private final @Nullable Commitment first;
  private final SearchLimits limits;
  private final Solver solver;
  private final Scoreboard board;
  private final CompletableFuture<Void> failure = new CompletableFuture<>();

  private LargeSearch(
      SearchSpace space, @Nullable Commitment first, SearchLimits limits, Solver solver) {
    this.space = space;
    this.first = first;
    this.limits = limits;
    this.solver = solver;
    // A start may be within the gap at once, and must still be compared with what lies near it.
    board = new Scoreboard(limits, space.relaxed().cost(), first != null);
  }

  /**
   * Searches until the gap is proven, or the limits or the user end it.
   *
   * @param first a commitment to start from, which need not fit the market
   */
  public static ClearingResult clear(
      Market market,
      @Nullable Commitment first,
      Relaxation relaxation,
      SearchLimits limits,
      Solver solver,
      Consumer<ClearedMarket> listener) {
    Deadline deadline = Deadline.after(limits.seconds(), solver.cancellation());
    return SearchSpace.of(market, relaxation, limits.gap(), solver)
        .map(space -> new LargeSearch(space, first, limits, solver).run(deadline, listener))
        .orElseGet(() -> Infeasibility.afterSearch(market, solver));
  }

  /** The lanes run on threads of their own, since HiGHS heeds an interrupt only now and then. */
  private ClearingResult run(Deadline deadline, Consumer<ClearedMarket> listener) {
    start(this::improve);
    start(this::prove);
    if (!listener.equals(NO_LISTENER)) {
      start(() -> Bulletins.send(space, board, solver, listener));
    }
    while (!board.isOver() && !deadline.hasPassed() && !solver.cancellation().isCancelled()) {

      board.awaitEnd(POLL_MILLIS);
    }
    board.close();
    Optional<Scoreboard.Verdict> verdict = board.verdict();
    solver.cancellation().check();
    if (verdict.isEmpty() && failure.isDone()) {
      Cores.result(failure);
    }
    Standing end = verdict.map(Scoreboard.Verdict::standing).orElseGet(board::latest);
    Market market = space.market();
    if (end.best() == null) {
      return verdict.isPresent()
          ? Infeasibility.afterSearch(market, solver)
          : NoSchedule.inTime(limits, solver);
    }

    Dispatch dispatch = Dispatch.of(market, space.commitmentAt(end.best().values()), solver);
    Stop stop =
        verdict
            .map(each -> each.stalled() ? Stop.STALLED : Stop.NONE)
            .orElseGet(() -> Stop.atDeadline(solver.cancellation()));
    double gap = stop == Stop.NONE && limits.gap() == 0 ? 0 : dispatch.gapAbove(end.bound());
    ClearedMarket best =
        new ClearedMarket(
            market, dispatch.schedule(), gap <= limits.gap() || stop == Stop.NONE, gap, stop);
    // A quick search ends before its first bulletin.
    listener.accept(best);
    return best;
  }

  private void improve() {
    Lane lane = new Lane(0, space, board, solver);
    Improver improver = new Improver(space, lane, limits.gap());
    if (first != null) {
      improver.startFrom(first);
      lane.release();
    }
    improver.round(space.isHuge() ? FINE_ROUNDING : ROUGH_ROUNDING);
    improver.improve();
  }

  private void prove() {
    Lane lane = new Lane(1, space, board, solver);
    if (space.isHuge()) {
      // The first schedule usually meets the gap, and a second engine would need a gigabyte.
      while (lane.seen().best() == null && lane.work() < HUGE_WAIT && !lane.isOver()) {
        lane.idle();
      }
    } else if (first == null) {
      new Improver(space, lane, limits.gap()).round(FINE_ROUNDING);
    }
    new Prover(space, lane, limits.gap()).prove();
  }

  private void start(Runnable work) {
    Cores.start(
        () -> {
          try {
            work.run();
          } catch (RuntimeException | OutOfMemoryError e) {
            failure.completeExceptionally(e);
            board.close();
          }
        });
  }
}
