package org.upliftexplorer.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.pricing.PricingRule;
import org.upliftexplorer.report.Table.Column;
import org.upliftexplorer.solver.Interval;
import org.upliftexplorer.study.Comparison;
import org.upliftexplorer.study.days.DayFigures;
import org.upliftexplorer.study.firmness.Firmness;
import org.upliftexplorer.study.firmness.Measure;

/** The other schedules that were priced, for one market or for the days of a study's sample. */
@API(status = API.Status.INTERNAL)
public final class SampleTables {
  private SampleTables() {}

  /** A row for each schedule, with each rule's mean price. */
  public static Table schedules(Firmness firmness, Comparison result) {
    List<PricingRule> rules = Firmness.rulesToTry(result);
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
      Firmness sample = day.firmness().orElse(Firmness.UNKNOWN);
      String name = Words.capitalize(view.totals().plan().dayName(day.number()));
      for (PricingRule rule : view.totals().rules()) {
        if (sample.own(rule).isPresent()) {
          rows.add(sampleRow(name, sample, rule));
        }
      }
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

  private static List<Object> sampleRow(String day, Firmness sample, PricingRule rule) {
    List<Object> row =
        new ArrayList<>(List.of(day, rule.label(), (double) sample.schedules().size()));
    row.add(span(sample.range(rule, Firmness.Figures::meanPrice).orElseThrow(), Numbers::cents));
    for (Measure measure : Measure.values()) {
      row.add(
          span(sample.range(rule, figures -> figures.of(measure)).orElseThrow(), Numbers::compact));
    }
    return row;
  }

  private static String span(Interval range, DoubleFunction<String> words) {
    return Stream.of(words.apply(range.low()), words.apply(range.high()))
        .distinct()
        .collect(Collectors.joining(" to "));
  }
}
