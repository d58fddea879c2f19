package org.upliftexplorer.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.upliftexplorer.charts.Precision;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.pricing.PricingRule;
import org.upliftexplorer.pricing.RuleResult;
import org.upliftexplorer.report.Table.Column;
import org.upliftexplorer.solver.Interval;
import org.upliftexplorer.study.Comparison;
import org.upliftexplorer.study.days.DayFigures;
import org.upliftexplorer.study.days.StudyTotals;
import org.upliftexplorer.study.firmness.Estimate;
import org.upliftexplorer.study.firmness.Firmness;
import org.upliftexplorer.study.firmness.Measure;
import org.upliftexplorer.study.firmness.Standings;
import org.upliftexplorer.study.scenario.ScenarioMatrix;

/** The tables that set rules, or scenarios, side by side with the ranges of their figures. */
@API(status = API.Status.INTERNAL)
public final class StandingTables {
  private StandingTables() {}

  /** A row for each measure and rule of a study. */
  public static Table totals(StudyView view, List<Measure> measures) {
    StudyTotals totals = view.totals();
    return table(
        "Rules compared over " + Words.count(totals.compared().size(), "day"),
        totals.standings(),
        measures,
        view.reference(),
        view.precision(),
        view.market().currency(),
        rule -> totals.sum(rule, DayFigures.Rule::servedMwh));
  }

  /** The same for one market, against its first rule. It must have one with prices. */
  public static Table totals(Comparison result, Firmness firmness) {
    return table(
        "Each figure and its range",
        firmness.standings(result),
        List.of(Measure.values()),
        result.priced().get(0).rule(),
        Precision.of(result.cleared()),
        result.market().currency(),
        rule ->
            result.market().demands().stream()
                .mapToDouble(result.scheduleUnder(rule)::grossMwh)
                .sum());
  }

  private static Table table(
      String title,
      Standings standings,
      List<Measure> measures,
      PricingRule reference,
      Precision precision,
      String currency,
      ToDoubleFunction<PricingRule> servedMwh) {
    List<List<Object>> rows = new ArrayList<>();
    for (Measure measure : measures) {
      Estimate base = standings.of(reference, measure);
      for (PricingRule rule : standings.rules()) {
        Estimate own = standings.of(rule, measure);
        double mwh = servedMwh.applyAsDouble(rule);
        rows.add(
            List.of(
                measure.label(),
                rule.label(),
                precision.round(own.value()),
                mwh > 0 ? own.value() / mwh : "",
                end(own, Interval::low, precision),
                end(own, Interval::high, precision),
                rule.equals(reference) ? "" : precision.round(own.value() - base.value()),
                rule.equals(reference) ? "" : firm(own, base)));
      }
    }
    return new Table(
        title,
        List.of(
            Column.text("Figure"),
            Column.text("Rule"),
            sum("In all", currency, precision),
            Column.money("Per MWh", currency),
            sum("Range from", currency, precision),
            sum("Range to", currency, precision),
            sum("More than " + Room.name(reference.label()), currency, precision),
            Column.text("Is that firm?")),
        rows);
  }

  /** A row for each schedule, with each rule's mean price. */
  public static Table schedules(Firmness firmness, Comparison result) {
    List<PricingRule> rules =
        result.priced().stream().map(RuleResult.Priced::rule).filter(Firmness::appliesTo).toList();
    String currency = result.market().currency();
    List<List<Object>> rows = new ArrayList<>();
    for (Firmness.Priced schedule : firmness.schedules()) {
      rows.add(
          Stream.<Object>concat(
                  Stream.of(
                      rows.isEmpty() ? "The result's own" : "Other " + rows.size(),
                      schedule.productionCost()),
                  rules.stream()
                      .map(
                          rule ->
                              Optional.ofNullable(schedule.rules().get(rule.id()))
                                  .<Object>map(Firmness.Figures::meanPrice)
                                  .orElse("")))
              .toList());
    }
    return new Table(
        "Each schedule's cost and mean prices",
        Stream.concat(
                Stream.of(Column.text("Schedule"), Column.money("Production cost", currency)),
                rules.stream().map(rule -> Column.money(rule.label(), currency + "/MWh")))
            .toList(),
        rows);
  }

  /** What the search for other schedules of one market found. */
  public static String found(Firmness firmness, double share) {
    int others = firmness.schedules().size() - 1;
    return others == 0
        ? "No other schedule was found within " + Numbers.percent(share) + " of production cost."
        : Words.count(others, "other schedule")
            + (others == 1 ? " was" : " were")
            + " found within "
            + Numbers.percent(share)
            + " of production cost. There may be more, so the true ranges may be wider.";
  }

