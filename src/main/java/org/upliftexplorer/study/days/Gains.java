package org.upliftexplorer.study.days;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Participant;
import org.upliftexplorer.pricing.PricingRule;

/**
 * What one group ends with under each rule, beyond what it does under a reference rule.
 *
 * @param byRule in the order of the compared rules
 */
@API(status = API.Status.INTERNAL)
public record Gains(String group, List<Double> byRule) {
  /**
   * A row for each group, and one for the network's rent if there are buses. Those that move most
   * come first.
   */
  public static List<Gains> of(
      StudyTotals totals, Map<String, List<Participant>> groups, PricingRule reference) {
    List<Gains> rows = new ArrayList<>();
    groups.forEach(
        (name, members) ->
            rows.add(
                of(
                    name,
                    totals,
                    reference,
                    rule ->
                        members.stream()
                            .mapToDouble(each -> totals.earnings(rule, each).net())
                            .sum())));
    if (totals.market().hasSeveralBuses()) {
      rows.add(
          of(
              "Network rent",
              totals,
              reference,
              rule -> totals.sum(rule, DayFigures.Rule::congestionRent)));
    }
    rows.sort(
        Comparator.comparingDouble(
            row -> -row.byRule.stream().mapToDouble(Math::abs).max().orElse(0)));
    return rows;
  }

  private static Gains of(
      String group,
      StudyTotals totals,
      PricingRule reference,
      ToDoubleFunction<PricingRule> money) {
    double base = money.applyAsDouble(reference);
    return new Gains(
        group, totals.rules().stream().map(rule -> money.applyAsDouble(rule) - base).toList());
  }

  /** The first few rows, and one that sums the others. */
  public static List<Gains> firstFew(List<Gains> rows, int most) {
    if (rows.size() <= most + 1) {
      return rows;
    }
    List<Gains> rest = rows.subList(most, rows.size());
    return Stream.concat(
            rows.stream().limit(most),
            Stream.of(
                new Gains(
                    "The other " + Numbers.brief(rest.size()),
                    IntStream.range(0, rows.get(0).byRule.size())
                        .mapToObj(k -> rest.stream().mapToDouble(row -> row.byRule.get(k)).sum())
                        .toList())))
        .toList();
  }
}
