package org.upliftexplorer.ui.view.sheet;

import java.util.List;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.upliftexplorer.ui.model.Sheet;

/** The text field that lies over the current cell while it is edited. */
final class CellEditor {
  private final SheetView view;
  private final SheetView.Edits edits;
  private final TextField field = new TextField();
  private Selection cell = Selection.of(0, 0);
  private String before = "";
  private boolean arrowsLeave;

  CellEditor(SheetView view, SheetView.Edits edits) {
    this.view = view;
    this.edits = edits;
    field.getStyleClass().add("sheet-editor");
    field.setManaged(false);
    field.setVisible(false);
    field.setFocusTraversable(false);
    field.addEventFilter(KeyEvent.KEY_PRESSED, this::handle);
    EditCommand.onCommit(field, this::commit);
  }

  TextField field() {
    return field;
  }

  SheetView.Edits edits() {
    return edits;
  }

  /** Edits the current cell's text, or offers its options. A lone option is taken at once. */
  void open() {
    Selection now = view.selection();
    List<Sheet.Option> options = edits.options(now.row(), now.column());
    if (options.isEmpty()) {
      start(view.sheet().cell(now.row(), now.column()).value(), false);
    } else if (options.size() == 1) {
      edits.type(now.row(), now.column(), options.get(0).text());
    } else {
      ContextMenu menu = new ContextMenu();
      for (Sheet.Option option : options) {
        MenuItem item = new MenuItem(option.label());
        item.setOnAction(event -> edits.type(now.row(), now.column(), option.text()));
        menu.getItems().add(item);
      }
      Rectangle2D box = view.box(now.row(), now.column());
      Point2D corner = view.localToScreen(box.getMinX(), box.getMaxY());
      menu.show(view.getScene().getWindow(), corner.getX(), corner.getY());
    }
  }

  /** Starts the current cell afresh with what was typed. */
  void replaceWith(String typed) {
    start(typed, true);
  }

  void commit() {
    if (field.isVisible()) {
      close();
      if (!field.getText().equals(before)) {
        edits.type(cell.row(), cell.column(), field.getText());
      }
    }
  }

  private void start(String text, boolean typed) {
    cell = Selection.of(view.selection().row(), view.selection().column());
    if (edits.accepts(cell.row(), cell.column())) {
      view.select(cell);
      before = view.sheet().cell(cell.row(), cell.column()).value();
      arrowsLeave = typed;
      field.setAccessibleText(view.getAccessibleText());
      field.setText(text);
      field.setVisible(true);
      field.requestFocus();
      field.end();
    }
  }

  private void close() {
    boolean hadFocus = field.equals(field.getScene().getFocusOwner());
    field.setVisible(false);
    if (hadFocus) {
      view.requestFocus();
    }
  }

  private void handle(KeyEvent key) {
    boolean leaves =
        switch (key.getCode()) {
          case ENTER, TAB, UP, DOWN -> true;
          case LEFT, RIGHT -> arrowsLeave;
          default -> false;
        };
    if (leaves) {
      key.consume();
      commit();
      view.fireEvent(key.copyFor(view, view));
    } else if (key.getCode() == KeyCode.ESCAPE) {
      key.consume();
      close();
    }
  }
}
