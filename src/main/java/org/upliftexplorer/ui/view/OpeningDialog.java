package org.upliftexplorer.ui.view;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import javafx.stage.Window;
import org.upliftexplorer.io.Contents;
import org.upliftexplorer.io.formats.Substitutions;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Network;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.ui.controller.OpeningSession;
import org.upliftexplorer.ui.model.ViewState;

/**
 * What a long case, or another program's, will be once it is open: its days, its main figures, what
 * cannot be represented, and the notes.
 */
final class OpeningDialog {
  private static final String SHEET =
      requireNonNull(OpeningDialog.class.getResource("opening.css")).toExternalForm();
  private static final PseudoClass BLOCKED = PseudoClass.getPseudoClass("blocked");
  private static final double WIDTH = 900;
  private static final double HEIGHT = 560;

  /** Enough where there are only a few notes. */
  private static final double SHORT_HEIGHT = 420;

  /** Room for the dialog's frame and for the desktop around it. */
  private static final double MARGIN = 60;

  private OpeningDialog() {}

  static boolean ask(Window owner, ViewState view, OpeningSession session) {
    Label news = Controls.label("", "muted");
    Label banner = Controls.paragraph("", "banner");
    banner.setMaxWidth(Double.MAX_VALUE);
    HBox summary = Controls.row();
    VBox details = Controls.column("details");
    VBox content =
        Controls.column(
            "page",
            Controls.row(
                Controls.label("Open " + Words.shorten(session.name(), 50), "figure"),
                Controls.spacer(),
                news,
                Controls.label("Format: " + session.format(), "strong")));
    content.setId("opening");
    session.calendar().ifPresent(days -> content.getChildren().add(new DayChooser(session, days)));
    content.getChildren().addAll(banner, summary, Controls.grow(Controls.scrolling(details)));

    ButtonType accept = new ButtonType("Open", ButtonBar.ButtonData.OK_DONE);
    Dialog<ButtonType> dialog =
        WindowDialogs.dialog(owner, view, content, accept, WindowDialogs.CANCEL);
    DialogPane pane = dialog.getDialogPane();
    pane.getStylesheets().add(SHEET);
    pane.getStyleClass().remove("presentation");
    Contents first = session.contents().get();
    Rectangle2D screen = Screen.getPrimary().getVisualBounds();
    pane.setPrefSize(
        Math.min(WIDTH, screen.getWidth() - MARGIN),
        Math.min(first.allNotes().size() > 3 ? HEIGHT : SHORT_HEIGHT, screen.getHeight() - MARGIN));
    dialog.setResizable(true);

    Runnable update =
        () -> {
          String problem = session.problem().get();
          pane.lookupButton(accept).setDisable(!session.canOpen());
          news.setText(session.busy().get() ? "Reading…" : "");
          banner.setText(
              problem.isEmpty() && !session.busy().get()
                  ? session.contents().get().whyTooLargeToSolve().orElse("")
                  : problem);
          banner.pseudoClassStateChanged(BLOCKED, !problem.isEmpty());
          Controls.show(banner, !banner.getText().isEmpty());
          summary.setOpacity(session.canOpen() ? 1 : 0.5);
          details.setOpacity(summary.getOpacity());
        };
    Runnable draw =
        () -> {
          summary.getChildren().setAll(figures(session.contents().get().book().market()));
          details.getChildren().setAll(details(session.contents().get()));
          update.run();
        };
    session.contents().addListener((property, before, now) -> draw.run());
    session.busy().addListener((property, before, now) -> update.run());
    session.problem().addListener((property, before, now) -> update.run());
    draw.run();
    return dialog.showAndWait().filter(accept::equals).isPresent();
  }

  private static List<Node> figures(Market market) {
    Network network = market.network();
    double peakMw =
        IntStream.range(0, market.periods()).mapToDouble(market::wantedMw).max().orElse(0);
    return List.of(
        card(
            Numbers.brief(network.busCount()) + (network.busCount() == 1 ? " bus" : " buses"),
            Words.count(network.lines().size(), "line") + andAny(network.links(), "link")),
        card(
            Words.count(market.generators().size(), "unit") + andAny(market.storage(), "store"),
            Words.count(market.demands().size(), "buyer")
                + andAny(market.allReserves(), "reserve")),
        card(
            Words.count(market.periods(), market.periodWord())
                + (market.periodMinutes() == 60
                    ? ""
                    : " of " + Numbers.brief(market.periodMinutes()) + " minutes"),
            market
                .startOf(0)
                .map(start -> "from " + start.toString().replace('T', ' '))
                .orElse("with no date")),
        card(
            Numbers.brief(peakMw < 100 ? peakMw : Math.rint(peakMw)) + " MW",
            "of demand at the peak"));
  }

  private static String andAny(List<?> rows, String noun) {
    return rows.isEmpty() ? "" : ", " + Words.count(rows.size(), noun);
  }

  private static Node card(String figure, String caption) {
    VBox card =
        Controls.column("card", Controls.label(figure, "strong"), Controls.label(caption, "muted"));
    return Controls.grow(card);
  }

  private static List<Node> details(Contents contents) {
    List<Node> nodes = new ArrayList<>();
    if (!contents.substitutions().isEmpty()) {
      nodes.add(Controls.label("What cannot be represented", "heading"));
      nodes.add(table(contents.substitutions()));
    }
    if (!contents.notes().isEmpty()) {
      nodes.add(Controls.label("Notes", "heading"));
      contents.notes().forEach(note -> nodes.add(Controls.paragraph(note)));
    }
    return nodes;
  }

  private static Node table(List<Substitutions.Entry> entries) {
    GridPane table = new GridPane();
    table.getStyleClass().add("substitutions");
    for (int percent : new int[] {25, 8, 42, 25}) {
      ColumnConstraints column = new ColumnConstraints();
      column.setPercentWidth(percent);
      table.getColumnConstraints().add(column);
    }
    addRow(table, "head", "In the file", "Count", "What is done in its place", "Where");
    for (Substitutions.Entry entry : entries) {
      addRow(
          table,
          "body",
          entry.what(),
          Numbers.brief(entry.count()),
          entry.instead(),
          entry.examples());
    }
    return table;
  }

  private static void addRow(GridPane table, String style, String... texts) {
    Label[] cells =
        Arrays.stream(texts).map(text -> Controls.paragraph(text, style)).toArray(Label[]::new);
    cells[1].getStyleClass().add("count");
    for (Label cell : cells) {
      cell.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
    }
    table.addRow(table.getRowCount(), cells);
  }
}
