package org.upliftexplorer.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.UnitLimits;
import org.upliftexplorer.study.CaseBook;
import org.upliftexplorer.study.Scenario;
import org.upliftexplorer.study.Sweep;
import org.upliftexplorer.study.SweepInput;
import org.upliftexplorer.testing.RandomMarkets;

class CaseFilesTest {
  private static final String SOUND =
      """
      {"format": 1, "periods": 2,
       "generators": [{"name": "A", "minMw": 10, "maxMw": 100, "marginalCost": 20}],
       "demands": [{"name": "Köln", "maxMw": [50, 60]}]}""";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      "maxMw": 100,  | "maxMw": 100    | line 2, column 57: broken JSON
      60]}]}         | 60]}]           | the file ends before every bracket
      marginalCost   | marginalCots    | generator 1 ("A"): unknown field "marginalCots". Did you mean "marginalCost"?
      "periods"      | "colour": 1, "periods" | unknown field "colour"
      [50, 60]       | [50, 60, 70]    | demand 1 ("Köln"), maxMw: the list has 3 values, but the case has 2 periods
      "minMw": 10    | "minMw": 120    | generator 1 ("A"), minMw: the minimum (120 MW) is above the maximum (100 MW)
      "Köln"         | "A"             | demand 1 ("A"), name: "A" is already the name of generator 1
      [50, 60]       | [50, NaN]       | demand 1 ("Köln"), maxMw, hour 2: NaN is not a number
      [50, 60]       | [50, null]      | hour 2: must be a number, not null
      [50, 60]       | [-1, 60]        | hour 1: cannot be negative
      : 20           | : "cheap"       | marginalCost: must be a number, or a list with one for each period, not the text "cheap"
      : 20           | : 1e999         | marginalCost: is too large
      "format": 1    | "format": 3     | format 3, newer than the format 2
      "periods": 2   | "periods": 1.5  | periods: must be a whole number
      "minMw": 10    | "maxMw": 10     | the field "maxMw" is given twice
      "A"            | "A\\tB"         | control character
      "periods"      | "baseline": "Other", "periods" | baseline: must name a scenario: Base case
      "periods"      | "sweep": {"input": "demand", "form": 1}, "periods" | sweep: unknown field "form"
      "periods"      | "scenarios": [{"name": "S", "case": {}}], "periods" | scenario 1 ("S"): generators: a list
      "minMw": 10    | "blocks": [{"mw": 5, "marginalCost": 1}] | maxMw: must be left out, because the offer blocks take its place
      "minMw": 10    | "blocks": [{"mw": 5}] | blocks: must be a list of {"mw": number, "marginalCost": number}
      "minMw": 10    | "startupTiers": [{"afterHours": 5, "cost": 9}, {"afterHours": 2, "cost": 9}] | the hours must rise
      "minMw": 10    | "initialMw": 20 | initialMw: is 20 MW, but the unit is not initially on
      "minMw": 10    | "rampUpMwPerHour": -1 | rampUpMwPerHour: cannot be negative
      "periods"      | "dpa": {"allocation": "fair"}, "periods" | allocation: must be "ramsey"
      """)
  void aBadFileIsRefusedWithPlaceAndCause(String sound, String broken, String message) {
    assertThatThrownBy(() -> CaseFiles.parse(SOUND.replace(sound, broken)))
        .isInstanceOf(CaseException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aByteOrderMarkAndWindowsLineEndsChangeNothing(String charset) throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("a.json"),
            "\uFEFF" + SOUND.replace("\n", "\r\n"),
            Charset.forName(charset));
    assertThat(CaseFiles.read(file)).isEqualTo(CaseFiles.parse(SOUND));
  }

  @Test
  void whatIsSavedOpensTheSame() throws Exception {
    for (int seed = 0; seed < 40; seed++) {
      Market market = RandomMarkets.small(seed).withWords("\"电力\" \\ <b>", "two\nlines");
      CaseBook book =
          seed % 2 == 0
              ? CaseBook.of(market)
              : new CaseBook(
                  List.of(
                      new Scenario("Now", market),
                      new Scenario(
                          "\"Then\"",
                          RandomMarkets.onNetwork(
                              RandomMarkets.limited(seed), 3, seed, 0.5, UnitLimits.NO_LIMIT))),
                  1,
                  new Sweep(new SweepInput("G0.maxMw@1"), 0.5, 90, 7));
      CaseFiles.write(book, folder.resolve("a.json"));
      assertThat(CaseFiles.read(folder.resolve("a.json"))).isEqualTo(book);
    }
  }

  @Test
  void aFailedWriteLeavesTheEarlierFileWholeAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("a.json"), SOUND);
    assertThatThrownBy(
            () ->
                AtomicFile.write(
                    file,
                    out -> {
                      out.write(new byte[100_000]);
                      throw new IOException("No space left on device");
                    }))
        .hasMessage("No space left on device");
    assertThat(file).usingCharset(UTF_8).hasContent(SOUND);
    assertThat(folder.toFile().list()).containsExactly("a.json");
  }
}
