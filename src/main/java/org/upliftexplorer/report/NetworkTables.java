package org.upliftexplorer.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.upliftexplorer.charts.Clock;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.network.FlowLimit;
import org.upliftexplorer.clearing.network.Grid;
import org.upliftexplorer.market.Link;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Network;
import org.upliftexplorer.market.TransmissionLine;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.pricing.RuleResult;
import org.upliftexplorer.report.Table.Column;
import org.upliftexplorer.study.Comparison;

/** The tables of a solved network. */
public final class NetworkTables {
  private NetworkTables() {}

  /** The flow on each line and link. */
  public static Table flows(ClearedMarket cleared) {
    PeriodTable table = PeriodTable.dated(cleared.market());
    Network network = cleared.market().network();
    for (TransmissionLine line : network.lines()) {
      table.add(
          Column.quantity(line.name() + (line.inService() ? "" : " (out of service)"), "MW"),
          cleared.schedule().flowMw(line)::at);
    }
    for (Link link : network.links()) {
      table.add(
          Column.quantity(link.name() + " (link)", "MW"), cleared.schedule().flowMw(link)::at);
    }
    return table.titled("Flows");
  }

  /** A row for each line and link in one period, the fullest first. */
  @API(status = API.Status.INTERNAL)
  public static Table linesIn(ClearedMarket cleared, int period) {
    Network network = cleared.market().network();
    record Flow(String name, String from, String to, double mw, double limitMw) {
      double share() {
        return limitMw == 0 ? 1 : Math.abs(mw) / limitMw;
      }
    }
    return new Table(
        "Lines in " + Clock.name(cleared.market(), period),
        List.of(
            Column.text("Line"),
            Column.text("From"),
            Column.text("To"),
            Column.quantity("Flow", "MW"),
            Column.quantity("Limit", "MW"),
            Column.quantity("Used", "%")),
        Stream.concat(
                network.lines().stream()
                    .filter(TransmissionLine::inService)
                    .map(
                        line ->
                            new Flow(
                                line.name(),
                                line.from(),
                                line.to(),
                                cleared.schedule().flowMw(line).at(period),
                                line.limitMw())),
                network.links().stream()
                    .map(
                        link -> {
                          double mw = cleared.schedule().flowMw(link).at(period);
                          return new Flow(
                              link.name() + " (link)",
                              link.from(),
                              link.to(),
                              mw,
                              link.limitAlongMw(mw));
                        }))
            .sorted(Comparator.comparingDouble(Flow::share).reversed())
            .map(
                flow ->
                    Double.isFinite(flow.limitMw)
                        ? List.<Object>of(
                            flow.name,
                            flow.from,
                            flow.to,
                            flow.mw,
                            flow.limitMw,
                            Math.rint(1000 * flow.share()) / 10)
                        : List.<Object>of(flow.name, flow.from, flow.to, flow.mw, "none", ""))
            .toList());
  }

  /** A row for each bus with its prices in one period, the dearest under the first rule first. */
  @API(status = API.Status.INTERNAL)
  public static Table busesIn(Comparison comparison, int period) {
    Market market = comparison.market();
    List<RuleResult.Priced> rules = comparison.priced();
    return new Table(
        "Bus prices in " + Clock.name(market, period),
        Stream.concat(
                Stream.of(Column.text("Bus")),
                rules.stream()
                    .map(each -> Column.money(each.rule().label(), market.currency() + "/MWh")))
            .toList(),
        IntStream.range(0, market.network().buses().size())
            .mapToObj(
                bus ->
                    Stream.<Object>concat(
                            Stream.of(market.network().buses().get(bus)),
                            rules.stream()
                                .map(each -> each.settlement().prices().atBus(bus).at(period)))
                        .toList())
            .sorted(Comparator.comparingDouble(row -> rules.isEmpty() ? 0 : -(Double) row.get(1)))
            .toList());
  }

  /** A row for each period, line and loss in which the line would reach its emergency limit. */
  @API(status = API.Status.INTERNAL)
  public static Table afterLosses(ClearedMarket cleared) {
    Market market = cleared.market();
    List<TransmissionLine> lines = market.network().lines();
    List<Column> columns =
        new ArrayList<>(
            List.of(
                Column.quantity(Words.capitalize(market.periodWord()), ""),
                Column.text("Line"),
                Column.text("If this is lost"),
                Column.quantity("Flow now", "MW"),
                Column.quantity("Flow after the loss", "MW"),
                Column.quantity("Emergency limit", "MW")));
    boolean dated = market.startOf(0).isPresent();
    if (dated) {
      columns.add(1, PeriodTable.timeColumn(market));
    }
    List<List<Object>> rows = new ArrayList<>();
    for (int t = 0; t < market.periods(); t++) {
      double[] flowsMw = cleared.schedule().flowsMw(market.network(), t);
      for (FlowLimit limit : emergencies(cleared, t)) {
        List<Object> row =
            new ArrayList<>(
                List.of(
                    t + 1.0,
                    lines.get(limit.line()).name(),
                    lines.get(limit.lost()).name(),
                    flowsMw[limit.line()],
                    limit.flowMw(flowsMw),
                    limit.limitMw()));
        if (dated) {
          row.add(1, Clock.time(market, t));
        }
        rows.add(row);
      }
    }
    return new Table(
        rows.isEmpty() ? "No loss would fill a line" : "Lines full after a loss", columns, rows);
  }

  /** The flows and each rule's bus prices, or nothing for a market of one bus. */
  public static List<Table> all(Comparison comparison) {
    Market market = comparison.market();
    if (!market.hasSeveralBuses()) {
      return List.of();
    }
    List<Table> tables = new ArrayList<>(List.of(flows(comparison.cleared())));
    if (!market.network().securedLines().isEmpty()) {
      tables.add(afterLosses(comparison.cleared()));
    }
    comparison.priced().forEach(priced -> tables.add(busPrices(market, priced)));
    return List.copyOf(tables);
  }

  /** The emergency limits that a period's flows have reached. */
  static List<FlowLimit> emergencies(ClearedMarket cleared, int period) {
    Network network = cleared.market().network();
    return Grid.of(network).emergenciesFilled(cleared.schedule().flowsMw(network, period), 1);
  }

  private static Table busPrices(Market market, RuleResult.Priced priced) {
    PeriodTable table = PeriodTable.dated(market);
    List<String> buses = market.network().buses();
    for (int bus = 0; bus < buses.size(); bus++) {
      table.add(
          Column.money(buses.get(bus), market.currency() + "/MWh"),
          priced.settlement().prices().atBus(bus)::at);
    }
    return table.titled("Bus prices under " + priced.rule().label());
  }
}
