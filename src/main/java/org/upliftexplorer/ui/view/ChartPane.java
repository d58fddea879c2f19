package org.upliftexplorer.ui.view;

import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.charts.Figure;
import org.upliftexplorer.charts.Look;
import org.upliftexplorer.charts.MapView;
import org.upliftexplorer.charts.Zoom;
import org.upliftexplorer.ui.controller.Exporter;
import org.upliftexplorer.ui.controller.Workbench;
import org.upliftexplorer.ui.model.ViewState;

/** A chart under its title, with a menu to export or copy what is on view. */
final class ChartPane extends BorderPane {
  private final ViewState view;
  private final Label title = Controls.label("", "heading");
  private final ChartSurface surface = new ChartSurface();
  private final ChartZoom zoom = new ChartZoom(surface);
  private final MapZoom mapZoom = new MapZoom(surface);
  private final MenuButton menu;
  private @Nullable Figure figure;
  private Optional<Look> drawnIn = Optional.empty();

  /** A chart of the open case. */
  ChartPane(Workbench bench, String id, Node... controls) {
    this(bench.view(), bench.exports(), id, controls);
    bench
        .document()
        .opened()
        .listen(
            () -> {
              zoom.property().set(Zoom.WHOLE);
              mapZoom.property().set(MapView.WHOLE);
            });
  }

  ChartPane(ViewState view, Exporter exports, String id, Node... controls) {
    this.view = view;
    setId(id);
    getStyleClass().add("panel");
    menu =
        Controls.quietMenu(
            "Export",
            Controls.item("Save as PNG, SVG or PDF…", () -> figure().ifPresent(exports::export)),
            Controls.item("Copy to clipboard", () -> figure().ifPresent(exports::copy)));

    HBox buttons = Controls.row(controls);
    buttons.getChildren().addAll(zoom.button(), mapZoom.buttons(), menu);
    setTop(new TitleBar(title, buttons));
    setCenter(surface);
    setMinSize(0, 0);
    surface
        .layoutBoundsProperty()
        .addListener(
            (property, before, now) -> {
              if (!look().equals(drawnIn)) {
                draw();
              }
            });
    zoom.property().addListener((property, before, now) -> draw());
    mapZoom.property().addListener((property, before, now) -> draw());
  }

  void show(Figure newFigure) {
    show(newFigure, newFigure.title());
  }

  void show(Figure newFigure, String heading) {
    figure = newFigure;
    title.setText(heading);
    menu.setAccessibleText("Export the chart: " + newFigure.title());
    surface.setAccessibleText("Chart: " + newFigure.title());
    draw();
  }

  void clear(String heading) {
    figure = null;
    title.setText(heading);
    draw();
  }

  /** Keeps this chart and another, which has the same horizontal axis, on the same part of it. */
  void zoomWith(ChartPane other) {
    zoom.property().bindBidirectional(other.zoom.property());
  }

  ChartSurface surface() {
    return surface;
  }

  /** The part of the figure that is on view. */
  Optional<Figure> figure() {
    return Optional.ofNullable(figure)
        .map(whole -> whole.zoomed(zoom.property().get()).zoomed(mapZoom.property().get()));
  }

  private Optional<Look> look() {
    return Optional.ofNullable(figure)
        .map(shown -> shown.fitted(view.look(), surface.getWidth(), surface.getHeight()));
  }

  private void draw() {
    drawnIn = look();
    surface.show(figure().flatMap(shown -> drawnIn.map(shown::chart)).orElse(null));
    zoom.update();
    mapZoom.update();
  }
}
