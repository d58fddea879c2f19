package org.upliftexplorer.ui.view;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Tab;
import javafx.scene.input.KeyCombination;
import javafx.stage.WindowEvent;
import org.upliftexplorer.charts.Figure;
import org.upliftexplorer.io.Product;
import org.upliftexplorer.io.Sample;
import org.upliftexplorer.market.Section;
import org.upliftexplorer.report.ReportFormat;
import org.upliftexplorer.ui.controller.FileController;
import org.upliftexplorer.ui.controller.Workbench;
import org.upliftexplorer.ui.model.CaseDocument;
import org.upliftexplorer.ui.model.InputSheet;
import org.upliftexplorer.ui.model.NewRows;
import org.upliftexplorer.ui.view.sheet.EditCommand;

/** The menu bar. Each command first enters whatever is still being typed. */
final class Menus extends MenuBar {
  private final Workbench bench;

  Menus(Workbench bench, InputPane inputs, ResultArea results) {
    this.bench = bench;
    Menu examples = new Menu("E_xamples");
    for (Sample sample : Sample.values()) {
      examples.getItems().add(item(sample.title(), "", () -> bench.files().open(sample)));
    }
    examples
        .getItems()
        .addAll(
            new SeparatorMenuItem(),
            item("A study of an invented month…", "", bench.studies()::startExample));
    Menu help =
        new Menu(
            "_Help",
            null,
            item("Guided tour", "", bench.tours()::start),
            item("Open a tour…", "", bench.tours()::open),
            new SeparatorMenuItem(),
            item(
                "Keys and tips",
                "F1",
                () -> HelpDialogs.showKeys(getScene().getWindow(), bench.view())),
            item(
                "Glossary",
                "",
                () -> HelpDialogs.showGlossary(getScene().getWindow(), bench.view())),
            item(
                "Copy diagnostics",
                "",
                () -> HelpDialogs.copyDiagnostics(getScene().getWindow(), bench.view())),
            item(
                "About " + Product.NAME,
                "",
                () -> HelpDialogs.showAbout(getScene().getWindow(), bench.view())));
    getMenus().addAll(file(), edit(inputs), examples, view(results), export(results), help);
  }

  private Menu file() {
    FileController files = bench.files();
    Menu recent = new Menu("Open recent");
    Menu menu =
        new Menu(
            "_File",
            null,
            item("New", "Shortcut+N", files::newCase),
            item("Open…", "Shortcut+O", files::open),
            item("Open folder…", "Shortcut+Shift+O", files::openFolder),
            recent,
            new SeparatorMenuItem(),
            item("Study day by day…", "", bench.studies()::start),
            new SeparatorMenuItem(),
            item("Save", "Shortcut+S", files::save),
            item("Save as…", "Shortcut+Shift+S", files::saveAs),
            new SeparatorMenuItem(),
            item(
                "Export case as Excel workbook…",
                "",
                () -> bench.exports().exportCase(ReportFormat.XLSX)),
            item("Export case as CSV…", "", () -> bench.exports().exportCase(ReportFormat.CSV)),
            item("Save a template workbook…", "", bench.exports()::exportTemplate),
            new SeparatorMenuItem(),
            item(
                "Quit",
                "Shortcut+Q",
                () ->
                    getScene()
                        .getWindow()
                        .fireEvent(
                            new WindowEvent(
                                getScene().getWindow(), WindowEvent.WINDOW_CLOSE_REQUEST))));
    menu.setOnShowing(
        event -> {
          recent
              .getItems()
              .setAll(
                  files.recentFiles().stream()
                      .map(
                          file ->
                              item(
                                  file.getFileName() + "   (" + file.getParent() + ")",
                                  "",
                                  () -> files.open(file)))
                      .toList());
          recent.setDisable(recent.getItems().isEmpty());
        });
    return menu;
  }

