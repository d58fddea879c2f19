package org.upliftexplorer.charts;

import static java.util.Objects.requireNonNull;

import java.awt.geom.Rectangle2D;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jfree.chart.JFreeChart;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.pricing.PricingRule;
import org.upliftexplorer.study.days.DayFigures;
import org.upliftexplorer.study.days.StudyPlan;
import org.upliftexplorer.study.days.StudyTotals;
import org.upliftexplorer.study.firmness.Measure;

/**
 * A calendar for each rule, in which each day is coloured by one of its sums. All rules share one
 * scale.
 */
@API(status = API.Status.INTERNAL)
public final class UpliftCalendar {
  private static final int WEEK = 7;

  /** With more weeks than this, each is a column, and otherwise a row as on a wall. */
  private static final int MOST_WEEKS_IN_ROWS = 10;

  private static final double HEADING = 30;
  private static final double GUTTER = 30;

  private final StudyTotals totals;
  private final Measure measure;
  private final StudyPlan plan;
  private final int firstDay;

  /** How many days of the first week come before the study's first. */
  private final int offset;

  private final int weeks;
  private final PriceScale scale;
  private final Map<Integer, DayFigures> finished;

  private UpliftCalendar(StudyTotals totals, Measure measure) {
    this.totals = totals;
    this.measure = measure;
    plan = totals.plan();
    firstDay = plan.settings().firstDay();
    offset = plan.date(firstDay).map(date -> date.getDayOfWeek().getValue() - 1).orElse(0);
    weeks = (offset + plan.settings().days() + WEEK - 1) / WEEK;
    finished = totals.days().stream().collect(Collectors.toMap(DayFigures::number, day -> day));
    scale =
        new PriceScale(
            totals.days().stream()
                .flatMap(day -> day.rules().values().stream())
                .mapToDouble(rule -> rule.of(measure))
                .toArray(),
            "day",
            Numbers::compact);
  }

  /** The study must have a rule to compare. */
  public static Figure of(StudyTotals totals, Measure measure, String caption) {
    return new Figure(
        measure.label() + ", day by day", caption, new UpliftCalendar(totals, measure)::build);
  }

  private JFreeChart build(ChartBuilder chart) {
    String unit = totals.market().currency() + " a day";
    chart.blankAxes();
    scale.addTo(chart, unit);
    if (totals.compared().size() < plan.settings().days()) {
      chart.legendNote("No answer" + (totals.isFinished() ? "" : " yet"), chart.look.background());
    }
    return chart.paint(
        pen -> {
          List<PricingRule> rules = totals.rules();
          int across =
              IntStream.rangeClosed(1, rules.size())
                  .boxed()
                  .max(Comparator.comparingDouble(count -> side(pen, count)))
                  .orElseThrow();
          double side = side(pen, across);
          for (int k = 0; k < rules.size(); k++) {
            int row = k / across;
            drawCalendar(
                pen,
                rules.get(k),
                pen.area.getX()
                    + pen.look.px(GUTTER)
                    + (k % across) * (columns() * side + pen.look.px(GUTTER)),
                pen.area.getY()
                    + pen.look.px(HEADING)
                    + row * (rows() * side + pen.look.px(HEADING + 6)),
                side);
          }
          pen.inMargin(() -> scale.drawBar(pen, unit));
        });
  }

  private boolean hasWeeksInRows() {
    return weeks <= MOST_WEEKS_IN_ROWS;
  }

  private int columns() {
    return hasWeeksInRows() ? WEEK : weeks;
  }

  private int rows() {
    return hasWeeksInRows() ? weeks : WEEK;
  }

  /** The side of a day, with so many calendars side by side. */
  private double side(Pen pen, int across) {
    double down = Math.ceil((double) totals.rules().size() / across);
    return Math.min(
        (pen.area.getWidth() / across - pen.look.px(GUTTER)) / columns(),
        (pen.area.getHeight() / down - pen.look.px(HEADING + 6)) / rows());
  }

