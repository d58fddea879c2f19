package org.upliftexplorer.ui.controller;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.Schedule;
import org.upliftexplorer.market.DpaSettings;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.PriceChoice;
import org.upliftexplorer.pricing.PricingRule;
import org.upliftexplorer.solver.Cancellation;
import org.upliftexplorer.study.CaseBook;
import org.upliftexplorer.study.Comparison;
import org.upliftexplorer.study.Outcome;
import org.upliftexplorer.study.RuleComparison.Progress;
import org.upliftexplorer.study.Unsolved;
import org.upliftexplorer.ui.controller.SolvedMarkets.Solved;

/** Gives scenarios' outcomes, and works out only what is not known yet. Any thread may use it. */
public final class Outcomes {
  private static final long POLL_MILLIS = 10;

  private final SolveController.Solving solving;
  private final SolvedMarkets solved = new SolvedMarkets();
  private volatile @Nullable Given given;
  private final Set<Market> underWay = ConcurrentHashMap.newKeySet();

  /**
   * What is wanted.
   *
   * @param baseline the market whose schedule it starts from, if it is another one
   */
  record Request(
      Market market, @Nullable Market baseline, List<PricingRule> rules, boolean allRanges) {
    Request {
      baseline =
          baseline == null || Comparison.areScheduledAlike(market, baseline) ? null : baseline;
    }

    boolean isScheduledAs(Request other) {
      if (!Comparison.areScheduledAlike(market, other.market)) {
        return false;
      }
      if (baseline == null || other.baseline == null) {
        return baseline == null && other.baseline == null;
      }
      return Comparison.areScheduledAlike(baseline, other.baseline);
    }
  }

  Outcomes(SolveController.Solving solving) {
    this.solving = solving;
  }

  /** A result that was found elsewhere, and the market that stands for it in the tables. */
  private record Given(Market shown, Comparison result) {}

  /**
   * From now on, a market has this result, until it is edited in a way that bears on its schedule.
   */
  void give(Market shown, Comparison result) {
    given = new Given(shown, result);
  }

  Request request(
      Market market, @Nullable Market baseline, List<PricingRule> rules, boolean allRanges) {
    return new Request(
        asSolved(market), baseline == null ? null : asSolved(baseline), rules, allRanges);
  }

  private Market asSolved(Market market) {
    Given known = given;
    if (known == null || !Comparison.areScheduledAlike(market, known.shown)) {
      return market;
    }
    Market own = known.result.market();
    if (solved.find(own, null).isEmpty()) {
      solved.keep(Solved.of(own, null, known.result, false));
    }
    return own.withWords(market.name(), market.description())
        .withPricing(market.dpa(), market.rules(), market.priceChoice());
  }

  /**
   * One scenario's outcome, as the window has it. It may take long, so it is not for the window's
   * thread.
   *
   * @throws CancellationException if cancelled
   */
  public Outcome of(
      CaseBook book, int scenario, List<PricingRule> rules, Cancellation cancellation) {
    return solve(
        request(
            book.scenarios().get(scenario).market(),
            book.scenarios().get(book.baseline()).market(),
            rules,
            false),
        cancellation,
        Progress.NONE);
  }

  /** The outcome, if it needs no work. */
  Optional<Outcome> known(Request request) {
    return find(request)
        .flatMap(entry -> entry.under(request.market, request.rules, request.allRanges));
  }

  /** Whether its search is over, so that at most its prices are left to work out. */
  boolean isScheduled(Request request) {
    return find(request).isPresent();
  }

  /** Whether it needs a search of a large market: its own, or its baseline. */
  boolean needsLongSearch(Request request) {
    Market baseline = request.baseline;
    return find(request).isEmpty()
        && (request.market.isLarge()
            || (baseline != null && baseline.isLarge() && solved.find(baseline, null).isEmpty()));
  }

  /** Forgets an outcome that a longer search could better. */
  void forgetIfCutShort(Request request) {
    find(request)
        .filter(
            entry ->
                entry.outcome() instanceof Comparison result
                    ? !result.cleared().optimal()
                    : ((Unsolved) entry.outcome()).reason() == Unsolved.Reason.OUT_OF_TIME)
        .ifPresent(entry -> solved.forget(request.market));
  }

