package org.upliftexplorer.study.days;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.apiguardian.api.API;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.pricing.PricingRule;
import org.upliftexplorer.study.firmness.Firmness;

/** All that a user should know before quoting a scenario's sums. */
@API(status = API.Status.INTERNAL)
public final class StudyCautions {
  /** How the ranges of the sample's days become those of the totals. */
  public static final String SCALING =
      "A total's range supposes that every day could move as far as the mean day of the sample, and all in the same direction. The sample is small, and other schedules may lie outside it.";

  private StudyCautions() {}

  /** What is missing from the sums, or unusual in them. */
  public static List<String> of(StudyTotals totals) {
    List<String> sentences = new ArrayList<>();
    if (!totals.isFinished()) {
      sentences.add(
          "The study is not finished, and has only %s of its %s."
              .formatted(
                  totals.days().size(), Words.count(totals.plan().settings().days(), "day")));
    }
    named(totals, day -> !day.isSolved())
        .ifPresent(
            days ->
                sentences.add("There is no result for " + days + ". No sum counts such a day."));
    named(totals, day -> day.unservedMwh() > 0)
        .ifPresent(
            days ->
                sentences.add(
                    "%s MWh of fixed demand is shed at the value of lost load, on %s."
                        .formatted(
                            Numbers.brief(
                                totals.days().stream().mapToDouble(DayFigures::unservedMwh).sum()),
                            days)));
    for (PricingRule rule : totals.plan().rules()) {
      named(totals, day -> day.isSolved() && day.under(rule).isEmpty())
          .ifPresent(
              days ->
                  sentences.add(
                      rule.label()
                          + " has no answer on "
                          + (totals.hasAnswered(rule) ? days + "." : "any day, and is left out.")));
    }
    int compared = totals.compared().size();
    if (totals.plan().rules().stream().anyMatch(totals::hasAnswered)
        && compared < totals.days().stream().filter(DayFigures::isSolved).count()) {
      sentences.add(
          compared == 0
              ? "No day has an answer under every rule, so the rules are not compared."
              : "The rules are compared only on the "
                  + Words.count(compared, "day")
                  + " on which all have an answer.");
    }
    if (totals.rules().stream().anyMatch(rule -> rule.kind().hasOwnSchedule())) {
      sentences.add(
          "A rule with its own schedule begins each day as the shared schedule does, so its days need not join up.");
    }
    storePayments(totals).ifPresent(sentences::add);
    return sentences;
  }

  /** What production costs, and how well that is proven. */
  public static String cost(StudyTotals totals, DoubleFunction<String> money) {
    List<DayFigures> solved = totals.days().stream().filter(DayFigures::isSolved).toList();
    double widestGap = solved.stream().mapToDouble(DayFigures::gap).max().orElse(0);
    return "Production costs %s over %s.%s"
        .formatted(
            money.apply(solved.stream().mapToDouble(DayFigures::productionCost).sum()),
            Words.count(solved.size(), "day"),
            widestGap == 0
                ? ""
                : Double.isFinite(widestGap)
                    ? " The widest gap of a day's search is " + Numbers.percent(widestGap) + "."
                    : " The search of some day has no bound.");
  }

  /** Where the ranges come from, or why there are none. */
  public static String sample(StudyTotals totals) {
    List<Firmness> sample = totals.sample();
    if (sample.isEmpty()) {
      return totals.isFinished()
          ? "No other schedules were priced, so the figures have no ranges."
          : "The figures get their ranges once the study is finished.";
    }
    int others = sample.stream().mapToInt(day -> day.schedules().size() - 1).sum();
    int days = totals.compared().size();
    return "On %s, a search found %s within %s of the cost of the day's own with its look-ahead. %s"
        .formatted(
            sample.size() == days
                ? "every day in turn"
                : "a sample of " + sample.size() + " of the " + days + " days",
            others == 0 ? "no other schedule" : Words.count(others, "other schedule"),
            Numbers.percent(Firmness.shareFor(totals.plan().settings().limits().gap())),
            !totals.tellsOf(totals.compared())
                ? "That says too little of the other days, and ranges need a larger sample."
                : "The ranges are estimates"
                    + (sample.size() == days ? "." : ", scaled up from that sample."));
  }

  /** It is told only where it is a twentieth or more of some rule's side payments. */
  private static Optional<String> storePayments(StudyTotals totals) {
    ToDoubleFunction<PricingRule> share =
        rule ->
            totals.market().storage().stream()
                    .mapToDouble(store -> totals.earnings(rule, store).payment())
                    .sum()
                / Math.max(
                    1,
                    totals.market().participants().stream()
                        .mapToDouble(each -> totals.earnings(rule, each).payment())
                        .sum());
    return totals.rules().stream()
        .max(Comparator.comparingDouble(share))
        .filter(rule -> share.applyAsDouble(rule) >= 0.05)
        .map(
            rule ->
                "Stores get %s of the side payments under %s. Each day is settled alone, so charging for the next day counts as a loss."
                    .formatted(
                        Numbers.percent(Numbers.roundTo(share.applyAsDouble(rule), 0.01)),
                        rule.label()));
  }

  private static Optional<String> named(StudyTotals totals, Predicate<DayFigures> which) {
    List<String> numbers =
        totals.days().stream().filter(which).map(day -> String.valueOf(day.number())).toList();
    return Optional.of(
            (numbers.size() == 1 ? "day " : "days ")
                + Words.list(Words.firstFew(numbers, 6), "and"))
        .filter(any -> !numbers.isEmpty());
  }
}
