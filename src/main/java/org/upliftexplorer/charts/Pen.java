package org.upliftexplorer.charts;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jfree.chart.entity.EntityCollection;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.Range;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.market.Words;

/**
 * Draws inside a plot. Positions are in pixels, which {@link #x} and {@link #y} make from values.
 */
final class Pen {
  final Look look;
  final Rectangle2D area;
  private final Graphics2D graphics;
  private final XYPlot plot;
  private final @Nullable EntityCollection hotspots;
  private final List<Runnable> margin = new ArrayList<>();
  private final List<Rectangle2D> panels = new ArrayList<>();

  Pen(
      Graphics2D graphics,
      XYPlot plot,
      Rectangle2D area,
      Look look,
      @Nullable EntityCollection hotspots) {
    this.graphics = graphics;
    this.plot = plot;
    this.area = area;
    this.look = look;
    this.hotspots = hotspots;
  }

  /** A pen on the same plot whose type and lines are smaller. */
  Pen scaled(double factor) {
    Look smaller = new Look(look.dark(), (float) (factor * look.fontSize()), look.print());
    return new Pen(graphics, plot, area, smaller, hotspots);
  }

  /** The periods or points that are on view. */
  Zoom onView() {
    return plot instanceof PaintedPlot painted ? painted.onView() : Zoom.WHOLE;
  }

  /** Puts off some drawing until it is no longer cut to the plot's area. */
  void inMargin(Runnable drawing) {
    margin.add(drawing);
  }

  void drawMargin() {
    margin.forEach(Runnable::run);
  }

  /** Notes that the places on view run across this box, and not across the whole plot. */
  void addPanel(Rectangle2D box) {
    panels.add(box);
  }

  List<Rectangle2D> strips() {
    return panels.isEmpty() ? List.of(area) : List.copyOf(panels);
  }

  double x(double value) {
    return plot.getDomainAxis().valueToJava2D(value, area, RectangleEdge.BOTTOM);
  }

  /** A value far off the chart, or infinite, is put just outside it. */
  double y(double value) {
    Range range = plot.getRangeAxis().getRange();
    return plot.getRangeAxis()
        .valueToJava2D(Range.expand(range, 0.1, 0.1).constrain(value), area, RectangleEdge.LEFT);
  }

  /** The rectangle between two corners, given as values. */
  Rectangle2D box(double x1, double y1, double x2, double y2) {
    Rectangle2D box = new Rectangle2D.Double();
    box.setFrameFromDiagonal(x(x1), y(y1), x(x2), y(y2));
    return box;
  }

  /** The plot's full height between two values. */
  Rectangle2D column(double from, double to) {
    return new Rectangle2D.Double(x(from), area.getY(), x(to) - x(from), area.getHeight());
  }

  void fill(Shape shape, Color color) {
    graphics.setPaint(color);
    graphics.fill(shape);
  }

  void draw(Shape shape, Color color, Stroke stroke) {
    graphics.setPaint(color);
    graphics.setStroke(stroke);
    graphics.draw(shape);
  }

  void draw(Shape shape, Color color, double width, float... dashes) {
    draw(shape, color, stroke(look, width, dashes));
  }

  /** A piece of a stacked bar, with the first of the labels that fits inside it. */
  void bar(Rectangle2D box, Fill anyLook, String... labels) {
    Fill fill = anyLook.in(look);
    fill(box, fill.color());
    if (look.print()) {
      draw(fill.stripes(box, look.px(6)), fill.stripeColor(), 0.7);
    }
    if (box.getWidth() > 4 && box.getHeight() > 2) {
      draw(box, look.background(), 0.8);
    }
    for (String label : labels) {
      double width =
          box.getHeight() >= look.px(14)
              ? width(label, false) + look.px(6)
              : Double.POSITIVE_INFINITY;
      if (width <= box.getWidth() && !label.isEmpty()) {
        fill(
            new Rectangle2D.Double(
                box.getCenterX() - width / 2 + 1,
                box.getCenterY() - look.px(6.5),
                width - 2,
                look.px(13)),
            fill.color());
        text(label, box.getCenterX(), box.getCenterY(), 0.5, fill.textColor(), false);
        return;
      }
    }
  }

  /**
   * Text centred on a height. {@code align} is 0 to start at x, 0.5 to centre there, 1 to end
   * there.
   */
  void text(String text, double x, double y, double align, Color color, boolean bold) {
    graphics.setFont(look.font(text, bold));
    graphics.setPaint(color);
    graphics.drawString(
        Words.oneLine(text),
        (float) (x - align * width(text, bold)),
        (float) y + 0.35f * look.fontSize());
  }

  /** Centred text on a patch of background, so that lines do not run through it. */
  void plate(String text, double x, double y, Color color) {
    double width = width(text, false) + look.px(4);
    fill(
        new Rectangle2D.Double(x - width / 2, y - look.px(6.5), width, look.px(13)),
        look.background());
    text(text, x, y, 0.5, color, false);
  }

  double width(String text, boolean bold) {
    return Typeface.width(text, bold, look.fontSize());
  }

  /** Where hotspots overlap, the later one is hit. */
  void hotspot(Shape shape, Supplier<String> tooltip, Target target) {
    if (hotspots != null) {
      hotspots.add(new Hotspot(shape, tooltip, target));
    }
  }

  static BasicStroke stroke(Look look, double width, float... dashes) {
    float[] scaled = new float[dashes.length];
    for (int k = 0; k < scaled.length; k++) {
      scaled[k] = look.px(dashes[k]);
    }
    return new BasicStroke(
        look.px(width),
        BasicStroke.CAP_BUTT,
        BasicStroke.JOIN_MITER,
        4,
        scaled.length == 0 ? null : scaled,
        0);
  }

  /** Continues a path to a point, or starts it there. */
  static void extend(Path2D path, double x, double y) {
    if (path.getCurrentPoint() == null) {
      path.moveTo(x, y);
    } else {
      path.lineTo(x, y);
    }
  }
}
