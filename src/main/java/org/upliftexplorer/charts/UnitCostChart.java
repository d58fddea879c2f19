package org.upliftexplorer.charts;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.study.lesson.Point;
import org.upliftexplorer.study.lesson.UnitCost;
import org.upliftexplorer.tolerance.Money;

/** A unit's true cost, which jumps as it starts, under the line that a rule puts in its place. */
final class UnitCostChart {
  private UnitCostChart() {}

  static JFreeChart build(UnitCost picture, ChartBuilder chart) {
    Market market = picture.market();
    List<Point> started =
        picture.running().stream()
            .map(point -> new Point(point.mw(), point.cost() + picture.startCost()))
            .toList();
    boolean both = picture.startCost() != 0 && market.periods() > 1;
    List<Point> truth = both ? picture.running() : started;
    double maxMw = started.get(started.size() - 1).mw();
    RuleStyle style = RuleStyle.of(picture.rule());
    chart.xAxis("Output (MW)", -0.03 * maxMw, 1.03 * maxMw);
    chart.yAxis(
        "Cost (" + market.currency() + ")",
        Stream.of(started, truth, picture.replaced())
            .flatMap(List::stream)
            .mapToDouble(Point::cost));
    chart.legend("True cost", chart.look.ink(), Pen.stroke(chart.look, 1.8), null);
    if (both) {
      chart.legend("With a start", chart.look.muted(), Pen.stroke(chart.look, 1.4, 4, 3), null);
    }
    chart.legend(
        picture.rule().label() + "'s line",
        style.color(chart.look),
        style.stroke(chart.look, 3),
        null);
    return chart.paint(
        pen -> {
          pen.draw(path(pen, picture.replaced()), style.color(pen.look), style.stroke(pen.look, 3));
          if (both) {
            pen.draw(path(pen, started), pen.look.muted(), 1.4, 4, 3);
            markEnds(pen, started, pen.look.muted());
          }
          pen.draw(path(pen, truth), pen.look.ink(), 1.8);
          markEnds(pen, truth, pen.look.ink());
          pen.fill(LessonCharts.dot(pen, pen.x(0), pen.y(0), 3), pen.look.ink());
          double x = pen.x(picture.scheduledMw());
          pen.draw(
              new Line2D.Double(x, pen.area.getY(), x, pen.area.getMaxY()),
              pen.look.muted(),
              0.8,
              3,
              3);
          LessonCharts.labelBeside(
              pen,
              "Scheduled: " + Numbers.brief(Math.rint(10 * picture.scheduledMw()) / 10) + " MW",
              x,
              pen.area.getMaxY(),
              pen.look.muted());
          for (int k = 1; k < picture.replaced().size(); k++) {
            Point from = picture.replaced().get(k - 1);
            Point to = picture.replaced().get(k);
            if (Math.abs(
                    (to.cost() - from.cost()) / (to.mw() - from.mw()) / market.periodHours()
                        - picture.price())
                < Money.HALF_CENT) {
              LessonCharts.labelBeside(
                  pen,
                  "Slope " + Numbers.cents(picture.price()),
                  pen.x((3 * from.mw() + to.mw()) / 4),
                  pen.y((3 * from.cost() + to.cost()) / 4) + pen.look.px(11),
                  style.color(pen.look));
              break;
            }
          }
        });
  }

  private static void markEnds(Pen pen, List<Point> points, Color color) {
    Stream.of(points.get(0), points.get(points.size() - 1))
        .forEach(
            end -> pen.fill(LessonCharts.dot(pen, pen.x(end.mw()), pen.y(end.cost()), 2.4), color));
  }

  private static Path2D path(Pen pen, List<Point> points) {
    Path2D path = new Path2D.Double();
    points.forEach(point -> Pen.extend(path, pen.x(point.mw()), pen.y(point.cost())));
    return path;
  }
}
