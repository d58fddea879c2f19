package org.upliftexplorer.report;

import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.upliftexplorer.charts.DurationChart;
import org.upliftexplorer.charts.Figure;
import org.upliftexplorer.charts.Precision;
import org.upliftexplorer.charts.PriceMap;
import org.upliftexplorer.charts.RangeChart;
import org.upliftexplorer.charts.StudyBars;
import org.upliftexplorer.charts.StudyGrouping;
import org.upliftexplorer.charts.UpliftCalendar;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.pricing.PricingRule;
import org.upliftexplorer.study.Scenario;
import org.upliftexplorer.study.days.StudyCautions;
import org.upliftexplorer.study.days.StudyResults;
import org.upliftexplorer.study.days.StudyTotals;
import org.upliftexplorer.study.firmness.Measure;

/**
 * One scenario of a study, as its tables and charts show it.
 *
 * @param against the id of the rule that the others are compared with. If that is not among those
 *     compared, the first is taken
 */
@API(status = API.Status.INTERNAL)
public record StudyView(StudyResults results, int scenario, String against) {
  public StudyTotals totals() {
    return results.scenarios().get(scenario);
  }

  public Market market() {
    return totals().market();
  }

  /** Whether there is anything to draw. */
  public boolean hasRules() {
    return !totals().rules().isEmpty();
  }

  /** It {@linkplain #hasRules must have} one. */
  public PricingRule reference() {
    return ruleOrFirst(against);
  }

  public PricingRule ruleOrFirst(String id) {
    return totals().rules().stream()
        .filter(rule -> rule.id().equalsIgnoreCase(id))
        .findFirst()
        .orElse(totals().rules().get(0));
  }

  public Precision precision() {
    return Precision.of(totals());
  }

  /** A sum with its currency, rounded to what it can bear. */
  public String money(double sum) {
    return Numbers.withCurrency(market().currency(), precision().words(sum));
  }

  /** The case, the scenario and the days that a figure is of. */
  public String caption() {
    int days = totals().plan().settings().days();
    int compared = totals().compared().size();
    return results.study().title()
        + (results.study().scenarioName(scenario).equals(Scenario.FIRST)
                && !results.study().hasSeveralScenarios()
            ? ""
            : ", " + results.study().scenarioName(scenario))
        + ". "
        + (compared == days ? "" : compared + " of ")
        + Words.count(days, "day")
        + ".";
  }

  /** What was run, what it cost, and all that the user should know before quoting the sums. */
  public List<String> sentences() {
    return Stream.concat(
            Stream.of(totals().plan().sentence(), StudyCautions.cost(totals(), this::money)),
            StudyCautions.of(totals()).stream())
        .toList();
  }

  /** The order of the rules, and how firm it is. */
  public List<String> verdicts() {
    return Stream.concat(
            totals().standings().sentences().stream(), Stream.of(StudyCautions.sample(totals())))
        .toList();
  }

  public Figure ranges(Measure measure) {
    return RangeChart.of(
        totals().standings(), measure, precision(), market().currency(), caption());
  }

  public Figure durations() {
    return DurationChart.of(totals(), caption());
  }

  public Figure calendar(Measure measure) {
    return UpliftCalendar.of(totals(), measure, caption());
  }

  public Figure priceMap(PricingRule rule) {
    return PriceMap.of(totals(), rule, caption());
  }

  public Figure gains(StudyGrouping grouping) {
    return StudyBars.gains(totals(), grouping, reference(), caption());
  }

  public Figure margins() {
    return StudyBars.margins(totals(), caption());
  }
}
