package org.upliftexplorer.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.upliftexplorer.charts.StudyGrouping;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Participant;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.pricing.PricingRule;
import org.upliftexplorer.study.days.Gains;
import org.upliftexplorer.study.days.Study;
import org.upliftexplorer.study.days.StudyTotals;
import org.upliftexplorer.study.firmness.Estimate;
import org.upliftexplorer.study.firmness.Measure;
import org.upliftexplorer.study.firmness.Standings;
import org.upliftexplorer.tolerance.Money;

/**
 * The first page of a study's report, which says what each rule would change and how firm that is.
 */
final class StudyFirstPage {
  /** With more rules than this, it has only what buyers pay. */
  static final int MOST_RULES_IN_FULL = 6;

  private final StudyView view;
  private final StudyTotals totals;
  private final List<Report.Part> parts = new ArrayList<>();

  private StudyFirstPage(StudyView view) {
    this.view = view;
    totals = view.totals();
  }

  static List<Report.Part> of(StudyView view, Room room) {
    StudyFirstPage page = new StudyFirstPage(view);
    page.write(room);
    return page.parts;
  }

  private void write(Room room) {
    Market market = view.market();
    Study study = view.results().study();
    paragraph(
        (study.hasSeveralScenarios()
                ? "This page is about the scenario %s, one of %s. "
                    .formatted(
                        Room.name(study.scenarioName(view.scenario())),
                        study.book().scenarios().size())
                : "")
            + "The system has %s%s. "
                .formatted(
                    Words.count(market.sellers().size(), "seller"),
                    market.hasSeveralBuses()
                        ? " on " + Numbers.brief(market.network().busCount()) + " buses"
                        : "")
            + Words.shorten(String.join(" ", view.sentences()), 1500));
    if (!market.description().isBlank()) {
      parts.add(new Report.Note(Words.shorten(market.description(), 300)));
    }
    if (!view.hasRules()) {
      return;
    }
    List<PricingRule> rules = totals.rules();
    if (rules.size() > 1 && rules.size() <= MOST_RULES_IN_FULL) {
      Standings standings = totals.standings();
      List<String> changes =
          rules.stream()
              .filter(rule -> !rule.equals(view.reference()))
              .map(rule -> change(rule, standings) + owners(rule))
              .toList();
      parts.add(new Report.Paragraph("What each rule would change", changes.get(0)));
      changes.stream().skip(1).forEach(this::paragraph);
    }
    parts.add(
        room.excerpt(
            StandingTables.totals(
                view,
                rules.size() <= MOST_RULES_IN_FULL
                    ? List.of(Measure.values())
                    : List.of(Measure.BUYERS_PAY)),
            "Buyers pay is the bill at the rule's prices, with all uplift. Make-whole is the sum of the losses that those prices leave each day. Lost opportunity is what everyone would gain by choosing their own schedules at them. A difference is firm if the two ranges do not overlap."));
    parts.add(
        new Report.Paragraph(
            "How firm it is", Words.shorten(String.join(" ", view.verdicts()), 1500)));
    parts.add(
        new Report.Note(
            Words.shorten(
                rules.stream()
                    .map(rule -> Room.name(rule.label()) + ": " + rule.fullName() + ".")
                    .collect(Collectors.joining(" ")),
                700)));
  }

  /** "With ELMP in place of LMP, buyers pay $500 more, and make-whole is $200 less." */
  private String change(PricingRule rule, Standings standings) {
    Function<Measure, String> difference =
        measure -> {
          Estimate own = standings.of(rule, measure);
          Estimate base = standings.of(view.reference(), measure);
          double more = own.value() - base.value();
          return Math.abs(more) < Money.HALF_CENT
              ? "the same"
              : view.money(Math.abs(more))
                  + (more > 0 ? " more" : " less")
                  + (own.isApartFrom(base) ? "" : " (not firm)");
        };
    return "With %s in place of %s, buyers pay %s, and make-whole is %s."
        .formatted(
            Room.name(rule.label()),
            Room.name(view.reference().label()),
            difference.apply(Measure.BUYERS_PAY),
            difference.apply(Measure.MAKE_WHOLE));
  }

  /** Who among the sellers gains most, and who loses most. */
  private String owners(PricingRule rule) {
    Map<String, List<Participant>> sellers =
        StudyGrouping.ofSellers(view.market()).of(view.market());
    sellers.values().removeIf(members -> members.get(0).isBuyer());
    ToDoubleFunction<Gains> gain = row -> row.byRule().get(totals.rules().indexOf(rule));
    List<Gains> rising =
        Gains.of(totals, sellers, view.reference()).stream()
            .filter(row -> sellers.containsKey(row.group()))
            .sorted(Comparator.comparingDouble(gain))
            .toList();
    List<String> ends = new ArrayList<>();
    for (int sign : List.of(1, -1)) {
      Gains end = rising.get(sign > 0 ? rising.size() - 1 : 0);
      if (sign * gain.applyAsDouble(end) >= Money.HALF_CENT) {
        ends.add(
            "%s %s most (%s)"
                .formatted(
                    Room.name(end.group()),
                    sign > 0 ? "gains" : "loses",
                    view.money(sign * gain.applyAsDouble(end))));
      }
    }
    return ends.isEmpty() ? "" : " Among sellers, " + Words.list(ends, "and") + ".";
  }

  private void paragraph(String text) {
    parts.add(new Report.Paragraph(text));
  }
}
