package org.upliftexplorer.charts;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.StringJoiner;
import java.util.function.IntToDoubleFunction;
import org.upliftexplorer.market.Numbers;

/** One period's stacked bar, drawn a piece at a time, with a tooltip that lists the pieces. */
final class PeriodBar {
  private final Pen pen;
  private final int period;
  private final String unit;
  private final double half;
  private final StringJoiner tooltip = new StringJoiner("\n");
  private double top;
  private double bottom;

  PeriodBar(Pen pen, int period, String unit, String heading) {
    this.pen = pen;
    this.period = period;
    this.unit = unit;
    double width = pen.x(1) - pen.x(0);
    half = width < 6 ? 0.5 : Math.min(0.43, pen.look.px(80) / width);
    tooltip.add(heading);
  }

  /** A piece on top of the bar, or under it if the size is negative. */
  void add(String label, Fill fill, double size) {
    if (size != 0) {
      double from = size > 0 ? top : bottom;
      String text = Numbers.brief(size);
      pen.bar(
          pen.box(period + 1 - half, from, period + 1 + half, from + size),
          fill,
          label + ": " + text,
          text);
      note(label + "  " + text + " " + unit);
      top += Math.max(0, size);
      bottom += Math.min(0, size);
    }
  }

  /** A hollow piece on top of the bar, for what is missing. */
  void addMissing(String label, double size) {
    if (size > 0) {
      Rectangle2D box = pen.box(period + 1 - half, top, period + 1 + half, top + size);
      add(label, new Fill(pen.look.background(), 0), size);
      pen.draw(box, pen.look.loss(), 2);
    }
  }

  /** One more line for the tooltip. */
  void note(String line) {
    tooltip.add(line);
  }

  /** Makes the period something to point at. */
  void finish() {
    pen.hotspot(
        pen.column(period + 0.5, period + 1.5), tooltip::toString, new Target.Period(period, null));
  }

  /** A line over the bars, which holds one value through each period. */
  static void drawLevel(Pen pen, IntToDoubleFunction valueAt, float... dashes) {
    Path2D line = new Path2D.Double();
    for (int t = pen.onView().first(); t < pen.onView().end(); t++) {
      Pen.extend(line, pen.x(t + 0.5), pen.y(valueAt.applyAsDouble(t)));
      line.lineTo(pen.x(t + 1.5), pen.y(valueAt.applyAsDouble(t)));
    }
    pen.draw(line, pen.look.ink(), 1.4, dashes);
  }
}