  private Menu edit(InputPane inputs) {
    CaseDocument document = bench.document();
    MenuItem undo = item("Undo", "Shortcut+Z", document::undo);
    MenuItem redo = item("Redo", "Shortcut+Y", document::redo);
    InputTable contingencies = inputs.table(InputSheet.Layout.CONTINGENCIES);
    MenuItem oneLine = item("Add a contingency", "", contingencies::addRow);
    MenuItem everyLine = item("List every line as a contingency", "", contingencies::listEveryLine);
    document
        .changed()
        .follow(
            () -> {
              undo.setDisable(!document.canUndo());
              redo.setDisable(!document.canRedo());
              oneLine.setVisible(document.draft().rowCount(Section.LINES) > 0);
              everyLine.setVisible(oneLine.isVisible());
            });
    return new Menu(
        "_Edit",
        null,
        undo,
        redo,
        new SeparatorMenuItem(),
        command("Cut", "Shortcut+X", EditCommand.CUT),
        command("Copy", "Shortcut+C", EditCommand.COPY),
        command("Paste", "Shortcut+V", EditCommand.PASTE),
        item(
            AdjustDialog.COMMAND,
            "Shortcut+E",
            () ->
                inputs
                    .focusedTable()
                    .ifPresentOrElse(
                        InputTable::adjustSelection,
                        () ->
                            bench
                                .view()
                                .notice()
                                .set("First select cells in one of the case's tables."))),
        new SeparatorMenuItem(),
        item("Add a store", "", inputs.table(InputSheet.Layout.STORAGE)::addRow),
        item("Add a reserve product", "", inputs.table(InputSheet.Layout.RESERVES)::addRow),
        item("Add a network", "", () -> document.edit(NewRows::withNetwork)),
        item("Add a link", "", inputs.table(InputSheet.Layout.LINKS)::addRow),
        oneLine,
        everyLine,
        new SeparatorMenuItem(),
        item("Run", "F5", bench.solver()::run),
        item("Cancel solving", "Shortcut+Period", bench::cancel));
  }

  private Menu view(ResultArea results) {
    Menu menu = new Menu("_View");
    List<Tab> tabs = results.allTabs();
    for (Tab tab : tabs) {
      MenuItem item =
          item(
              tab.getText(),
              "Shortcut+" + (tabs.indexOf(tab) + 1) % 10,
              () -> results.tabs().getSelectionModel().select(tab));
      item.disableProperty().bind(tab.tabPaneProperty().isNull());
      menu.getItems().add(item);
    }
    menu.getItems()
        .addAll(
            new SeparatorMenuItem(),
            item(
                FirmnessDialog.COMMAND,
                "",
                () -> FirmnessDialog.show(getScene().getWindow(), bench)),
            new SeparatorMenuItem(),
            toggle("All columns", "Shortcut+L", bench.view().allColumns()),
            toggle("Valid ranges in very large cases", "", bench.view().allRanges()),
            toggle("Presentation mode", "Shortcut+P", bench.view().presentation()),
            toggle("Dark theme", "Shortcut+T", bench.view().dark()));
    return menu;
  }

  private Menu export(ResultArea results) {
    List<MenuItem> reports =
        List.of(
            item("Report as PDF…", "Shortcut+R", () -> bench.exports().report(ReportFormat.PDF)),
            item("Report as web page…", "", () -> bench.exports().report(ReportFormat.HTML)),
            toggle("Add the long tables to reports", "", bench.exports().longTables()),
            new SeparatorMenuItem(),
            item(
                "All tables as Excel workbook…",
                "",
                () -> bench.exports().report(ReportFormat.XLSX)),
            item("All tables as CSV…", "", () -> bench.exports().report(ReportFormat.CSV)));
    Menu menu = new Menu("Ex_port", null, reports.toArray(MenuItem[]::new));
    menu.setOnShowing(
        event -> {
          List<MenuItem> items = new ArrayList<>(reports);
          for (Figure figure : results.figures()) {
            items.add(new SeparatorMenuItem());
            items.add(
                item(
                    "Save chart: " + figure.title() + "…",
                    "",
                    () -> bench.exports().export(figure)));
            items.add(
                item("Copy chart: " + figure.title(), "", () -> bench.exports().copy(figure)));
          }

          menu.getItems().setAll(items);
        });
    return menu;
  }

  private MenuItem item(String text, String keys, Runnable action) {
    return withKeys(
        Controls.item(
            text,
            () -> {
              EditCommand.send(getScene(), EditCommand.COMMIT);
              action.run();
            }),
        keys);
  }

  private MenuItem command(String text, String keys, EventType<Event> command) {
    return withKeys(Controls.item(text, () -> EditCommand.send(getScene(), command)), keys);
  }

  private static MenuItem toggle(String text, String keys, BooleanProperty state) {
    CheckMenuItem item = new CheckMenuItem(text);
    item.selectedProperty().bindBidirectional(state);
    return withKeys(item, keys);
  }

  private static MenuItem withKeys(MenuItem item, String keys) {
    item.setAccelerator(keys.isEmpty() ? null : KeyCombination.valueOf(keys));
    return item;
  }
}
