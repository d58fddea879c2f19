package org.upliftexplorer.charts;

import static java.util.stream.Collectors.joining;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.Prices;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Network;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Participant;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.pricing.RuleResult;
import org.upliftexplorer.study.lesson.NextMwh;
import org.upliftexplorer.tolerance.Money;
import org.upliftexplorer.tolerance.Mw;

/**
 * One period of the network: a price at each bus, a flow on each line, and the lines that bind in
 * bold.
 */
public final class NetworkChart {
  private static final int MOST_FULLY_LABELLED = 12;

  /** The share of one more MWh that earns a line its label in a large network. */
  private static final double MAIN_PATH = 0.3;

  private static final float[] AFTER_LOSS = {8, 2.5f};
  private static final float[] OUT_OF_SERVICE = {1.5f, 3.5f};

  private final ClearedMarket cleared;
  private final Network network;
  private final Prices prices;
  private final int period;
  private final List<Point2D> places;
  private final List<Branch> branches;
  private final @Nullable NextMwh next;

  private NetworkChart(ClearedMarket cleared, Prices prices, int period, @Nullable NextMwh next) {
    this.next = next;
    this.cleared = cleared;
    this.prices = prices;
    this.period = period;
    network = cleared.market().network();
    places = NetworkLayout.of(network);
    branches = Branch.allIn(cleared, period);
  }

  public static Figure of(ClearedMarket cleared, RuleResult.Priced priced, int period) {
    Market market = cleared.market();
    return new Figure(
        "Flows and " + priced.rule().label() + " in " + Clock.name(market, period),
        market.name(),
        new NetworkChart(cleared, priced.settlement().prices(), period, null)::build);
  }

  /** The same network with the flows of one more MWh, in place of the schedule's. */
  static JFreeChart build(NextMwh next, ChartBuilder chart) {
    return new NetworkChart(
            next.cleared(), next.priced().settlement().prices(), next.period(), next)
        .build(chart);
  }

  private JFreeChart build(ChartBuilder chart) {
    chart.blankAxes();
    chart.legend(
        next == null ? "Flow (MW)" : "More flow (MWh)",
        chart.look.muted(),
        Pen.stroke(chart.look, 1.4),
        null);
    chart.legend("At its limit", chart.look.loss(), Pen.stroke(chart.look, 3.5), null);
    if (branches.stream().anyMatch(each -> each.state() == Branch.State.FULL_AFTER_LOSS)) {
      chart.legend(
          "At its limit if another is lost",
          chart.look.warning(),
          Pen.stroke(chart.look, 3.5, AFTER_LOSS),
          null);
    }
    if (branches.stream().anyMatch(Branch::isLink)) {
      chart.legend(
          "Link", chart.look.muted(), Pen.stroke(chart.look, 1.4), linkMark(0, 0, chart.look));
    }
    if (branches.stream().anyMatch(each -> each.state() == Branch.State.OUT_OF_SERVICE)) {
      chart.legend(
          "Out of service", chart.look.muted(), Pen.stroke(chart.look, 1, OUT_OF_SERVICE), null);
    }
    if (next == null) {
      chart.legend("Dearer (" + cleared.market().currency() + "/MWh)", fill(1));
    }
    return chart.paint(
        pen -> {
          List<Point2D> at =
              places.stream()
                  .<Point2D>map(
                      place ->
                          new Point2D.Double(
                              pen.area.getX()
                                  + pen.look.px(60)
                                  + place.getX() * (pen.area.getWidth() - pen.look.px(120)),
                              pen.area.getY()
                                  + pen.look.px(18)
                                  + place.getY() * (pen.area.getHeight() - pen.look.px(52))))
                  .toList();
          List<Runnable> labels = new ArrayList<>();
          branches.forEach(line -> drawLine(pen, line, at, labels));
          labels.forEach(Runnable::run);
          IntStream.range(0, at.size())
              .forEach(
                  bus -> {
                    if (next != null && at.size() > MOST_FULLY_LABELLED && role(bus).isEmpty()) {
                      pen.fill(
                          LessonCharts.dot(pen, at.get(bus).getX(), at.get(bus).getY(), 2),
                          pen.look.muted());
                    } else {
                      drawBus(pen, bus, at.get(bus));
                    }
                  });
        });
  }

