package org.upliftexplorer.ui.controller;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.Clearing;
import org.upliftexplorer.clearing.SearchLimits;
import org.upliftexplorer.market.DayCut;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.pricing.PricingRule;
import org.upliftexplorer.solver.Cancellation;
import org.upliftexplorer.solver.EngineChoice;
import org.upliftexplorer.solver.Solver;
import org.upliftexplorer.study.Comparison;
import org.upliftexplorer.study.Outcome;
import org.upliftexplorer.study.RuleComparison;
import org.upliftexplorer.study.Unsolved;
import org.upliftexplorer.ui.model.CaseDocument;
import org.upliftexplorer.ui.model.Results;
import org.upliftexplorer.ui.model.Results.State;
import org.upliftexplorer.ui.model.ViewState;

/**
 * Solves the case again after each edit, in the background. A newer edit cancels the older solve.
 */
public final class SolveController {

  private final CaseDocument document;
  private final ViewState view;
  private final Results results;
  private final Outcomes outcomes;
  private final Worker worker = new Worker("solver");
  private List<Object> request = List.of();
  private List<Object> caseBeingSolved = List.of();
  private Outcomes.@Nullable Request beingSolved;
  private boolean busy;
  private boolean interrupted;
  private boolean searchingOn;
  private boolean shortOfSupply;

  /** How a case is solved. */
  public interface Solving {
    Solving USUAL =
        (market, rules, allRanges, cancellation, progress) ->
            RuleComparison.solve(
                market,
                rules,
                SearchLimits.firstFor(market).withAllRanges(allRanges),
                new Solver(EngineChoice.AUTO, cancellation),
                progress);

    Outcome solve(
        Market market,
        List<PricingRule> rules,
        boolean allRanges,
        Cancellation cancellation,
        RuleComparison.Progress progress);

    /** Solves a scenario from its baseline's schedule. */
    default Outcome solveFrom(
        Comparison baseline,
        Market market,
        List<PricingRule> rules,
        boolean allRanges,
        Cancellation cancellation,
        RuleComparison.Progress progress) {
      return RuleComparison.solveFrom(
          baseline,
          market,
          rules,
          SearchLimits.firstFor(market).withAllRanges(allRanges),
          new Solver(EngineChoice.AUTO, cancellation),
          progress);
    }

    /** Searches on from a result that has a gap. */
    default Outcome searchFurther(
        Comparison known,
        List<PricingRule> rules,
        boolean allRanges,
        Cancellation cancellation,
        RuleComparison.Progress progress) {
      return RuleComparison.searchFurther(
          known,
          rules,
          SearchLimits.beyond(known.cleared()).withAllRanges(allRanges),
          new Solver(EngineChoice.AUTO, cancellation),
          progress);
    }

    /** Prices the rules that a result lacks. */
    default Outcome priceMore(
        Comparison known,
        List<PricingRule> rules,
        boolean allRanges,
        Cancellation cancellation,
        RuleComparison.Progress progress) {
      return RuleComparison.priceMore(
          known, rules, allRanges, new Solver(EngineChoice.AUTO, cancellation), progress);
    }
  }

  SolveController(CaseDocument document, ViewState view, Results results, Outcomes outcomes) {
    this.document = document;
    this.view = view;
    this.results = results;
    this.outcomes = outcomes;
  }

  /** Solves the open case, and follows it from now on. */
  void start() {
    view.follow(document);
    results.changed().listen(new SpreadController(view, results)::update);
    document
        .opened()
        .listen(
            () -> {
              request = List.of();
              caseBeingSolved = List.of();
              beingSolved = null;
              results.forget();
            });
    view.rules().addListener((property, before, now) -> update());
    view.allRanges().addListener((property, before, now) -> update());
    document.changed().follow(this::update);
  }

  /** Solves the case as it stands, whatever its size. A search that was cut short starts again. */
  public void run() {
    asked()
        .ifPresent(
            asked -> {
              if (!interrupted) {
                outcomes.forgetIfCutShort(asked);
              }
              solve(asked);
            });
  }

  /** Whether the result that is shown may not be the best. */
  public boolean mayKeepSearching() {
    return results.current().filter(result -> result.cleared().gap() > 0).isPresent();
  }

  /** Searches on from the result that is shown. A cancel leaves that result as it was. */
  public void keepSearching() {
    asked()
        .filter(any -> mayKeepSearching())
        .ifPresent(
            asked -> {
              solve(
                  (cancellation, progress) ->
                      outcomes.searchFurther(asked, cancellation, progress));
              searchingOn = true;
            });
  }

  /** Whether the case has no schedule, and may have one if demand can go unserved. */
  public boolean mayLeaveDemandUnserved() {
    return shortOfSupply && results.state() == State.BLOCKED;
  }

  /** Has each fixed demand bid the value of lost load, as one step that can be undone. */
  public void leaveDemandUnserved() {
    document
        .checked()
        .market()
        .ifPresent(
            market -> {
              document.edit(draft -> draft.withFixedDemandBidding(market.valueOfLostLoad()));
              if (results.state() == State.WAITING) {
                run();
              }
              view.notice()
                  .set(
                      "Fixed demand now bids the value of lost load, "
                          + market.money(market.valueOfLostLoad())
                          + "/MWh. Undo puts it back.");
            });
  }

  /** Ends the search, and prices the best schedule that it has found. */
  public void stop() {
    worker.stopSearch();
  }

