package org.upliftexplorer.ui.view;

import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Orientation;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.upliftexplorer.charts.Precision;
import org.upliftexplorer.charts.StudyBars;
import org.upliftexplorer.report.StandingTables;
import org.upliftexplorer.study.firmness.Measure;
import org.upliftexplorer.study.scenario.Matrix;
import org.upliftexplorer.study.scenario.ScenarioMatrix;
import org.upliftexplorer.ui.controller.Exporter;
import org.upliftexplorer.ui.model.ViewState;

/** Scenarios by rules, as a table and a chart, for one day or for a study. */
final class MatrixPane extends VBox {
  private final ObjectProperty<Measure> measure = new SimpleObjectProperty<>(Measure.BUYERS_PAY);
  private final CheckBox asChange = new CheckBox("As a change from the baseline");
  private final Label caution = Controls.paragraph("", "muted");
  private final TablePane table;
  private final ChartPane chart;
  private Runnable draw = () -> {};

  MatrixPane(ViewState view, Exporter exports, String id, Orientation direction) {
    table = new TablePane(exports, id, Matrix.MOST_CELLS);
    chart = new ChartPane(view, exports, id + "-chart");
    measure.addListener((property, before, now) -> draw.run());
    asChange.setOnAction(event -> draw.run());
    getStyleClass().add("block");
    setMinHeight(0);
    Controls.grow(this);
    getChildren()
        .addAll(
            Controls.row(
                Controls.segments(List.of(Measure.values()), Measure::label, measure), asChange),
            caution,
            ResultPane.split(direction, 0.54, table, chart));
  }

  void show(ScenarioMatrix matrix, Precision precision) {
    draw =
        () -> {
          caution.setText(matrix.caution());
          Controls.show(caution, !matrix.caution().isEmpty());
          table.show(
              StandingTables.scenarios(matrix, measure.get(), asChange.isSelected(), precision));
          if (matrix.rules().isEmpty()) {
            chart.clear("No scenario is finished yet");
          } else {
            chart.show(StudyBars.scenarios(matrix, measure.get()));
          }
        };
    draw.run();
  }
}
