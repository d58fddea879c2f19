package org.upliftexplorer.ui.view;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.charts.Figure;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.pricing.PricingRule;
import org.upliftexplorer.pricing.RuleResult;
import org.upliftexplorer.report.IncentiveTables;
import org.upliftexplorer.study.Comparison;
import org.upliftexplorer.study.incentives.Incentives;
import org.upliftexplorer.study.incentives.Offer;
import org.upliftexplorer.study.incentives.Tactic;
import org.upliftexplorer.study.incentives.Temptation;
import org.upliftexplorer.ui.controller.IncentiveController;
import org.upliftexplorer.ui.controller.Workbench;
import org.upliftexplorer.ui.model.CellRange;
import org.upliftexplorer.ui.model.IncentiveSheet;
import org.upliftexplorer.ui.model.Results;
import org.upliftexplorer.ui.view.sheet.SheetView;

/**
 * The grid of what each unit gains under each rule by an untrue offer, and the offer of the chosen
 * cell.
 */
final class IncentivePane extends ResultPane {
  private static final String STYLE =
      requireNonNull(IncentivePane.class.getResource("incentives.css")).toExternalForm();
  private static final int MOST_ROWS = 1000;

  private final IncentiveController controller;
  private final SheetView grid = new SheetView(DeviationPane.BLANK, MOST_ROWS);
  private final Picker<Optional<Tactic>> tactics;
  private final Label status = Controls.label("", "muted", "small");
  private final Label notes = Controls.paragraph("", "muted", "small");
  private final Button one = Controls.button("This unit", "Work out the chosen unit", this::runOne);
  private final Button all = Controls.button("All units", "Work out every unit", this::runAll);
  private final Button cancel;
  private final HBox actions;
  private final DeviationPane deviation;
  private Optional<Tactic> tactic = Optional.empty();
  private @Nullable IncentiveSheet sheet;

  /** Until the user chooses a cell, the largest gain is shown. */
  private boolean chosen;

  private boolean drawing;

  IncentivePane(Workbench bench) {
    controller = bench.incentives();
    deviation = new DeviationPane(bench);
    tactics =
        new Picker<>(
            "Offers to count",
            each -> each.map(Tactic::label).orElse("Any offer"),
            picked -> {
              tactic = picked;
              draw();
            });
    tactics.setId("incentive-tactic");
    tactics.show(
        Stream.concat(
                Stream.of(Optional.<Tactic>empty()), Stream.of(Tactic.values()).map(Optional::of))
            .toList(),
        tactic);
    cancel = Controls.button("Cancel", "Stop working out incentives", controller::cancel);
    actions = Controls.row(status, Controls.spacer(), one, all, cancel);
    actions.setId("incentive-actions");
    grid.setId("incentive-grid");
    grid.addEventFilter(MouseEvent.MOUSE_PRESSED, press -> chosen = true);
    grid.range()
        .addListener(
            (property, before, now) -> {
              if (!drawing) {
                chosen = true;
                draw();
              }
            });
    Node gains =
        Controls.column(
            "panel",
            new TitleBar(
                Controls.label("Best gain", "heading"),
                Controls.row(
                    tactics,
                    TablePane.exportMenu(
                        bench.exports(),
                        "Export",
                        () -> controller.incentives().map(IncentiveTables::everyOffer)))),
            grid,
            actions,
            notes);
    Label scope = Controls.paragraph(Offer.SCOPE, "small");
    scope.setId("incentive-scope");
    getStylesheets().add(STYLE);
    SplitPane body = Controls.grow(new SplitPane(gains, deviation));
    body.setDividerPositions(0.53);
    body.setMinSize(0, 0);
    body.setPrefSize(0, 0);
    getChildren().addAll(scope, body);
    // While some rules are still to come the window dims nothing, but this grid is out of date.
    bench
        .results()
        .changed()
        .follow(
            () ->
                body.setOpacity(
                    bench.results().state() == Results.State.PARTIAL ? ResultArea.DIMMED : 1));
    bench.document().opened().listen(() -> chosen = false);
    controller.news().addListener((property, before, now) -> draw());
    draw();
  }

  @Override
  void show(Comparison comparison) {
    deviation.forget();
    draw();
  }

  /** The charts of the chosen offer, unless they are out of date. */
  List<Figure> figures() {
    return controller.incentives().isPresent() ? deviation.figures() : List.of();
  }

  private void runOne() {
    if (sheet != null) {
      chosen = true;
      controller.run(List.of(sheet.unit(grid.range().get().top())));
    }
  }

  private void runAll() {
    controller.incentives().ifPresent(known -> controller.run(known.market().generators()));
  }

  /** Without a current result the last grid stays, and the whole pane is dimmed. */
  private void draw() {
    Incentives incentives = controller.incentives().orElse(null);
    if (incentives == null) {
      Controls.show(actions, false);
      return;
    }
    IncentiveSheet now = new IncentiveSheet(incentives, tactic);
    sheet = now;
    drawing = true;
    grid.show(now);
    if (!chosen && now.rowCount() > 0) {
      CellRange largest = now.largestGain();
      if (!largest.equals(grid.range().get())) {
        grid.select(largest);
      }
    }
    drawing = false;
    notes.setText(String.join(" ", IncentiveTables.notes(incentives)));
    Controls.show(notes, !notes.getText().isEmpty());
    int done = incentives.units().size();
    Controls.show(actions, done < now.rowCount());
    Controls.show(cancel, controller.isRunning());
    Stream.of(one, all).forEach(button -> Controls.show(button, !controller.isRunning()));
    status.setText(
        controller.isRunning()
            ? Words.count(controller.offersLeft(), "offer") + " left to try"
            : done + " of " + now.rowCount() + " done");
    if (now.rowCount() == 0) {
      deviation.say("", "This case has no generator.");
    } else {
      showCell(now, grid.range().get());
    }
  }

  private void showCell(IncentiveSheet now, CellRange cell) {
    Incentives incentives = now.incentives();
    Generator unit = now.unit(cell.top());
    PricingRule rule = now.rule(cell.left());
    String heading = unit.name() + " under " + rule.label();
    one.setDisable(incentives.isDone(unit));
    Optional<Temptation> found = now.at(cell.top(), cell.left());
    if (found.isPresent()) {
      deviation.show(heading, found.get());
    } else if (incentives.honest().answer(rule).orElse(null)
        instanceof RuleResult.Unavailable none) {
      deviation.say(heading, rule.label() + " has no answer. " + none.reason());
    } else if (controller.isRunning()) {
      deviation.say(heading, "This unit is not worked out yet.");
    } else {
      deviation.say(
          heading,
          "This unit is not worked out. Each offer clears the market again, which can take as long as solving the case. Press \"This unit\" to try %s, or \"All units\" to try %s."
              .formatted(
                  Words.count(incentives.offersLeft(List.of(unit)), "offer"),
                  Numbers.brief((double) incentives.offersLeft(incentives.market().generators()))));
    }
  }
}
