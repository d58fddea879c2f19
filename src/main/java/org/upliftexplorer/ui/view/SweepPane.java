package org.upliftexplorer.ui.view;

import java.util.List;
import java.util.stream.IntStream;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Orientation;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import org.upliftexplorer.charts.SweepChart;
import org.upliftexplorer.charts.Target;
import org.upliftexplorer.market.Place;
import org.upliftexplorer.report.StudyTables;
import org.upliftexplorer.settlement.Uplift;
import org.upliftexplorer.study.SweepResult;
import org.upliftexplorer.ui.controller.SweepController;
import org.upliftexplorer.ui.controller.Workbench;

/**
 * Price, what buyers pay, and uplift against a swept input. Points are drawn as they arrive, and a
 * click opens one.
 */
final class SweepPane extends ResultPane {
  private static final int REDRAW_MILLIS = 200;

  private final Workbench bench;
  private final SweepController sweeps;
  private final SweepForm form;
  private final Button action;
  private final ProgressBar progress = new ProgressBar();
  private final Label count = Controls.label("", "muted", "small");
  private final Picker<Integer> periods;
  private final ChartPane prices;
  private final ChartPane uplift;
  private final ObjectProperty<Boolean> showsCost = new SimpleObjectProperty<>(false);
  private int period = Place.ALL_PERIODS;

  SweepPane(Workbench bench, Runnable showMarket) {
    this.bench = bench;
    sweeps = bench.sweeps();
    action = Controls.button("", "Run or cancel the sweep", this::runOrCancel);
    action.setId("sweep-action");
    form = new SweepForm(bench, action);
    periods =
        new Picker<>(
            "Price to plot",
            t -> t == Place.ALL_PERIODS ? "Mean" : Choosers.periodLabel(bench.document(), t),
            t -> {
              period = t;
              draw();
            });
    progress.setAccessibleText("Progress of the sweep");
    count.setId("sweep-count");
    prices =
        new ChartPane(
            bench,
            "sweep-prices",
            progress,
            count,
            periods,
            Controls.segments(
                List.of(false, true), cost -> cost ? "Buyers pay" : "Price", showsCost));
    showsCost.addListener((property, before, now) -> draw());
    uplift =
        new ChartPane(
            bench,
            "sweep-uplift",
            Controls.segments(List.of(Uplift.values()), Uplift::label, bench.view().measure()),
            TablePane.exportMenu(
                bench.exports(),
                "Table",
                () -> sweeps.result().get().map(result -> StudyTables.sweep(result, period))));
    uplift.zoomWith(prices);
    for (ChartPane chart : List.of(prices, uplift)) {
      chart
          .surface()
          .onOpen(
              target -> {
                sweeps.open(((Target.Point) target).index());
                showMarket.run();
              });
    }
    getChildren().addAll(form, split(Orientation.VERTICAL, 0.54, prices, uplift));
    Timeline redraws =
        new Timeline(new KeyFrame(javafx.util.Duration.millis(REDRAW_MILLIS), event -> draw()));
    redraws.setCycleCount(Animation.INDEFINITE);
    sweeps
        .running()
        .addListener(
            (property, before, running) -> {
              (running ? (Runnable) redraws::play : (Runnable) redraws::stop).run();
              draw();
            });
    sweeps.result().addListener((property, before, now) -> draw());
  }

  @Override
  boolean needsResult() {
    return false;
  }

  @Override
  void showCase() {
    bench
        .document()
        .checked()
        .market()
        .ifPresent(
            market -> {
              form.show(market);
              period = period < market.periods() ? period : Place.ALL_PERIODS;
              periods.show(
                  IntStream.range(Place.ALL_PERIODS, market.periods()).boxed().toList(), period);
            });
    sweeps.runIfLight();
    draw();
  }

  private void runOrCancel() {
    if (sweeps.running().get()) {
      sweeps.cancel();
    } else if (!form.isRefused()) {
      sweeps.run();
    }
  }

  private void draw() {
    action.setText(sweeps.running().get() ? "Cancel sweep" : "Run sweep");
    Controls.show(progress, sweeps.running().get());
    Controls.show(periods, !showsCost.get() && bench.document().draft().periods() > 1);
    String heading = showsCost.get() ? "Buyers pay in all" : "Price";
    SweepResult result = sweeps.result().get().orElse(null);
    if (result == null) {
      count.setText("Not run yet");
      prices.clear(heading);
      uplift.clear("Uplift");
      return;
    }
    int total = result.sweep().points();
    progress.setProgress((double) result.solvedCount() / total);
    count.setText(
        result.solvedCount() == total
            ? "Click a point to open it"
            : result.solvedCount()
                + " of "
                + total
                + (sweeps.running().get() ? "" : ", cancelled"));
    prices.show(
        showsCost.get()
            ? SweepChart.consumerCost(result)
            : SweepChart.prices(
                result, period < result.market().periods() ? period : Place.ALL_PERIODS),
        heading);
    uplift.show(SweepChart.uplift(result, bench.view().measure().get()), "Uplift");
  }
}
