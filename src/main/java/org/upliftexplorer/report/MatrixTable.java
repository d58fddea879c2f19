package org.upliftexplorer.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.upliftexplorer.charts.Precision;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.pricing.PricingRule;
import org.upliftexplorer.report.Table.Column;
import org.upliftexplorer.study.firmness.Estimate;
import org.upliftexplorer.study.firmness.Measure;
import org.upliftexplorer.study.scenario.ScenarioMatrix;

/** The table of scenarios by rules. */
@API(status = API.Status.INTERNAL)
public final class MatrixTable {
  private MatrixTable() {}

  /**
   * A row for each scenario and a column for each rule.
   *
   * @param asChange whether each figure is less the baseline's
   */
  public static Table of(
      ScenarioMatrix matrix, Measure measure, boolean asChange, Precision precision) {
    ScenarioMatrix.Row baseline = matrix.rows().get(matrix.baseline());
    List<PricingRule> rules = matrix.rules();
    List<List<Object>> rows = new ArrayList<>();
    for (ScenarioMatrix.Row scenario : matrix.rows()) {
      List<Object> row = new ArrayList<>(List.of(scenario.name()));
      List<String> unsure = new ArrayList<>();
      for (PricingRule rule : rules) {
        Optional<Estimate> own = scenario.of(rule, measure);
        Optional<Estimate> base = baseline.of(rule, measure);
        row.add(
            matrix
                .figure(scenario, rule, measure, asChange)
                .<Object>map(precision::round)
                .orElse(""));
        if (own.isPresent() && base.filter(own.get()::differsWithinRangeOf).isPresent()) {
          unsure.add(rule.label());
        }
      }
      row.add(
          scenario.lack()
              + (unsure.isEmpty()
                  ? ""
                  : unsure.size() == rules.size()
                      ? "no change is firm"
                      : "not firm under " + Words.list(unsure, "and")));
      rows.add(row);
    }
    List<Column> columns = new ArrayList<>(List.of(Column.text("Scenario")));
    rules.forEach(
        rule -> columns.add(StandingTables.sum(rule.label(), matrix.currency(), precision)));
    if (rows.stream().anyMatch(row -> !row.get(row.size() - 1).equals(""))) {
      columns.add(Column.text("Note"));
    }
    return new Table(
        matrix.heading(measure, asChange),
        columns,
        rows.stream().map(row -> row.subList(0, columns.size())).toList());
  }
}
