package org.upliftexplorer.ui.view;

import java.util.LinkedHashMap;
import java.util.Map;
import javafx.geometry.Orientation;
import org.upliftexplorer.charts.NetworkChart;
import org.upliftexplorer.report.NetworkTables;
import org.upliftexplorer.study.Comparison;
import org.upliftexplorer.ui.controller.Workbench;
import org.upliftexplorer.ui.model.ViewState;

/** The network in the chosen period, and its flows in all. */
final class NetworkPane extends ResultPane {
  private final ViewState view;
  private final Picker<Integer> periods;
  private final ChartPane chart;
  private final TablePane table;
  private final SubjectPicker subject = new SubjectPicker("What to show", "network-subject");

  NetworkPane(Workbench bench) {
    view = bench.view();
    periods = Choosers.period(bench);
    chart = new ChartPane(bench, "network-chart", periods, Choosers.rule(view));
    table = new TablePane(bench, "flow-table", 48, subject.control());
    getChildren().add(split(Orientation.VERTICAL, 0.68, chart, table));
  }

  @Override
  void show(Comparison comparison) {
    periods.show(Choosers.periods(comparison.market()), view.period(comparison));
    Map<String, Runnable> subjects = new LinkedHashMap<>();
    subjects.put("Flows", () -> table.show(NetworkTables.flows(comparison.cleared())));
    if (!comparison.market().network().securedLines().isEmpty()) {
      subjects.put(
          "After a loss", () -> table.show(NetworkTables.afterLosses(comparison.cleared())));
    }
    subject.show(subjects);
    comparison
        .priced(view.rule().get())
        .filter(any -> comparison.market().hasSeveralBuses())
        .ifPresentOrElse(
            priced ->
                chart.show(NetworkChart.of(comparison.cleared(), priced, view.period(comparison))),
            () -> chart.clear(view.rule().get().label() + " has no bus prices for this case"));
  }
}
