package org.upliftexplorer.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.upliftexplorer.charts.Clock;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Words;

/** Builds a table with a row for each period, a column at a time. */
final class PeriodTable {
  private final List<Table.Column> columns = new ArrayList<>();
  private final List<List<Object>> rows = new ArrayList<>();

  PeriodTable(Market market) {
    IntStream.range(0, market.periods()).forEach(t -> rows.add(new ArrayList<>()));
    add(Table.Column.quantity(Words.capitalize(market.periodWord()), ""), t -> t + 1.0);
  }

  /** A table of results, which also says when each period starts, if the case does. */
  static PeriodTable dated(Market market) {
    PeriodTable table = new PeriodTable(market);
    if (market.startOf(0).isPresent()) {
      table.add(timeColumn(market), t -> Clock.time(market, t));
    }
    return table;
  }

  static Table.Column timeColumn(Market market) {
    return new Table.Column("Starts", Clock.zone(market), Table.Kind.TEXT);
  }

  void add(Table.Column column, IntFunction<Object> cellAt) {
    columns.add(column);
    for (int t = 0; t < rows.size(); t++) {
      rows.get(t).add(cellAt.apply(t));
    }
  }

  Table titled(String title) {
    return new Table(title, columns, rows);
  }
}
