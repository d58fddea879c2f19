package org.upliftexplorer.ui.view;

import java.awt.geom.Rectangle2D;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.upliftexplorer.charts.Strips;
import org.upliftexplorer.charts.Zoom;

/** Zooms and pans a long chart, by wheel, drag, keys and a button. */
final class ChartZoom {
  private static final double KEY_FACTOR = 2;
  private static final double BUTTON_FACTOR = 4;

  /** One notch of a wheel, in pixels, and how much nearer it brings the chart. */
  private static final double NOTCH = 40;

  private static final double NOTCH_FACTOR = 1.4;

  private final ObjectProperty<Zoom> zoom = new SimpleObjectProperty<>(Zoom.WHOLE);
  private final ChartSurface surface;
  private final Button button;
  private Zoom atPress = Zoom.WHOLE;
  private double pressX;
  private double sideways;

  ChartZoom(ChartSurface surface) {
    this.surface = surface;
    button =
        Controls.quietButton(
            "",
            "Zoom with the wheel, or + and −. Drag, or use Page Up and Page Down, to move along."
                + " Home shows the whole chart.",
            this::toggle);
    surface.addEventHandler(ScrollEvent.SCROLL, this::wheel);
    surface.addEventHandler(
        MouseEvent.MOUSE_PRESSED,
        event -> {
          atPress = zoom.get();
          pressX = event.getX();
          surface.strips().ifPresent(strips -> surface.requestFocus());
        });
    surface.addEventHandler(MouseEvent.MOUSE_DRAGGED, this::drag);
    surface.addEventHandler(KeyEvent.KEY_PRESSED, this::press);
    surface.addEventHandler(KeyEvent.KEY_TYPED, this::type);
    surface.onEdge(this::pan);
    update();
  }

  ObjectProperty<Zoom> property() {
    return zoom;
  }

  /** It offers to zoom in, and then the way back. */
  Button button() {
    return button;
  }

  /** Follows a change of the chart on the surface. */
  void update() {
    Controls.show(button, surface.strips().isPresent());
    button.setText(zoom.get().equals(Zoom.WHOLE) ? "Zoom in" : "Show all");
    button.setAccessibleText(button.getText());
    surface.strips().ifPresent(strips -> surface.setFocusTraversable(true));
  }

  private void toggle() {
    if (zoom.get().equals(Zoom.WHOLE)) {
      scale(BUTTON_FACTOR, surface.cursorShare());
    } else {
      zoom.set(Zoom.WHOLE);
    }
    surface.requestFocus();
  }

  private void wheel(ScrollEvent event) {
    Rectangle2D box = boxAt(event.getX()).orElse(null);
    if (box == null) {
      return;
    }
    event.consume();
    if (Math.abs(event.getDeltaX()) > Math.abs(event.getDeltaY())) {
      // A touchpad moves by less than a place at a time.
      sideways -= event.getDeltaX() / box.getWidth() * shown();
      pan((int) sideways);
      sideways %= 1;
    } else if (event.getDeltaY() != 0) {
      scale(factor(event), Math.max(0, Math.min(1, (event.getX() - box.getX()) / box.getWidth())));
    }
  }

  private void drag(MouseEvent event) {
    if (!event.isStillSincePress()) {
      boxAt(pressX)
          .map(box -> (int) Math.round((pressX - event.getX()) / box.getWidth() * shown()))
          .ifPresent(distance -> change(atPress.moved(distance, places())));
    }
  }

  private void press(KeyEvent key) {
    if (surface.strips().isPresent() && !key.isShortcutDown()) {
      switch (key.getCode()) {
        case PAGE_UP -> pan(-shown() / 2);
        case PAGE_DOWN -> pan(shown() / 2);
        case HOME, ESCAPE -> zoom.set(Zoom.WHOLE);
        default -> {
          return;
        }
      }
      key.consume();
    }
  }

  private void type(KeyEvent key) {
    if (factor(key) != 1) {
      scale(factor(key), surface.cursorShare());
    }
  }

  /**
   * How much nearer a key brings a chart. It goes by character, since keyboards differ in where
   * they have plus and minus.
   */
  static double factor(KeyEvent key) {
    return switch (key.getCharacter()) {
      case "+", "=" -> KEY_FACTOR;
      case "-" -> 1 / KEY_FACTOR;
      default -> 1;
    };
  }

  /** How much nearer a turn of the wheel brings a chart. */
  static double factor(ScrollEvent wheel) {
    return Math.pow(NOTCH_FACTOR, wheel.getDeltaY() / NOTCH);
  }

  private void scale(double factor, double share) {
    change(zoom.get().scaled(factor, share, places()));
  }

  private void pan(int distance) {
    change(zoom.get().moved(distance, places()));
  }

  private void change(Zoom next) {
    if (surface.strips().isPresent() && !next.equals(zoom.get())) {
      zoom.set(next);
    }
  }

  private Optional<Rectangle2D> boxAt(double x) {
    return surface.strips().flatMap(strips -> strips.nearest(x));
  }

  private int places() {
    return surface.strips().map(Strips::places).orElse(0);
  }

  private int shown() {
    return zoom.get().within(places()).count();
  }
}