  void forgetAll() {
    solved.forgetAll();
  }

  Outcome solve(Request request, Cancellation cancellation, Progress progress) {
    Comparison baseline = baselineOf(request, cancellation, progress);
    Market key =
        request
            .market
            .withWords("", "")
            .withPricing(DpaSettings.DEFAULT, List.of(), PriceChoice.LOWEST);
    // Whoever asks second for a market waits for the first, and so gets the same schedule.
    while (!underWay.add(key)) {
      pause(cancellation);
    }
    try {
      return known(request).orElseGet(() -> workOut(request, baseline, cancellation, progress));
    } finally {
      underWay.remove(key);
    }
  }

  /** Searches on from the outcome that is known, and keeps the new one in its place. */
  Outcome searchFurther(Request request, Cancellation cancellation, Progress progress) {
    Solved earlier = find(request).orElse(null);
    if (earlier == null || !(earlier.outcome() instanceof Comparison known)) {
      return solve(request, cancellation, progress);
    }
    Outcome outcome =
        solving.searchFurther(
            known.repricedFor(request.market, List.of()),
            request.rules,
            request.allRanges,
            cancellation,
            progress);
    if (outcome instanceof Comparison) {
      solved.forget(request.market);
      solved.keep(Solved.of(request.market, earlier.start(), outcome, request.allRanges));
    }
    return outcome;
  }

  private Optional<Solved> find(Request request) {
    return solved.find(request.market, request.baseline);
  }

  private @Nullable Comparison baselineOf(
      Request request, Cancellation cancellation, Progress progress) {
    Market baseline = request.baseline;
    if (baseline == null) {
      return null;
    }
    Outcome outcome =
        solved
            .find(baseline, null)
            .map(Solved::outcome)
            .orElseGet(
                () ->
                    solve(
                        new Request(baseline, null, request.rules, false),
                        cancellation,
                        (step, done, total) -> progress.begin("Solving the baseline", 0, total)));
    return outcome instanceof Comparison result ? result : null;
  }

  private Outcome workOut(
      Request request,
      @Nullable Comparison baseline,
      Cancellation cancellation,
      Progress progress) {
    Solved earlier = find(request).orElse(null);
    Schedule start =
        earlier != null ? earlier.start() : baseline == null ? null : baseline.cleared().schedule();
    boolean allRanges = request.allRanges || (earlier != null && earlier.hasRanges());
    Consumer<Outcome> keep =
        outcome -> solved.keep(Solved.of(request.market, start, outcome, allRanges));
    Progress keeping = new Keeping(progress, keep);
    Outcome outcome;
    Comparison known = earlier == null ? null : earlier.resultFor(request.market).orElse(null);
    if (earlier != null && known != null) {
      Comparison usable = earlier.hasRanges() || !allRanges ? known : known.under(List.of());
      outcome = solving.priceMore(usable, request.rules, allRanges, cancellation, keeping);
    } else if (baseline == null) {
      outcome = solving.solve(request.market, request.rules, allRanges, cancellation, keeping);
    } else {
      outcome =
          solving.solveFrom(
              baseline, request.market, request.rules, allRanges, cancellation, keeping);
    }
    if (!(outcome instanceof Unsolved unsolved && unsolved.reason() == Unsolved.Reason.FAILED)) {
      keep.accept(outcome);
    }
    return outcome;
  }

  private static void pause(Cancellation cancellation) {
    cancellation.check();
    try {
      Thread.sleep(POLL_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  /** Keeps the schedule and each early result, so that a cancel does not lose them. */
  private record Keeping(Progress next, Consumer<Outcome> keep) implements Progress {
    @Override
    public void begin(String step, int stepsDone, int stepCount) {
      next.begin(step, stepsDone, stepCount);
    }

    @Override
    public void found(ClearedMarket best) {
      next.found(best);
    }

    @Override
    public void scheduled(Comparison unpriced) {
      keep.accept(unpriced);
    }

    @Override
    public void pricedSoFar(Comparison some) {
      keep.accept(some);
      next.pricedSoFar(some);
    }

    @Override
    public boolean wantsEarlyResults() {
      return true;
    }
  }
}
