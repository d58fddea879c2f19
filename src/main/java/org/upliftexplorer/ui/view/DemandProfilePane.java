package org.upliftexplorer.ui.view;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Cursor;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.charts.DemandChart;
import org.upliftexplorer.charts.Hotspot;
import org.upliftexplorer.charts.Target;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Section;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.solver.Interval;
import org.upliftexplorer.ui.controller.Workbench;
import org.upliftexplorer.ui.model.CaseDocument;
import org.upliftexplorer.ui.model.DemandProfile;
import org.upliftexplorer.ui.model.ViewState;

/** The demand profile, to drag or to step with the arrow keys. One drag is one step to undo. */
final class DemandProfilePane extends VBox {
  private static final int STEPS_ON_AXIS = 200;

  private final CaseDocument document;
  private final ViewState view;
  private final ChartSurface surface = new ChartSurface();
  private final Picker<Integer> buyers;
  private int buyer = DemandProfile.EVERYONE;
  private int period;
  private Interval axis = new Interval(0, 1);
  private @Nullable DemandProfile dragged;

  DemandProfilePane(Workbench bench) {
    document = bench.document();
    view = bench.view();
    buyers =
        new Picker<>(
            "Whose demand",
            row ->
                row == DemandProfile.EVERYONE || row >= document.draft().rowCount(Section.DEMANDS)
                    ? "All buyers"
                    : Words.shorten(document.draft().name(Section.DEMANDS, row), 20),
            row -> {
              buyer = row;
              draw();
            });
    setId("demand-profile");
    getStyleClass().add("block");
    surface.getStyleClass().add("profile");
    surface.setAccessibleText(
        "Demand profile. Left and right choose the period; up and down change its demand.");
    surface.setFocusTraversable(true);
    surface.setCursor(Cursor.V_RESIZE);
    surface.setOnMousePressed(this::press);
    surface.setOnMouseDragged(this::drag);
    surface.setOnMouseReleased(
        event -> {
          dragged = null;
          document.endDrag();
        });
    surface.setOnKeyPressed(this::step);
    getChildren()
        .addAll(
            Controls.row(
                Controls.label("Demand profile", "heading"),
                Controls.label("Drag to change", "muted", "small"),
                Controls.spacer(),
                buyers),
            surface);
    Stream.of(view.dark(), view.presentation(), surface.focusedProperty())
        .forEach(state -> state.addListener((property, before, now) -> draw()));
    document.opened().listen(() -> surface.show(null));
    document.changed().follow(this::draw);
  }

  private Optional<DemandProfile> profile() {
    return document.checked().market().map(market -> new DemandProfile(market, buyer));
  }

  private void draw() {
    buyer = buyer < document.draft().rowCount(Section.DEMANDS) ? buyer : DemandProfile.EVERYONE;
    period = Math.min(period, document.draft().periods() - 1);
    buyers.show(
        IntStream.range(DemandProfile.EVERYONE, document.draft().rowCount(Section.DEMANDS))
            .boxed()
            .toList(),
        buyer);
    surface.setOpacity(profile().isPresent() ? 1 : ResultArea.DIMMED);
    profile()
        .ifPresent(
            profile -> {
              axis = dragged == null ? axisFor(profile.mw()) : axis;
              surface.show(
                  DemandChart.of(
                          profile.market(),
                          profile.mw(),
                          axis,
                          surface.isFocused() ? OptionalInt.of(period) : OptionalInt.empty())
                      .chart(view.look()));
            });
  }

  /** The chart's own axis stops at zero, so an injection is lifted above that to measure it. */
  private static Interval axisFor(Series mw) {
    double lift = -2 * Math.min(0, mw.stream().min().orElse(0));
    Interval lifted = DemandChart.axisFor(mw.map(each -> each + lift));
    return new Interval(lifted.low() - lift, lifted.high() - lift);
  }

  private void press(MouseEvent event) {
    event.consume();
    Optional<Hotspot> hit = surface.hotspotAt(event.getX(), event.getY());
    surface.requestFocus();
    if (hit.isPresent()
        && hit.get().target() instanceof Target.Period target
        && profile().isPresent()) {
      period = target.period();
      dragged = profile().get();
      document.beginDrag();
      draw();
    }
  }

  private void drag(MouseEvent event) {
    DemandProfile profile = dragged;
    if (profile != null) {
      document.edit(draft -> profile.set(draft, period, surface.valueAt(event.getY()), stepMw()));
    }
  }

  private void step(KeyEvent key) {
    DemandProfile profile = profile().orElse(null);
    if (profile != null && key.getCode().isArrowKey()) {
      key.consume();
      int direction = key.getCode() == KeyCode.UP || key.getCode() == KeyCode.RIGHT ? 1 : -1;
      if (key.getCode() == KeyCode.LEFT || key.getCode() == KeyCode.RIGHT) {
        period = Math.floorMod(period + direction, profile.market().periods());
        draw();
      } else {
        document.edit(
            draft ->
                profile.set(
                    draft, period, profile.mw().at(period) + 5 * direction * stepMw(), stepMw()));
      }
    }
  }

  private double stepMw() {
    return Numbers.roundStep((axis.high() - axis.low()) / STEPS_ON_AXIS);
  }
}
