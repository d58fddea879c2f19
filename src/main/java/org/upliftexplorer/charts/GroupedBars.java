package org.upliftexplorer.charts;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.data.Range;
import org.upliftexplorer.pricing.PricingRule;

/**
 * Named rows, each with a thin bar for each rule. A bar's length is its value, and may go on in a
 * pale part.
 *
 * @param axis the name and unit of the values
 * @param label writes a value at the end of its bar
 */
record GroupedBars(
    String axis, DoubleFunction<String> label, List<PricingRule> rules, List<Row> rows) {
  private static final double FILLED = 0.84;

  /**
   * One group's bars.
   *
   * @param values one for each rule, or NaN
   * @param further the pale part of each, or nothing
   * @param mark a level to compare the bars with
   */
  record Row(String name, List<Double> values, List<Double> further, OptionalDouble mark) {
    Row(String name, List<Double> values) {
      this(name, values, List.of(), OptionalDouble.empty());
    }

    double end(int rule) {
      return values.get(rule) + (further.isEmpty() ? 0 : further.get(rule));
    }
  }

  /** From zero to the values, with a share of the width left free at the right. */
  static Range withRoom(DoubleStream values, double rightShare) {
    DoubleSummaryStatistics all =
        DoubleStream.concat(values.filter(Double::isFinite), DoubleStream.of(0))
            .summaryStatistics();
    double left = all.getMin() < 0 ? 0.02 : 0;
    double right = Math.min(0.6, rightShare);
    double length = Math.max(1, all.getMax() - all.getMin()) / (1 - left - right);
    return new Range(all.getMin() - left * length, all.getMin() + (1 - left) * length);
  }

  /** The legend gets whatever else the rows need explained. */
  Figure figure(String title, String caption, Consumer<ChartBuilder> legend) {
    List<String> names = LegendNames.beside(rows.stream().map(Row::name).toList());
    return new Figure(
            title,
            caption,
            chart -> {
              chart.xAxis(axis, 0, 1);
              chart.rowAxis(names);
              chart.fitX(
                  width ->
                      withRoom(
                          rows.stream().flatMapToDouble(this::levels), chart.look.px(88) / width));
              rules.forEach(
                  rule ->
                      chart.legend(
                          rule.label(), new Fill(RuleStyle.of(rule).color(chart.look), 0)));
              legend.accept(chart);
              return chart.paint(
                  pen -> {
                    IntStream.range(0, rows.size()).forEach(row -> drawRow(pen, row));
                    pen.draw(
                        new Line2D.Double(pen.x(0), pen.area.getY(), pen.x(0), pen.area.getMaxY()),
                        pen.look.muted(),
                        0.8);
                  });
            })
        .withRows(names);
  }

  /** Every value that the axis must reach. */
  private DoubleStream levels(Row row) {
    return DoubleStream.concat(
        row.mark.stream(),
        IntStream.range(0, rules.size())
            .boxed()
            .flatMapToDouble(k -> DoubleStream.of(row.values.get(k), row.end(k))));
  }

  private void drawRow(Pen pen, int index) {
    Row row = rows.get(index);
    double thickness =
        Math.min(FILLED / rules.size(), pen.look.px(20) * rows.size() / pen.area.getHeight());
    double top = index - thickness * rules.size() / 2;
    for (int k = 0; k < rules.size(); k++) {
      if (!Double.isNaN(row.values.get(k))) {
        drawBar(pen, row, k, top + k * thickness, top + (k + 1) * thickness);
      }
    }
    row.mark.ifPresent(
        level ->
            pen.draw(
                new Line2D.Double(
                    pen.x(level),
                    pen.y(top) - 1,
                    pen.x(level),
                    pen.y(top + thickness * rules.size()) + 1),
                pen.look.ink(),
                2));
  }

  private void drawBar(Pen pen, Row row, int k, double top, double bottom) {
    PricingRule rule = rules.get(k);
    Color color = RuleStyle.of(rule).color(pen.look);
    double gap = (bottom - top) / 16;
    Rectangle2D bar = pen.box(0, top + gap, row.values.get(k), bottom - gap);
    pen.fill(bar, color);
    // The pale part is thinner, so that the bar still shows where the two overlap.
    pen.fill(
        pen.box(row.values.get(k), top + 4 * gap, row.end(k), bottom - 4 * gap),
        pen.look.faded(color, 0.4));
    String words = LegendNames.of(rule) + " " + label.apply(row.end(k));
    Pen small = pen.scaled(Math.min(0.9, bar.getHeight() / pen.look.px(10.5)));
    double x = pen.x(Math.max(0, Math.max(row.values.get(k), row.end(k)))) + pen.look.px(4);
    double markX = row.mark.stream().map(pen::x).findFirst().orElse(Double.NaN);
    if (small.look.fontSize() >= 6.5) {
      small.text(
          words,
          markX > x - pen.look.px(4) && markX < x + small.width(words, false) + 2
              ? markX + pen.look.px(4)
              : x,
          bar.getCenterY(),
          0,
          pen.look.ink(),
          false);
    }
    pen.hotspot(
        new Rectangle2D.Double(pen.area.getX(), bar.getY(), pen.area.getWidth(), bar.getHeight()),
        () -> row.name + ", " + words,
        new Target.Bar(rule, row.name));
  }
}
