package org.upliftexplorer.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.upliftexplorer.charts.StudyGrouping;
import org.upliftexplorer.io.StudyFolder;
import org.upliftexplorer.study.days.Concentration;
import org.upliftexplorer.study.days.Gains;
import org.upliftexplorer.study.days.StudyTotals;

/**
 * Studies with scenarios, pieces, ranges and reports. Each period is a whole day, so that all can
 * be worked on paper.
 */
class StudyPiecesTest {
  /**
   * Base makes 100 MW. The other 20 MW come from Block, for 20 x 50 + 100 = 1,100 an hour, or from
   * Flex, for 1,101. Block sets the LMP at 50 and loses 100, and Flex would set it at 55.05.
   */
  private static final String CASE =
      """
    {'format': 2, 'periodMinutes': 1440, 'periods': 4, 'start': '2025-03-01T00:00', 'buses': ['North', 'South'],
     'lines': [{'name': 'Tie', 'from': 'North', 'to': 'South', 'reactance': 1, 'limitMw': 100}],
     'generators': [
       {'name': 'Base', 'bus': 'North', 'technology': 'Coal', 'maxMw': 150, 'marginalCost': 10, 'fixedCostPerMwYear': 1000},
       {'name': 'Block', 'bus': 'South', 'technology': 'Gas', 'maxMw': 40, 'marginalCost': 50, 'operatingCost': 100, 'fixedCostPerMwYear': 500},
       {'name': 'Flex', 'bus': 'South', 'technology': 'Oil', 'maxMw': 40, 'marginalCost': 55.05}],
     'demands': [{'name': 'Town', 'bus': 'South', 'maxMw': 120}],
     'scenarios': [{'name': '=Cheap', 'changes': [{'who': 'Gas', 'input': 'marginalCost', 'scale': 0.5}]}]}""";

  @TempDir Path folder;

  @Test
  void theRangeComesFromAScheduleOfAlmostEqualCost() throws IOException {
    CliRun run = study("out", "--methods", "lmp,lip");
    // Over 96 hours buyers pay 120 x 50 + 100 with Block, and 120 x 55.05 with Flex. LIP is 55 with
    // Block.
    assertThat(lines("out/ranges.csv"))
        .contains(
            "lmp,consumerCost,585600,585600,634176",
            "lip,consumerCost,633600,633600,634176",
            "lmp,makeWhole,9600,0,9600");
    assertThat(run.out())
        .contains("By what buyers pay the rules are not ranked, as their ranges overlap.");
    assertThat(study("none", "--sample-days", "0").out())
        .contains("The rules are not ranked, because it is not known how firm");
  }

  @Test
  void aFewDaysWithNoOtherScheduleRankNothing() throws IOException {
    Files.writeString(file(), Files.readString(file()).replace("55.05", "90"));
    assertThat(study("out", "--methods", "lmp,lip").out())
        .contains("The rules are not ranked", "ranges need a larger sample");
    assertThat(study("out", "--methods", "lmp,lip", "--sample-days", "4").out())
        .contains("By what buyers pay, from least to most: LMP, then LIP.");
  }

  @Test
  void oneDayIsTriedOnRequest() throws IOException {
    assertThat(CliRun.run("firmness", file(), "--days", "1", "--methods", "lmp").out())
        .contains("1 other schedule was found within 0.1%")
        .containsPattern("Other 1 +50,424.00 +55.05");
    assertThat(CliRun.run("firmness", file(), "--days", "1", "--within", "0.0001").out())
        .contains("No other schedule was found within 0.01%");
  }

  @Test
  void gainsAddUpToNothingAndMarginsAreScaledToAYear() throws Exception {
    study("out", "--methods", "lmp,lip");
    StudyTotals totals = StudyFolder.read(folder.resolve("out")).results().scenarios().get(0);
    // LIP is 5 higher in the South. That adds 500 an hour to the rent of the line, and only
    // replaces Block's side payment.
    assertThat(Gains.of(totals, StudyGrouping.ZONE.of(totals.market()), totals.rules().get(0)))
        .extracting(Gains::group, gains -> Math.round(gains.byRule().get(1)))
        .containsExactlyInAnyOrder(
            tuple("Buyers at South", -48_000L),
            tuple("Network rent", 48_000L),
            tuple("Sellers at North", 0L),
            tuple("Sellers at South", 0L));
    // Block loses 100 an hour on 40 MW, which is 21,900 for each MW in 8,760 hours.
    assertThat(lines("out/margins.csv"))
        .contains("lmp,Gas,4,40,-21900,21900,500", "lip,Gas,4,40,0,0,500", "lmp,Oil,4,40,0,0,");
    assertThat(Concentration.of(totals, totals.rules().get(0)))
        .isEqualTo(new Concentration(9600, 1, "Block", 1, 1, 0.25));
  }

