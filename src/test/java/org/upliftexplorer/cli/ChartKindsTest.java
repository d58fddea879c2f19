package org.upliftexplorer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.upliftexplorer.io.CaseFiles;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.study.CaseBook;
import org.upliftexplorer.testing.Exports;
import org.upliftexplorer.testing.ResultCases;

class ChartKindsTest {
  @TempDir Path folder;

  @Test
  void storesAndReservesHaveTheirCharts() throws IOException {
    assertThat(texts(ResultCases.BATTERY, "--kind", "storage")).contains("Stored (MWh)", "Battery");
    assertThat(texts(ResultCases.BATTERY, "--kind", "dispatch", "--by", "technology"))
        .contains("Coal", "OCGT", "Storage", "Old out")
        .doesNotContain("Base");
    assertThat(texts(ResultCases.SHORTAGE, "--kind", "reserve")).contains("Short: 5");
    assertThat(texts(ResultCases.SHORTAGE, "--kind", "reserve-price", "--reserve", "Spin"))
        .contains("LMP 850.00");
  }

  @Test
  void aChartOfWhatTheCaseLacksIsRefusedWithTheCause() throws IOException {
    assertThat(chart(ResultCases.SHORTAGE, "--kind", "storage").err())
        .contains("needs a case with storage");
    assertThat(chart(ResultCases.BATTERY, "--kind", "reserve").err())
        .contains("needs a case with a reserve");
    assertThat(chart(ResultCases.SHORTAGE, "--kind", "reserve", "--reserve", "Fast").err())
        .contains("no reserve \"Fast\". Give --reserve \"Spin\".");
    assertThat(chart(ResultCases.SHORTAGE, "--kind", "dispatch", "--by", "technology").err())
        .contains("gives its units a technology");
    assertThat(folder.resolve("chart.svg")).doesNotExist();
  }

  private List<String> texts(Market market, String... options) throws IOException {
    assertThat(chart(market, options).status()).isZero();
    return Exports.texts(folder.resolve("chart.svg"), "text");
  }

  private CliRun chart(Market market, String... options) throws IOException {
    Path file = folder.resolve("case.json");
    CaseFiles.write(CaseBook.of(market), file);
    return CliRun.run(
        Stream.concat(
                Stream.<Object>of(
                    "chart", file, "--methods", "lmp", "--out", folder.resolve("chart.svg")),
                Stream.of(options))
            .toArray());
  }
}
