package org.upliftexplorer.charts;

import java.awt.geom.Line2D;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.apiguardian.api.API;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.MeritOrder;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Participant;
import org.upliftexplorer.market.Reserve;
import org.upliftexplorer.market.Series;

/** Who holds one reserve in each period, and what is short, under a line for what is required. */
@API(status = API.Status.INTERNAL)
public final class ReserveChart {
  private ReserveChart() {}

  public static Figure of(ClearedMarket cleared, Reserve reserve, Grouping grouping) {
    Market market = cleared.market();
    Function<Participant, Series> held = each -> cleared.schedule().reserveMw(each, reserve);
    List<Stack.Layer> layers =
        Stack.of(
            market,
            grouping,
            MeritOrder.sort(market).participants(),
            each -> held.apply(each).stream().sum());
    Series shortMw = cleared.schedule().shortMw(reserve);
    IntToDoubleFunction heldMw =
        t -> layers.stream().mapToDouble(layer -> layer.sum(each -> held.apply(each).at(t))).sum();
    return new Figure(
        reserve.label() + ": held and required",
        market.name(),
        chart -> {
          chart.periodAxis(market);
          chart.barAxis(
              reserve.direction().label() + " reserve (MW)",
              chart
                  .onView()
                  .places()
                  .mapToDouble(t -> Math.max(reserve.mw().at(t), heldMw.applyAsDouble(t)))
                  .max()
                  .orElse(0));

          layers.forEach(layer -> chart.legend(layer.label(), layer.fill()));
          chart.legend("Required", chart.look.ink(), Pen.stroke(chart.look, 1.4), null);
          if (!shortMw.isZero()) {
            chart.legend("Short", chart.look.loss(), Pen.stroke(chart.look, 3.5), null);
          }
          return chart.paint(
              pen -> {
                for (int t : pen.onView().places().toArray()) {
                  PeriodBar bar =
                      new PeriodBar(
                          pen,
                          t,
                          "MW",
                          "%s: %s of %s MW held"
                              .formatted(
                                  Clock.heading(market, t),
                                  Numbers.brief(heldMw.applyAsDouble(t)),
                                  Numbers.brief(reserve.mw().at(t))));
                  layers.forEach(
                      layer ->
                          bar.add(
                              layer.label(),
                              layer.fill(),
                              layer.sum(each -> held.apply(each).at(t))));
                  bar.addMissing("Short", shortMw.at(t));
                  bar.finish();
                }
                PeriodBar.drawLevel(pen, reserve.mw()::at);
                // A bold line shows a shortfall that is too thin to see in its bar.
                for (int t :
                    pen.onView().places().filter(place -> shortMw.at(place) > 0).toArray()) {
                  double y = pen.y(reserve.mw().at(t));
                  pen.draw(
                      new Line2D.Double(pen.x(t + 0.5), y, pen.x(t + 1.5), y),
                      pen.look.loss(),
                      3.5);
                }
              });
        });
  }
}
