package org.upliftexplorer.charts;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.DoubleSummaryStatistics;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.solver.Interval;

/** Demand by period, with a handle on each period for dragging it. */
public final class DemandChart {
  private DemandChart() {}

  /** An axis for this demand that leaves room to drag it either way. */
  public static Interval axisFor(Series mw) {
    DoubleSummaryStatistics all = mw.stream().summaryStatistics();
    double size = Math.max(all.getMax(), -all.getMin());
    double room = Math.max(0.3 * (all.getMax() - all.getMin()), size == 0 ? 100 : 0.12 * size);
    return new Interval(
        all.getMin() < 0 ? all.getMin() - room : Math.max(0, all.getMin() - room),
        all.getMax() + room);
  }

  /** The axis is given, so that it holds still during a drag. */
  public static Figure of(Market market, Series mw, Interval axis, OptionalInt chosen) {
    return new Figure(
        "Demand profile",
        market.name(),
        chart -> {
          chart.periodAxis(market).setLabel(null);
          chart.yAxis("MW", DoubleStream.of(axis.low(), axis.high()));
          chosen.ifPresent(chart::highlight);
          return chart.paint(
              pen -> {
                Path2D line = new Path2D.Double();
                IntStream.range(0, market.periods())
                    .forEach(t -> Pen.extend(line, pen.x(t + 1), pen.y(mw.at(t))));
                pen.draw(line, pen.look.muted(), 1.6);
                double radius = Math.min(pen.look.px(4.5), (pen.x(1) - pen.x(0)) / 3);
                for (int t = 0; t < market.periods(); t++) {
                  int period = t;
                  Shape handle =
                      new Ellipse2D.Double(
                          pen.x(t + 1) - radius, pen.y(mw.at(t)) - radius, 2 * radius, 2 * radius);
                  pen.fill(handle, pen.look.background());
                  pen.draw(handle, pen.look.ink(), 1.6);
                  pen.hotspot(
                      pen.column(t + 0.5, t + 1.5),
                      () ->
                          Clock.heading(market, period)
                              + ": "
                              + Numbers.brief(mw.at(period))
                              + " MW",
                      new Target.Period(t, null));
                }
              });
        });
  }
}
