package org.upliftexplorer.charts;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jfree.chart.JFreeChart;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.MeritOrder;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Participant;
import org.upliftexplorer.market.Words;

/**
 * Output by period, stacked in merit order, under a line for all that buyers want. Charging hangs
 * below the axis, a negative demand is stacked as supply, and a band along the top marks outages.
 */
public final class DispatchChart {
  /** How much taller the axis is made, to leave room for the band of outages. */
  private static final double OUTAGE_ROOM = 1.1;

  private final ClearedMarket cleared;
  private final Market market;
  private final List<Stack.Layer> layers;

  private DispatchChart(ClearedMarket cleared, Grouping grouping) {
    this.cleared = cleared;
    market = cleared.market();
    layers =
        Stack.of(
            market,
            grouping,
            MeritOrder.sort(market).participants(),
            each ->
                IntStream.range(0, market.periods())
                    .mapToDouble(t -> suppliedMw(each, t) - chargedMw(each, t))
                    .sum());
  }

  public static Figure of(ClearedMarket cleared) {
    return of(cleared, Grouping.usualFor(cleared.market()));
  }

  @API(status = API.Status.INTERNAL)
  public static Figure of(ClearedMarket cleared, Grouping grouping) {
    Market market = cleared.market();
    return new Figure(
        "Dispatch by "
            + market.periodWord()
            + (market.storage().isEmpty() ? "" : ", charging below zero"),
        market.name(),
        new DispatchChart(cleared, grouping)::build);
  }

  private JFreeChart build(ChartBuilder chart) {
    chart.periodAxis(market);
    Zoom onView = chart.onView();
    boolean outages = onView.places().anyMatch(t -> !onOutage(t).isEmpty());
    double lowest = onView.places().mapToDouble(this::chargedMw).min().orElse(0);
    chart.barAxis(
        "Output (MW)",
        lowest,
        (outages ? OUTAGE_ROOM : 1)
            * onView.places().mapToDouble(t -> wantedMw(t) - chargedMw(t)).max().orElse(0));
    layers.forEach(layer -> chart.legend(label(layer), layer.fill()));
    chart.legend("Demand", chart.look.ink(), Pen.stroke(chart.look, 1.4), null);
    if (outages) {
      chart.legend("Outage", outageFill(chart.look));
    }
    return chart.paint(
        pen -> {
          pen.onView().places().forEach(t -> drawPeriod(pen, t));
          if (lowest < 0) {
            pen.draw(
                new Line2D.Double(pen.area.getX(), pen.y(0), pen.area.getMaxX(), pen.y(0)),
                pen.look.muted(),
                0.8);
          }
          PeriodBar.drawLevel(pen, this::wantedMw);
          drawOutages(pen);
        });
  }

  private void drawPeriod(Pen pen, int t) {
    PeriodBar bar =
        new PeriodBar(
            pen,
            t,
            "MW",
            "%s: %s of %s MW served"
                .formatted(
                    Clock.heading(market, t),
                    Numbers.brief(
                        market.demands().stream()
                            .mapToDouble(each -> Math.max(0, cleared.schedule().mw(each).at(t)))
                            .sum()),
                    Numbers.brief(wantedMw(t))));
    for (Stack.Layer layer : layers) {
      bar.add(label(layer), layer.fill(), layer.sum(each -> suppliedMw(each, t)));
    }
    for (Stack.Layer layer : layers) {
      bar.add(layer.label() + " charging", layer.fill(), layer.sum(each -> chargedMw(each, t)));
    }
    List<String> out = onOutage(t);
    if (!out.isEmpty()) {
      bar.note("On outage: " + Words.list(Words.firstFew(out, 5), "and"));
    }
    bar.finish();
  }

  /** A piece of the band for each stretch of periods in which the same units are out. */
  private void drawOutages(Pen pen) {
    int end;
    for (int first = pen.onView().first(); first < pen.onView().end(); first = end) {
      List<String> out = onOutage(first);
      end = first + 1;
      while (end < pen.onView().end() && onOutage(end).equals(out)) {
        end++;
      }
      if (!out.isEmpty()) {
        Rectangle2D column = pen.column(first + 0.5, end + 0.5);
        pen.bar(
            new Rectangle2D.Double(
                column.getX(), column.getY(), column.getWidth(), pen.look.px(14.5)),
            outageFill(pen.look),
            Words.list(Words.firstFew(out, 3), "and") + " out",
            out.size() + " out");
      }
    }
  }

  private List<String> onOutage(int t) {
    return market.generators().stream()
        .filter(unit -> !unit.isAvailable(t))
        .map(Generator::name)
        .toList();
  }

  /** What buyers want, with no injection set against it. */
  private double wantedMw(int t) {
    return market.demands().stream().mapToDouble(each -> Math.max(0, each.maxMw().at(t))).sum();
  }

  private double suppliedMw(Participant participant, int t) {
    return Math.max(0, participant.side() * cleared.schedule().mw(participant).at(t));
  }

  /** What a seller takes from the grid, as a negative number. */
  private double chargedMw(Participant participant, int t) {
    return participant.isBuyer() ? 0 : Math.min(0, cleared.schedule().mw(participant).at(t));
  }

  private double chargedMw(int t) {
    return market.storage().stream().mapToDouble(store -> chargedMw(store, t)).sum();
  }

  private static String label(Stack.Layer layer) {
    return layer.label()
        + (layer.members().stream().allMatch(Participant::isBuyer) ? " (injection)" : "");
  }

  private static Fill outageFill(Look look) {
    return new Fill(look.faded(look.loss(), 0.25), 2);
  }
}
