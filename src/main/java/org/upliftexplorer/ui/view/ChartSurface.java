package org.upliftexplorer.ui.view;

import java.awt.geom.Rectangle2D;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleRole;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.text.FontSmoothingType;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.fx.ChartCanvas;
import org.jfree.chart.fx.overlay.OverlayFX;
import org.jfree.chart.panel.AbstractOverlay;
import org.jfree.chart.ui.RectangleEdge;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.charts.Hotspot;
import org.upliftexplorer.charts.MapView;
import org.upliftexplorer.charts.Strips;
import org.upliftexplorer.charts.Target;
import org.upliftexplorer.ui.view.sheet.Tips;

/** A canvas that draws a chart at whatever size it is given, with quick tooltips. */
final class ChartSurface extends Region {
  private final Tooltip tooltip = Tips.of("");
  private final ChartCanvas canvas = new ChartCanvas(null);
  private @Nullable Target cursor;
  private IntConsumer pan = distance -> {};

  ChartSurface() {
    canvas.setManaged(false);
    canvas.getGraphicsContext2D().setFontSmoothingType(FontSmoothingType.GRAY);
    // The library's own handlers would move the axes of one drawing, and not of its export.
    canvas.setOnMouseClicked(null);
    canvas.setOnMousePressed(null);
    canvas.setOnMouseDragged(null);
    canvas.setOnMouseReleased(null);
    canvas.setOnScroll(null);
    canvas.setOnMouseMoved(this::point);
    canvas.setOnMouseExited(event -> tooltip.hide());
    canvas.addOverlay(new StateReset());
    getChildren().add(canvas);
    setPrefSize(200, 120);
    setMinSize(50, 50);
    getStyleClass().add("chart-surface");
    setAccessibleRole(AccessibleRole.IMAGE_VIEW);
  }

  /** Calls back with whatever is clicked, or reached with the arrow keys. */
  void onPick(Consumer<Target> action) {
    listen(action, action);
  }

  /** Calls back with whatever is clicked, or chosen with the arrow keys and then Enter. */
  void onOpen(Consumer<Target> action) {
    listen(target -> {}, action);
  }

  /** Calls back with the direction in which the arrow keys would leave the part on view. */
  void onEdge(IntConsumer action) {
    pan = action;
  }

  /** Where the chart runs from left to right, if it is long enough to zoom. */
  Optional<Strips> strips() {
    return Optional.ofNullable(canvas.getChart()).flatMap(Strips::of);
  }

  /** Where the whole network lies, if the chart is one that can be zoomed. */
  Optional<Rectangle2D> mapExtent() {
    return Optional.ofNullable(canvas.getChart()).flatMap(MapView::extentOf);
  }

  boolean isInScrollPane() {
    return Stream.iterate(getParent(), Objects::nonNull, Node::getParent)
        .anyMatch(ScrollPane.class::isInstance);
  }

  /** How far across the chart the last thing chosen is, or else a half. */
  double cursorShare() {
    List<Target> stops = targets(stops());
    int here = cursor == null ? -1 : stops.indexOf(stop(cursor));
    return here < 0 ? 0.5 : (here + 0.5) / stops.size();
  }

  /** The value on the upright axis at a height. */
  double valueAt(double y) {
    return canvas
        .getChart()
        .getXYPlot()
        .getRangeAxis()
        .java2DToValue(
            y, canvas.getRenderingInfo().getPlotInfo().getDataArea(), RectangleEdge.LEFT);
  }

  private void listen(Consumer<Target> onReach, Consumer<Target> onChoose) {
    setFocusTraversable(true);
    setCursor(Cursor.HAND);
    setOnMouseClicked(
        event ->
            hotspotAt(event.getX(), event.getY())
                .filter(
                    hotspot ->
                        event.isStillSincePress() || (strips().isEmpty() && mapExtent().isEmpty()))
                .ifPresent(
                    hotspot -> {
                      requestFocus();
                      cursor = hotspot.target();
                      onChoose.accept(hotspot.target());
                    }));
    setOnKeyPressed(
        key -> {
          if (key.getCode().isArrowKey()) {
            key.consume();
            step(key.getCode() == KeyCode.RIGHT || key.getCode() == KeyCode.DOWN ? 1 : -1, onReach);
          } else if (key.getCode() == KeyCode.ENTER && cursor != null) {
            onChoose.accept(cursor);
          }
        });
    focusedProperty().addListener((property, before, now) -> tooltip.hide());
  }

