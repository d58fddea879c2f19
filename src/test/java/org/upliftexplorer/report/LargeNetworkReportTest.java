package org.upliftexplorer.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.upliftexplorer.clearing.SearchLimits;
import org.upliftexplorer.market.Allocation;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.pricing.PricingRules;
import org.upliftexplorer.solver.Cancellation;
import org.upliftexplorer.solver.EngineChoice;
import org.upliftexplorer.solver.Solver;
import org.upliftexplorer.study.CaseBook;
import org.upliftexplorer.study.Comparison;
import org.upliftexplorer.testing.Lattices;
import org.upliftexplorer.testing.Solving;

class LargeNetworkReportTest {
  @Test
  void aTableOfHundredsOfLinesIsNamedInPrintAndWholeInTheWorkbook() {
    Market market = Lattices.market(15);
    Comparison solved = Solving.solve(market, PricingRules.main().subList(0, 1));
    Report report =
        CaseReport.of(
            CaseBook.of(market),
            0,
            List.of(solved),
            Allocation.PRO_RATA,
            SearchLimits.EXACT,
            new Solver(EngineChoice.AUTO, new Cancellation()),
            List.of(),
            true);
    assertThat(report.parts())
        .contains(
            new Report.Note(
                "\"Lines\" is too long to print. The report as a workbook has all of it."));
    assertThat(report.tables())
        .filteredOn(table -> table.title().equals("Lines"))
        .singleElement()
        .matches(table -> table.rows().size() == 2 * 14 * 15);
  }
}
