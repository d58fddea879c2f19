package org.upliftexplorer.clearing.search;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.ClearingResult;
import org.upliftexplorer.clearing.Commitment;
import org.upliftexplorer.clearing.NoSchedule;
import org.upliftexplorer.clearing.Relaxation;
import org.upliftexplorer.clearing.SearchLimits;
import org.upliftexplorer.clearing.diagnosis.Infeasibility;
import org.upliftexplorer.clearing.formulation.Dispatch;
import org.upliftexplorer.clearing.formulation.MarketProgram;
import org.upliftexplorer.clearing.network.Security;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.solver.Cores;
import org.upliftexplorer.solver.Deadline;
import org.upliftexplorer.solver.IntegerSolution;
import org.upliftexplorer.solver.LinearProgram;
import org.upliftexplorer.solver.Optimum;
import org.upliftexplorer.solver.SearchWatcher;
import org.upliftexplorer.solver.Solver;

/**
 * Clears a large market on two cores, with HiGHS.
 *
 * <p>The relaxation of a large system is nearly whole and its bound is close. So one core rounds
 * it, by searching only the commitments that it leaves fractional, and then keeps searching small
 * neighbourhoods of the best schedule. The other runs branch and bound on the whole, for a better
 * bound.
 */
@API(status = API.Status.INTERNAL)
public final class LargeSearch {

  private static final double NEIGHBOURHOOD_SECONDS = 6;
  private static final long POLL_MILLIS = 20;

  private final MarketProgram model;
  private final LinearProgram whole;
  private final SearchLimits limits;
  private final Solver solver;
  private final Deadline deadline;
  private final Incumbent incumbent;
  private final CompletableFuture<Boolean> exhausted = new CompletableFuture<>();
  private volatile boolean over;

  /** A start may be within the gap at once, and must still be compared with what lies near it. */
  private volatile boolean tryingStart;

  /**
   * How a search ended: the best solution if there is one, a bound, and whether nothing is left to
   * search.
   */
  private record Ending(Optional<double[]> best, double bound, boolean complete) {}

  private LargeSearch(
      Market market,
      MarketProgram model,
      LinearProgram whole,
      SearchLimits limits,
      Deadline deadline,
      Solver solver,
      Consumer<ClearedMarket> listener) {
    this.model = model;
    this.whole = whole;
    this.limits = limits;
    this.deadline = deadline;
    this.solver = solver;
    incumbent =
        new Incumbent(
            market,
            model,
            found -> {
              if (!over) {
                listener.accept(found);
              }
            });
  }

