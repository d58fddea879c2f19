package org.upliftexplorer.charts;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apiguardian.api.API;
import org.upliftexplorer.pricing.PricingRule;
import org.upliftexplorer.solver.Interval;
import org.upliftexplorer.study.firmness.Estimate;
import org.upliftexplorer.study.firmness.Measure;
import org.upliftexplorer.study.firmness.Standings;

/**
 * Each rule's figure as a mark, on a bar that spans its range over schedules of almost equal cost.
 */
@API(status = API.Status.INTERNAL)
public final class RangeChart {
  private RangeChart() {}

  public static Figure of(
      Standings standings, Measure measure, Precision precision, String currency, String caption) {
    List<PricingRule> rules = standings.rules();
    List<String> names = rules.stream().map(LegendNames::of).toList();
    List<Estimate> estimates = rules.stream().map(rule -> standings.of(rule, measure)).toList();

    return new Figure(
            measure.label() + ", by rule",
            caption,
            chart -> {
              chart.xAxis(measure.label() + " (" + currency + ")", 0, 1);
              chart.rowAxis(names);
              double room =
                  chart.look.px(14) + widestLabel(estimates, precision, chart.look.fontSize());
              chart.fitX(
                  width ->
                      GroupedBars.withRoom(
                          estimates.stream()
                              .map(RangeChart::span)
                              .flatMapToDouble(span -> DoubleStream.of(span.low(), span.high())),
                          room / width));
              if (estimates.stream().anyMatch(each -> each.range().isPresent())) {
                chart.legend(
                    "Range over schedules of almost equal cost",
                    chart.look.faded(chart.look.muted(), 0.35),
                    Pen.stroke(chart.look, 7),
                    null);
              }
              return chart.paint(
                  pen -> {
                    for (int row = 0; row < rules.size(); row++) {
                      drawRow(pen, row, rules.get(row), estimates.get(row), precision);
                    }
                  });
            })
        .withRows(names);
  }

  private static void drawRow(
      Pen pen, int row, PricingRule rule, Estimate estimate, Precision precision) {
    Interval span = span(estimate);
    RuleStyle style = RuleStyle.of(rule);
    double y = pen.y(row);
    pen.draw(new Line2D.Double(pen.area.getX(), y, pen.x(span.low()), y), pen.look.grid(), 0.8);
    pen.draw(
        new Line2D.Double(pen.x(span.low()), y, pen.x(span.high()), y),
        pen.look.faded(style.color(pen.look), 0.35),
        9);
    pen.fill(style.marker(pen.x(estimate.value()), y, pen.look.px(4)), style.color(pen.look));
    String value = precision.compact(estimate.value());
    double x = pen.x(span.high()) + pen.look.px(9);
    pen.text(value, x, y, 0, pen.look.ink(), true);
    pen.text(ends(estimate, precision), x + pen.width(value, true), y, 0, pen.look.muted(), false);
    pen.hotspot(
        new Rectangle2D.Double(
            pen.area.getX(), y - pen.look.px(9), pen.area.getWidth(), pen.look.px(18)),
        () -> rule.label() + ": " + inWords(estimate, precision),
        new Target.Bar(rule, null));
  }

  private static double widestLabel(List<Estimate> estimates, Precision precision, float fontSize) {
    return estimates.stream()
        .map(each -> precision.compact(each.value()) + ends(each, precision))
        .mapToDouble(label -> Typeface.width(label, true, fontSize))
        .max()
        .orElse(0);
  }

  private static String inWords(Estimate estimate, Precision precision) {
    return precision.words(estimate.value())
        + estimate
            .range()
            .map(
                range ->
                    ", in a range from "
                        + precision.words(range.low())
                        + " to "
                        + precision.words(range.high()))
            .orElse("");
  }

  private static Interval span(Estimate estimate) {
    return estimate.range().orElse(new Interval(estimate.value(), estimate.value()));
  }

  /** The label stands at the range's end, so it names both ends too. */
  private static String ends(Estimate estimate, Precision precision) {
    String low = precision.compact(span(estimate).low());
    String high = precision.compact(span(estimate).high());
    return low.equals(high) ? "" : " (" + low + " to " + high + ")";
  }
}
