package org.upliftexplorer.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.upliftexplorer.charts.DispatchChart;
import org.upliftexplorer.charts.Grouping;
import org.upliftexplorer.charts.Precision;
import org.upliftexplorer.charts.ReserveChart;
import org.upliftexplorer.charts.StorageChart;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Reserve;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.report.Table.Column;
import org.upliftexplorer.study.Comparison;

/** What the short report says of the schedule: output, outages, stores and reserves. */
final class ScheduleSection {
  private static final double LOW_CHART = 170;

  private final Comparison comparison;
  private final ClearedMarket cleared;
  private final Market market;
  private final Room room;
  private final Precision precision;
  private final Grouping grouping;
  private final List<Report.Part> parts = new ArrayList<>();

  private ScheduleSection(Comparison comparison, Room room) {
    this.comparison = comparison;
    this.room = room;
    cleared = comparison.cleared();
    market = comparison.market();
    precision = Precision.of(cleared);
    grouping = Grouping.usualFor(market);
  }

  static List<Report.Part> of(Comparison comparison, MoneyTables money, Room room) {
    return new ScheduleSection(comparison, room).write(money);
  }

  private List<Report.Part> write(MoneyTables money) {
    parts.add(new Report.Heading("The schedule"));
    parts.add(new Report.Chart(DispatchChart.of(cleared)));
    if (grouping == Grouping.TECHNOLOGY) {
      parts.add(money.sellers(Grouping.TECHNOLOGY));
    }
    if (grouping == Grouping.UNIT || room.isAmple()) {
      parts.add(money.sellers(Grouping.UNIT));
    }
    if (SettlementTables.hasFurtherCosts(market)) {
      parts.add(
          new Report.Excerpt(
              SettlementTables.costs(cleared, precision::cell),
              SettlementTables.mayFallShort(market)
                  ? "Penalties count against surplus, but nobody pays them."
                  : ""));
    }
    if (market.generators().stream().anyMatch(Generator::hasOutages)) {
      parts.add(
          room.firstRows(
              ScheduleTables.outages(market), (column, value) -> Precision.quantity(value), ""));
    }
    if (!market.storage().isEmpty()) {
      addStorage();
    }
    if (!market.reserves().isEmpty()) {
      addReserves();
    }
    return parts;
  }

  private void addStorage() {
    parts.add(new Report.Heading("Storage"));
    parts.add(new Report.Chart(StorageChart.of(cleared, grouping), LOW_CHART));
    parts.add(
        room.firstRows(
            SettlementTables.stores(cleared, comparison.priced()),
            (column, value) ->
                column.kind() == Table.Kind.MONEY
                    ? precision.cell(value)
                    : Precision.quantity(value),
            "Money paid out, and costs, are negative."));
  }

  /** Charts are kept for the reserves that fall short the most. */
  private void addReserves() {
    parts.add(new Report.Heading("Reserves"));
    List<Reserve> reserves =
        market.allReserves().stream()
            .sorted(Comparator.comparingDouble(reserve -> -cleared.penalty(reserve)))
            .toList();
    parts.add(
        room.firstRows(
            new Table(
                "Reserve required, and shortfalls",
                List.of(
                    Column.text("Reserve"),
                    Column.text("Direction"),
                    Column.quantity("Most required", "MW"),
                    Column.quantity("Most short", "MW"),
                    Column.text("Short in"),
                    Column.money("Penalties", market.currency())),
                reserves.stream().map(this::shortfalls).toList()),
            (column, value) ->
                column.kind() == Table.Kind.MONEY
                    ? precision.cell(value)
                    : Precision.quantity(value),
            ""));
    reserves.stream()
        .limit(room.isAmple() ? 2 : 1)
        .forEach(
            reserve ->
                parts.add(
                    new Report.Chart(ReserveChart.of(cleared, reserve, grouping), LOW_CHART)));
  }

  private List<Object> shortfalls(Reserve reserve) {
    Series shortMw = cleared.schedule().shortMw(reserve);
    List<Integer> periods =
        IntStream.range(0, market.periods()).filter(t -> shortMw.at(t) > 0).boxed().toList();
    return List.of(
        reserve.label(),
        reserve.direction().label(),
        IntStream.range(0, market.periods()).mapToDouble(reserve.mw()::at).max().orElse(0),
        shortMw.stream().max().orElse(0),
        periods.isEmpty() ? "never" : market.periodNames(periods),
        cleared.penalty(reserve));
  }
}
