package org.upliftexplorer.ui.view;

import java.util.LinkedHashMap;
import java.util.Map;
import javafx.geometry.Orientation;
import javafx.scene.control.ToggleButton;
import org.upliftexplorer.charts.Figure;
import org.upliftexplorer.charts.NetworkChart;
import org.upliftexplorer.charts.Target;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.report.NetworkTables;
import org.upliftexplorer.study.Comparison;
import org.upliftexplorer.ui.controller.Workbench;
import org.upliftexplorer.ui.model.ViewState;

/** The network in the chosen period, and its tables. */
final class NetworkPane extends ResultPane {

  private final ViewState view;
  private final Picker<Integer> periods;
  private final ChartPane chart;
  private final TablePane table;
  private final SubjectPicker subject = new SubjectPicker("What to show", "network-subject");
  private final ToggleButton tables = new ToggleButton("Tables");
  private double chartShare;

  /** A click on a bus chooses it, and then asks for its price to be explained. */
  NetworkPane(Workbench bench, Runnable explain) {
    view = bench.view();
    periods = Choosers.period(bench);
    chart = new ChartPane(bench, "network-chart", periods, Choosers.rule(view), tables);
    table = new TablePane(bench.exports(), "flow-table", 48, subject.control());
    tables.setId("network-tables");
    tables.setMinWidth(USE_PREF_SIZE);
    tables.setOnAction(event -> bench.results().last().ifPresent(this::show));
    chart
        .surface()
        .onOpen(
            target -> {
              if (target instanceof Target.Bus at) {
                bench
                    .results()
                    .last()
                    .ifPresent(
                        shown -> {
                          view.bus().set(shown.market().network().buses().get(at.bus()));
                          view.ask(new Target.Period(at.period(), null));
                          explain.run();
                        });
              }
            });
  }

  @Override
  void show(Comparison comparison) {
    int period = view.period(comparison);
    boolean small = NetworkChart.isSmall(comparison.market().network());
    periods.show(Choosers.periods(comparison.market()), period);
    // A large network needs the whole tab, so its tables wait until they are asked for.
    Controls.show(tables, !small);
    double share = small ? 0.68 : tables.isSelected() ? 0.5 : 1;
    if (share != chartShare) {
      chartShare = share;
      getChildren()
          .setAll(
              share == 1 ? Controls.grow(chart) : split(Orientation.VERTICAL, share, chart, table));
    }
    if (share < 1) {
      showTable(comparison, period, small);
    }
    comparison
        .priced(view.rule().get())
        .filter(any -> comparison.market().hasSeveralBuses())
        .ifPresentOrElse(
            priced -> show(NetworkChart.of(comparison.cleared(), priced, period), small),
            () -> chart.clear(view.rule().get().label() + " has no bus prices for this case"));
  }

  /** The zoom's buttons leave room for only a short title. */
  private void show(Figure figure, boolean small) {
    chart.show(figure, small ? figure.title() : "Flows and prices");
  }

  private void showTable(Comparison comparison, int period, boolean small) {
    ClearedMarket cleared = comparison.scheduleUnder(view.rule().get());
    Map<String, Runnable> subjects = new LinkedHashMap<>();
    if (!small) {
      subjects.put("Lines", () -> table.show(NetworkTables.linesIn(cleared, period)));
      subjects.put("Buses", () -> table.show(NetworkTables.busesIn(comparison, period)));
    }
    subjects.put("Flows", () -> table.show(NetworkTables.flows(cleared)));
    if (!comparison.market().network().securedLines().isEmpty()) {
      subjects.put("After a loss", () -> table.show(NetworkTables.afterLosses(cleared)));
    }
    subject.show(subjects);
  }
}
