package org.upliftexplorer.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.upliftexplorer.charts.Clock;
import org.upliftexplorer.charts.Precision;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.Prices;
import org.upliftexplorer.clearing.network.FlowLimit;
import org.upliftexplorer.market.Link;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Reserve;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.TransmissionLine;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.pricing.RuleResult.Priced;
import org.upliftexplorer.report.Table.Column;
import org.upliftexplorer.study.Comparison;

/** The short report's tables of prices and of the network. */
final class PriceTables {
  private final ClearedMarket cleared;
  private final Market market;
  private final List<Priced> priced;
  private final Room room;
  private final String perMwh;

  /** A line or a link, and how it is used. */
  private record Carrier(
      String name, String from, String to, double limitMw, double greatestMw, long fullPeriods) {}

  PriceTables(Comparison comparison, Room room) {
    this.room = room;
    cleared = comparison.cleared();
    market = comparison.market();
    priced = comparison.priced();
    perMwh = market.currency() + "/MWh";
  }

  Report.Excerpt levels() {
    List<Column> columns =
        List.of(
                Column.text("Rule"),
                Column.money("Mean paid", perMwh),
                Column.money("Lowest", perMwh),
                Column.money("Highest", perMwh),
                Column.quantity("Not unique", market.periodWord() + "s"),
                Column.money("Highest for reserve", market.currency() + "/MW per h"))
            .subList(0, market.hasReserve() && market.reserves().isEmpty() ? 6 : 5);
    List<List<Object>> rows = new ArrayList<>();
    for (Priced each : priced) {
      Prices prices = each.settlement().prices();
      DoubleSummaryStatistics all =
          IntStream.range(0, market.network().busCount())
              .boxed()
              .flatMapToDouble(bus -> periods().mapToDouble(prices.atBus(bus)::at))
              .summaryStatistics();
      rows.add(
          List.<Object>of(
                  each.rule().label(),
                  Precision.price(each.settlement().meanPrice()),
                  Precision.price(all.getMin()),
                  Precision.price(all.getMax()),
                  prices.hasRanges()
                      ? Numbers.brief((double) Summary.openPeriods(market, each))
                      : "not checked",
                  Precision.price(periods().mapToDouble(prices.reserve()::at).max().orElse(0)))
              .subList(0, columns.size()));
    }
    return new Report.Excerpt(
        new Table("Price levels", columns, rows),
        "The mean is what buyers pay through prices, reserve included, over the energy served."
            + (market.hasSeveralBuses() ? " The other columns cover all buses." : ""));
  }

  /** Every period, or else those of highest demand. */
  Report.Excerpt byPeriod() {
    List<Integer> shown =
        cleared.periodsByDemand().stream()
            .limit(market.periods() <= 2 * room.rows() ? market.periods() : room.rows())
            .sorted()
            .toList();
    List<List<Object>> rows =
        shown.stream()
            .map(
                t ->
                    MoneyTables.row(
                        Numbers.brief(t + 1)
                            + (market.startOf(t).isPresent()
                                ? " (" + Clock.time(market, t) + ")"
                                : ""),
                        priced,
                        each -> {
                          Prices prices = each.settlement().prices();
                          return (prices.isUnique(t) ? "" : "* ") + Precision.price(prices.at(t));
                        }))
            .toList();
    boolean marked =
        rows.stream().flatMap(List::stream).anyMatch(cell -> cell.toString().startsWith("*"));
    return new Report.Excerpt(
        new Table(
            "Prices by "
                + market.periodWord()
                + (market.hasSeveralBuses() ? ", load-weighted mean" : ""),
            withRules(Words.capitalize(market.periodWord()), perMwh),
            rows),
        (listing(shown.size(), market.periods(), "of highest demand")
                + (marked ? " * The rule would allow another price." : ""))
            .strip());
  }

  /** Each reserve's mean and highest price under each rule. */
  Report.Excerpt reserves() {
    List<List<Object>> rows = new ArrayList<>();
    for (Reserve reserve : market.allReserves()) {
      List<DoubleSummaryStatistics> prices =
          priced.stream()
              .map(
                  each ->
                      periods()
                          .mapToDouble(each.settlement().prices().of(reserve)::at)
                          .summaryStatistics())
              .toList();
      String name = Words.shorten(reserve.label(), 22);
      rows.add(
          MoneyTables.row(name + ", mean", prices, each -> Precision.price(each.getAverage())));
      rows.add(MoneyTables.row(name + ", highest", prices, each -> Precision.price(each.getMax())));
    }
    return room.firstRows(
        new Table("Reserve prices", withRules("Reserve", market.currency() + "/MW per h"), rows),
        (column, value) -> Precision.price(value),
        "");
  }

