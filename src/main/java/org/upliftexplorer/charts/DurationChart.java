package org.upliftexplorer.charts;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jfree.chart.JFreeChart;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.pricing.PricingRule;
import org.upliftexplorer.study.days.StudyTotals;

/** Each rule's prices over a study's compared days, from the highest to the lowest. */
@API(status = API.Status.INTERNAL)
public final class DurationChart {
  private static final int PERCENTS = 100;

  /**
   * The share of the periods at each end whose prices may be left off the chart, if they lie far
   * from the rest.
   */
  private static final double TAIL = 0.02;

  private final StudyTotals totals;
  private final List<double[]> falling;
  private final List<Line> lines = new ArrayList<>();

  private DurationChart(StudyTotals totals) {
    this.totals = totals;
    falling =
        totals.rules().stream()
            .map(
                rule ->
                    totals.compared().stream()
                        .flatMapToDouble(day -> day.under(rule).orElseThrow().prices().stream())
                        .map(price -> -price)
                        .sorted()
                        .map(price -> -price)
                        .toArray())
            .toList();
    for (PricingRule rule : totals.rules()) {
      double[] prices = falling.get(lines.size());
      lines.add(
          new Line(
              rule.label(),
              rule,
              false,
              percent -> prices[(int) ((percent + 0.5) * prices.length / PERCENTS)]));
    }
  }

  public static Figure of(StudyTotals totals, String caption) {
    return new Figure(
        "Price duration curves" + (totals.market().hasSeveralBuses() ? ", load-weighted mean" : ""),
        caption,
        new DurationChart(totals)::build);
  }

  private JFreeChart build(ChartBuilder chart) {
    String unit = totals.market().currency() + "/MWh";
    Panels panels = new Panels(lines, PERCENTS);
    if (panels.areNeeded()) {
      return panels.draw(
          chart,
          unit + ", at each percent of the time",
          new PanelAxis(0.5, 1),
          this::tooltip,
          (percent, rule) -> new Target.Period(percent, rule));
    }
    DoubleSummaryStatistics all =
        falling.stream().flatMapToDouble(Arrays::stream).summaryStatistics();
    DoubleSummaryStatistics middle =
        falling.stream()
            .flatMapToDouble(
                prices ->
                    Arrays.stream(
                        prices,
                        (int) (TAIL * prices.length),
                        prices.length - (int) (TAIL * prices.length)))
            .summaryStatistics();
    double slack = Math.max(middle.getMax() - middle.getMin(), Math.abs(middle.getMax()));
    double top =
        all.getMax() > middle.getMax() + 2 * slack ? middle.getMax() + slack / 2 : all.getMax();
    double bottom =
        all.getMin() < middle.getMin() - 2 * slack ? middle.getMin() - slack / 2 : all.getMin();
    chart.xAxis("Share of the time with at least this price (%)", 0, PERCENTS);
    chart.yAxis("Price (" + unit + ")", DoubleStream.of(bottom, top));
    lines.forEach(
        line ->
            chart.legend(
                line.label(),
                line.color(chart.look),
                line.style().stroke(chart.look, line.width()),
                null));
    if (top < all.getMax()) {
      chart.legendNote(
          "Above the chart, up to " + Numbers.cents(all.getMax()), chart.look.background());
    }
    if (bottom > all.getMin()) {
      chart.legendNote(
          "Below the chart, down to " + Numbers.cents(all.getMin()), chart.look.background());
    }
    return chart.paint(
        pen -> {
          // Earlier lines are wider, so that they still show where later ones lie on them.
          IntStream.range(0, lines.size())
              .forEach(
                  k ->
                      lines
                          .get(k)
                          .draw(
                              pen,
                              steps(pen, falling.get(k)),
                              1.3 + 1.7 * (lines.size() - 1 - k) / lines.size()));
          IntStream.range(0, PERCENTS)
              .forEach(
                  percent ->
                      pen.hotspot(
                          pen.column(percent, percent + 1),
                          () -> tooltip(percent),
                          new Target.Period(percent, null)));
        });
  }

  /**
   * A step too small to see is left to the next one, so that a year's dashes are not lost in
   * corners.
   */
  private static Path2D steps(Pen pen, double[] prices) {
    Path2D path = new Path2D.Double();
    double y = pen.y(prices[0]);
    path.moveTo(pen.x(0), y);
    for (int k = 1; k < prices.length; k++) {
      double x = pen.x((double) PERCENTS * k / prices.length);
      if (pen.y(prices[k]) - y > 0.25) {
        path.lineTo(x, pen.y(prices[k - 1]));
        y = pen.y(prices[k]);
        path.lineTo(x, y);
      }
    }
    path.lineTo(pen.x(PERCENTS), pen.y(prices[prices.length - 1]));
    return path;
  }

  private String tooltip(int percent) {
    return "For "
        + Numbers.brief(percent + 0.5)
        + "% of the time, at least"
        + lines.stream()
            .map(
                line ->
                    "\n" + line.label() + " " + Numbers.cents(line.values().applyAsDouble(percent)))
            .collect(Collectors.joining());
  }
}
