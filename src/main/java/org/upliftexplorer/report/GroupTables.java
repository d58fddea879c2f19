package org.upliftexplorer.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.upliftexplorer.charts.Precision;
import org.upliftexplorer.charts.StudyGrouping;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.pricing.PricingRule;
import org.upliftexplorer.report.Table.Column;
import org.upliftexplorer.study.days.Concentration;
import org.upliftexplorer.study.days.Gains;
import org.upliftexplorer.study.days.StudyTotals;
import org.upliftexplorer.study.days.YearlyMargin;

/** A study's tables of who gains, who gets the uplift, and what each MW earns. */
@API(status = API.Status.INTERNAL)
public final class GroupTables {
  public static final String GAINS_NOTE =
      "A gain counts side payments and charges. Buyers share by energy the side payments that a rule leaves unfunded.";

  /** More groups than any case has. */
  public static final int ALL = 1_000_000;

  private GroupTables() {}

  /** It lists so many groups, and sums the others. */
  public static Table gains(StudyView view, StudyGrouping grouping, int most) {
    List<PricingRule> rules = view.totals().rules();
    PricingRule reference = view.reference();
    Precision precision = view.precision();
    List<PricingRule> others = rules.stream().filter(rule -> !rule.equals(reference)).toList();
    return new Table(
        "Gain against "
            + Room.name(reference.label())
            + ", "
            + grouping.label().toLowerCase(Locale.ROOT),
        Stream.concat(
                Stream.of(Column.text("Who")),
                others.stream()
                    .map(
                        rule ->
                            StandingTables.sum(rule.label(), view.market().currency(), precision)))
            .toList(),
        Gains.firstFew(Gains.of(view.totals(), grouping.of(view.market()), reference), most)
            .stream()
            .map(
                row ->
                    MoneyTables.row(
                        row.group(),
                        others,
                        rule -> precision.round(row.byRule().get(rules.indexOf(rule)))))
            .toList());
  }

  public static Table concentration(StudyView view) {
    Precision precision = view.precision();
    return new Table(
        "How concentrated side payments are",
        List.of(
            Column.text("Rule"),
            StandingTables.sum("Side payments", view.market().currency(), precision),
            Column.quantity("How many get any", ""),
            Column.quantity("How many get 80%", ""),
            Column.text("Who gets most"),
            Column.quantity("Its share", "%"),
            Column.quantity(
                "Worst " + Words.count(Concentration.worstDays(view.totals()), "day"),
                "% of make-whole")),
        view.totals().rules().stream()
            .map(
                rule -> {
                  Concentration spread = Concentration.of(view.totals(), rule);
                  return spread.paid() == 0
                      ? List.<Object>of(rule.label(), 0.0, 0.0, "", "", "", "")
                      : List.<Object>of(
                          rule.label(),
                          precision.round(spread.total()),
                          (double) spread.paid(),
                          (double) spread.mostOf(),
                          Room.name(spread.largest()),
                          Math.rint(100 * spread.largestShare()),
                          Math.rint(100 * spread.worstDaysShare()));
                })
            .toList());
  }

  /** A row for each technology and rule. */
  public static Table margins(StudyView view) {
    StudyTotals totals = view.totals();
    StudyGrouping grouping = StudyGrouping.ofSellers(view.market());
    String unit = view.market().currency() + "/MW";
    List<List<Object>> rows = new ArrayList<>();
    for (YearlyMargin margin : YearlyMargin.of(totals, grouping.of(view.market()))) {
      double fixed = margin.fixedCost().orElse(Double.NaN);
      for (int k = 0; k < totals.rules().size(); k++) {
        rows.add(
            List.of(
                margin.group(),
                totals.rules().get(k).label(),
                whole(margin.fromPrices().get(k)),
                whole(margin.fromSidePayments().get(k)),
                Double.isNaN(fixed) ? "not given" : whole(fixed),
                whole(margin.inAll(k) - fixed)));
      }
    }
    return new Table(
        "Margin per MW, " + YearlyMargin.basis(totals),
        List.of(
            Column.text(grouping == StudyGrouping.UNIT ? "Unit" : "Technology"),
            Column.text("Rule"),
            Column.quantity("From prices", unit),
            Column.quantity("Side payments", unit),
            Column.quantity("Fixed cost", unit),
            Column.quantity("Left over", unit)),
        rows);
  }

  public static String marginsNote(StudyTotals totals) {
    return (YearlyMargin.isWholeYear(totals)
            ? ""
            : totals.comparedHours() > 24 * 366
                ? "These are means over the years. "
                : "This is only part of a year, and other seasons may pay far more or less. ")
        + "A margin is revenue less running costs, for each MW of the highest maximum in the case. Side payments are net of charges.";
  }

  private static Object whole(double sum) {
    return Double.isNaN(sum) ? "" : Math.rint(sum) + 0.0;
  }
}
