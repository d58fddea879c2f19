package org.upliftexplorer.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.apiguardian.api.API;
import org.upliftexplorer.charts.Grouping;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.study.Comparison;

/** The tables that a terminal shows of a network too large to be listed bus by bus. */
@API(status = API.Status.INTERNAL)
public final class BriefTables {
  private static final int MOST_BUSES_LISTED = 50;

  private BriefTables() {}

  public static boolean areNeeded(Market market) {
    return market.network().busCount() > MOST_BUSES_LISTED;
  }

  /** Gives each table in turn, with the words that say what it leaves out, if any. */
  public static void each(Comparison comparison, BiConsumer<Table, String> reader) {
    Market market = comparison.market();
    PriceTables prices = new PriceTables(comparison, Room.MOST);
    List<Report.Part> parts = new ArrayList<>(List.of(ResultTables.summary(comparison)));
    if (!comparison.priced().isEmpty()) {
      parts.add(prices.byPeriod());
      if (!market.allReserves().isEmpty()) {
        parts.add(prices.reserves());
      }
      parts.add(prices.buses());
    }
    parts.add(prices.lines());
    if (!market.network().securedLines().isEmpty()) {
      parts.add(prices.afterLosses());
    }
    parts.add(SettlementTables.costs(comparison.cleared()));
    if (Grouping.isOffered(market)) {
      comparison
          .priced()
          .forEach(
              priced ->
                  parts.add(
                      Room.MOST.firstRows(
                          SettlementTables.accounts(market, priced, Grouping.TECHNOLOGY),
                          Table.Column::format,
                          "")));
    }
    for (Report.Part part : parts) {
      if (part instanceof Report.Excerpt excerpt) {
        reader.accept(excerpt.table(), excerpt.note());
      } else if (part instanceof Table table) {
        reader.accept(table, "");
      }
    }
  }
}
