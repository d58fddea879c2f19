package org.upliftexplorer.ui.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.upliftexplorer.io.NumberStyle;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.Place;
import org.upliftexplorer.market.Section;
import org.upliftexplorer.ui.controller.TableController;
import org.upliftexplorer.ui.controller.Workbench;
import org.upliftexplorer.ui.model.CaseDocument;
import org.upliftexplorer.ui.model.CellRange;
import org.upliftexplorer.ui.model.InputSheet;
import org.upliftexplorer.ui.model.Paste;
import org.upliftexplorer.ui.model.Sheet;
import org.upliftexplorer.ui.model.ViewState;
import org.upliftexplorer.ui.view.sheet.EditCommand;
import org.upliftexplorer.ui.view.sheet.SheetInput;
import org.upliftexplorer.ui.view.sheet.SheetView;

/** One of the tables in which a case is edited, under its title and buttons. */
final class InputTable extends VBox {
  private final CaseDocument document;
  private final ViewState view;
  private final TableController controller;
  private final Paste.Questions questions;
  private final SheetView table;
  private final Label title = Controls.label("", "heading");
  private final Button vary;
  private final RowControls rows;

  InputTable(Workbench bench, InputSheet.Layout layout, Node... extras) {
    document = bench.document();
    view = bench.view();
    controller = new TableController(document, bench.view(), layout);
    questions = bench.files()::settlePaste;
    table = new SheetView(controller.sheet(), layout == InputSheet.Layout.GENERATORS ? 8 : 5);
    table.setId(layout.name().toLowerCase(Locale.ROOT));
    table.setMinHeight(USE_PREF_SIZE);
    table.allow(new Edits());
    title.setMinWidth(USE_PREF_SIZE);
    rows =
        new RowControls(
            table,
            order -> {
              controller.arrange(order);
              refresh();
            });
    vary =
        Controls.button(
            "",
            "Switch the selected input between one value and a value for each period",
            () -> controller.toggleVarying(selected()));
    List<Button> buttons =
        new ArrayList<>(layout.section().map(this::rowButtons).orElse(List.of()));
    if (layout
        .section()
        .map(
            section ->
                Field.of(section).stream().anyMatch(field -> field.kind() == Field.Kind.SERIES))
        .orElse(true)) {
      buttons.add(0, vary);
    }
    HBox bar = Controls.row(title);
    bar.getChildren().addAll(extras);
    bar.getChildren().add(rows);
    FlowPane tools = Controls.grow(new FlowPane());
    tools.getStyleClass().add("tools");
    tools.setPrefWrapLength(100);
    tools.getChildren().addAll(buttons);
    bar.getChildren().add(tools);
    getStyleClass().add("block");
    getChildren().addAll(bar, table);
    addContextMenu(buttons);
    Stream.of(table.range(), table.focusedProperty())
        .forEach(
            state ->
                state.addListener(
                    (property, before, now) -> {
                      updateVary();
                      if (table.isFocused() && table.sheet().rowCount() > 0) {
                        bench
                            .view()
                            .selectedInput()
                            .set(
                                ((InputSheet) table.sheet())
                                    .place(selected().top(), selected().left()));
                      }
                    }));
    bench.view().allColumns().addListener((property, before, now) -> refresh());
    document
        .opened()
        .listen(
            () -> {
              rows.reset();
              table.show(controller.sheet());
              table.select(CellRange.of(0, 0));
            });
    document.changed().follow(this::refresh);
  }

  boolean hasFocus() {
    return getScene() != null && table.equals(getScene().getFocusOwner());
  }

  void adjustSelection() {
    AdjustDialog.ask(getScene().getWindow(), view, controller.sheet(), selected())
        .ifPresent(controller::adjust);
  }

  void addRow() {
    add(controller::addRow);
  }

  void listEveryLine() {
    add(controller::listEveryLine);
  }

  /** Adds rows, and goes to the last of them. The table may have been out of sight until now. */
  private void add(Runnable adding) {
    rows.reset();
    adding.run();
    if (isVisible() && getScene() != null) {
      getScene().getRoot().applyCss();
      getScene().getRoot().layout();
      table.select(CellRange.of(table.sheet().rowCount() - 1, 0));
      table.requestFocus();
      FocusJumps.reveal(this);
    }
  }

  private List<Button> rowButtons(Section section) {
    return List.of(
        Controls.button("Add", "Add a " + section.noun(), this::addRow),
        section == Section.CONTINGENCIES
            ? Controls.button("All lines", "List every line as a contingency", this::listEveryLine)
            : Controls.button(
                "Duplicate",
                "Duplicate the selected " + section.noun(),
                () -> controller.duplicateRows(selected())),
        Controls.button(
            "Remove",
            "Remove the selected " + section.noun(),
            () -> controller.removeRows(selected())));
  }

  private void addContextMenu(List<Button> buttons) {
    table.setOnContextMenuRequested(
        event -> {
          ContextMenu menu =
              new ContextMenu(
                  Controls.item("Cut", () -> table.fireEvent(new Event(EditCommand.CUT))),
                  Controls.item("Copy", () -> table.fireEvent(new Event(EditCommand.COPY))),
                  Controls.item("Paste", () -> table.fireEvent(new Event(EditCommand.PASTE))),
                  Controls.item(AdjustDialog.COMMAND, this::adjustSelection),
                  new SeparatorMenuItem());
          buttons.stream()
              .filter(button -> button.isVisible() && !button.isDisabled())
              .forEach(
                  button -> menu.getItems().add(Controls.item(button.getText(), button::fire)));
          menu.show(getScene().getWindow(), event.getScreenX(), event.getScreenY());
        });
  }

  private void refresh() {
    table.show(controller.sheet());
    title.setText(table.sheet().title());
    rows.fit(table.sheet().rowCount());
    Controls.show(
        this,
        table.sheet().rowCount() > 0
            || rows.isVisible()
            || (table.getId().equals("lines") && document.draft().rowCount(Section.BUSES) > 0));
    updateVary();
  }

  private void updateVary() {
    Optional<Place> series = controller.seriesAt(selected());
    boolean varies =
        series.filter(place -> document.draft().varies(place.field(), place.row())).isPresent();
    vary.setText(varies ? "One value" : "By " + document.checked().periodWord());
    vary.setDisable(series.isEmpty());
  }

  private CellRange selected() {
    return table.range().get();
  }

  private final class Edits implements SheetView.Edits {
    @Override
    public boolean accepts(int row, int column) {
      return controller.sheet().place(row, column).isPresent();
    }

    @Override
    public List<Sheet.Option> options(int row, int column) {
      return controller.sheet().options(row, column);
    }

    @Override
    public void type(int row, int column, String text) {
      controller.type(row, column, text);
    }

    @Override
    public void clear(CellRange range) {
      controller.clear(range);
    }

    @Override
    public void paste(CellRange range, String clipboard) {
      table.select(
          controller.paste(
              range,
              clipboard,
              SheetInput.clipboardIsOurs() ? NumberStyle.POINT : NumberStyle.local(),
              questions));
    }
  }
}