  /**
   * A row for each day of a study's sample and each rule, with the range of each figure on that
   * day.
   */
  public static Table sample(StudyView view) {
    String currency = view.market().currency();
    List<List<Object>> rows = new ArrayList<>();
    for (DayFigures day : view.totals().compared()) {
      day.firmness()
          .ifPresent(
              sample ->
                  view.totals().rules().stream()
                      .filter(rule -> sample.own(rule).isPresent())
                      .forEach(
                          rule -> {
                            List<Object> row =
                                new ArrayList<>(
                                    List.of(
                                        Words.capitalize(
                                            view.totals().plan().dayName(day.number())),
                                        rule.label(),
                                        (double) sample.schedules().size(),
                                        span(
                                            sample
                                                .range(rule, Firmness.Figures::meanPrice)
                                                .orElseThrow(),
                                            Numbers::cents)));
                            Stream.of(Measure.values())
                                .forEach(
                                    measure ->
                                        row.add(
                                            span(
                                                sample
                                                    .range(rule, figures -> figures.of(measure))
                                                    .orElseThrow(),
                                                Numbers::compact)));
                            rows.add(row);
                          }));
    }
    return new Table(
        "The days of the sample",
        Stream.concat(
                Stream.of(
                    Column.text("Day"),
                    Column.text("Rule"),
                    Column.quantity("Schedules", ""),
                    Column.money("Mean price", currency + "/MWh")),
                Stream.of(Measure.values()).map(measure -> Column.money(measure.label(), currency)))
            .toList(),
        rows);
  }

  /**
   * A row for each scenario and a column for each rule.
   *
   * @param asChange whether each figure is less the baseline's
   */
  public static Table scenarios(
      ScenarioMatrix matrix, Measure measure, boolean asChange, Precision precision) {
    ScenarioMatrix.Row baseline = matrix.rows().get(matrix.baseline());
    List<PricingRule> rules = matrix.rules();
    List<List<Object>> rows = new ArrayList<>();
    for (ScenarioMatrix.Row scenario : matrix.rows()) {
      List<Object> row = new ArrayList<>(List.of(scenario.name()));
      List<String> unsure = new ArrayList<>();
      for (PricingRule rule : rules) {
        Optional<Estimate> own = scenario.of(rule, measure);
        Optional<Estimate> base = baseline.of(rule, measure);
        row.add(
            matrix
                .figure(scenario, rule, measure, asChange)
                .<Object>map(precision::round)
                .orElse(""));
        if (own.isPresent() && base.filter(own.get()::differsWithinRangeOf).isPresent()) {
          unsure.add(rule.label());
        }
      }
      row.add(
          scenario.lack()
              + (unsure.isEmpty()
                  ? ""
                  : unsure.size() == rules.size()
                      ? "no change is firm"
                      : "not firm under " + Words.list(unsure, "and")));
      rows.add(row);
    }
    List<Column> columns = new ArrayList<>(List.of(Column.text("Scenario")));
    rules.forEach(rule -> columns.add(sum(rule.label(), matrix.currency(), precision)));
    if (rows.stream().anyMatch(row -> !row.get(row.size() - 1).equals(""))) {
      columns.add(Column.text("Note"));
    }
    return new Table(
        matrix.heading(measure, asChange),
        columns,
        rows.stream().map(row -> row.subList(0, columns.size())).toList());
  }

  /** A column of sums that are already rounded, with cents only if they keep them. */
  static Column sum(String label, String currency, Precision precision) {
    return precision.keepsCents()
        ? Column.money(label, currency)
        : Column.quantity(label, currency);
  }

  private static Object end(
      Estimate estimate, ToDoubleFunction<Interval> end, Precision precision) {
    return estimate
        .range()
        .<Object>map(range -> precision.round(end.applyAsDouble(range)))
        .orElse("");
  }

  private static String firm(Estimate one, Estimate other) {
    return one.range().isEmpty() || other.range().isEmpty()
        ? "not known"
        : one.isApartFrom(other) ? "yes" : one.differsWithinRangeOf(other) ? "no" : "";
  }

  private static String span(Interval range, DoubleFunction<String> words) {
    return Stream.of(words.apply(range.low()), words.apply(range.high()))
        .distinct()
        .collect(Collectors.joining(" to "));
  }
}