  /** Parallel lines bow out to either side. */
  private void drawLine(Pen pen, Branch line, List<Point2D> at, List<Runnable> labels) {
    List<Branch> parallel =
        branches.stream()
            .filter(
                other -> Set.of(other.from(), other.to()).equals(Set.of(line.from(), line.to())))
            .toList();
    Point2D from = at.get(network.indexOf(line.from()));
    Point2D to = at.get(network.indexOf(line.to()));
    double angle = Math.atan2(to.getY() - from.getY(), to.getX() - from.getX());
    double bow =
        pen.look.px(parallel.stream().anyMatch(each -> !each.afterLoss().isEmpty()) ? 40 : 26)
            * (parallel.indexOf(line) - (parallel.size() - 1) / 2.0)
            * (line.from().compareTo(line.to()) < 0 ? 1 : -1);
    DoubleFunction<Point2D> along =
        share ->
            new Point2D.Double(
                from.getX()
                    + share * (to.getX() - from.getX())
                    - 4 * share * (1 - share) * bow * Math.sin(angle),
                from.getY()
                    + share * (to.getY() - from.getY())
                    + 4 * share * (1 - share) * bow * Math.cos(angle));
    Path2D path = new Path2D.Double();
    IntStream.rangeClosed(0, 16)
        .mapToObj(k -> along.apply(k / 16.0))
        .forEach(point -> Pen.extend(path, point.getX(), point.getY()));
    if (line.state() == Branch.State.OUT_OF_SERVICE) {
      pen.draw(path, pen.look.muted(), 1, OUT_OF_SERVICE);
      pen.hotspot(
          Pen.stroke(pen.look, 10).createStrokedShape(path),
          () -> line.name() + " is out of service",
          new Target.Period(period, null));
      return;
    }
    double flowMw =
        next == null ? line.flowMw() : line.isLink() ? 0 : next.flows().get(line.line());
    boolean binds = line.binds();
    boolean afterLoss = line.state() == Branch.State.FULL_AFTER_LOSS;
    Color color = afterLoss ? pen.look.warning() : binds ? pen.look.loss() : pen.look.muted();
    pen.draw(path, color, binds ? 3.5 : 1.4, afterLoss ? AFTER_LOSS : new float[0]);
    if (line.isLink()) {
      DoubleStream.of(0.2, 0.8)
          .mapToObj(along)
          .forEach(end -> pen.fill(linkMark(end.getX(), end.getY(), pen.look), color));
    }
    boolean roomy =
        at.size() <= MOST_FULLY_LABELLED || (next != null && Math.abs(flowMw) >= MAIN_PATH);
    if (Math.abs(flowMw) > (next == null || roomy ? Mw.AT_LIMIT : MAIN_PATH / 5)) {
      pen.fill(
          arrow(
              along.apply(0.5 + Math.copySign(roomy || binds ? 0.22 : 0.05, flowMw)),
              flowMw > 0 ? angle : angle + Math.PI,
              pen.look.px(binds ? 8 : 6)),
          color);
    }
    String words = next != null ? Numbers.amount(Math.abs(flowMw)) : line.load();
    if (roomy || binds) {
      labels.add(
          () ->
              pen.plate(
                  words,
                  along.apply(0.5).getX(),
                  along.apply(0.5).getY(),
                  binds ? color : pen.look.ink()));
    }
    if (afterLoss && next == null) {
      labels.add(
          () ->
              pen.plate(
                  line.risk(2),
                  along.apply(0.5).getX(),
                  along.apply(0.5).getY() + pen.look.px(13),
                  color));
    }
    pen.hotspot(
        Pen.stroke(pen.look, 10).createStrokedShape(path),
        () ->
            line.name()
                + ": "
                + words
                + " MW to "
                + (flowMw < 0 ? line.from() : line.to())
                + (line.state() == Branch.State.FULL ? ", at its limit" : "")
                + (line.afterLoss().isEmpty()
                    ? ""
                    : "\nIt would carry its emergency limit of " + line.risk(6)),
        new Target.Period(period, null));
  }

  private void drawBus(Pen pen, int bus, Point2D at) {
    DoubleSummaryStatistics all =
        IntStream.range(0, network.busCount())
            .mapToDouble(each -> prices.atBus(each).at(period))
            .summaryStatistics();
    double price = prices.atBus(bus).at(period);
    String text = Numbers.cents(price);
    double width = pen.width(text, true) + pen.look.px(10);
    Shape box =
        new RoundRectangle2D.Double(
            at.getX() - width / 2,
            at.getY() - pen.look.px(10),
            width,
            pen.look.px(20),
            pen.look.px(12),
            pen.look.px(12));
    Fill fill =
        fill(
            all.getMax() - all.getMin() < Money.HALF_CENT
                ? 0
                : (price - all.getMin()) / (all.getMax() - all.getMin()));
    pen.fill(box, fill.color());
    pen.draw(box, pen.look.muted(), 0.8);
    pen.text(text, at.getX(), at.getY(), 0.5, fill.textColor(), true);
    pen.plate(
        Words.shorten(network.buses().get(bus), 18) + role(bus),
        at.getX(),
        at.getY() + pen.look.px(18),
        pen.look.ink());
    pen.hotspot(
        box,
        () ->
            network.buses().get(bus)
                + ": "
                + text
                + cleared.market().participants().stream()
                    .filter(each -> cleared.market().busOf(each) == bus)
                    .limit(12)
                    .map(each -> "\n" + activity(each))
                    .collect(joining()),
        new Target.Period(period, null));
  }

  private String activity(Participant participant) {
    double mw = cleared.schedule().mw(participant).at(period);
    if (participant instanceof Generator unit && !unit.isAvailable(period)) {
      return unit.name() + " is on outage";
    }
    String verb =
        participant.isBuyer() ? (mw < 0 ? "injects" : "takes") : mw < 0 ? "charges" : "produces";
    return "%s %s %s MW".formatted(participant.name(), verb, Numbers.brief(Math.abs(mw)));
  }

  /** The box at each end of a link. */
  private static Shape linkMark(double x, double y, Look look) {
    return new Rectangle2D.Double(x - look.px(4), y - look.px(4), look.px(8), look.px(8));
  }

  /** What a bus does for one more MWh, or nothing. */
  private String role(int bus) {
    if (next == null) {
      return "";
    }
    double made = next.supplied().get(bus);
    return (Math.abs(made) < Mw.AT_LIMIT
            ? ""
            : (made < 0 ? ": makes −" : ": makes +") + Numbers.amount(Math.abs(made)))
        + (bus != next.bus() ? "" : Math.abs(made) < Mw.AT_LIMIT ? ": takes +1" : ", takes +1");
  }

  private static Fill fill(double dearness) {
    return new Fill(Look.PRINT.faded(new Color(0x27497a), 0.12 + 0.88 * dearness), 0);
  }

  private static Shape arrow(Point2D tip, double angle, double size) {
    Path2D head = new Path2D.Double();
    DoubleStream.of(0, 2.5, -2.5)
        .forEach(
            turn ->
                Pen.extend(
                    head,
                    tip.getX() + size * Math.cos(angle + turn),
                    tip.getY() + size * Math.sin(angle + turn)));
    head.closePath();
    return head;
  }
}