  /** Moves to the next thing that the chart shows, and shows its tooltip. */
  private void step(int direction, Consumer<Target> onReach) {
    List<Hotspot> stops = stops();
    if (!stops.isEmpty()
        && cursor != null
        && targets(stops).get(direction > 0 ? stops.size() - 1 : 0).equals(stop(cursor))) {
      pan.accept(direction);
      stops = stops();
    }
    if (!stops.isEmpty()) {
      int here = cursor == null ? -1 : targets(stops).indexOf(stop(cursor));
      Hotspot next = stops.get(here < 0 ? 0 : Math.floorMod(here + direction, stops.size()));
      cursor = stop(next.target());
      onReach.accept(cursor);
      Point2D beside =
          localToScreen(
              next.getArea().getBounds2D().getCenterX(), next.getArea().getBounds2D().getCenterY());
      setAccessibleHelp(next.getToolTipText());
      tooltip.setText(next.getToolTipText());
      tooltip.show(this, beside.getX() + 8, beside.getY());
    }
  }

  /** What the arrow keys reach, in order. Where there are panels, they go along the first. */
  private List<Hotspot> stops() {
    ChartRenderingInfo info = canvas.getRenderingInfo();
    Map<Target, Hotspot> stops = new LinkedHashMap<>();
    if (info != null) {
      for (Object entity : info.getEntityCollection().getEntities()) {
        if (entity instanceof Hotspot hotspot) {
          stops.putIfAbsent(stop(hotspot.target()), hotspot);
        }
      }
    }
    return List.copyOf(stops.values());
  }

  private static List<Target> targets(List<Hotspot> stops) {
    return stops.stream().map(hotspot -> stop(hotspot.target())).toList();
  }

  /** The keys stop once in each period, not on each of its lines. */
  private static Target stop(Target target) {
    return target instanceof Target.Period period
        ? new Target.Period(period.period(), null)
        : target;
  }

  void show(@Nullable JFreeChart chart) {
    tooltip.hide();
    canvas.setChart(chart);
  }

  Optional<Hotspot> hotspotAt(double x, double y) {
    ChartRenderingInfo info = canvas.getRenderingInfo();
    return info != null && info.getEntityCollection().getEntity(x, y) instanceof Hotspot hotspot
        ? Optional.of(hotspot)
        : Optional.empty();
  }

  @Override
  protected void layoutChildren() {
    if (canvas.getWidth() != getWidth() && canvas.getHeight() != getHeight()) {
      // The canvas draws after each change of size, unless it has no area.
      canvas.setHeight(0);
    }
    canvas.setWidth(getWidth());
    canvas.setHeight(getHeight());
  }

  private void point(MouseEvent event) {
    hotspotAt(event.getX(), event.getY())
        .ifPresentOrElse(
            hotspot -> {
              tooltip.setText(hotspot.getToolTipText());
              tooltip.show(this, event.getScreenX() + 16, event.getScreenY() + 16);
            },
            tooltip::hide);
  }

  /**
   * After drawing, the canvas resets its font, paint and stroke behind the back of its Graphics2D,
   * which then skips setting them to what it believes they are. Odd values bring the two in step.
   */
  private static final class StateReset extends AbstractOverlay implements OverlayFX {
    @Override
    public void paintOverlay(java.awt.Graphics2D graphics, ChartPanel swingOwner) {
      throw new UnsupportedOperationException("This overlay is for JavaFX");
    }

    @Override
    public void paintOverlay(java.awt.Graphics2D graphics, ChartCanvas owner) {
      graphics.setFont(new java.awt.Font(java.awt.Font.SANS_SERIF, java.awt.Font.PLAIN, 1));
      graphics.setPaint(java.awt.Color.MAGENTA);
      graphics.setStroke(new java.awt.BasicStroke(99));
    }
  }
}