  /** The lines and the links. */
  Report.Excerpt lines() {
    List<Carrier> all = new ArrayList<>();
    for (TransmissionLine line : market.network().lines()) {
      Series flow = cleared.schedule().flowMw(line);
      all.add(
          new Carrier(
              Room.name(line.name()) + (line.inService() ? "" : " (out of service)"),
              line.from(),
              line.to(),
              line.limitMw(),
              greatest(flow),
              periods().filter(t -> line.binds(flow.at(t))).count()));
    }
    for (Link link : market.network().links()) {
      Series flow = cleared.schedule().flowMw(link);
      double greatest = greatest(flow);
      all.add(
          new Carrier(
              Room.name(link.name()) + " (link)",
              link.from(),
              link.to(),
              link.limitAlongMw(
                  flow.stream().anyMatch(mw -> mw == greatest) ? greatest : -greatest),
              greatest,
              periods().filter(t -> link.isFull(flow.at(t))).count()));
    }
    List<List<Object>> rows =
        all.stream()
            .sorted(
                Comparator.comparingLong(Carrier::fullPeriods)
                    .thenComparingDouble(each -> each.greatestMw() / each.limitMw())
                    .reversed())
            .limit(room.rows())
            .map(
                each ->
                    List.<Object>of(
                        each.name(),
                        Room.name(each.from()),
                        Room.name(each.to()),
                        Double.isFinite(each.limitMw())
                            ? Precision.quantity(each.limitMw())
                            : "none",
                        Precision.quantity(each.greatestMw()),
                        Numbers.brief((double) each.fullPeriods())))
            .toList();
    return new Report.Excerpt(
        new Table(
            market.network().links().isEmpty() ? "Lines" : "Lines and links",
            List.of(
                Column.text("Line"),
                Column.text("From"),
                Column.text("To"),
                Column.quantity("Limit", "MW"),
                Column.quantity("Greatest flow", "MW"),
                Column.quantity("Full", market.periodWord() + "s")),
            rows),
        listing(rows.size(), all.size(), "most often or most nearly full"));
  }

  /** Each line and loss that holds the schedule back, the most frequent first. */
  Report.Part afterLosses() {
    Map<FlowLimit, List<Integer>> reached = new LinkedHashMap<>();
    periods()
        .forEach(
            t ->
                NetworkTables.emergencies(cleared, t)
                    .forEach(
                        limit ->
                            reached.computeIfAbsent(limit, unused -> new ArrayList<>()).add(t)));
    List<TransmissionLine> lines = market.network().lines();
    return reached.isEmpty()
        ? new Report.Paragraph(
            "No loss among the contingencies would bring a line to its emergency limit.")
        : room.firstRows(
            new Table(
                "Lines full after a loss",
                List.of(
                    Column.text("Line"),
                    Column.text("If this is lost"),
                    Column.quantity("Emergency limit", "MW"),
                    Column.text("When")),
                reached.entrySet().stream()
                    .sorted(Comparator.comparingInt(each -> -each.getValue().size()))
                    .map(
                        each ->
                            List.<Object>of(
                                lines.get(each.getKey().line()).name(),
                                lines.get(each.getKey().lost()).name(),
                                each.getKey().limitMw(),
                                market.periodNames(each.getValue())))
                    .toList()),
            (column, value) -> Precision.quantity(value),
            "Any more flow would overload the line after that loss, even where it has room to spare now.");
  }

  /** Every bus, or else the dearest and the cheapest under the first rule. */
  Report.Excerpt buses() {
    List<String> names = market.network().buses();
    double[] means =
        IntStream.range(0, names.size()).mapToDouble(bus -> mean(priced.get(0), bus)).toArray();
    ToDoubleFunction<Integer> dearestFirst = bus -> -means[bus];
    List<Integer> order =
        IntStream.range(0, names.size())
            .boxed()
            .sorted(Comparator.comparingDouble(dearestFirst))
            .toList();
    int each = (room.rows() + 1) / 2;
    List<List<Object>> rows =
        IntStream.range(0, order.size())
            .filter(k -> k < each || k >= order.size() - each)
            .mapToObj(order::get)
            .map(
                bus ->
                    MoneyTables.row(
                        Room.name(names.get(bus)),
                        priced,
                        rule -> Precision.price(mean(rule, bus))))
            .toList();
    return new Report.Excerpt(
        new Table("Mean price by bus", withRules("Bus", perMwh), rows),
        listing(
            rows.size(),
            names.size(),
            "dearest and cheapest under " + priced.get(0).rule().label()));
  }

  private double mean(Priced rule, int bus) {
    return periods().mapToDouble(rule.settlement().prices().atBus(bus)::at).average().orElse(0);
  }

  private static double greatest(Series flowMw) {
    return flowMw.stream().map(Math::abs).max().orElse(0);
  }

  private IntStream periods() {
    return IntStream.range(0, market.periods());
  }

  private List<Column> withRules(String first, String unit) {
    return Stream.concat(
            Stream.of(Column.text(first)),
            priced.stream().map(each -> Column.money(each.rule().label(), unit)))
        .toList();
  }

  private static String listing(int shown, int all, String which) {
    return shown == all
        ? ""
        : "This lists the %d %s, and leaves out the other %s."
            .formatted(shown, which, Numbers.brief(all - shown));
  }
}