  /**
   * Searches once, and again with more contingencies for as long as they keep the best schedule
   * outside the gap.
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
    MarketProgram model = relaxation.program();
    model.secure(solver);
    LinearProgram whole = SearchProgram.of(model);
    Security security = model.security().copy();
    if (security.isNeeded()) {
      model.tryOptimum(solver).ifPresent(relaxed -> security.holdNear(whole, relaxed.values()));
    }
    Dispatch best = null;
    double bound = Double.NEGATIVE_INFINITY;
    for (Commitment start = first; true; ) {
      Ending end =
          new LargeSearch(market, model, whole.copy(), limits, deadline, solver, listener)
              .run(start);
      double[] values = end.best.orElse(null);
      boolean secure = values == null || !security.holdBroken(whole, values);
      bound = Math.max(bound, end.bound);
      if (values != null) {
        start = model.commitmentAt(values);
        security.holdNear(whole, values);
        if (secure || MarketProgram.held(market, start).tryOptimum(solver).isPresent()) {
          Dispatch found = Dispatch.of(market, start, solver);
          best = best == null || found.objective() < best.objective() ? found : best;
        }
      }
      double gap = best == null ? Double.POSITIVE_INFINITY : best.gapAbove(bound);
      boolean complete = end.complete && secure;
      if (secure || gap <= limits.gap() || deadline.hasPassed()) {
        return best != null
            ? new ClearedMarket(market, best.schedule(), complete || gap <= limits.gap(), gap)
            : complete
                ? Infeasibility.afterSearch(market, solver)
                : NoSchedule.inTime(limits, solver);
      }
    }
  }

  /** The searches run on threads of their own, since HiGHS heeds an interrupt only now and then. */
  private Ending run(@Nullable Commitment first) {
    tryingStart = first != null;
    // For a huge market the relaxation's bound usually suffices, and a search of the whole is a
    // last resort.
    boolean huge = model.isHuge();
    if (!huge) {
      start(this::searchWhole);
    }
    start(() -> round(first, huge));
    try {
      while (!isDone()) {
        Thread.sleep(POLL_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    over = true;
    solver.cancellation().check();
    return new Ending(
        incumbent.values(), incumbent.bound(), exhausted.isDone() && Cores.result(exhausted));
  }

  private boolean isDone() {
    return over
        || exhausted.isDone()
        || (!tryingStart && incumbent.gap() <= 0.999 * limits.gap())
        || deadline.hasPassed()
        || solver.cancellation().isCancelled();
  }

  private void start(Runnable search) {
    Cores.start(
        () -> {
          try {
            search.run();
          } catch (RuntimeException | OutOfMemoryError e) {
            exhausted.completeExceptionally(e);
          }
        });
  }

  private void searchWhole() {
    if (search(whole, 0, true, () -> false) != IntegerSolution.Status.NONE_IN_TIME) {
      exhausted.complete(true);
    }
  }

  private void round(@Nullable Commitment first, boolean thenSearchWhole) {
    Optimum relaxed = model.tryOptimum(solver).orElse(null);
    RinsNeighbourhoods neighbourhoods =
        relaxed == null ? null : new RinsNeighbourhoods(model, whole, relaxed.values());
    if (relaxed != null && neighbourhoods != null) {
      incumbent.raiseBound(relaxed.cost());
      if (first != null) {
        Deadline soon = Deadline.after(NEIGHBOURHOOD_SECONDS);
        search(neighbourhoods.at(first), 0, false, soon::hasPassed);
        search(neighbourhoods.towardsRelaxation(first), limits.gap() / 20, false, soon::hasPassed);
      }
      tryingStart = false;
      for (int reach = 0;
          reach <= RinsNeighbourhoods.WIDEST && incumbent.values().isEmpty() && !isDone();
          reach++) {
        Deadline soon = Deadline.after(NEIGHBOURHOOD_SECONDS);
        search(
            neighbourhoods.aroundRelaxation(reach),
            limits.gap() / 4,
            false,
            () -> soon.hasPassed() && incumbent.values().isPresent());
      }
    }
    tryingStart = false;
    if (thenSearchWhole && !isDone()) {
      start(this::searchWhole);
    }
    while (neighbourhoods != null && !isDone() && incumbent.values().isPresent()) {
      Deadline soon = Deadline.after(NEIGHBOURHOOD_SECONDS);
      search(
          neighbourhoods.around(incumbent.values().orElseThrow()),
          limits.gap() / 20,
          false,
          soon::hasPassed);
    }
  }

  /** Only a search of the whole program proves a bound for it. */
  private IntegerSolution.Status search(
      LinearProgram program, double gap, boolean isWhole, BooleanSupplier giveUp) {
    SearchWatcher watcher =
        new SearchWatcher() {
          @Override
          public void found(double[] values) {
            incumbent.offer(values);
          }

          @Override
          public void proved(double bound) {
            incumbent.raiseBound(isWhole ? bound : Double.NEGATIVE_INFINITY);
          }

          @Override
          public boolean hasEnough() {
            return isDone() || giveUp.getAsBoolean();
          }
        };
    IntegerSolution end =
        solver.searchWatched(program, gap, incumbent.values().orElse(null), watcher);
    if (end.hasValues()) {
      watcher.found(end.values());
      watcher.proved(end.bound());
    }
    return end.status();
  }
}
