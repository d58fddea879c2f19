package org.upliftexplorer.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.upliftexplorer.io.formats.Days;
import org.upliftexplorer.io.formats.Source;
import org.upliftexplorer.market.Demand;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.MarketValidator;
import org.upliftexplorer.market.Problem;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.report.InputTables;
import org.upliftexplorer.report.ReportFormat;
import org.upliftexplorer.study.CaseBook;
import org.upliftexplorer.study.Scenario;
import org.upliftexplorer.study.Sweep;
import org.upliftexplorer.study.SweepInput;
import org.upliftexplorer.testing.DailyCases;

class OpeningTest {
  private static final String TABLES = "Name,Pmax,Cost\nA,100,20\n\nHour,Load\n1,30\n2,40\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"a.json", "a.csv", "a.gz", "a.m", "a"})
  void theContentDecidesWhateverTheNameGzippedOrNot(String name) throws Exception {
    Map<String, Series> demands =
        Map.of(
            DailyCases.json(1),
            Series.of(1, 2),
            DailyCases.PGLIB,
            Series.of(30, 40),
            TABLES,
            Series.of(30, 40));
    for (Map.Entry<String, Series> each : demands.entrySet()) {
      byte[] plain = each.getKey().getBytes(UTF_8);
      for (byte[] bytes : List.of(plain, gzip(plain))) {
        Path file = Files.write(folder.resolve(name), bytes);
        assertThat(CaseFiles.read(file).market().demands().get(0).maxMw())
            .isEqualTo(each.getValue());
        assertThat(CaseFiles.isInOwnFormat(file)).isEqualTo(each.getKey().contains("format"));
      }
    }
  }

  @Test
  void aFolderMayHoldGzippedTablesAndAWorkbookMayBeGzipped() throws Exception {
    Market market = CaseFiles.parse(DailyCases.json(2)).market();
    Path tables = folder.resolve("tables");
    InputTables.writeFolder(market, false, tables);
    pack(tables.resolve("generators.csv"));
    pack(tables.resolve("periods.csv"));
    Files.delete(tables.resolve("periods.csv"));
    assertThat(CaseFiles.read(tables).market()).isEqualTo(market);
    InputTables.write(market, false, ReportFormat.XLSX, folder.resolve("a.xlsx"));
    assertThat(CaseFiles.read(pack(folder.resolve("a.xlsx"))).market()).isEqualTo(market);
  }

  @Test
  void aCaseIsSavedGzippedIfItsNameSaysSo() throws Exception {
    CaseBook book = CaseFiles.parse(DailyCases.json(2));
    Path file = folder.resolve("a.json.gz");
    CaseFiles.write(book, file);
    assertThat(Files.readAllBytes(file)).startsWith(0x1f, 0x8b);
    assertThat(CaseFiles.read(file)).isEqualTo(book);
  }

  @Test
  void aBrokenGzipIsNamedForWhatIsWrong() throws Exception {
    byte[] sound = gzip(TABLES.getBytes(UTF_8));
    assertRefused(Arrays.copyOf(sound, sound.length - 9), "cut short");
    assertRefused(gzip(sound), "inside another");
    // The checksum stands just before the last four bytes.
    sound[sound.length - 5] ^= 1;
    assertRefused(sound, "damaged");
  }

  @Test
  void theLimitHoldsForAFileAndForWhatItUnpacksTo() throws Exception {
    byte[] megabyte = gzip(new byte[1 << 20]);
    ByteArrayOutputStream members = new ByteArrayOutputStream();
    IntStream.range(0, 251).forEach(k -> members.writeBytes(megabyte));
    assertRefused(members.toByteArray(), "unpacks to more than 250 MB");
    Path file = folder.resolve("large");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(251 << 20);
      assertThatThrownBy(() -> CaseFiles.read(file)).hasMessageContaining("larger than 250 MB");
      sparse.writeBytes("\211HDF");
      assertThatThrownBy(() -> CaseFiles.read(file)).hasMessageContaining("PyPSA");
    }
  }

  @Test
  void onlyInputsThatVaryCountAgainstTheLimitOnValues() throws CaseException {
    Market year = CaseFiles.parse(DailyCases.json(4392)).market();
    Series varying = year.demands().get(0).maxMw();
    // 1,138 series of 8,784 periods are just under ten million values.
    IntFunction<Market> withSeries =
        count ->
            year.withParticipants(
                year.generators(),
                IntStream.range(0, 3000)
                    .mapToObj(
                        k -> new Demand("D" + k, k < count ? varying : Series.ZERO, null, null))
                    .toList());
    assertThat(MarketValidator.problems(withSeries.apply(1138))).isEmpty();
    assertThat(MarketValidator.problems(withSeries.apply(1139)))
        .singleElement()
        .extracting(Problem::cause)
        .isEqualTo(
            "periods times the inputs that vary may be at most 10,000,000, and are 10,004,976");
  }

  @Test
  void aFormatIsAskedBeforeTheTablesAndCutsItsOwnCalendar() throws Exception {
    Source source = Source.of(Files.writeString(folder.resolve("a.csv"), TABLES));
    Opening opening = new Opening(source, new DailyCases.Almanac());
    Contents day = opening.read(new Days("2020-02-29", null));
    assertThat(opening.isTables()).isFalse();
    assertThat(day.book().market().demands().get(0).maxMw()).isEqualTo(Series.of(5, 6));
    assertThat(day.allNotes())
        .containsExactly("Every unit is on.", "Daily energy limit (2: A and B). It is left out.");
  }

  @Test
  void everyScenarioIsCutAndASweepFollowsItsPeriod() throws CaseException {
    Market market = CaseFiles.parse(DailyCases.json(3)).market();
    Market shorter = CaseFiles.parse(DailyCases.json(2)).market();
    Contents whole =
        new Contents(
            new CaseBook(
                List.of(new Scenario("Long", market), new Scenario("Short", shorter)),
                1,
                new Sweep(new SweepInput("Town.maxMw@4"), 0, 9, 4)),
            List.of());
    CaseBook second = whole.cut(new Days("2", null)).book();
    assertThat(second.scenarios())
        .extracting(each -> each.market().demands().get(0).maxMw())
        .containsExactly(Series.of(3, 4), Series.of(3, 4));
    assertThat(second.baseline()).isEqualTo(1);
    assertThat(second.sweep()).isEqualTo(new Sweep(new SweepInput("Town.maxMw@2"), 0, 9, 4));
    Contents first = whole.cut(new Days("", 1));
    assertThat(first.book().sweep()).isNull();
    assertThat(first.notes()).anyMatch(note -> note.contains("sweep"));
    assertThatThrownBy(() -> whole.cut(new Days("3", 1)))
        .hasMessageStartingWith("scenario \"Short\": day 3 was asked for");
  }

  private void assertRefused(byte[] bytes, String words) throws IOException {
    Path file = Files.write(folder.resolve("a.gz"), bytes);
    assertThatThrownBy(() -> CaseFiles.read(file))
        .isInstanceOf(CaseException.class)
        .hasMessageContaining(words);
  }

  private static Path pack(Path file) throws IOException {
    return Files.write(Path.of(file + ".gz"), gzip(Files.readAllBytes(file)));
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }
}
