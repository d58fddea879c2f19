package org.upliftexplorer.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.upliftexplorer.charts.Precision;
import org.upliftexplorer.charts.ScenarioChart;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.pricing.PricingRule;
import org.upliftexplorer.pricing.RuleResult;
import org.upliftexplorer.report.Table.Column;
import org.upliftexplorer.settlement.Account;
import org.upliftexplorer.settlement.Settlement;
import org.upliftexplorer.study.InputChange;
import org.upliftexplorer.study.ScenarioPair;

/** What the short report says of scenarios: a paragraph and a row for each of the first few. */
final class ScenarioSection {
  private static final int MOST_CHANGES_NAMED = 2;
  private static final String UNCHANGED = "stays the same";

  private ScenarioSection() {}

  static List<Report.Part> of(Findings findings, Room room) {
    List<ScenarioPair> shown = findings.pairs().stream().limit(room.rows()).toList();
    if (shown.isEmpty()) {
      return List.of();
    }
    List<Report.Part> parts = new ArrayList<>();
    int others = findings.pairs().size() - shown.size();
    parts.add(
        new Report.Paragraph(
            "Each is compared with the baseline, %s.%s"
                .formatted(
                    Room.name(shown.get(0).baselineName()),
                    others == 0
                        ? ""
                        : " This section covers the first %d, and leaves out the other %s."
                            .formatted(shown.size(), Numbers.brief(others)))));
    shown.forEach(
        pair ->
            parts.add(
                new Report.Paragraph(
                    (describe(pair, findings) + " " + pair.doubt().caution()).strip())));
    parts.add(changes("Change in what buyers pay in all", shown, Settlement::consumerCost));
    if (room.isAmple()) {
      parts.add(
          changes(
              "Change in %s profit, after side payments and charges"
                  .formatted(
                      shown.stream()
                              .flatMap(pair -> Stream.of(pair.baseline(), pair.scenario()))
                              .allMatch(side -> side.market().storage().isEmpty())
                          ? "generators'"
                          : "generators' and stores'"),
              shown,
              settlement ->
                  settlement.accounts().stream()
                      .filter(account -> !account.isBuyer())
                      .mapToDouble(Account::profit)
                      .sum()));
      parts.add(new Report.Chart(ScenarioChart.of(shown.get(0))));
    }
    return parts;
  }

  private static String describe(ScenarioPair pair, Findings findings) {
    List<String> sentences = findings.changes().get(pair.name());
    List<String> named =
        sentences != null
            ? sentences.stream().map(sentence -> "“" + Words.shorten(sentence, 80) + "”").toList()
            : InputChange.between(pair.baseline().market(), pair.scenario().market()).stream()
                .map(
                    change ->
                        "%s (%s to %s)"
                            .formatted(
                                Words.shorten(change.input(), 60),
                                value(change.before()),
                                value(change.after())))
                .toList();
    String penalties = movement(pair, ClearedMarket::penalties);
    return "%s %s %s. Production cost %s.%s"
        .formatted(
            Room.name(pair.name()),
            sentences == null || named.isEmpty() ? "changes" : "has",
            named.isEmpty()
                ? "no input"
                : Words.list(Words.firstFew(named, MOST_CHANGES_NAMED), "and"),
            movement(pair, ClearedMarket::productionCost),
            penalties.equals(UNCHANGED)
                ? ""
                : " The penalty for reserve shortfalls " + penalties + ".");
  }

  /** "rises by $5", and the like. */
  private static String movement(ScenarioPair pair, ToDoubleFunction<ClearedMarket> sum) {
    double rise =
        sum.applyAsDouble(pair.scenario().cleared()) - sum.applyAsDouble(pair.baseline().cleared());
    String amount = precision(pair).words(Math.abs(rise));
    return amount.equals("0")
        ? UNCHANGED
        : (rise > 0 ? "rises by " : "falls by ")
            + Numbers.withCurrency(pair.scenario().market().currency(), amount);
  }

  private static String value(Object cell) {
    String text = cell instanceof Double number ? Numbers.brief(number) : cell.toString();
    return text.isEmpty() ? "blank" : Room.name(text);
  }

  private static Report.Excerpt changes(
      String title, List<ScenarioPair> pairs, ToDoubleFunction<Settlement> quantity) {
    List<PricingRule> rules =
        pairs.get(0).scenario().results().stream().map(RuleResult::rule).toList();
    String currency = pairs.get(0).baseline().market().currency();
    boolean marked =
        pairs.stream()
            .anyMatch(
                pair ->
                    rules.stream()
                        .anyMatch(
                            rule ->
                                pair.change(rule, quantity)
                                    .filter(pair.doubt()::couldExplain)
                                    .isPresent()));
    return new Report.Excerpt(
        new Table(
            title,
            Stream.concat(
                    Stream.of(Column.text("Scenario")),
                    rules.stream().map(rule -> Column.money(rule.label(), currency)))
                .toList(),
            pairs.stream()
                .map(
                    pair ->
                        MoneyTables.row(
                            Room.name(pair.name()),
                            rules,
                            rule ->
                                pair.change(rule, quantity)
                                    .map(
                                        change ->
                                            precision(pair).cell(change)
                                                + (pair.doubt().couldExplain(change) ? " *" : ""))
                                    .orElse("no answer")))
                .toList()),
        marked ? "* The gaps of the searches could explain this difference." : "");
  }

  private static Precision precision(ScenarioPair pair) {
    return Precision.of(pair.baseline().cleared()).coarser(Precision.of(pair.scenario().cleared()));
  }
}
