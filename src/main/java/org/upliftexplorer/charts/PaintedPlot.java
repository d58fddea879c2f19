package org.upliftexplorer.charts;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.Range;
import org.jspecify.annotations.Nullable;

/** A plot with no data of its own, whose content a painter draws. */
final class PaintedPlot extends XYPlot {
  /** A chart with more places than a day has hours can be zoomed. */
  private static final int MOST_SHORT = 24;

  private final transient Look look;
  private transient Consumer<Pen> painter = pen -> {};
  private transient @Nullable DoubleFunction<Range> rangeForWidth;
  private transient @Nullable Pen lastPen;
  private transient Zoom onView = Zoom.WHOLE;
  private transient @Nullable Rectangle2D mapExtent;
  private int places;

  PaintedPlot(Look look) {
    this.look = look;
  }

  void paintWith(Consumer<Pen> newPainter) {
    painter = newPainter;
  }

  void fitX(DoubleFunction<Range> newRangeForWidth) {
    rangeForWidth = newRangeForWidth;
  }

  /** Notes how many places run from left to right, and returns those that are on view. */
  Zoom runAlong(int newPlaces, Zoom zoom) {
    places = newPlaces;
    onView = (places > MOST_SHORT ? zoom : Zoom.WHOLE).within(places);
    return onView;
  }

  int places() {
    return places;
  }

  Zoom onView() {
    return onView;
  }

  void setMapExtent(Rectangle2D extent) {
    mapExtent = extent;
  }

  Optional<Rectangle2D> mapExtent() {
    return Optional.ofNullable(mapExtent);
  }

  Optional<Strips> strips() {
    return places > MOST_SHORT
        ? Optional.of(new Strips(places, lastPen == null ? List.of() : lastPen.strips()))
        : Optional.empty();
  }

  @Override
  public void draw(
      Graphics2D graphics,
      Rectangle2D area,
      @Nullable Point2D anchor,
      @Nullable PlotState parent,
      @Nullable PlotRenderingInfo info) {
    if (rangeForWidth != null) {
      double axes = calculateRangeAxisSpace(graphics, area, new AxisSpace()).getLeft();
      getDomainAxis()
          .setRange(
              rangeForWidth.apply(getInsets().trimWidth(area.getWidth()) - axes), true, false);
    }
    lastPen = null;
    super.draw(graphics, area, anchor, parent, info);
    if (lastPen != null) {
      lastPen.drawMargin();
    }
  }

  @Override
  public void drawAnnotations(
      Graphics2D graphics, Rectangle2D area, @Nullable PlotRenderingInfo info) {
    lastPen =
        new Pen(
            graphics,
            this,
            area,
            look,
            info == null ? null : info.getOwner().getEntityCollection());
    painter.accept(lastPen);
  }
}
