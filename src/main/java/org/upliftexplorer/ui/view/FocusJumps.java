package org.upliftexplorer.ui.view;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TabPane;
import javafx.scene.control.TitledPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.upliftexplorer.ui.view.sheet.SheetView;

/** F6 jumps between the tables and charts, since Tab within a table goes from cell to cell. */
final class FocusJumps {
  private FocusJumps() {}

  static void install(Scene scene) {
    // A filter, because the split pane would take F6 for itself.
    scene.addEventFilter(
        KeyEvent.KEY_PRESSED,
        key -> {
          if (key.getCode() == KeyCode.F6) {
            key.consume();
            List<Node> stops = new ArrayList<>();
            collect(scene.getRoot(), stops);
            int here = stops.indexOf(scene.getFocusOwner());
            stops
                .get(Math.floorMod(here + (key.isShiftDown() ? -1 : 1), stops.size()))
                .requestFocus();
          }
        });
    scene
        .focusOwnerProperty()
        .addListener(
            (property, before, owner) -> {
              if (owner != null && owner.isFocusVisible()) {
                reveal(owner);
              }
            });
  }

  private static void collect(Node node, List<Node> stops) {
    if (node.isVisible() && !node.isDisabled()) {
      boolean place =
          node instanceof SheetView
              || node instanceof ChartSurface
              || node instanceof TabPane
              || node instanceof TitledPane;
      if (place && node.isFocusTraversable()) {
        stops.add(node);
      }
      if (node instanceof Parent parent && !(node instanceof SheetView)) {
        parent.getChildrenUnmodifiable().forEach(child -> collect(child, stops));
      }
    }
  }

  /** Scrolls to a control, such as one that the keyboard has reached. */
  static void reveal(Node node) {
    for (Node above = node.getParent(); above != null; above = above.getParent()) {
      if (above instanceof ScrollPane pane) {
        Bounds box = pane.getContent().sceneToLocal(node.localToScene(node.getLayoutBounds()));
        double shown = pane.getViewportBounds().getHeight();
        double hidden = pane.getContent().getLayoutBounds().getHeight() - shown;
        if (hidden > 0) {
          pane.setVvalue(
              Math.min(
                  box.getMinY() / hidden,
                  Math.max(pane.getVvalue(), (box.getMaxY() - shown) / hidden)));
        }
      }
    }
  }
}
