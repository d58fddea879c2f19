package org.upliftexplorer.ui.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javafx.scene.control.Button;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.VBox;
import org.upliftexplorer.io.tables.layout.Column;
import org.upliftexplorer.io.tables.layout.Table;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.ui.controller.ImportSession;
import org.upliftexplorer.ui.model.Preview;

/** A tab for each table that was found, then the notes from reading, then the choices made. */
final class ImportTabs extends TabPane {
  private final ImportSession session;
  private final VBox notes = Controls.column("result-pane");
  private final VBox choices = Controls.column("result-pane");
  private final Tab notesTab = new Tab("", Controls.scrolling(notes));
  private final Tab choicesTab = new Tab("", Controls.scrolling(choices));
  private List<Table> tables = List.of();

  ImportTabs(ImportSession session) {
    this.session = session;
    setId("import-tabs");
    setTabClosingPolicy(TabClosingPolicy.UNAVAILABLE);
    setMinHeight(TableMapper.LEAST_HEIGHT);
    setPrefHeight(TableMapper.LEAST_HEIGHT);
    getTabs().addAll(notesTab, choicesTab);
    getSelectionModel().selectedIndexProperty().addListener((property, before, now) -> draw());
  }

  void show(Preview preview) {
    boolean first = tables.isEmpty();
    tables = preview.reading().tables();
    while (getTabs().size() - 2 != tables.size()) {
      if (getTabs().size() - 2 < tables.size()) {
        getTabs().add(getTabs().size() - 2, new Tab());
      } else {
        getTabs().remove(getTabs().size() - 3);
      }
    }
    for (int k = 0; k < tables.size(); k++) {
      getTabs().get(k).setText(nameOf(tables.get(k)));
    }
    notesTab.setText("Notes (" + preview.reading().notes().size() + ")");
    notes
        .getChildren()
        .setAll(preview.reading().notes().stream().map(Controls::paragraph).toList());
    showChoices(preview);
    if (first) {
      getSelectionModel().select(0);
      preview.reading().questions().stream()
          .flatMap(question -> question.columns().stream())
          .findFirst()
          .ifPresent(this::reveal);
    }
    draw();
  }

  /** Brings the column with a key into view. */
  void reveal(String key) {
    for (int k = 0; k < tables.size(); k++) {
      int column = tables.get(k).columns().stream().map(Column::key).toList().indexOf(key);
      if (column >= 0) {
        getSelectionModel().select(k);
        draw();
        ((TableMapper) getTabs().get(k).getContent()).reveal(column);
      }
    }
  }

  /** A table is drawn only once it is looked at. */
  private void draw() {
    int index = getSelectionModel().getSelectedIndex();
    if (index >= 0 && index < Math.min(tables.size(), getTabs().size() - 2)) {
      Tab tab = getTabs().get(index);
      if (tab.getContent() == null) {
        tab.setContent(new TableMapper(session));
      }
      ((TableMapper) tab.getContent()).show(tables.get(index), session.preview().get());
    }
  }

  private String nameOf(Table table) {
    String sheet = Words.shorten(Words.oneLine(table.sheet().name()), 28);
    boolean alone =
        tables.stream().filter(other -> other.sheet().name().equals(table.sheet().name())).count()
            == 1;
    String kind = table.key().isEmpty() ? "Series" : table.kind().label();
    boolean asked =
        table.columns().stream().anyMatch(column -> column.status() == Column.Status.ASKED);
    return (sheet.isEmpty() ? kind : alone ? sheet : sheet + ": " + kind.toLowerCase(Locale.ROOT))
        + (asked ? " ?" : "");
  }

  private void showChoices(Preview preview) {
    List<String> keys = new ArrayList<>(preview.choices().answers().keySet());
    choicesTab.setText("Choices (" + keys.size() + ")");
    Button again =
        Controls.button(
            "Take them all back",
            "Read the tables as if nothing had been chosen",
            () -> session.takeBack(preview.mapping().answers().keySet()));
    choices
        .getChildren()
        .setAll(keys.isEmpty() ? Controls.label("Nothing has been chosen.", "muted") : again);
    for (String key : keys) {
      Button back =
          Controls.quietButton(
              "Take back", "Take back the choice for " + key, () -> session.takeBack(List.of(key)));
      choices.getChildren().add(Controls.row(back, Controls.label(describe(key, preview))));
    }
  }

  private String describe(String key, Preview preview) {
    return tables.stream()
        .flatMap(table -> table.columns().stream())
        .filter(column -> column.keys().contains(key) && column.isChosen())
        .map(
            column ->
                column.head().quoted()
                    + ": "
                    + column.meaning().describe(preview.reading().summary().currency()))
        .findFirst()
        .orElse(
            Words.capitalize(key.replace('-', ' ')) + ": " + preview.mapping().get(key).orElse(""));
  }
}
