package org.upliftexplorer.ui.view;

import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Orientation;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.upliftexplorer.charts.Precision;
import org.upliftexplorer.charts.StudyBars;
import org.upliftexplorer.report.MatrixTable;
import org.upliftexplorer.study.firmness.Measure;
import org.upliftexplorer.study.scenario.Matrix;
import org.upliftexplorer.study.scenario.ScenarioMatrix;
import org.upliftexplorer.ui.controller.Exporter;
import org.upliftexplorer.ui.model.ViewState;

/** Scenarios by rules, as a table and a chart, for one day or for a study. */
final class MatrixPane extends VBox {
  private static final String TABLE = "Table";

  private final ObjectProperty<Measure> measure = new SimpleObjectProperty<>(Measure.BUYERS_PAY);
  private final CheckBox asChange = new CheckBox("As a change from the baseline");
  private final Label caution = Controls.paragraph("", "muted");
  private final TablePane table;
  private final ChartPane chart;
  private Runnable draw = () -> {};

  /** Unless it is roomy, it shows the table or the chart, and not both. */
  MatrixPane(ViewState view, Exporter exports, String id, boolean roomy) {
    table = new TablePane(exports, id, Matrix.MOST_CELLS);
    chart = new ChartPane(view, exports, id + "-chart");
    measure.addListener((property, before, now) -> draw.run());
    asChange.setOnAction(event -> draw.run());
    getStyleClass().add("block");
    setMinHeight(0);
    Controls.grow(this);
    HBox choices =
        Controls.row(
            Controls.segments(List.of(Measure.values()), Measure::label, measure),
            asChange,
            Controls.spacer());
    getChildren().addAll(choices, caution);
    if (roomy) {
      getChildren().add(ResultPane.split(Orientation.HORIZONTAL, 0.52, table, chart));
      return;
    }
    ObjectProperty<String> shown = new SimpleObjectProperty<>(TABLE);
    Runnable choose =
        () -> {
          Controls.show(table, shown.get().equals(TABLE));
          Controls.show(chart, !table.isVisible());
        };
    shown.addListener((property, before, now) -> choose.run());
    choose.run();
    choices.getChildren().add(Controls.segments(List.of(TABLE, "Chart"), name -> name, shown));
    table.setMinHeight(0);
    getChildren().addAll(Controls.grow(table), Controls.grow(chart));
  }

  void show(ScenarioMatrix matrix, Precision precision) {
    draw =
        () -> {
          caution.setText(matrix.caution());
          Controls.show(caution, !matrix.caution().isEmpty());
          table.show(MatrixTable.of(matrix, measure.get(), asChange.isSelected(), precision));
          if (matrix.rules().isEmpty()) {
            chart.clear("No scenario is finished yet");
          } else {
            chart.show(StudyBars.scenarios(matrix, measure.get(), asChange.isSelected()));
          }
        };
    draw.run();
  }
}
