package org.upliftexplorer.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apiguardian.api.API;
import org.upliftexplorer.charts.Precision;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.pricing.PricingRule;
import org.upliftexplorer.report.Table.Column;
import org.upliftexplorer.solver.Interval;
import org.upliftexplorer.study.Comparison;
import org.upliftexplorer.study.days.DayFigures;
import org.upliftexplorer.study.days.StudyTotals;
import org.upliftexplorer.study.firmness.Estimate;
import org.upliftexplorer.study.firmness.Firmness;
import org.upliftexplorer.study.firmness.Measure;
import org.upliftexplorer.study.firmness.Standings;

/** The tables that set rules side by side with the ranges of their figures. */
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
}
