package org.upliftexplorer.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.upliftexplorer.testing.Fuzzing.any;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.upliftexplorer.io.tables.TableImport;
import org.upliftexplorer.io.tables.assembly.Reading;
import org.upliftexplorer.io.tables.layout.Table;
import org.upliftexplorer.io.tables.mapping.Mapping;
import org.upliftexplorer.io.tables.mapping.Meaning;
import org.upliftexplorer.io.tables.mapping.Question;
import org.upliftexplorer.io.tables.mapping.Role;
import org.upliftexplorer.io.tables.mapping.TableKind;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.MarketValidator;
import org.upliftexplorer.market.Problem;
import org.upliftexplorer.report.InputTables;
import org.upliftexplorer.report.ReportFormat;
import org.upliftexplorer.testing.Fuzzing;
import org.upliftexplorer.testing.RandomMarkets;
import org.upliftexplorer.testing.RandomTables;
import org.upliftexplorer.testing.Tables;
import org.upliftexplorer.ui.model.CaseDraft;
import org.upliftexplorer.ui.model.CellRange;
import org.upliftexplorer.ui.model.CheckedDraft;
import org.upliftexplorer.ui.model.InputSheet;
import org.upliftexplorer.ui.model.Paste;

/**
 * Damaged input gives a case or a message for the user, never another exception. {@code -Dseeds=N}
 * tries more.
 */
class FuzzTest {
  private static final int SEEDS = Integer.getInteger("seeds", 400);
  private static final List<String> JUNK =
      List.of(
          "",
          "\"",
          ",",
          ";",
          "\t",
          "\n",
          "{",
          "}",
          "[",
          "]",
          "null",
          "true",
          "\"x\"",
          "[]",
          "{}",
          "-1",
          "0",
          "1e999",
          "NaN",
          "99999999999",
          "1,5",
          "@",
          ":",
          "Hour",
          "Name",
          "Bus",
          "Bid",
          "Total",
          "\u0000",
          "é",
          "<",
          "25:61",
          "24:00",
          "2024-02-30",
          "7/1/24 1:00 PM",
          "50%",
          "(kW)",
          "Count",
          "Fuel",
          "Value",
          "Date",
          "Wind",
          "End");
  private static final Path FIXTURE = Path.of("src/test/resources/format-1/every-field.json");

  private static final Path SAMPLES = Path.of("src/test/resources/spreadsheets");

  private static final Path FORMAT_TWO = Path.of("src/test/resources/format-2-tables");

  private static final Pattern PIECE = Pattern.compile("(?s)\"[^\"\n]{0,20}\"|[\\w.]+|.");

  @TempDir Path folder;

  @Test
  void caseFilesAndPglib() throws Exception {
    for (String text :
        List.of(
            Files.readString(FIXTURE),
            Files.readString(FormatTwoTest.EVERY_FIELD),
            PglibReaderTest.CASE)) {
      fuzz(random -> CaseFiles.parse(damage(text, random)));
    }
  }

  @Test
  void gzippedFiles() throws Exception {
    Path file = folder.resolve("case.json.gz");
    CaseFiles.write(CaseFiles.read(FIXTURE), file);
    byte[] sound = Files.readAllBytes(file);
    fuzz(
        random -> {
          byte[] bytes =
              Arrays.copyOf(
                  sound, random.nextBoolean() ? sound.length : 1 + random.nextInt(sound.length));
          bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
          CaseFiles.read(Files.write(file, bytes));
        });
  }

  @Test
  void csvAndPastedText() throws Exception {
    Path file = folder.resolve("case.csv");
    Market market = CaseFiles.read(FIXTURE).market();
    InputTables.write(market, false, ReportFormat.CSV, file);
    for (String text :
        List.of(
            Files.readString(file),
            "Unit,Pmax,Cost\nA,100,20\nBuyer,Bid,1,2\nTown,90,50,60\nReserve,,1,2")) {
      fuzz(
          random ->
              TableImport.read(
                      Files.writeString(file, damage(text, random)),
                      random.nextBoolean() ? market : null)
                  .orThrow());
      fuzz(
          random -> {
            InputSheet sheet =
                new InputSheet(
                    new CheckedDraft(CaseDraft.of(market)),
                    List.of(InputSheet.Layout.values()).get(random.nextInt(5)),
                    Set.of());
            CellRange corner =
                CellRange.of(random.nextInt(sheet.rowCount()), random.nextInt(sheet.columnCount()));
            new CheckedDraft(
                    Paste.of(
                            sheet,
                            corner,
                            CellText.read(
                                damage(text.replace(',', '\t'), random)
                                    .substring(random.nextInt(3) * 20)),
                            NumberStyle.POINT,
                            Paste.Questions.REFUSE)
                        .draft())
                .messages();
          });
    }
  }

