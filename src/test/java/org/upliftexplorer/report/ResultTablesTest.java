package org.upliftexplorer.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.upliftexplorer.testing.ResultCases.BATTERY;
import static org.upliftexplorer.testing.ResultCases.SECURE;
import static org.upliftexplorer.testing.ResultCases.SHORTAGE;
import static org.upliftexplorer.testing.ResultCases.shortageAtNoReservePrice;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.upliftexplorer.charts.Grouping;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.SearchLimits;
import org.upliftexplorer.market.Allocation;
import org.upliftexplorer.pricing.PricingRules;
import org.upliftexplorer.study.CaseBook;
import org.upliftexplorer.study.Comparison;
import org.upliftexplorer.testing.Solving;

/** The figures are worked out by hand beside each case. */
class ResultTablesTest {
  @TempDir Path folder;

  @Test
  void aStoreShowsWhatItBoughtSoldAndHeld() {
    Comparison solved = Solving.solve(BATTERY);
    assertThat(row(SettlementTables.stores(solved.cleared(), solved.priced()), "Battery"))
        .containsExactly(
            "Battery", "LMP", "20", "16", "-200.00", "800.00", "0.00", "-16.00", "584.00");
    Table stored = ScheduleTables.storage(solved.cleared());
    assertThat(row(stored, "1")).containsExactly("1", "2025-07-01 23:00", "20", "0", "16");
    assertThat(row(stored, "2")).containsExactly("2", "2025-07-02 00:00", "0", "16", "0");
    assertThat(stored.columns().get(1).heading()).isEqualTo("Starts (UTC+02:00)");
  }

  @Test
  void theAccountsAddUpToProductionCostAndBalanceInEnergy() {
    Comparison solved = Solving.solve(BATTERY);
    Table accounts = ResultTables.settlement(BATTERY, solved.results().get(0));
    assertThat(row(accounts, "Roofs")).startsWith("Roofs", "10", "0", "100.00", "", "", "0.00");
    assertThat(row(accounts, Table.TOTAL))
        .startsWith(Table.TOTAL, "220", "220", "0.00", "-3,346.00");
    Table costs = SettlementTables.costs(solved.cleared());
    assertThat(costs.rows().stream().map(row -> costs.columns().get(1).format(row.get(1))))
        .containsExactly("3,300.00", "0.00", "0.00", "30.00", "16.00", "3,346.00");
    assertThat(row(ScheduleTables.outages(BATTERY), "Old"))
        .containsExactly("Old", "Hour 2 (2025-07-02 00:00)", "Hour 2 (2025-07-02 00:00)", "5");
  }

  @Test
  void technologiesSumTheirUnitsWhateverTheirCapitals() {
    Comparison solved = Solving.solve(BATTERY);
    assertThat(
            row(
                SettlementTables.accounts(BATTERY, solved.results().get(0), Grouping.TECHNOLOGY),
                "Coal"))
        .startsWith("Coal", "160", "0", "5,600.00", "-1,630.00");
  }

  @Test
  void theReportBillsBuyersAndNotTheStoreBeforeThem() throws IOException {
    Path file = folder.resolve("report.html");
    ReportFormat.HTML.write(
        CaseReport.of(
            CaseBook.of(BATTERY),
            0,
            Solving.solve(BATTERY, PricingRules.main().subList(0, 1)),
            Allocation.PRO_RATA,
            SearchLimits.EXACT,
            Solving.solver()),
        file);
    String text =
        Files.readString(file).replaceAll("(?s)<svg.*?</svg>|<[^>]*>", " ").replaceAll("\\s+", " ");
    assertThat(text)
        .contains(
            "3 generators, 1 store and 2 buyers",
            "Buyers are served 200 MWh, which costs $3,346 to produce",
            "Negative demand injects 10 MWh",
            "Roofs (injects) -100.00",
            "Battery -4 16.00 584.00");
  }

  @Test
  void aShortfallHasItsPriceAndAPenaltyApartFromCost() {
    Comparison solved = Solving.solve(SHORTAGE);
    assertThat(row(ScheduleTables.reserves(solved.cleared()), "1"))
        .containsExactly("1", "10", "5", "5");
    Table prices = ResultTables.prices(solved);
    assertThat(
            row(prices, "1")
                .get(
                    prices.columns().stream()
                        .map(Table.Column::label)
                        .toList()
                        .indexOf("LMP Spin")))
        .isEqualTo("850.00");
    Table costs = SettlementTables.costs(solved.cleared());
    assertThat(row(costs, "Production cost, in all")).endsWith("4,750.00");
    assertThat(row(costs, "Apart from it: penalties for reserve shortfalls")).endsWith("4,250.00");
  }

  @Test
  void aShortfallsLostOpportunityIsInTheTotal() {
    Table accounts = ResultTables.settlement(SHORTAGE, shortageAtNoReservePrice().results().get(0));
    assertThat(row(accounts, "Reserve shortfalls")).endsWith("4,250.00");
    assertThat(row(accounts, Table.TOTAL)).endsWith("4,250.00");
  }

  @Test
  void theNetworkNamesLinksLinesOutOfServiceAndLosses() {
    ClearedMarket cleared = Solving.solve(SECURE).cleared();
    Table flows = NetworkTables.flows(cleared);
    assertThat(flows.columns())
        .extracting(Table.Column::label)
        .containsExactly("Hour", "East", "West", "Old (out of service)", "Cable (link)");
    assertThat(row(flows, "1")).containsExactly("1", "60", "60", "0", "10");
    Table losses = NetworkTables.afterLosses(cleared);
    assertThat(losses.rows()).hasSize(1);
    assertThat(row(losses, "1")).containsExactly("1", "East", "West", "60", "120", "120");
  }

  private static List<String> row(Table table, String name) {
    return table.rows().stream()
        .map(
            row ->
                IntStream.range(0, row.size())
                    .mapToObj(c -> table.columns().get(c).format(row.get(c)))
                    .toList())
        .filter(row -> row.get(0).equals(name))
        .findFirst()
        .orElseThrow();
  }
}
