package org.upliftexplorer.ui.view;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import org.upliftexplorer.charts.ScenarioChart;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.report.ScenarioTables;
import org.upliftexplorer.report.StudyTables;
import org.upliftexplorer.report.Table;
import org.upliftexplorer.study.Comparison;
import org.upliftexplorer.study.ScenarioPair;
import org.upliftexplorer.study.Unsolved;
import org.upliftexplorer.ui.controller.ScenarioController;
import org.upliftexplorer.ui.controller.Workbench;
import org.upliftexplorer.ui.model.CaseDocument;
import org.upliftexplorer.ui.model.Results;
import org.upliftexplorer.ui.model.Workspace;
import org.upliftexplorer.ui.view.sheet.Tips;

/**
 * Makes, names, pins and removes scenarios. It compares the one in the tables with the baseline, or
 * shows them all.
 */
final class ScenarioPane extends ResultPane {
  private final Workbench bench;
  private final Label advice = Controls.paragraph("", "muted");
  private final ChartPane prices;
  private final TablePane table;
  private final ObjectProperty<Shown> shown = new SimpleObjectProperty<>(Shown.TOTALS);
  private final Node comparisonArea;
  private final ChangeList changes;
  private final MatrixPane matrix;
  private final ToggleButton all = new ToggleButton("All scenarios");

  private enum Shown {
    TOTALS("Totals"),
    GAINS("Who gains"),
    INPUTS("What differs");

    private final String label;

    Shown(String label) {
      this.label = label;
    }
  }

  ScenarioPane(Workbench bench) {
    this.bench = bench;
    CaseDocument document = bench.document();
    ScenarioController scenarios = bench.scenarios();
    TextField name =
        TextBinding.of(
            new TextField(), document, () -> document.workspace().name(), scenarios::rename);
    name.setId("scenario-name");
    Button pin =
        Controls.button(
            "Pin as baseline", "Compare the other scenarios with this one", scenarios::pin);
    Button remove = Controls.button("Delete", "Delete this scenario", scenarios::remove);
    document
        .changed()
        .follow(
            () -> {
              pin.setDisable(document.workspace().current() == document.workspace().baseline());
              remove.setDisable(document.workspace().variants().size() == 1);
              all.setDisable(remove.isDisabled());
              all.setSelected(all.isSelected() && !all.isDisabled());
            });
    advice.setId("scenario-advice");
    prices = new ChartPane(bench, "scenario-chart");
    table =
        new TablePane(
            bench.exports(),
            "scenario-table",
            50,
            Controls.segments(List.of(Shown.values()), each -> each.label, shown));
    shown.addListener((property, before, now) -> showCase());
    comparisonArea = split(Orientation.VERTICAL, 0.5, prices, table);
    changes = new ChangeList(bench);
    matrix = new MatrixPane(bench.view(), bench.exports(), "scenario-matrix", false);
    all.setMinWidth(USE_PREF_SIZE);
    all.setTooltip(Tips.of("Show every scenario under every rule"));
    all.setOnAction(event -> showCase());
    document.opened().listen(() -> all.setSelected(false));
    getChildren()
        .addAll(
            Controls.row(
                Controls.caption("Name", name),
                Controls.grow(name),
                Controls.button(
                    "New scenario",
                    "Start a scenario from the baseline",
                    () -> {
                      scenarios.add();
                      name.requestFocus();
                      name.selectAll();
                    }),
                Controls.button(
                    "Matrix…",
                    "Cross changes, to make a scenario of each combination",
                    this::askForMatrix),
                all,
                pin,
                remove),
            changes,
            advice,
            comparisonArea,
            matrix);
  }

  private void askForMatrix() {
    bench
        .document()
        .baseline()
        .market()
        .ifPresentOrElse(
            market ->
                ChangeDialog.askForMatrix(
                    getScene().getWindow(),
                    bench.view(),
                    market,
                    crossed -> {
                      Optional<String> problem = bench.scenarios().addMatrix(crossed);
                      all.setSelected(all.isSelected() || problem.isEmpty());
                      showCase();
                      return problem;
                    }),
            () -> bench.view().notice().set("First correct the marked cells."));
  }

  /** A case that waits for Run has too much work in each scenario to start unasked. */
  private void showAll() {
    Controls.show(comparisonArea, false);
    if (bench.results().state() == Results.State.WAITING) {
      bench.matrix().drop();
      Controls.show(matrix, false);
      say(
          bench.studies().daysHeld() > 2
              ? "To compare the scenarios of a long case, press Study day by day."
              : "Press Run, to solve this scenario and then the others.");
      return;
    }
    bench
        .matrix()
        .follow(
            (found, precision) -> {
              Controls.show(advice, false);
              Controls.show(matrix, true);
              matrix.show(found, precision);
            },
            why -> {
              Controls.show(matrix, false);
              say(why);
            });
  }

  @Override
  boolean needsResult() {
    return false;
  }

  @Override
  void showCase() {
    Workspace workspace = bench.document().workspace();
    changes.update();
    Controls.show(changes, workspace.current() > 0 && !all.isSelected());
    if (all.isSelected()) {
      showAll();
      return;
    }
    bench.matrix().drop();
    Controls.show(matrix, false);
    if (workspace.current() == workspace.baseline()) {
      say(
          workspace.variants().size() == 1
              ? "A scenario is a list of changes to the case, saved with it. Press New scenario and edit the tables, to see what differs and who gains."
              : "This scenario is the baseline. Choose another beside the case's title, to compare it with this one.");
      return;
    }
    String baselineName = workspace.variants().get(workspace.baseline()).name();
    Optional<Comparison> result = bench.results().current();
    comparisonArea.setOpacity(ResultArea.DIMMED);
    if (!comparisonArea.isVisible()) {
      say(result.isPresent() ? "Solving the baseline…" : "This scenario has no result to compare.");
    }
    bench
        .scenarios()
        .withBaseline(
            outcome -> {
              if (!workspace.equals(bench.document().workspace())) {
                return;
              }
              if (outcome instanceof Unsolved unsolved) {
                say("The baseline, " + baselineName + ", has no result: " + unsolved.message());
              } else {
                result.ifPresent(
                    scenario ->
                        compare(
                            new ScenarioPair(
                                baselineName, (Comparison) outcome, workspace.name(), scenario)));
              }
            });
  }

  private void compare(ScenarioPair pair) {
    advice.setText(pair.doubt().caution());
    Controls.show(advice, !advice.getText().isEmpty());
    Controls.show(comparisonArea, true);
    comparisonArea.setOpacity(1);
    prices.show(ScenarioChart.of(pair));
    Table inputs = StudyTables.inputChanges(pair);
    int count = inputs.rows().size();
    table.show(
        switch (shown.get()) {
          case TOTALS -> ScenarioTables.totals(pair);
          case GAINS -> StudyTables.gains(pair);
          case INPUTS -> inputs;
        },
        count == 1 ? "1 input differs" : Numbers.brief(count) + " inputs differ");
  }

  private void say(String text) {
    advice.setText(text);
    Controls.show(advice, true);
    Controls.show(comparisonArea, false);
  }
}
