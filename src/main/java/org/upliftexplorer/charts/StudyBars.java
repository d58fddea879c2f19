package org.upliftexplorer.charts;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.apiguardian.api.API;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.pricing.PricingRule;
import org.upliftexplorer.study.days.Gains;
import org.upliftexplorer.study.days.StudyTotals;
import org.upliftexplorer.study.days.YearlyMargin;
import org.upliftexplorer.study.firmness.Measure;
import org.upliftexplorer.study.scenario.ScenarioMatrix;

/**
 * The charts of who gains, of margins and of scenarios, each with a bar for every rule in every
 * row.
 */
@API(status = API.Status.INTERNAL)
public final class StudyBars {
  /** More bars than this are too thin to read. */
  private static final int MOST_BARS = 44;

  private StudyBars() {}

  /** How many rows a chart has room for. */
  private static int mostRows(int rules) {
    return Math.max(2, Math.min(12, MOST_BARS / Math.max(1, rules)));
  }

  /** It needs a rule beside the reference. */
  public static Figure gains(
      StudyTotals totals, StudyGrouping grouping, PricingRule reference, String caption) {
    List<PricingRule> others =
        totals.rules().stream().filter(rule -> !rule.equals(reference)).toList();

    List<GroupedBars.Row> rows =
        Gains.firstFew(
                Gains.of(totals, grouping.of(totals.market()), reference),
                mostRows(others.size()) - 1)
            .stream()
            .map(
                row ->
                    new GroupedBars.Row(
                        row.group(),
                        others.stream()
                            .map(rule -> row.byRule().get(totals.rules().indexOf(rule)))
                            .toList()))
            .toList();
    return new GroupedBars(
            "Gain or loss (" + totals.market().currency() + ")",
            Precision.of(totals)::compact,
            others,
            rows)
        .figure(
            "Who gains against "
                + reference.label()
                + ", "
                + grouping.label().toLowerCase(Locale.ROOT),
            caption,
            chart -> {});
  }

  /** If there are too many, it has those with the most capacity. */
  public static Figure margins(StudyTotals totals, String caption) {
    List<YearlyMargin> all =
        YearlyMargin.of(totals, StudyGrouping.ofSellers(totals.market()).of(totals.market()));
    List<YearlyMargin> largest =
        all.stream()
            .sorted(Comparator.comparingDouble(margin -> -margin.mw()))
            .limit(mostRows(totals.rules().size()))
            .toList();
    List<GroupedBars.Row> rows =
        all.stream()
            .filter(largest::contains)
            .map(
                margin ->
                    new GroupedBars.Row(
                        margin.group(),
                        margin.fromPrices(),
                        margin.fromSidePayments(),
                        margin.fixedCost()))
            .toList();
    return new GroupedBars(
            "Margin (" + totals.market().currency() + "/MW a year)",
            margin -> Numbers.compact(Math.rint(margin)),
            totals.rules(),
            rows)
        .figure(
            "Margin per MW, "
                + YearlyMargin.basis(totals)
                + part(rows.size(), all.size(), "largest"),
            caption,
            chart -> {
              chart.legend(
                  "Pale: side payments", new Fill(chart.look.faded(chart.look.muted(), 0.4), 0));
              if (rows.stream().anyMatch(row -> row.mark().isPresent())) {
                chart.legend("Fixed cost", chart.look.ink(), Pen.stroke(chart.look, 2), null);
              }
            });
  }

  /** Each figure may be less the baseline's. */
  public static Figure scenarios(ScenarioMatrix matrix, Measure measure, boolean asChange) {
    List<PricingRule> rules = matrix.rules();
    List<GroupedBars.Row> rows =
        matrix.rows().stream()
            .limit(mostRows(rules.size()))
            .map(
                row ->
                    new GroupedBars.Row(
                        row.name(),
                        rules.stream()
                            .map(
                                rule ->
                                    matrix.figure(row, rule, measure, asChange).orElse(Double.NaN))
                            .toList()))
            .toList();
    return new GroupedBars(
            measure.label() + " (" + matrix.currency() + ")", Numbers::compact, rules, rows)
        .figure(
            matrix.heading(measure, asChange) + part(rows.size(), matrix.rows().size(), "first"),
            (matrix.title() + " " + matrix.caution()).strip(),
            chart -> {});
  }

  private static String part(int shown, int all, String which) {
    return shown == all ? "" : " (the " + which + " " + shown + " of " + Numbers.brief(all) + ")";
  }
}
