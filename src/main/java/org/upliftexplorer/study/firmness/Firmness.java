package org.upliftexplorer.study.firmness;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.search.NearSchedules;
import org.upliftexplorer.pricing.PricingRule;
import org.upliftexplorer.pricing.RuleResult;
import org.upliftexplorer.solver.Interval;
import org.upliftexplorer.solver.Solver;
import org.upliftexplorer.solver.SolverException;
import org.upliftexplorer.study.Comparison;
import org.upliftexplorer.study.Outcome;
import org.upliftexplorer.study.RuleComparison;
import org.upliftexplorer.study.Unsolved;

/**
 * One market's figures under several schedules of almost equal cost.
 *
 * @param schedules the market's own comes first
 */
@API(status = API.Status.INTERNAL)
public record Firmness(List<Priced> schedules) {
  /** No schedule was priced, so no figure has a range. */
  public static final Firmness UNKNOWN = new Firmness(List.of());

  /** How much more than a proven best schedule another may cost. */
  private static final double LEAST_SHARE = 0.001;

  /** One schedule, with the figures of each rule that has an answer, by its id. */
  public record Priced(double productionCost, Map<String, Figures> rules) {
    static Priced of(Comparison result) {
      Map<String, Figures> rules = new LinkedHashMap<>();
      result.priced().stream()
          .filter(priced -> appliesTo(priced.rule()))
          .forEach(
              priced ->
                  rules.put(
                      priced.rule().id(),
                      new Figures(
                          priced.settlement().meanPrice(),
                          Measure.each(measure -> measure.of(priced.settlement())))));
      return new Priced(result.cleared().productionCost(), rules);
    }
  }

  /** One rule's figures for one schedule. */
  public record Figures(double meanPrice, Map<Measure, Double> sums) {
    public double of(Measure measure) {
      return requireNonNull(sums.get(measure));
    }
  }

  /**
   * The share of production cost within which schedules count as almost equal, for a search with
   * this gap.
   */
  public static double shareFor(double gap) {
    return Math.max(LEAST_SHARE, gap);
  }

  /**
   * Prices a result's rules on schedules near its own. Each search for one may take so many
   * seconds.
   *
   * @throws SolverException if a search fails
   * @throws CancellationException if the solver's run is cancelled
   */
  public static Firmness around(Comparison result, double share, double seconds, Solver solver) {
    return of(
        result,
        NearSchedules.of(result.cleared(), result.market().periods(), share, seconds, solver),
        solver);
  }

  /** The same for schedules that were found elsewhere. */
  public static Firmness of(Comparison result, List<ClearedMarket> others, Solver solver) {
    List<PricingRule> rules = rulesToTry(result);
    List<Priced> schedules = new ArrayList<>(List.of(Priced.of(result)));
    for (ClearedMarket other : others) {
      Outcome outcome = RuleComparison.price(other, List.of(), rules, false, solver);
      if (outcome instanceof Unsolved unsolved) {
        throw new SolverException(unsolved.message());
      }
      schedules.add(Priced.of((Comparison) outcome));
    }
    return new Firmness(schedules);
  }

  /** A result's priced rules that can be tried on other schedules. */
  public static List<PricingRule> rulesToTry(Comparison result) {
    return result.priced().stream()
        .map(RuleResult.Priced::rule)
        .filter(Firmness::appliesTo)
        .toList();
  }

  /** A rule that needs the very best schedule, or finds its own, cannot be tried on another. */
  public static boolean appliesTo(PricingRule rule) {
    return !rule.kind().buildsOnBestSchedule();
  }

  /** The figures of the market's own schedule, if a rule has any. */
  public Optional<Figures> own(PricingRule rule) {
    return schedules.stream().findFirst().map(first -> first.rules.get(rule.id()));
  }

  /** Over the schedules on which a rule has an answer. */
  public Optional<Interval> range(PricingRule rule, ToDoubleFunction<Figures> figure) {
    DoubleSummaryStatistics all =
        schedules.stream()
            .flatMap(each -> Stream.ofNullable(each.rules.get(rule.id())))
            .mapToDouble(figure)
            .summaryStatistics();
    return own(rule).map(any -> new Interval(all.getMin(), all.getMax()));
  }

  /** The figures of the result from which it was found, with their ranges. */
  public Standings standings(Comparison result) {
    return Standings.of(
        result.priced().stream().map(RuleResult.Priced::rule).toList(),
        (rule, measure) ->
            new Estimate(
                measure.of(result.priced(rule).orElseThrow().settlement()),
                range(rule, figures -> figures.of(measure))));
  }
}
