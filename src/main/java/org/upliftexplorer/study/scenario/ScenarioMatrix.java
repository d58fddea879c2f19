package org.upliftexplorer.study.scenario;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.pricing.PricingRule;
import org.upliftexplorer.study.CaseBook;
import org.upliftexplorer.study.Comparison;
import org.upliftexplorer.study.Outcome;
import org.upliftexplorer.study.Unsolved;
import org.upliftexplorer.study.firmness.Estimate;
import org.upliftexplorer.study.firmness.Firmness;
import org.upliftexplorer.study.firmness.Measure;
import org.upliftexplorer.study.firmness.Standings;

/**
 * Scenarios by rules, for one day or for a study.
 *
 * @param baseline the index of the row that the others are compared with
 * @param caution what to know before comparing the rows, or nothing
 */
@API(status = API.Status.INTERNAL)
public record ScenarioMatrix(
    String title, String currency, List<Row> rows, int baseline, String caution) {
  public ScenarioMatrix {
    rows = List.copyOf(rows);
  }

  /** One scenario's figures, or a few words on why it has none. */
  public record Row(String name, Optional<Standings> standings, String lack) {
    public Optional<Estimate> of(PricingRule rule, Measure measure) {
      return standings.flatMap(all -> all.find(rule, measure));
    }
  }

  /** The matrix of the first few scenarios of a book. The others are still to be solved. */
  public static ScenarioMatrix of(CaseBook book, List<Outcome> outcomes) {
    List<Row> rows = new ArrayList<>();
    for (String name : book.names()) {
      Outcome outcome = rows.size() < outcomes.size() ? outcomes.get(rows.size()) : null;
      rows.add(
          outcome instanceof Comparison result
              ? new Row(name, Optional.of(Firmness.UNKNOWN.standings(result)), "")
              : new Row(
                  name,
                  Optional.empty(),
                  outcome instanceof Unsolved none ? "no result: " + none.message() : "working…"));
    }
    boolean hasGaps =
        outcomes.stream()
            .anyMatch(
                outcome -> outcome instanceof Comparison result && result.cleared().gap() > 0);
    return new ScenarioMatrix(
        book.market().name(),
        book.market().currency(),
        rows,
        book.baseline(),
        hasGaps
            ? "Some searches stopped at a gap, so a difference may come from the search and not from the change."
            : "");
  }

  /** Every rule that some scenario has figures for. */
  public List<PricingRule> rules() {
    Map<String, PricingRule> byId = new LinkedHashMap<>();
    rows.forEach(
        row ->
            row.standings.ifPresent(
                all -> all.rules().forEach(rule -> byId.putIfAbsent(rule.id(), rule))));
    return byId.values().stream().sorted(Comparator.comparingInt(PricingRule::rank)).toList();
  }

  /** One cell, which may be less the baseline's. */
  public Optional<Double> figure(Row row, PricingRule rule, Measure measure, boolean asChange) {
    Optional<Double> from =
        asChange ? rows.get(baseline).of(rule, measure).map(Estimate::value) : Optional.of(0.0);
    return row.of(rule, measure).flatMap(own -> from.map(base -> own.value() - base));
  }

  public String heading(Measure measure, boolean asChange) {
    return measure.label()
        + (asChange
            ? ", as a change from " + Words.shorten(rows.get(baseline).name, 32)
            : ", by scenario and rule");
  }
}
