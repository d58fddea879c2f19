package org.upliftexplorer.charts;

import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.apiguardian.api.API;
import org.jfree.chart.axis.NumberAxis;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.StartTime;
import org.upliftexplorer.market.Words;

/** Writes the dates and times of periods, for a case that says when it starts. */
@API(status = API.Status.INTERNAL)
public final class Clock {
  private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM", Locale.US);
  private static final double MINUTES_IN_A_DAY = 24 * 60;

  private Clock() {}

  /** "2025-07-01 06:00", or nothing without a start time. */
  public static String time(Market market, int period) {
    return market
        .startOf(period)
        .map(start -> start.local().toString().replace('T', ' '))
        .orElse("");
  }

  /** "UTC+02:00", or nothing if the case gives no offset. */
  public static String zone(Market market) {
    return market
        .startOf(0)
        .map(StartTime::offset)
        .filter(offset -> !offset.isEmpty())
        .map(offset -> offset.equals("Z") ? "UTC" : "UTC" + offset)
        .orElse("");
  }

  /** "hour 7", or with a start time "hour 7 (2025-07-01 06:00)". */
  public static String name(Market market, int period) {
    String time = time(market, period);
    return market.periodName(period) + (time.isEmpty() ? "" : " (" + time + ")");
  }

  /** The same, to start a line. */
  public static String heading(Market market, int period) {
    return Words.capitalize(name(market, period));
  }

  /** Puts each period's time beside its number, and its day too if the axis spans several. */
  static void label(NumberAxis axis, Market market, Zoom onView) {
    if (market.startOf(0).isEmpty()) {
      return;
    }
    boolean days = onView.count() * market.periodMinutes() > MINUTES_IN_A_DAY;
    axis.setLabel(
        "%s, and when it starts (from %s)"
            .formatted(
                axis.getLabel(), (time(market, onView.first()) + " " + zone(market)).strip()));
    axis.setNumberFormatOverride(
        new NumberFormat() {
          @Override
          public StringBuffer format(double number, StringBuffer text, FieldPosition field) {
            return format(Math.round(number), text, field);
          }

          @Override
          public StringBuffer format(long number, StringBuffer text, FieldPosition field) {
            LocalDateTime start = market.startOf((int) number - 1).orElseThrow().local();
            return text.append(
                "%s (%s%s)"
                    .formatted(
                        Numbers.brief((double) number),
                        days ? DAY.format(start) + " " : "",
                        start.toLocalTime()));
          }

          @Override
          public Number parse(String text, ParsePosition position) {
            return NumberFormat.getIntegerInstance(Locale.US).parse(text, position);
          }
        });
  }
}
