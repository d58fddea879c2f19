package org.upliftexplorer.charts;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jfree.chart.axis.NumberAxis;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.pricing.PricingRule;
import org.upliftexplorer.study.days.DayFigures;
import org.upliftexplorer.study.days.StudySettings;
import org.upliftexplorer.study.days.StudyTotals;

/**
 * One rule's price in every period of a study, with a column for each day. All rules share one
 * scale.
 */
@API(status = API.Status.INTERNAL)
public final class PriceMap {
  private PriceMap() {}

  /** The study must have a rule to compare. */
  public static Figure of(StudyTotals totals, PricingRule rule, String caption) {
    Market market = totals.market();
    StudySettings settings = totals.plan().settings();
    PriceScale scale =
        new PriceScale(
            totals.days().stream()
                .flatMap(day -> day.rules().values().stream())
                .flatMapToDouble(each -> each.prices().stream())
                .toArray(),
            market.periodWord(),
            Numbers::cents);
    String unit = market.currency() + "/MWh";
    return new Figure(
        rule.label()
            + " by hour and day"
            + (market.hasSeveralBuses() ? ", load-weighted mean" : ""),
        caption,
        chart -> {
          chart
              .xAxis(
                  "Day"
                      + totals
                          .plan()
                          .date(settings.firstDay())
                          .map(date -> " (day " + settings.firstDay() + " is " + date + ")")
                          .orElse(""),
                  settings.firstDay() - 0.5,
                  settings.lastDay() + 0.5)
              .setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.US));
          chart.hourAxis();
          scale.addTo(
              chart,
              unit,
              totals.days().stream()
                  .flatMap(day -> day.under(rule).stream())
                  .flatMapToDouble(each -> each.prices().stream())
                  .sorted()
                  .toArray());
          return chart.paint(
              pen -> {
                for (DayFigures day : totals.days()) {
                  Optional<Series> prices = day.under(rule).map(DayFigures.Rule::prices);
                  prices.ifPresent(
                      each -> drawDay(pen, day.number(), each, market.periodHours(), scale));
                  pen.hotspot(
                      pen.column(day.number() - 0.5, day.number() + 0.5),
                      () ->
                          Words.capitalize(totals.plan().dayName(day.number()))
                              + "\n"
                              + prices
                                  .map(each -> each.stream().summaryStatistics())
                                  .map(
                                      all ->
                                          "From "
                                              + Numbers.cents(all.getMin())
                                              + " to "
                                              + Numbers.cents(all.getMax()))
                                  .orElse("No answer"),
                      new Target.Point(day.number()));
                }
                pen.inMargin(() -> scale.drawBar(pen, unit));
              });
        });
  }

  /** Each run of one colour reaches a little under its later neighbours, which leaves no seams. */
  private static void drawDay(
      Pen pen, int number, Series prices, double periodHours, PriceScale scale) {
    List<Color> colors =
        prices.stream().mapToObj(price -> scale.fill(price, pen.look).color()).toList();
    int first = 0;
    for (int end = 1; end <= colors.size(); end++) {
      if (end == colors.size() || !colors.get(end).equals(colors.get(first))) {
        Rectangle2D box =
            pen.box(number - 0.5, first * periodHours, number + 0.5, end * periodHours);
        pen.fill(
            new Rectangle2D.Double(
                box.getX(), box.getY(), box.getWidth() + 0.6, box.getHeight() + 0.6),
            colors.get(first));
        first = end;
      }
    }
  }
}