  void cancel() {
    if (results.isBusy() && searchingOn) {
      busy = false;
      request = List.of();
      update();
    } else if (results.isBusy()) {
      busy = false;
      interrupted = true;
      worker.cancel();
      results.enter(
          State.WAITING,
          "Cancelled",
          "Solving was cancelled. Press Run, or make an edit, to solve this case.");
    }
  }

  private List<Object> presentCase() {
    return List.of(document.draft(), document.workspace().baselineDraft());
  }

  private List<Object> wanted() {
    return List.of(presentCase(), view.rules().get(), view.allRanges().get());
  }

  private Optional<Outcomes.Request> asked() {
    return document
        .checked()
        .market()
        .map(
            market ->
                outcomes.request(
                    market,
                    document.baseline().market().orElse(null),
                    view.rules().get(),
                    view.allRanges().get()));
  }

  private void update() {
    // A drag edits faster than a case solves. If each edit cancelled the last, nothing would be
    // seen to move.
    if (wanted().equals(request) || (busy && document.isDragging())) {
      return;
    }
    Outcomes.Request asked = asked().orElse(null);
    Optional<Outcome> known = Optional.ofNullable(asked).flatMap(outcomes::known);
    if (busy
        && known.isEmpty()
        && (presentCase().equals(caseBeingSolved) || isBeingSearched(asked))) {
      // Only the pricing has changed. What is under way is still needed, and the rest follows it.
      return;
    }
    request = wanted();
    busy = false;
    interrupted = false;
    shortOfSupply = false;
    worker.cancel();
    if (asked == null) {
      results.enter(
          State.BLOCKED,
          "Not solved",
          String.join("\n", Words.firstFew(document.checked().messages(), 2)));
    } else if (known.isPresent()) {
      show(known.get(), "");
    } else if (outcomes.needsLongSearch(asked)) {
      results.enter(
          State.WAITING,
          "Not solved",
          "This case is large, so it is not solved after every edit. Press Run, at the bottom right, when you are ready."
              + (DayCut.dayCount(asked.market()) > 2
                  ? " Run solves all its days as one market, and a study takes them in turn."
                  : ""));
    } else {
      solve(asked);
    }
  }

  /** Whether the search that is under way will give this case its schedule. */
  private boolean isBeingSearched(Outcomes.@Nullable Request asked) {
    return asked != null
        && beingSolved != null
        && asked.isScheduledAs(beingSolved)
        && !outcomes.isScheduled(asked);
  }

  private void solve(Outcomes.Request asked) {
    solve((cancellation, progress) -> outcomes.solve(asked, cancellation, progress));
  }

  private void solve(BiFunction<Cancellation, RuleComparison.Progress, Outcome> work) {
    request = wanted();
    searchingOn = false;
    caseBeingSolved = presentCase();
    beingSolved = asked().orElse(null);
    busy = true;
    interrupted = false;
    shortOfSupply = false;
    results.enter(State.SOLVING, "Solving…", "");
    worker.replace(
        cancellation -> {
          long start = System.nanoTime();
          Outcome outcome = work.apply(cancellation, new Reporter(cancellation));
          return new Timed(outcome, (System.nanoTime() - start) / 1e6);
        },
        timed -> finish(timed.outcome(), timed.millis()),
        failure -> finish(Unsolved.unexpected(failure), 0));
  }

  private final class Reporter implements RuleComparison.Progress {
    private final Cancellation cancellation;

    Reporter(Cancellation cancellation) {
      this.cancellation = cancellation;
    }

    @Override
    public void begin(String step, int done, int total) {
      Worker.report(
          cancellation,
          () -> {
            results.showBestSoFar(null);
            results.activity().set(step + "…");
            results.progress().set(done == 0 ? -1 : (double) done / total);
          });
    }

    @Override
    public void pricedSoFar(Comparison some) {
      Worker.report(
          cancellation,
          () -> {
            if (presentCase().equals(caseBeingSolved)) {
              results.showSome(some.under(view.rules().get()));
            }
          });
    }

    @Override
    public void found(ClearedMarket best) {
      String news =
          "Best schedule so far costs "
              + best.market().money(Math.rint(best.productionCost()))
              + (Double.isFinite(best.gap())
                  ? ", proven within " + Numbers.percent(best.gap())
                  : "");
      Worker.report(
          cancellation,
          () -> {
            results.activity().set(news);
            results.showBestSoFar(best);
          });
    }
  }

  private record Timed(Outcome outcome, double millis) {}

  private void finish(Outcome outcome, double millis) {
    busy = false;
    if (request.equals(wanted())) {
      show(
          outcome,
          millis < 1000
              ? ", " + (int) Math.ceil(millis) + " ms"
              : ", " + Numbers.brief(Math.rint(millis / 100) / 10) + " s");
    } else {
      if (outcome instanceof Comparison passing) {
        results.showPassing(passing);
      }
      update();
    }
  }

  private void show(Outcome outcome, String time) {
    if (outcome instanceof Comparison comparison) {
      results.show(comparison, comparison.status() + time);
      return;
    }
    Unsolved unsolved = (Unsolved) outcome;
    switch (unsolved.reason()) {
      case INFEASIBLE -> {
        shortOfSupply =
            document.checked().market().filter(Clearing::mayClearByServingLess).isPresent();
        results.enter(
            State.BLOCKED, "Infeasible", "No schedule exists: " + unsolved.message() + ".");
      }
      case OUT_OF_TIME ->
          results.enter(
              State.WAITING,
              "Out of time",
              Words.capitalize(unsolved.message()) + ". Press Run to search again.");
      case INVALID, FAILED ->
          results.enter(State.BLOCKED, "Not solved", Words.capitalize(unsolved.message()));
    }
  }
}
