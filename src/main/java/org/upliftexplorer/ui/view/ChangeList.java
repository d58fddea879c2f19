package org.upliftexplorer.ui.view;

import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.study.scenario.Changes;
import org.upliftexplorer.ui.controller.Workbench;
import org.upliftexplorer.ui.model.Variant;
import org.upliftexplorer.ui.model.Workspace;

/** The changes that make the scenario in the tables, as sentences. */
final class ChangeList extends VBox {
  private static final int MOST_LISTED = 50;

  private final Workbench bench;
  private final FlowPane lines = new FlowPane(6, 2);
  private List<Object> shown = List.of();

  ChangeList(Workbench bench) {
    this.bench = bench;
    setId("changes");
    ScrollPane scrolling = Controls.scrolling(lines);

    scrolling.setMinHeight(USE_PREF_SIZE);
    scrolling.prefHeightProperty().bind(Bindings.min(lines.heightProperty().add(2), 58));
    getChildren().add(scrolling);
  }

  void update() {
    Workspace workspace = bench.document().workspace();
    Variant variant = workspace.variant();
    String base = Words.shorten(workspace.variants().get(0).name(), 24);
    List<Object> now = List.of(variant.lines(), variant.changes().isPresent(), base);
    if (now.equals(shown)) {
      return;
    }
    shown = now;
    lines.getChildren().clear();
    if (variant.changes().isEmpty()) {
      lines
          .getChildren()
          .addAll(
              Controls.label("This is a whole copy, which does not follow " + base + ".", "muted"),
              Controls.quietButton(
                  "Make it follow",
                  "Keep only what differs, as changes",
                  bench.scenarios()::follow));
      return;
    }
    lines
        .getChildren()
        .add(
            Controls.label(
                variant.lines().isEmpty()
                    ? "It is like " + base + ". Edit the tables, or"
                    : base + ", with",
                "muted"));
    IntStream.range(0, Math.min(MOST_LISTED, variant.lines().size()))
        .forEach(index -> lines.getChildren().add(line(variant.lines().get(index), index)));
    if (variant.lines().size() > MOST_LISTED) {
      lines
          .getChildren()
          .add(
              Controls.label(
                  "and " + Numbers.brief(variant.lines().size() - MOST_LISTED) + " more", "muted"));
    }
    lines
        .getChildren()
        .add(
            Controls.quietButton(
                "Add a change…",
                "Scale, add to or set an input of a unit, a technology or all buyers",
                () ->
                    bench
                        .document()
                        .checked()
                        .market()
                        .ifPresentOrElse(
                            market ->
                                ChangeDialog.askForOne(
                                    getScene().getWindow(),
                                    bench.view(),
                                    market,
                                    bench.scenarios()::addChange),
                            () -> bench.view().notice().set("First correct the marked cells."))));
  }

  private Node line(Changes.Line line, int index) {
    HBox chip =
        Controls.row(
            Controls.label(
                line.sentence()
                    + (line.fault().isEmpty() ? "" : " (not made: " + line.fault() + ")")),
            Controls.quietButton(
                "×",
                "Take away this change: " + line.sentence(),
                () -> bench.scenarios().removeChange(index)));
    chip.getStyleClass()
        .addAll(line.fault().isEmpty() ? List.of("change") : List.of("change", "failed"));
    return chip;
  }
}