  private void drawCalendar(Pen pen, PricingRule rule, double left, double top, double side) {
    Pen small = pen.scaled(Math.min(0.85, Math.max(0.72, side / pen.look.px(20))));
    pen.text(LegendNames.of(rule), left, top - pen.look.px(21), 0, pen.look.ink(), true);
    for (int number = firstDay; number <= plan.settings().lastDay(); number++) {
      int weekday = (number - firstDay + offset) % WEEK;
      int week = (number - firstDay + offset) / WEEK;
      Rectangle2D cell =
          new Rectangle2D.Double(
              left + side * (hasWeeksInRows() ? weekday : week),
              top + side * (hasWeeksInRows() ? week : weekday),
              side,
              side);
      drawDay(small, rule, number, cell);
      LocalDate date = plan.date(number).orElse(null);
      if (date != null
          && (date.getDayOfMonth() == 1
              || (number == firstDay && hasRoomForMonth(date, weekday)))) {
        String month = date.getMonth().getDisplayName(TextStyle.SHORT, Locale.US);
        if (hasWeeksInRows()) {
          small.text(month, left - pen.look.px(3), cell.getCenterY(), 1, pen.look.muted(), false);
        } else {
          small.text(month, cell.getX(), top - pen.look.px(7), 0, pen.look.muted(), false);
        }
      }
    }
    for (int weekday = 0; weekday < WEEK && plan.date(firstDay).isPresent(); weekday++) {
      String name = DayOfWeek.of(weekday + 1).getDisplayName(TextStyle.SHORT, Locale.US);
      if (hasWeeksInRows()) {
        small.text(
            side > pen.look.px(24) ? name : name.substring(0, 1),
            left + side * (weekday + 0.46),
            top - pen.look.px(7),
            0.5,
            pen.look.muted(),
            false);
      } else if (weekday % 3 == 0) {
        small.text(
            name, left - pen.look.px(3), top + side * (weekday + 0.46), 1, pen.look.muted(), false);
      }
    }
  }

  /** The first day's month is named only if the next month's name is not about to follow. */
  private boolean hasRoomForMonth(LocalDate first, int weekday) {
    return first.plusWeeks(hasWeeksInRows() ? 1 : 3).minusDays(weekday + 1L).getMonth()
        == first.getMonth();
  }

  private void drawDay(Pen pen, PricingRule rule, int number, Rectangle2D square) {
    Rectangle2D cell =
        new Rectangle2D.Double(
            square.getX(), square.getY(), 0.92 * square.getWidth(), 0.92 * square.getHeight());
    Optional<Fill> fill =
        Optional.ofNullable(finished.get(number))
            .flatMap(day -> day.under(rule))
            .map(figures -> scale.fill(figures.of(measure), pen.look));
    fill.ifPresentOrElse(
        each -> pen.fill(cell, each.color()), () -> pen.draw(cell, pen.look.grid(), 0.8));
    String label = String.valueOf(plan.date(number).map(LocalDate::getDayOfMonth).orElse(number));
    if (hasWeeksInRows() && pen.width(label, false) < cell.getWidth() - 2) {
      pen.text(
          label,
          cell.getCenterX(),
          cell.getCenterY(),
          0.5,
          fill.map(Fill::textColor).orElse(pen.look.muted()),
          false);
    }
    if (finished.containsKey(number)) {
      pen.hotspot(
          square, () -> tooltip(requireNonNull(finished.get(number))), new Target.Point(number));
    }
  }

  private String tooltip(DayFigures day) {
    return Words.capitalize(plan.dayName(day.number()))
        + totals.rules().stream()
            .map(
                rule ->
                    "\n"
                        + rule.label()
                        + " "
                        + day.under(rule)
                            .map(figures -> Numbers.compact(figures.of(measure)))
                            .orElse("has no answer"))
            .collect(Collectors.joining());
  }
}
