package org.upliftexplorer.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.upliftexplorer.charts.Clock;
import org.upliftexplorer.charts.Grouping;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.Schedule;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Participant;
import org.upliftexplorer.market.Reserve;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.Storage;
import org.upliftexplorer.report.Table.Column;

/** The tables of what everyone does in each period. */
@API(status = API.Status.INTERNAL)
public final class ScheduleTables {
  private static final int MOST_COLUMNS = 12;

  private ScheduleTables() {}

  /** The dispatch, and then whichever of the other tables the case has a use for. */
  public static List<Table> all(ClearedMarket cleared) {
    Market market = cleared.market();
    List<Table> tables = new ArrayList<>();
    if (Grouping.usualFor(market) == Grouping.TECHNOLOGY) {
      tables.add(dispatch(cleared, Grouping.TECHNOLOGY));
    }
    tables.add(dispatch(cleared, Grouping.UNIT));
    if (market.generators().stream().anyMatch(Generator::hasOutages)) {
      tables.add(outages(market));
    }
    if (!market.storage().isEmpty()) {
      tables.add(storage(cleared));
    }
    if (!market.reserves().isEmpty()) {
      tables.add(reserves(cleared));
      market.reserves().forEach(reserve -> tables.add(holders(cleared, reserve, Grouping.UNIT)));
    }
    return tables;
  }

  /** Output, demand served and spinning reserve. Charging and injections are negative. */
  public static Table dispatch(ClearedMarket cleared, Grouping grouping) {
    Market market = cleared.market();
    Schedule schedule = cleared.schedule();
    List<Map.Entry<String, Series>> lines = new ArrayList<>(sums(market, grouping, schedule::mw));
    sums(market, grouping, each -> schedule.get(Schedule.Key.reserve(each, ""))).stream()
        .filter(line -> !line.getValue().isZero())
        .forEach(line -> lines.add(Map.entry(line.getKey() + " reserve", line.getValue())));
    if (market.generators().stream().anyMatch(Generator::hasOutages)) {
      lines.add(
          Map.entry(
              "On outage",
              Series.generate(
                  market.periods(),
                  t ->
                      market.generators().stream()
                          .filter(unit -> !unit.isAvailable(t))
                          .mapToDouble(unit -> unit.maxMw().at(t))
                          .sum())));
    }
    return inMw(grouping == Grouping.UNIT ? "Dispatch" : "Dispatch by technology", market, lines);
  }

  /** What each store takes and gives, and what it holds at the end of each period. */
  public static Table storage(ClearedMarket cleared) {
    Schedule schedule = cleared.schedule();
    PeriodTable table = PeriodTable.dated(cleared.market());
    for (Storage store : cleared.market().storage()) {
      table.add(Column.quantity(store.name() + " charges", "MW"), schedule.chargeMw(store)::at);
      table.add(
          Column.quantity(store.name() + " discharges", "MW"), schedule.dischargeMw(store)::at);
      table.add(Column.quantity(store.name() + " ends with", "MWh"), schedule.levelMwh(store)::at);
    }
    return table.titled("Stored energy");
  }

  /** What is required and held of each reserve, and what is short of those that may be. */
  public static Table reserves(ClearedMarket cleared) {
    Market market = cleared.market();
    PeriodTable table = PeriodTable.dated(market);
    for (Reserve reserve : market.allReserves()) {
      List<Series> held =
          market.participants().stream()
              .map(each -> cleared.schedule().reserveMw(each, reserve))
              .toList();
      table.add(Column.quantity(reserve.label() + " required", "MW"), reserve.mw()::at);
      table.add(Column.quantity(reserve.label() + " held", "MW"), sum(market, held)::at);
      if (!reserve.shortage().isEmpty()) {
        table.add(
            Column.quantity(reserve.label() + " short", "MW"),
            cleared.schedule().shortMw(reserve)::at);
      }
    }
    return table.titled("Reserve held and required");
  }

  /** Those who hold some of a reserve. */
  static Table holders(ClearedMarket cleared, Reserve reserve, Grouping grouping) {
    return inMw(
        "Who holds " + reserve.label(),
        cleared.market(),
        sums(cleared.market(), grouping, each -> cleared.schedule().reserveMw(each, reserve))
            .stream()
            .filter(line -> !line.getValue().isZero())
            .toList());
  }

  /** A row for each unbroken stretch in which a unit is not available. */
  static Table outages(Market market) {
    List<List<Object>> rows = new ArrayList<>();
    for (Generator unit : market.generators()) {
      for (int first = 0; first < market.periods(); first++) {
        if (!unit.isAvailable(first) && (first == 0 || unit.isAvailable(first - 1))) {
          int[] out =
              IntStream.range(first, market.periods())
                  .takeWhile(t -> !unit.isAvailable(t))
                  .toArray();
          rows.add(
              List.of(
                  unit.name(),
                  Clock.heading(market, first),
                  Clock.heading(market, out[out.length - 1]),
                  Arrays.stream(out).mapToDouble(unit.maxMw()::at).max().orElse(0)));
        }
      }
    }
    return new Table(
        "Units on outage",
        List.of(
            Column.text("Unit"),
            Column.text("First out"),
            Column.text("Last out"),
            Column.quantity("Capacity out", "MW")),
        rows);
  }

  private static List<Map.Entry<String, Series>> sums(
      Market market, Grouping grouping, Function<Participant, Series> mwOf) {
    return grouping.of(market.participants()).stream()
        .map(
            group ->
                Map.entry(group.label(), sum(market, group.members().stream().map(mwOf).toList())))
        .toList();
  }

  private static Series sum(Market market, List<Series> parts) {
    return Series.generate(market.periods(), t -> parts.stream().mapToDouble(mw -> mw.at(t)).sum());
  }

  /** Periods run down, unless there are many lines. */
  private static Table inMw(String title, Market market, List<Map.Entry<String, Series>> lines) {
    if (lines.size() > Math.max(MOST_COLUMNS, market.periods())) {
      return new Table(
          title,
          Stream.concat(
                  Stream.of(Column.text("Participant")),
                  IntStream.range(0, market.periods())
                      .mapToObj(t -> Column.quantity(Clock.heading(market, t), "MW")))
              .toList(),
          lines.stream()
              .map(
                  line ->
                      Stream.<Object>concat(
                              Stream.of(line.getKey()), line.getValue().stream().boxed())
                          .toList())
              .toList());
    }
    PeriodTable table = PeriodTable.dated(market);
    lines.forEach(line -> table.add(Column.quantity(line.getKey(), "MW"), line.getValue()::at));
    return table.titled(title);
  }
}
