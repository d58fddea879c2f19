package org.upliftexplorer.charts;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.MeritOrder;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Participant;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.Storage;

/** What the stores hold at the end of each period, under a line for all that they can hold. */
@API(status = API.Status.INTERNAL)
public final class StorageChart {
  private StorageChart() {}

  public static Figure of(ClearedMarket cleared, Grouping grouping) {
    Market market = cleared.market();
    Map<String, Series> levels = new HashMap<>();
    market.storage().forEach(store -> levels.put(store.name(), cleared.schedule().levelMwh(store)));
    Function<Participant, Series> level = each -> levels.getOrDefault(each.name(), Series.ZERO);
    List<Stack.Layer> layers =
        Stack.of(
            market,
            grouping,
            MeritOrder.sort(market).storage(),
            each -> level.apply(each).stream().sum());
    double capacityMwh = market.storage().stream().mapToDouble(Storage::capacityMwh).sum();
    double startMwh = market.storage().stream().mapToDouble(Storage::startMwh).sum();
    return new Figure(
        "Stored energy at the end of each " + market.periodWord(),
        market.name(),
        chart -> {
          chart.periodAxis(market);
          chart.barAxis("Stored (MWh)", capacityMwh);
          layers.forEach(layer -> chart.legend(layer.label(), layer.fill()));
          chart.legend("Capacity", chart.look.ink(), Pen.stroke(chart.look, 1.4), null);
          chart.legend("At the start", chart.look.ink(), Pen.stroke(chart.look, 1.4, 2, 3), null);
          return chart.paint(
              pen -> {
                for (int t : pen.onView().places().toArray()) {
                  PeriodBar bar =
                      new PeriodBar(
                          pen,
                          t,
                          "MWh",
                          "%s ends with %s of %s MWh"
                              .formatted(
                                  Clock.heading(market, t),
                                  Numbers.brief(
                                      levels.values().stream().mapToDouble(mwh -> mwh.at(t)).sum()),
                                  Numbers.brief(capacityMwh)));
                  layers.forEach(
                      layer ->
                          bar.add(
                              layer.label(),
                              layer.fill(),
                              layer.sum(each -> level.apply(each).at(t))));
                  bar.finish();
                }
                PeriodBar.drawLevel(pen, t -> capacityMwh);
                PeriodBar.drawLevel(pen, t -> startMwh, 2, 3);
              });
        });
  }
}
