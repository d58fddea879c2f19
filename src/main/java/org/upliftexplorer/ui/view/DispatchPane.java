package org.upliftexplorer.ui.view;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.geometry.Orientation;
import javafx.scene.control.Control;
import org.upliftexplorer.charts.DispatchChart;
import org.upliftexplorer.charts.Figure;
import org.upliftexplorer.charts.Grouping;
import org.upliftexplorer.charts.ReserveChart;
import org.upliftexplorer.charts.StorageChart;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Reserve;
import org.upliftexplorer.report.ScheduleTables;
import org.upliftexplorer.report.Table;
import org.upliftexplorer.study.Comparison;
import org.upliftexplorer.ui.controller.Workbench;
import org.upliftexplorer.ui.model.ViewState;

/** Who produces and who is served, what is stored and what is held in reserve, period by period. */
final class DispatchPane extends ResultPane {
  private static final double USUAL_CHART = 0.56;

  /** Technologies need a longer legend, and charging needs room below the axis. */
  private static final double TALL_CHART = 0.66;

  private final ViewState view;
  private final Control rule;
  private final SubjectPicker subject = new SubjectPicker("What to show", "dispatch-subject");
  private final GroupingPicker groupings;
  private final ChartPane chart;
  private final TablePane table;
  private double chartShare;

  DispatchPane(Workbench bench) {
    view = bench.view();
    rule = Choosers.rule(view);
    groupings = new GroupingPicker(view, "dispatch-grouping");
    chart = new ChartPane(bench, "dispatch-chart", subject.control(), groupings.control(), rule);
    table = new TablePane(bench.exports(), "dispatch-table", 48);
    arrange(USUAL_CHART);
  }

  @Override
  void show(Comparison comparison) {
    Controls.show(
        rule, comparison.priced().stream().anyMatch(priced -> priced.ownSchedule() != null));
    ClearedMarket cleared =
        comparison
            .priced(view.rule().get())
            .map(priced -> priced.scheduleOr(comparison.cleared()))
            .orElse(comparison.cleared());
    Market market = cleared.market();
    Grouping grouping = groupings.show(market);
    arrange(Grouping.isOffered(market) || !market.storage().isEmpty() ? TALL_CHART : USUAL_CHART);
    Map<String, Runnable> subjects = new LinkedHashMap<>();
    subjects.put(
        "Output",
        () ->
            show(DispatchChart.of(cleared, grouping), ScheduleTables.dispatch(cleared, grouping)));
    if (!market.storage().isEmpty()) {
      subjects.put(
          "Stored energy",
          () -> show(StorageChart.of(cleared, grouping), ScheduleTables.storage(cleared)));
    }
    for (Reserve reserve :
        market.reserves().isEmpty() ? List.<Reserve>of() : market.allReserves()) {
      subjects.put(
          SubjectPicker.label(reserve),
          () ->
              show(ReserveChart.of(cleared, reserve, grouping), ScheduleTables.reserves(cleared)));
    }
    subject.show(subjects);
  }

  private void arrange(double share) {
    if (share != chartShare) {
      chartShare = share;
      getChildren().setAll(split(Orientation.VERTICAL, share, chart, table));
    }
  }

  private void show(Figure figure, Table figures) {
    chart.show(figure);
    table.show(figures);
  }
}
