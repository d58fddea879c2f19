package org.upliftexplorer.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.upliftexplorer.cli.CliRun.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.upliftexplorer.io.CaseFiles;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.study.CaseBook;
import org.upliftexplorer.testing.DailyCases;
import org.upliftexplorer.testing.RandomMarkets;

class CaseOptionsTest {
  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void writeFourDays() throws IOException {
    file = Files.writeString(folder.resolve("days.json"), DailyCases.json(4));
  }

  @ParameterizedTest
  @ValueSource(strings = {"3", "2020-02-29"})
  void aDayIsPickedByNumberOrDateAndTheNotesSaySo(String day) throws IOException {
    CliRun run = run("solve", file, "--json", "--first-day", day);
    assertThat(run.json(0).at("/productionCost").asDouble()).isEqualTo(12 * (10 * (5 + 6) + 2 * 7));
    assertThat(run.json(0).at("/start").asText()).isEqualTo("2020-02-29T00:00");
    assertThat(List.of(run.err(), run.json(0).at("/notes").toString()))
        .allSatisfy(
            told -> assertThat(told).contains("only day 3 is kept: periods 5–6", "are not solved"));
  }

  @Test
  void everyCommandTakesTheDaysOfTablesToo() throws Exception {
    Path tables = folder.resolve("tables");
    run("convert", file, tables);
    Path out = folder.resolve("two.json.gz");
    run("convert", tables, out, "--first-day", 2, "--days", 2);
    assertThat(CaseFiles.read(out).market().demands().get(0).maxMw())
        .isEqualTo(Series.of(3, 4, 5, 6));
    Path page = folder.resolve("a.html");
    for (CliRun run :
        List.of(
            run("report", tables, "--days", 1, "--methods", "lmp", "--out", page),
            run("chart", tables, "--days", 1, "--out", folder.resolve("a.svg")),
            run("sweep", tables, "--days", 1, "--points", 2))) {
      assertThat(run.status()).as(run.err()).isZero();
      assertThat(run.err()).contains("only day 1 is kept");
    }
    assertThat(page).content().contains("only day 1 is kept");
  }

  @ParameterizedTest
  @CsvSource({
    "4, 2, has days 1 to 4 (2020-02-27 to 2020-03-01)",
    "0, 1, day 0 was asked for",
    "2020-02-26, 1, day 2020-02-26 was asked for",
    "2/3/2020, 1, a date such as",
    "1, 0, at least 1"
  })
  void daysThatAreNotThereAreRefused(String first, int days, String words) {
    CliRun run = run("solve", file, "--first-day", first, "--days", days);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(words);
  }

  @Test
  void freedCommitmentsLetTheDearUnitStop() throws IOException {
    CliRun run = run("solve", file, "--json", "--days", 1, "--free-commitments");
    assertThat(run.json(0).at("/productionCost").asDouble()).isEqualTo(12 * 10 * (1 + 2));
    assertThat(run.err()).contains("Must run is cleared for 1 unit");
  }

  @Test
  void optionsForTablesAreNotPassedOverInSilence() throws IOException {
    Path pglib = Files.writeString(folder.resolve("p.json"), DailyCases.PGLIB);
    assertThat(run("solve", pglib, "--json", "--map", "period-minutes=30").err())
        .contains("format of PGLib-UC", "nothing is taken from --map");
    CliRun joined = run("solve", pglib, "--with", file);
    assertThat(joined.status()).isEqualTo(2);
    assertThat(joined.err()).contains("JSON, and not a table");
  }

  @Test
  void aCaseTooLargeToSolveIsRefusedWithAdviceButConverts() throws IOException {
    CaseFiles.write(CaseBook.of(RandomMarkets.daily(200, 8000, 0)), file);
    CliRun run = run("solve", file);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("too large to solve whole", "--first-day and --days");
    assertThat(run("convert", file, folder.resolve("copy.json")).status()).isZero();
  }
}
