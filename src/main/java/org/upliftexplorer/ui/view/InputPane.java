package org.upliftexplorer.ui.view;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.Place;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.ui.controller.Workbench;
import org.upliftexplorer.ui.model.CaseDocument;
import org.upliftexplorer.ui.model.InputSheet;
import org.upliftexplorer.ui.model.Workspace;

/** The left of the window: the case, and everything that edits it. */
final class InputPane extends BorderPane {
  private final Map<InputSheet.Layout, InputTable> tables = new EnumMap<>(InputSheet.Layout.class);

  InputPane(Workbench bench, VariantsPane variants, Runnable showSweep) {
    CaseDocument document = bench.document();
    TextField title = TextBinding.of(new TextField(), document, Field.CASE_NAME);
    title.getStyleClass().add("case-title");
    title.setPromptText("Untitled case");
    Label description = Controls.paragraph("", "muted");
    Runnable describe =
        () -> {
          description.setText(
              Words.shorten(document.draft().text(Place.of(Field.DESCRIPTION)), 1200));
          Controls.show(
              description, !description.getText().isBlank() && !bench.view().presentation().get());
        };
    document.changed().follow(describe);
    bench.view().presentation().addListener((property, before, now) -> describe.run());

    TextField periods = TextBinding.number(document, Field.PERIODS, 2);
    periods
        .prefColumnCountProperty()
        .bind(Bindings.min(4, Bindings.max(2, periods.lengthProperty())));
    Label periodWord = Controls.caption("Number of periods", periods);
    document
        .changed()
        .follow(
            () ->
                periodWord.setText(
                    document.checked().periodWord()
                        + (document.draft().periods() == 1 ? "" : "s")));

    for (InputSheet.Layout layout : InputSheet.Layout.values()) {
      tables.put(
          layout,
          layout == InputSheet.Layout.DEMANDS
              ? new InputTable(bench, layout, periods, periodWord)
              : new InputTable(bench, layout));
    }
    getStyleClass().add("inputs");
    setCenter(
        Controls.scrolling(
            Controls.column(
                "page",
                Controls.column(
                    "block", Controls.row(Controls.grow(title), scenarios(document)), description),
                table(InputSheet.Layout.GENERATORS),
                table(InputSheet.Layout.STORAGE),
                table(InputSheet.Layout.DEMANDS),
                table(InputSheet.Layout.RESERVES),
                table(InputSheet.Layout.BY_PERIOD),
                table(InputSheet.Layout.LINES),
                table(InputSheet.Layout.LINKS),
                table(InputSheet.Layout.CONTINGENCIES),
                table(InputSheet.Layout.BUSES),
                new DemandProfilePane(bench),
                new SettingsPane(document, bench.view(), variants))));
    setBottom(new CellSlider(bench, showSweep));
  }

  InputTable table(InputSheet.Layout layout) {
    return requireNonNull(tables.get(layout));
  }

  Optional<InputTable> focusedTable() {
    return tables.values().stream().filter(InputTable::hasFocus).findFirst();
  }

  /** Chooses the scenario in the tables. It shows only once there is more than one. */
  private static Node scenarios(CaseDocument document) {
    Picker<Integer> picker =
        new Picker<>(
            "Scenario",
            index -> {
              Workspace workspace = document.workspace();
              return index >= workspace.variants().size()
                  ? ""
                  : Words.shorten(workspace.variants().get(index).name(), 18)
                      + (index == workspace.baseline() ? " (baseline)" : "")
                      + (workspace.variants().get(index).lines().stream()
                              .allMatch(line -> line.fault().isEmpty())
                          ? ""
                          : " (a change fails)");
            },
            document::showScenario);
    picker.setId("scenario");
    document
        .changed()
        .follow(
            () -> {
              picker.show(
                  IntStream.range(0, document.workspace().variants().size()).boxed().toList(),
                  document.workspace().current());
              Controls.show(picker, picker.getItems().size() > 1);
            });
    return picker;
  }
}
