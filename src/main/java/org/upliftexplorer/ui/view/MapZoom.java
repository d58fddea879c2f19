package org.upliftexplorer.ui.view;

import java.awt.geom.Rectangle2D;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.input.ZoomEvent;
import javafx.scene.layout.HBox;
import org.upliftexplorer.charts.MapView;

/** Zooms and pans a network, by wheel, drag, keys and buttons. */
final class MapZoom {
  private static final double STEP = 2;

  /** In a narrower chart, the way back to the whole is by zooming out. */
  private static final double WIDTH_FOR_ALL_BUTTONS = 400;

  /** How far a key moves, as a share of the view. */
  private static final double KEY_SHARE = 0.25;

  private final ObjectProperty<MapView> view = new SimpleObjectProperty<>(MapView.WHOLE);
  private final ChartSurface surface;
  private final Button farther = button("−", "Zoom out", () -> scale(1 / STEP));
  private final Button whole =
      button("Show all", "Show the whole network", () -> view.set(MapView.WHOLE));
  private final HBox buttons =
      new HBox(
          button(
              "+",
              "Zoom in. The wheel zooms too, and a drag or Shift with an arrow key moves the view.",
              () -> scale(STEP)),
          farther,
          whole);
  private MapView atPress = MapView.WHOLE;
  private double pressX;
  private double pressY;

  MapZoom(ChartSurface surface) {
    this.surface = surface;
    surface.addEventHandler(
        ScrollEvent.SCROLL,
        event -> {
          // In a pane that scrolls, the wheel is the pane's until the user has clicked the map.
          if (surface.mapExtent().isPresent()
              && (surface.isFocused() || !surface.isInScrollPane())) {
            event.consume();
            scale(ChartZoom.factor(event), event.getX(), event.getY());
          }
        });
    surface.addEventHandler(
        ZoomEvent.ZOOM, event -> scale(event.getZoomFactor(), event.getX(), event.getY()));
    surface.addEventHandler(
        MouseEvent.MOUSE_PRESSED,
        event -> {
          atPress = view.get();
          pressX = event.getX();
          pressY = event.getY();
          extent().ifPresent(any -> surface.requestFocus());
        });
    surface.addEventHandler(
        MouseEvent.MOUSE_DRAGGED,
        event ->
            extent()
                .filter(any -> !event.isStillSincePress())
                .ifPresent(
                    box ->
                        change(
                            atPress.moved(
                                (pressX - event.getX()) / box.getWidth(),
                                (pressY - event.getY()) / box.getHeight()))));
    surface.widthProperty().addListener((property, before, now) -> Platform.runLater(this::update));
    surface.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
    surface.addEventHandler(KeyEvent.KEY_TYPED, key -> scale(ChartZoom.factor(key)));
    update();
  }

  ObjectProperty<MapView> property() {
    return view;
  }

  HBox buttons() {
    return buttons;
  }

  /** Follows a change of the chart on the surface. */
  void update() {
    Controls.show(buttons, surface.mapExtent().isPresent());
    farther.setDisable(view.get().equals(MapView.WHOLE));
    Controls.show(whole, surface.getWidth() >= WIDTH_FOR_ALL_BUTTONS);
    whole.setDisable(farther.isDisable());
  }

  private Button button(String text, String explanation, Runnable action) {
    return Controls.quietButton(
        text,
        explanation,
        () -> {
          surface.requestFocus();
          action.run();
        });
  }

  private void press(KeyEvent key) {
    if (extent().isEmpty()
        || key.isShortcutDown()
        || (key.getCode().isArrowKey() && !key.isShiftDown())) {
      return;
    }
    double step = KEY_SHARE / view.get().scale();
    switch (key.getCode()) {
      case LEFT -> change(view.get().moved(-step, 0));
      case RIGHT -> change(view.get().moved(step, 0));
      case UP -> change(view.get().moved(0, -step));
      case DOWN -> change(view.get().moved(0, step));
      case HOME, ESCAPE -> change(MapView.WHOLE);
      default -> {
        return;
      }
    }
    key.consume();
  }

  private void scale(double factor) {
    change(view.get().scaled(factor, view.get().x(), view.get().y()));
  }

  private void scale(double factor, double x, double y) {
    extent()
        .ifPresent(
            box ->
                change(
                    view.get()
                        .scaled(
                            factor,
                            (x - box.getX()) / box.getWidth(),
                            (y - box.getY()) / box.getHeight())));
  }

  private void change(MapView next) {
    if (extent().isPresent() && !next.equals(view.get())) {
      view.set(next);
    }
  }

  /** It is empty until the map is drawn. */
  private Optional<Rectangle2D> extent() {
    return surface.mapExtent().filter(box -> !box.isEmpty());
  }
}