  @Test
  void mergedPiecesAreTheStudyAndAMissingOneIsNamed() throws IOException {
    List<String> split =
        List.of("--all-scenarios", "--block-days", "3", "--warm-up", "1", "--methods", "lmp");
    assertThat(study("", split, "--list-pieces").out().lines())
        .containsExactly(
            "Piece 1 (Base case, days 1 to 3)",
            "Piece 2 (Base case, day 4, after 1 warm-up day)",
            "Piece 3 (=Cheap, days 1 to 3)",
            "Piece 4 (=Cheap, day 4, after 1 warm-up day)");
    List.of("1", "3", "4")
        .forEach(
            piece -> assertThat(study("p" + piece, split, "--piece", piece).status()).isZero());
    Files.delete(folder.resolve("p3/days/scenario-2/day-0003.jsonl.gz"));
    CliRun lacking = merge("p1", "p2", "p3", "p4");
    assertThat(lacking.status()).isEqualTo(1);
    assertThat(lacking.err())
        .contains(
            "p2 holds no study",
            "Piece 2 (Base case, day 4, after 1 warm-up day) is missing.",
            "Piece 3 (=Cheap, days 1 to 3) is not finished. It has 2 of its 3 days.");
    assertThat(folder.resolve("merged/totals.csv")).doesNotExist();
    List.of("2", "3").forEach(piece -> study("p" + piece, split, "--piece", piece));
    assertThat(merge("p1", "p2", "p3", "p4").status()).isZero();
    study("whole", split);
    for (String name : List.of("totals.csv", "ranges.csv", "prices.csv", "participants.csv")) {
      assertThat(lines("merged/" + name)).isEqualTo(lines("whole/" + name));
    }
    // In the cheap scenario the South pays 25 and Block's 100.
    assertThat(lines("merged/totals.csv"))
        .containsExactly(
            "scenario,rule,days,servedMwh,consumerCost,makeWhole,lostOpportunity",
            "Base case,lmp,4,11520,585600,9600,9600",
            "'=Cheap,lmp,4,11520,297600,9600,9600");
    study("other", "--methods", "lmp");
    assertThat(merge("p1", "other").err())
        .contains(
            "other: it holds a study with --block-days none, and this one has 3. It cannot be merged with");
  }

  @Test
  void aWarmUpFindsTheStateInWhichABlockBegins() throws IOException {
    Files.writeString(
        file(), Files.readString(file()).replace("\"operatingCost\": 100", "\"startupCost\": 600"));
    // Block starts once in an unbroken study. A block with no warm-up pays for a second start.
    for (String warmUp : List.of("0", "1")) {
      study("w" + warmUp, "--block-days", "2", "--warm-up", warmUp, "--methods", "lmp");
      assertThat(lines("w" + warmUp + "/days.csv").get(3))
          .contains(warmUp.equals("0") ? ",48600," : ",48000,");
    }
  }

  @Test
  void aReportsFirstPageStandsAlone() throws IOException {
    study("out", "--all-scenarios");
    Path pdf = folder.resolve("report.pdf");
    assertThat(
            CliRun.run("report", folder.resolve("out"), "--out", pdf, "--against", "lip").status())
        .isZero();
    try (PDDocument report = Loader.loadPDF(pdf.toFile())) {
      assertThat(report.getNumberOfPages()).isLessThanOrEqualTo(12);
      PDFTextStripper text = new PDFTextStripper();
      assertThat(text.getText(report))
          .contains("Gas: marginal cost × 0.5", "scaled to a year from 4 days");
      text.setEndPage(1);
      assertThat(text.getText(report).replaceAll("\\s+", " "))
          .contains(
              "day 1 (2025-03-01) to day 4",
              "With LMP in place of LIP, buyers pay $48,000 less (not firm)",
              "Locational marginal price",
              "How firm it is");
    }
    for (String kind :
        List.of("duration", "price-map", "totals", "calendar", "gains", "margins", "scenarios")) {
      assertThat(
              CliRun.run(
                      "chart",
                      folder.resolve("out"),
                      "--kind",
                      kind,
                      "--out",
                      folder.resolve("chart.svg"))
                  .status())
          .as(kind)
          .isZero();
      assertThat(folder.resolve("chart.svg")).content().contains("LMP");
    }
    assertThat(CliRun.run("report", folder.resolve("out"), "--out", pdf, "--gap", "0.1").err())
        .contains("--gap does not apply to a study's folder");
    assertThat(CliRun.run("solve", folder.resolve("out")).err())
        .contains("this is a study's folder");
  }

  @Test
  void aReportKeepsToTwelvePagesWithManyRulesAndScenarios() throws IOException {
    String variants =
        IntStream.range(0, 50)
            .mapToObj(
                k -> "{\"name\": \"A variant with a very long name " + k + "\", \"rule\": \"lmp\"}")
            .collect(Collectors.joining(", "));
    String factors =
        IntStream.range(2, 22).mapToObj(String::valueOf).collect(Collectors.joining(", "));
    Files.writeString(
        file(),
        Files.readString(file())
            .replace(
                "\"scenarios\"",
                "\"rules\": ["
                    + variants
                    + "], \"matrix\": [{\"who\": \"Oil\", \"input\": \"size\", \"scale\": ["
                    + factors
                    + "]}], \"scenarios\""));
    study("out", "--all-scenarios", "--days", "1", "--sample-days", "0");
    CliRun.run("report", folder.resolve("out"), "--out", folder.resolve("report.pdf"));
    try (PDDocument report = Loader.loadPDF(folder.resolve("report.pdf").toFile())) {
      assertThat(report.getNumberOfPages()).isLessThanOrEqualTo(12);
    }
  }

  private Path file() {
    Path file = folder.resolve("case.json");
    try {
      return Files.exists(file) ? file : Files.writeString(file, CASE.replace('\'', '"'));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private CliRun study(String out, String... options) {
    return study(out, List.of(), options);
  }

  private CliRun study(String out, List<String> shared, String... options) {
    return CliRun.run(
        Stream.of(List.of("study", file(), "--out", folder.resolve(out)), shared, List.of(options))
            .flatMap(List::stream)
            .toArray());
  }

  private CliRun merge(String... pieces) {
    return CliRun.run(
        Stream.concat(
                Stream.of("study", "--merge", "--out", folder.resolve("merged")),
                Stream.of(pieces).map(folder::resolve))
            .toArray());
  }

  private List<String> lines(String name) throws IOException {
    return Files.readAllLines(folder.resolve(name));
  }
}
