package org.upliftexplorer.study.days;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apiguardian.api.API;
import org.upliftexplorer.market.Participant;
import org.upliftexplorer.pricing.PricingRule;
import org.upliftexplorer.study.firmness.Measure;
import org.upliftexplorer.tolerance.Money;

/**
 * How a rule's side payments are spread.
 *
 * @param paid how many participants get any
 * @param largest who gets the most, or nothing
 * @param mostOf the fewest participants who together get four fifths
 * @param worstDaysShare the share of make-whole that falls on the tenth of days with the most
 */
@API(status = API.Status.INTERNAL)
public record Concentration(
    double total,
    int paid,
    String largest,
    double largestShare,
    int mostOf,
    double worstDaysShare) {
  private static final double MOST = 0.8;

  public static Concentration of(StudyTotals totals, PricingRule rule) {
    ToDoubleFunction<Participant> payment = each -> totals.earnings(rule, each).payment();
    List<Participant> paid =
        totals.market().participants().stream()
            .filter(each -> payment.applyAsDouble(each) >= Money.HALF_CENT)
            .sorted(Comparator.comparingDouble(payment).reversed())
            .toList();
    if (paid.isEmpty()) {
      return new Concentration(0, 0, "", 0, 0, 0);
    }
    double total = paid.stream().mapToDouble(payment).sum();
    int mostOf = 0;
    for (double sum = 0; sum < MOST * total; mostOf++) {
      sum += payment.applyAsDouble(paid.get(mostOf));
    }
    double[] daily =
        totals.compared().stream()
            .mapToDouble(day -> day.under(rule).orElseThrow().of(Measure.MAKE_WHOLE))
            .sorted()
            .toArray();
    return new Concentration(
        total,
        paid.size(),
        paid.get(0).name(),
        payment.applyAsDouble(paid.get(0)) / total,
        mostOf,
        Arrays.stream(daily, daily.length - worstDays(totals), daily.length).sum()
            / Math.max(Money.HALF_CENT, Arrays.stream(daily).sum()));
  }

  /** A tenth of the compared days, rounded up. */
  public static int worstDays(StudyTotals totals) {
    return (totals.compared().size() + 9) / 10;
  }
}
