package org.upliftexplorer.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.upliftexplorer.clearing.SearchLimits;
import org.upliftexplorer.market.Allocation;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.pricing.Explanation;
import org.upliftexplorer.pricing.PricingRule;
import org.upliftexplorer.pricing.RuleResult;
import org.upliftexplorer.solver.Solver;
import org.upliftexplorer.solver.SolverException;
import org.upliftexplorer.study.CaseBook;
import org.upliftexplorer.study.Comparison;
import org.upliftexplorer.study.Explanations;
import org.upliftexplorer.study.Outcome;
import org.upliftexplorer.study.RuleComparison;
import org.upliftexplorer.study.ScenarioPair;
import org.upliftexplorer.study.Sweep;
import org.upliftexplorer.study.SweepResult;
import org.upliftexplorer.study.Unsolved;
import org.upliftexplorer.study.WhoPays;
import org.upliftexplorer.study.incentives.Effort;
import org.upliftexplorer.study.incentives.Incentives;
import org.upliftexplorer.study.lesson.Lessons;

/**
 * Works out the report on a case. Its pages are a {@link ShortReport}, and its data are the {@link
 * LongTables}, which are printed too on request.
 */
public final class CaseReport {
  /** The heading over the notes from reading, wherever they are shown. */
  @API(status = API.Status.INTERNAL)
  public static final String READING_NOTES = "Notes from reading the case";

  private final Comparison comparison;
  private final Market market;
  private final SearchLimits limits;
  private final Solver solver;
  private final List<PricingRule> rules;

  private CaseReport(Comparison comparison, SearchLimits limits, Solver solver) {
    this.comparison = comparison;
    this.limits = limits;
    this.solver = solver;
    market = comparison.market();
    rules = comparison.results().stream().map(RuleResult::rule).toList();
  }

  /**
   * The report on one scenario of a book, whose result is given. It solves the others and the
   * sweep.
   *
   * @param allocation the allocation to apply to every rule under "who pays"
   */
  public static Report of(
      CaseBook book,
      int scenario,
      Comparison comparison,
      Allocation allocation,
      SearchLimits limits,
      Solver solver) {
    List<Outcome> outcomes =
        new CaseReport(comparison, limits, solver).solveScenarios(book, scenario);
    return of(book, scenario, outcomes, allocation, limits, solver, List.of(), false);
  }

  /**
   * The same at either length, with the notes from reading the case's tables.
   *
   * @param outcomes every scenario's. The one reported on has a result.
   * @param full whether the long tables are printed. A spreadsheet has them either way.
   */
  @API(status = API.Status.INTERNAL)
  public static Report of(
      CaseBook book,
      int scenario,
      List<Outcome> outcomes,
      Allocation allocation,
      SearchLimits limits,
      Solver solver,
      List<String> readingNotes,
      boolean full) {
    return of(
        book,
        scenario,
        outcomes,
        new Incentives((Comparison) outcomes.get(scenario)),
        allocation,
        limits,
        solver,
        readingNotes,
        full);
  }

  /**
   * The same, with incentives that may be partly worked out. The rest is added if that is quick.
   */
  @API(status = API.Status.INTERNAL)
  public static Report of(
      CaseBook book,
      int scenario,
      List<Outcome> outcomes,
      Incentives incentives,
      Allocation allocation,
      SearchLimits limits,
      Solver solver,
      List<String> readingNotes,
      boolean full) {
    Comparison comparison = (Comparison) outcomes.get(scenario);
    Findings findings =
        new CaseReport(comparison, limits, solver)
            .find(book, scenario, outcomes, allocation, readingNotes);
    if (Effort.of(incentives) == Effort.SLIGHT) {
      incentives.solve(incentives.market().generators(), limits, solver, () -> {});
    }
    IncentiveSection gains = new IncentiveSection(incentives);
    List<Report.Part> parts = new ArrayList<>(List.of(ShortReport.of(findings, gains, full)));
    parts.addAll(full ? LongTables.printed(findings) : LongTables.asData(findings));
    parts.addAll(gains.longTables(full));
    String name = comparison.market().name();
    return new Report(name.isEmpty() ? "Untitled case" : name, parts);
  }

  private Findings find(
      CaseBook book, int scenario, List<Outcome> outcomes, Allocation wanted, List<String> notes) {
    String baselineName = book.scenarios().get(book.baseline()).name();
    List<ScenarioPair> pairs = new ArrayList<>();
    List<String> unsolved = new ArrayList<>();
    for (int k = 0; k < outcomes.size(); k++) {
      String name = book.scenarios().get(k).name();
      if (outcomes.get(k) instanceof Unsolved none) {
        unsolved.add(name + " has no result: " + none.message());
      } else if (k != book.baseline()
          && outcomes.get(book.baseline()) instanceof Comparison baseline) {
        pairs.add(new ScenarioPair(baselineName, baseline, name, (Comparison) outcomes.get(k)));
      }
    }
    Sweep sweep = book.sweep();
    String sweepProblem = sweep == null ? "" : sweep.problem(market).orElse("");
    return new Findings(
        comparison,
        outcomes.size() > 1 ? book.scenarios().get(scenario).name() : "",
        notes,
        reasons(),
        ChoiceNotes.of(comparison, solver),
        WhoPays.of(comparison, null, solver),
        WhoPays.of(
            comparison,
            WhoPays.choicesFor(market).contains(wanted) ? wanted : Allocation.PRO_RATA,
            solver),
        comparison.priced().isEmpty()
            ? Map.of()
            : WhoPays.everyWay(comparison, comparison.priced().get(0), solver),
        pairs,
        book.baseline() == 0 ? book.changesInWords() : Map.of(),
        unsolved,
        sweep == null || !sweepProblem.isEmpty()
            ? null
            : new SweepResult(market, sweep, rules).solve(limits, solver, () -> {}),
        sweepProblem);
  }

  /** The outcome of each of the book's scenarios, of which one is already solved. */
  private List<Outcome> solveScenarios(CaseBook book, int solved) {
    Outcome baseline =
        solved == book.baseline()
            ? comparison
            : RuleComparison.solve(
                book.scenarios().get(book.baseline()).market(),
                rules,
                limits,
                solver,
                RuleComparison.Progress.NONE);
    return IntStream.range(0, book.scenarios().size())
        .mapToObj(
            k ->
                k == solved
                    ? comparison
                    : k == book.baseline()
                        ? baseline
                        : RuleComparison.solveFrom(
                            baseline,
                            book.scenarios().get(k).market(),
                            rules,
                            limits,
                            solver,
                            RuleComparison.Progress.NONE))
        .toList();
  }

  private List<String> reasons() {
    int peak = comparison.cleared().periodsByDemand().get(0);
    int bus = comparison.busiestBus();
    Explanations explanations = new Explanations(comparison, solver);
    Lessons lessons = new Lessons(comparison, explanations);
    List<String> reasons = new ArrayList<>();
    for (RuleResult.Priced priced : comparison.priced()) {
      try {
        Explanation why = explanations.price(priced, bus, peak);
        reasons.add(
            priced.rule().label()
                + ": "
                + lessons.lead(priced, bus, peak)
                + " "
                + why.sentence()
                + " "
                + String.join(" ", why.notes()));
      } catch (SolverException e) {
        reasons.add(priced.rule().label() + "'s price could not be explained. " + e.getMessage());
      }
    }
    return reasons;
  }
}
