package org.upliftexplorer.ui.view;

import java.util.LinkedHashMap;
import java.util.Map;
import javafx.scene.control.Label;
import org.upliftexplorer.charts.Grouping;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.pricing.RuleResult;
import org.upliftexplorer.report.ResultTables;
import org.upliftexplorer.report.SettlementTables;
import org.upliftexplorer.study.Comparison;
import org.upliftexplorer.ui.controller.Workbench;
import org.upliftexplorer.ui.model.ViewState;

/** Everyone's money under one rule, and every rule's prices. */
final class SettlementPane extends ResultPane {
  private final ViewState view;
  private final TablePane accounts;
  private final Label note = Controls.paragraph("", "muted", "small");
  private final TablePane details;
  private final SubjectPicker subject = new SubjectPicker("What to show", "settlement-subject");
  private final GroupingPicker groupings;

  SettlementPane(Workbench bench) {
    view = bench.view();
    groupings = new GroupingPicker(view, "settlement-grouping");
    accounts =
        new TablePane(
            bench.exports(), "settlement-table", 9, groupings.control(), Choosers.rule(view));
    details = new TablePane(bench.exports(), "price-table", 48, subject.control());
    accounts.getChildren().add(note);
    getChildren().addAll(accounts, Controls.grow(details));
    details.setPrefHeight(100);
  }

  @Override
  void show(Comparison comparison) {
    Market market = comparison.market();
    Map<String, Runnable> subjects = new LinkedHashMap<>();
    subjects.put("Prices", () -> details.show(ResultTables.prices(comparison)));
    if (!market.storage().isEmpty()) {
      subjects.put(
          "Stores",
          () -> details.show(SettlementTables.stores(comparison.cleared(), comparison.priced())));
    }
    if (SettlementTables.hasFurtherCosts(market)) {
      subjects.put("Costs", () -> details.show(SettlementTables.costs(comparison.cleared())));
    }
    subject.show(subjects);
    Grouping grouping = groupings.show(market);
    for (RuleResult result : comparison.results()) {
      if (result.rule().equals(view.rule().get())) {
        accounts.show(
            SettlementTables.accounts(market, result, grouping),
            "Settlement under " + result.rule().label());
        note.setText(
            result instanceof RuleResult.Unavailable none
                ? none.reason()
                : "Money paid out, and costs, are negative. A fixed demand has a bill and no profit."
                    + SettlementTables.note(market));
      }
    }
  }
}
