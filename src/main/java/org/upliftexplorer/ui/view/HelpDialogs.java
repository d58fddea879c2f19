package org.upliftexplorer.ui.view;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import org.upliftexplorer.io.Diagnostics;
import org.upliftexplorer.io.Product;
import org.upliftexplorer.report.CaseReport;
import org.upliftexplorer.ui.model.ViewState;

/** What the Help menu shows. */
final class HelpDialogs {
  private HelpDialogs() {}

  static void showKeys(Window owner, ViewState view) {
    showTable(owner, view, "Keys and tips", "keys.txt");
  }

  static void showGlossary(Window owner, ViewState view) {
    showTable(owner, view, "Glossary", "glossary.txt");
  }

  static void showReadingNotes(Window owner, ViewState view, List<String> notes) {
    ScrollPane pane =
        Controls.scrolling(
            Controls.column("page", notes.stream().map(Controls::paragraph).toArray(Node[]::new)));
    pane.setPrefSize(760, 420);
    WindowDialogs.dialog(owner, view, CaseReport.READING_NOTES, pane, WindowDialogs.CLOSE)
        .showAndWait();
  }

  static void copyDiagnostics(Window owner, ViewState view) {
    Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, Diagnostics.text()));
    WindowDialogs.dialog(
            owner,
            view,
            "Diagnostics copied",
            WindowDialogs.text(
                "Paste them into your message when you report a problem. They give the versions, the system and what the solver did lately, and no name or value from your case."),
            WindowDialogs.CLOSE)
        .showAndWait();
  }

  static void showAbout(Window owner, ViewState view) {
    WindowDialogs.dialog(
            owner,
            view,
            Product.NAME + " " + Product.version(),
            WindowDialogs.text(
                "Prices and uplift in non-convex electricity markets, rule by rule.\n\n"
                    + "The Dual Pricing Algorithm and the examples follow the talk \"Multi-Period Dual Pricing Algorithm for Cost"
                    + " Allocation in Non-Convex Electricity Markets\" by Hytowitz, O'Neill and Eldridge (FERC)."),
            WindowDialogs.CLOSE)
        .showAndWait();
  }

  /** Each line of the resource is a term, a bar and its meaning. */
  private static void showTable(Window owner, ViewState view, String heading, String resource) {
    GridPane table = new GridPane();
    table.getStyleClass().add("form");
    for (String line : lines(resource)) {
      int bar = line.indexOf(" | ");
      Label term = Controls.label(line.substring(0, bar), "strong");
      term.setMinWidth(Region.USE_PREF_SIZE);
      GridPane.setValignment(term, VPos.TOP);
      table.addRow(table.getRowCount(), term, Controls.paragraph(line.substring(bar + 3)));
    }
    ScrollPane page = Controls.scrolling(table);
    page.setPrefSize(
        Math.min(820, owner.getWidth() - 80),
        Math.min(26.0 * table.getRowCount(), owner.getHeight() - 180));
    page.setFocusTraversable(true);
    WindowDialogs.dialog(owner, view, heading, page, WindowDialogs.CLOSE).showAndWait();
  }

  private static List<String> lines(String resource) {
    try (InputStream in = requireNonNull(HelpDialogs.class.getResourceAsStream(resource))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