  @Test
  void textPastedIntoTheTablesOfFormatTwo() throws Exception {
    CheckedDraft checked =
        new CheckedDraft(CaseDraft.of(CaseFiles.read(FormatTwoTest.EVERY_FIELD).market()));
    fuzz(
        random -> {
          InputSheet sheet =
              new InputSheet(checked, any(List.of(InputSheet.Layout.values()), random), Set.of());
          CellRange all = new CellRange(0, 0, sheet.rowCount() - 1, sheet.columnCount() - 1);
          new CheckedDraft(
                  Paste.of(
                          sheet,
                          CellRange.of(random.nextInt(sheet.rowCount()), 0),
                          CellText.read(damage(CellText.write(all.valuesIn(sheet)), random)),
                          NumberStyle.POINT,
                          Paste.Questions.REFUSE)
                      .draft())
              .messages();
        });
  }

  /** Each question gets one of its answers, and some columns any role at all. */
  @Test
  void peoplesTablesAndTheAnswersToTheirQuestions() throws Exception {
    List<Path> samples = new ArrayList<>(samples(".csv"));
    for (String name : List.of("every-field.csv", "users-own.csv", "among-generators.csv")) {
      samples.addAll(Collections.nCopies(10, FORMAT_TWO.resolve(name)));
    }
    fuzz(
        random -> {
          String text =
              random.nextInt(3) == 0
                  ? new RandomTables(random.nextInt()).csv()
                  : Files.readString(samples.get(random.nextInt(samples.size())));
          List<Path> files =
              List.of(Files.writeString(folder.resolve("case.csv"), damage(text, random)));
          Mapping mapping = Mapping.NONE;
          for (int round = 0; round < 3; round++) {
            Reading reading = Tables.read(files, mapping);
            for (Question question : reading.questions()) {
              mapping = mapping.with(any(question.options(), random).choices());
            }
            if (round > 0 && !reading.tables().isEmpty()) {
              mapping = mapping.with(anyChoice(any(reading.tables(), random), random));
            }
          }
          Tables.read(files, mapping).orThrow();
        });
  }

  @Test
  void mappingFiles() throws Exception {
    String sound =
        """
        {"mapping": 1, "choices": {"min_power": "minimum:fraction", "load": "demand:kW@Town", "keep-periods": "1-1",
          "table-hour_load": "periods", "text-encoding": "GBK", "period-minutes": 30, "decimal-mark": "point"}}""";
    fuzz(
        random ->
            TableImport.readTogether(
                    List.of(SAMPLES.resolve("minimum-as-a-fraction.csv")),
                    Files.writeString(folder.resolve("mapping.json"), damage(sound, random)))
                .orThrow());
  }

  @Test
  void workbooks() throws Exception {
    List<Path> samples = new ArrayList<>(samples(".xlsx"));
    samples.add(Path.of("src/test/resources/format-1-tables/every-field.xlsx"));
    samples.add(FORMAT_TWO.resolve("every-field.xlsx"));
    fuzz(
        random -> {
          Path sound = any(samples, random);
          Path file = folder.resolve("case.xlsx");
          try (ZipFile in = new ZipFile(sound.toFile());
              ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
            for (ZipEntry entry : in.stream().toList()) {
              String xml = new String(in.getInputStream(entry).readAllBytes(), UTF_8);
              out.putNextEntry(new ZipEntry(entry.getName()));
              out.write(
                  (random.nextInt(in.size()) == 0 ? damage(xml, random) : xml).getBytes(UTF_8));
            }
          }
          TableImport.read(file, null).orThrow();
        });
  }

  @Test
  void whatIsPastALimitIsRefusedAtOnce() throws IOException {
    Path bomb = folder.resolve("bomb.xlsx");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(bomb))) {
      out.setLevel(1);
      out.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
      for (int megabyte = 0; megabyte < 210; megabyte++) {
        out.write(new byte[1 << 20]);
      }
    }
    assertThatThrownBy(() -> TableImport.read(bomb, null))
        .hasMessageContaining("unpacks to more than 200 MB");
    assertThatThrownBy(() -> CaseFiles.parse("[".repeat(100_000)))
        .hasMessageContaining("nested far too deep");
    assertThat(MarketValidator.problems(RandomMarkets.daily(10_001, 1, 0)))
        .singleElement()
        .extracting(Problem::cause)
        .isEqualTo("a case may have at most 10,000 of these");
    assertThat(MarketValidator.whyTooLargeToSolve(RandomMarkets.daily(200, 8000, 0)))
        .get()
        .asString()
        .contains("too large to solve whole");
  }

  private static List<Path> samples(String ending) throws IOException {
    try (Stream<Path> files = Files.list(SAMPLES)) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    }
  }

  private static Mapping anyChoice(Table table, SplittableRandom random) {
    if (table.kind().roles().isEmpty() || table.columns().isEmpty() || random.nextInt(5) == 0) {
      return Mapping.NONE.with(
          table.key(),
          any(List.of(TableKind.values()), random).id() + any(List.of("", ":across"), random));
    }
    Role role = any(table.kind().roles(), random);
    return Mapping.NONE.with(
        any(table.columns(), random).key(),
        new Meaning(
                role, any(role.units(), random), any(List.of("", "", "A", "Alder", "gas"), random))
            .answer());
  }

  private static void fuzz(Fuzzing.Trial trial) {
    Fuzzing.refusals(SEEDS, trial);
  }

  /** Replaces a few words, numbers or marks. */
  private static String damage(String text, SplittableRandom random) {
    return Fuzzing.damage(text, PIECE, JUNK, 4, random);
  }
}
