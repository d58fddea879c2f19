package org.upliftexplorer.ui.view;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.upliftexplorer.report.ReportFormat;
import org.upliftexplorer.report.Table;
import org.upliftexplorer.ui.controller.Exporter;
import org.upliftexplorer.ui.model.TableSheet;
import org.upliftexplorer.ui.view.sheet.SheetView;

/** A table of results under its title, with a menu to export it. */
final class TablePane extends VBox {
  private static final Table BLANK =
      new Table("", List.of(new Table.Column("", "", Table.Kind.TEXT)), List.of());

  private final Label title = Controls.label("", "heading");
  private final SheetView view;
  private final RowControls rows;
  private Table table = BLANK;

  TablePane(Exporter exports, String id, int mostRows, Node... controls) {
    view = new SheetView(new TableSheet(table), mostRows);
    view.setId(id);
    rows = new RowControls(view, order -> view.show(new TableSheet(table).arranged(order)));
    HBox bar = Controls.row(rows);
    bar.getChildren().addAll(controls);
    bar.getChildren().add(exportMenu(exports, "Export", () -> Optional.of(table)));
    getStyleClass().add("panel");
    getChildren().addAll(new TitleBar(title, bar), view);
    setMinWidth(0);
  }

  static MenuButton exportMenu(Exporter exports, String text, Supplier<Optional<Table>> table) {
    MenuButton menu =
        Controls.quietMenu(
            text,
            Controls.item(
                "Save as Excel workbook…",
                () -> table.get().ifPresent(shown -> exports.export(shown, ReportFormat.XLSX))),
            Controls.item(
                "Save as CSV…",
                () -> table.get().ifPresent(shown -> exports.export(shown, ReportFormat.CSV))));
    menu.setAccessibleText("Export the table");
    return menu;
  }

  void clear() {
    show(BLANK);
  }

  void show(Table newTable) {
    show(newTable, newTable.title());
  }

  void show(Table newTable, String heading) {
    table = newTable;
    title.setText(heading);
    rows.fit(newTable.columns().get(0).kind() == Table.Kind.TEXT ? newTable.rows().size() : 0);
    view.show(new TableSheet(newTable).arranged(rows.order()));
  }
}
