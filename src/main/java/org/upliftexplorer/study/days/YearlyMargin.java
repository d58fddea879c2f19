package org.upliftexplorer.study.days;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apiguardian.api.API;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Participant;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.tolerance.Time;

/**
 * What each MW of a group of sellers earns in a year beyond its running costs.
 *
 * @param mw the sum of each member's highest maximum in the case
 * @param fixedCost for each MW and year, if every member has one
 * @param fromPrices in the order of the compared rules, as is {@code fromSidePayments}, which is
 *     net of charges
 */
@API(status = API.Status.INTERNAL)
public record YearlyMargin(
    String group,
    double mw,
    OptionalDouble fixedCost,
    List<Double> fromPrices,
    List<Double> fromSidePayments) {
  private static final double HOURS_A_YEAR = 8760;
  private static final double HOURS_A_LEAP_YEAR = 8784;

  /** A row for each group of sellers that has any capacity. */
  public static List<YearlyMargin> of(StudyTotals totals, Map<String, List<Participant>> groups) {
    double years = isWholeYear(totals) ? 1 : totals.comparedHours() / HOURS_A_YEAR;
    List<YearlyMargin> rows = new ArrayList<>();
    groups.forEach(
        (name, members) -> {
          double mw =
              members.stream()
                  .filter(each -> !each.isBuyer())
                  .mapToDouble(YearlyMargin::capacity)
                  .sum();
          Function<ToDoubleFunction<DayFigures.Earnings>, List<Double>> perMw =
              money ->
                  totals.rules().stream()
                      .map(
                          rule ->
                              members.stream()
                                      .mapToDouble(
                                          each -> money.applyAsDouble(totals.earnings(rule, each)))
                                      .sum()
                                  / mw
                                  / years)
                      .toList();
          if (mw > 0) {
            double fixed =
                members.stream().mapToDouble(each -> capacity(each) * fixedCost(each)).sum() / mw;
            rows.add(
                new YearlyMargin(
                    name,
                    mw,
                    Double.isNaN(fixed) ? OptionalDouble.empty() : OptionalDouble.of(fixed),
                    perMw.apply(DayFigures.Earnings::profitBeforeUplift),
                    perMw.apply(money -> money.payment() - money.charge())));
          }
        });
    return rows;
  }

  /** "over a whole year", or "scaled to a year from 30 days". */
  public static String basis(StudyTotals totals) {
    return isWholeYear(totals)
        ? "over a whole year"
        : "scaled to a year from " + Words.count(totals.compared().size(), "day");
  }

  public static boolean isWholeYear(StudyTotals totals) {
    return totals.comparedHours() > HOURS_A_YEAR - Time.NOISE
        && totals.comparedHours() < HOURS_A_LEAP_YEAR + Time.NOISE;
  }

  /** All that it earns under the compared rule with an index. */
  public double inAll(int rule) {
    return fromPrices.get(rule) + fromSidePayments.get(rule);
  }

  private static double capacity(Participant seller) {
    return seller.maxMw().stream().max().orElse(0);
  }

  /** NaN if it is not given. */
  private static double fixedCost(Participant seller) {
    return seller instanceof Generator unit
        ? requireNonNullElse(unit.traits().fixedCostPerMwYear(), Double.NaN)
        : Double.NaN;
  }
}
