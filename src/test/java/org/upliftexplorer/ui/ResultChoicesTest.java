package org.upliftexplorer.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.upliftexplorer.charts.Grouping;
import org.upliftexplorer.io.CaseFiles;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.study.CaseBook;
import org.upliftexplorer.testing.ResultCases;

class ResultChoicesTest extends WindowFixture {
  @TempDir Path cases;

  @Test
  void storesAndReservesAreOfferedOnlyByACaseThatHasThem() throws IOException {
    tab("Dispatch");
    assertThat(lookup("#dispatch-subject").query().isVisible()).isFalse();
    assertThat(lookup("#dispatch-grouping").query().isVisible()).isFalse();
    open(ResultCases.BATTERY);
    await(() -> text("#dispatch-table").contains("Battery"));
    pick("#dispatch-grouping", Grouping.TECHNOLOGY);
    await(() -> text("#dispatch-table").contains("OCGT"));
    pick("#dispatch-subject", "Stored energy");
    awaitText("#dispatch-chart", "Stored energy at the end of each hour");
    open(ResultCases.SHORTAGE);
    awaitText("#dispatch-chart", "Dispatch by hour");
    pick("#dispatch-subject", "Reserve: Spin");
    awaitText("#dispatch-chart", "Spin: held and required");
    tab("Compare");
    pick("#product", "Reserve: Spin");
    await(() -> tooltips("#price-chart").stream().anyMatch(text -> text.contains("LMP  850.00")));
  }

  private void open(Market market) throws IOException {
    Path file = Files.createTempFile(cases, "case", ".json");
    CaseFiles.write(CaseBook.of(market), file);
    interact(() -> bench.files().open(file));
    await(
        () ->
            bench
                .results()
                .current()
                .filter(result -> result.market().periods() == market.periods())
                .isPresent());
  }
}
