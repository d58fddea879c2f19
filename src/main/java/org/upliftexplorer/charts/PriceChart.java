package org.upliftexplorer.charts;

import java.awt.geom.Line2D;
import java.util.List;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;
import org.upliftexplorer.clearing.Prices;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Reserve;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.pricing.RuleResult;
import org.upliftexplorer.study.Comparison;

/** Price by period: a step line for each rule, and a whisker where a range of prices is valid. */
public final class PriceChart {
  private PriceChart() {}

  /** The chosen period, if any, is shaded. */
  public static Figure of(Comparison comparison, OptionalInt chosen) {
    return of(comparison, OptionalInt.empty(), chosen);
  }

  /** The prices at one bus, or else their load-weighted mean. */
  public static Figure of(Comparison whole, OptionalInt bus, OptionalInt chosen) {
    Comparison comparison = bus.isPresent() ? whole.seenFrom(bus.getAsInt()) : whole;
    Market market = comparison.market();
    String where =
        !market.hasSeveralBuses()
            ? ""
            : bus.isPresent()
                ? " at " + market.network().buses().get(bus.getAsInt())
                : ", load-weighted mean";
    return of(comparison, "Price by " + market.periodWord() + where, "/MWh", each -> each, chosen);
  }

  /** The price of holding one reserve. */
  @API(status = API.Status.INTERNAL)
  public static Figure ofReserve(Comparison comparison, Reserve reserve, OptionalInt chosen) {
    return of(
        comparison,
        "Price of " + reserve.label() + " by " + comparison.market().periodWord(),
        "/MW per h",
        each -> Prices.withoutRanges(each.of(reserve), Series.ZERO),
        chosen);
  }

  private static Figure of(
      Comparison comparison,
      String title,
      String per,
      UnaryOperator<Prices> shown,
      OptionalInt chosen) {
    Market market = comparison.market();
    List<Prices> prices =
        comparison.priced().stream()
            .map(priced -> shown.apply(priced.settlement().prices()))
            .toList();
    List<Line> lines =
        comparison.priced().stream()
            .map(
                priced ->
                    new Line(
                        priced.rule().label(),
                        priced.rule(),
                        false,
                        shown.apply(priced.settlement().prices())::at))
            .toList();
    return new Figure(
        title,
        market.name(),
        chart -> {
          Panels panels = new Panels(lines, market.periods());
          if (panels.areNeeded()) {
            return panels.draw(
                chart,
                market.currency() + per + ", by " + market.periodWord(),
                t -> tooltip(comparison, shown, t),
                Target.Period::new);
          }
          chart.periodAxis(market);
          Zoom onView = chart.onView();
          chart.yAxis(
              "Price (" + market.currency() + per + ")",
              prices.stream().flatMapToDouble(each -> onView.places().mapToDouble(each::at)));
          lines.forEach(line -> line.addTo(chart));
          if (prices.stream().anyMatch(each -> !onView.places().allMatch(each::isUnique))) {
            chart.legend(
                "Valid range",
                chart.look.faded(chart.look.muted(), 0.3),
                Pen.stroke(chart.look, 4),
                null);
          }
          if (market.periods() > 1 && !chart.look.print()) {
            chosen.ifPresent(chart::highlight);
          }
          return chart.paint(
              pen -> {
                StepLines steps = new StepLines(pen, lines, market.periods());
                for (int k = 0; k < lines.size(); k++) {
                  for (int t = onView.first(); t < onView.end(); t++) {
                    if (!prices.get(k).isUnique(t)) {
                      double x = steps.markerX(k, t);
                      pen.draw(
                          new Line2D.Double(
                              x,
                              pen.y(prices.get(k).low().at(t)),
                              x,
                              pen.y(prices.get(k).high().at(t))),
                          pen.look.faded(lines.get(k).color(pen.look), 0.3),
                          4);
                    }
                  }
                }
                steps.draw();
                steps.addHotspots(t -> tooltip(comparison, shown, t));
              });
        });
  }

  private static String tooltip(Comparison comparison, UnaryOperator<Prices> shown, int t) {
    StringJoiner text = new StringJoiner("\n").add(Clock.heading(comparison.market(), t));
    for (RuleResult.Priced priced : comparison.priced()) {
      Prices prices = shown.apply(priced.settlement().prices());
      text.add(
          priced.rule().label()
              + "  "
              + Numbers.cents(prices.at(t))
              + (prices.isUnique(t) ? "" : "  (valid: " + prices.describeRange(t) + ")"));
    }
    return text.toString();
  }
}
