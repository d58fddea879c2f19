package org.upliftexplorer.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.pricing.PricingRule;
import org.upliftexplorer.pricing.RuleResult;
import org.upliftexplorer.report.Table.Column;
import org.upliftexplorer.settlement.Settlement;
import org.upliftexplorer.study.ScenarioPair;
import org.upliftexplorer.study.SearchDoubt;

/**
 * The money that a scenario moves. Where a search left a gap, a last column marks the differences
 * that it could explain.
 */
@API(status = API.Status.INTERNAL)
public final class ScenarioTables {
  private static final Column DOUBT = Column.text("The gaps could explain it");
  private static final List<Map.Entry<String, ToDoubleFunction<Settlement>>> TOTALS =
      List.of(
          Map.entry("buyers pay in all", Settlement::consumerCost),
          Map.entry("of which through prices", Settlement::consumerBill),
          Map.entry("of which as uplift", Settlement::consumerUplift),
          Map.entry("make-whole", Settlement::makeWhole),
          Map.entry("lost opportunity", Settlement::lostOpportunity));

  private ScenarioTables() {}

  /** The cost of production, and each rule's totals, before and after. */
  public static Table totals(ScenarioPair pair) {
    String currency = pair.scenario().market().currency();
    SearchDoubt doubt = pair.doubt();
    List<List<Object>> rows = new ArrayList<>();
    rows.add(
        change(
            "Production cost",
            pair.baseline().cleared().productionCost(),
            pair.scenario().cleared().productionCost(),
            doubt));
    if (SettlementTables.mayFallShort(pair.baseline().market())
        || SettlementTables.mayFallShort(pair.scenario().market())) {
      rows.add(
          change(
              "Penalties for reserve shortfalls",
              pair.baseline().cleared().penalties(),
              pair.scenario().cleared().penalties(),
              doubt));
    }
    for (RuleResult.Priced after : pair.scenario().priced()) {
      pair.baseline()
          .priced(after.rule())
          .ifPresent(
              before ->
                  TOTALS.forEach(
                      total ->
                          rows.add(
                              change(
                                  after.rule().label() + ": " + total.getKey(),
                                  total.getValue().applyAsDouble(before.settlement()),
                                  total.getValue().applyAsDouble(after.settlement()),
                                  doubt))));
    }
    return table(
        "Totals in " + pair.name(),
        List.of(
            Column.text("Figure"),
            Column.money("Baseline", currency),
            Column.money("Scenario", currency),
            Column.money("Change", currency)),
        rows,
        doubt);
  }

  /**
   * The network and whoever funds uplift from outside have rows too, so that no money is lost from
   * a total.
   */
  static Table gains(ScenarioPair pair) {
    List<PricingRule> rules = pair.scenario().results().stream().map(RuleResult::rule).toList();
    List<Map<String, Double>> gains = rules.stream().map(pair::gains).toList();
    Set<String> billed = pair.judgedByBill();
    List<Map.Entry<String, List<Double>>> lines = new ArrayList<>();
    for (String name : pair.participants()) {
      lines.add(
          Map.entry(
              billed.contains(name) ? name + " (fall in its bill)" : name,
              gains.stream().map(each -> each.getOrDefault(name, Double.NaN)).toList()));
    }
    Map<String, ToDoubleFunction<Settlement>> others = new LinkedHashMap<>();
    if (pair.scenario().market().hasSeveralBuses() || pair.baseline().market().hasSeveralBuses()) {
      others.put("Network rent", Settlement::congestionRent);
    }
    others.put("Outside funds", settlement -> -settlement.unfunded());
    others.forEach(
        (name, quantity) ->
            lines.add(
                Map.entry(
                    name,
                    rules.stream()
                        .map(rule -> pair.change(rule, quantity).orElse(Double.NaN))
                        .toList())));
    List<Double> totals = new ArrayList<>();
    for (int k = 0; k < rules.size(); k++) {
      int column = k;
      totals.add(lines.stream().mapToDouble(line -> line.getValue().get(column)).sum());
    }
    lines.add(Map.entry(Table.TOTAL, totals));
    SearchDoubt doubt = pair.doubt();
    return table(
        "Who gains in " + pair.name(),
        Stream.concat(
                Stream.of(Column.text("Participant")),
                rules.stream()
                    .map(rule -> Column.money(rule.label(), pair.scenario().market().currency())))
            .toList(),
        lines.stream().map(line -> gain(line.getKey(), line.getValue(), rules, doubt)).toList(),
        doubt);
  }

  private static List<Object> change(String label, double before, double after, SearchDoubt doubt) {
    return List.of(
        label, before, after, after - before, doubt.couldExplain(after - before) ? "yes" : "");
  }

  private static List<Object> gain(
      String label, List<Double> sums, List<PricingRule> rules, SearchDoubt doubt) {
    List<Object> row = new ArrayList<>(List.of(label));
    List<String> doubted = new ArrayList<>();
    for (int k = 0; k < sums.size(); k++) {
      row.add(sums.get(k).isNaN() ? "" : sums.get(k));
      if (doubt.couldExplain(sums.get(k))) {
        doubted.add(rules.get(k).label());
      }
    }
    row.add(
        doubted.isEmpty()
            ? ""
            : doubted.size() == rules.size() ? "yes" : "under " + Words.list(doubted, "and"));
    return row;
  }

  private static Table table(
      String title, List<Column> columns, List<List<Object>> markedRows, SearchDoubt doubt) {
    return doubt.caution().isEmpty()
        ? new Table(
            title, columns, markedRows.stream().map(row -> row.subList(0, columns.size())).toList())
        : new Table(title, Stream.concat(columns.stream(), Stream.of(DOUBT)).toList(), markedRows);
  }
}
