package org.upliftexplorer.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.everit.json.schema.ValidationException;
import org.json.JSONObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.upliftexplorer.market.Direction;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.InputValues;
import org.upliftexplorer.market.Link;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Network;
import org.upliftexplorer.market.Reserve;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.Step;
import org.upliftexplorer.market.Storage;
import org.upliftexplorer.market.TransmissionLine;
import org.upliftexplorer.market.UnitLimits;
import org.upliftexplorer.market.UnitTraits;
import org.upliftexplorer.testing.Tables;

/**
 * The files in format-2 are as users saved them. They must never be changed, and must always open
 * whole.
 */
class FormatTwoTest {
  static final Path EVERY_FIELD = Path.of("src/test/resources/format-2/every-field.json");

  private static final double NONE = UnitLimits.NO_LIMIT;
  private static final String PLAIN =
      """
      {"format": 1, "periods": 2, "buses": ["N", "S"],
       "generators": [{"name": "A", "bus": "N", "maxMw": 100, "marginalCost": 20}],
       "demands": [{"name": "Town", "bus": "S", "maxMw": [50, 60]}],
       "lines": [{"name": "L", "from": "N", "to": "S", "reactance": 1}]}""";

  @Test
  void everyFieldIsRead() throws Exception {
    Market market = CaseFiles.read(EVERY_FIELD).market();
    assertThat(market.start()).isEqualTo("2025-07-01T00:00+02:00");
    assertThat(market.generators())
        .extracting(Generator::traits)
        .containsExactly(
            new UnitTraits("Steam", Series.of(1, 1, 0), 150, false, 90_000.0),
            new UnitTraits("", Series.constant(1), 0, true, null),
            new UnitTraits("", Series.ZERO, 0, null, null));
    assertThat(market.storage())
        .containsExactly(
            new Storage("Battery", "South", "Lithium", 30, 40, 120, 10, 50.0, 60.0, 0.9, 0.95, 2),
            new Storage("Pond", "Isle", "", 5, 5, 20, 0, null, null, 1, 1, 0));
    assertThat(market.demands().get(1).maxMw()).isEqualTo(Series.of(5, -15, -10));
    assertThat(market.reserves())
        .containsExactly(
            new Reserve(
                "Spin",
                Series.of(20, 30, 25),
                Direction.UP,
                10,
                List.of("North", "South"),
                List.of("Coal", "Gas; new", "Battery"),
                List.of(new Step(10, 300), new Step(NONE, 850))),
            new Reserve(
                "Footroom",
                Series.constant(8),
                Direction.DOWN,
                NONE,
                List.of(),
                List.of(),
                List.of()));
    assertThat(market.network())
        .isEqualTo(
            new Network(
                List.of("North", "South", "East", "Isle"),
                List.of(
                    new TransmissionLine("NS", "North", "South", 0.2, 100, 0, 130.0, true),
                    new TransmissionLine("NE", "North", "East", 0.3, NONE, -2.5, null, true),
                    new TransmissionLine("ES", "East", "South", -0.05, NONE, 0, null, true),
                    new TransmissionLine("Old", "North", "South", 0.4, NONE, 0, null, false)),
                List.of(new Link("Cable", "South", "Isle", 25)),
                List.of("NE", "NS"),
                200));
    assertThat(Field.values())
        .filteredOn(Tables::isInFormatTwoFixtures)
        .allMatch(
            field ->
                IntStream.range(0, InputValues.rowCount(market, field.section()))
                    .anyMatch(row -> InputValues.isSet(market, field, row)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"every-field.json", "in-a-scenario.json"})
  void isSavedAsItWasAndFitsTheSchema(String name) throws Exception {
    Path file = EVERY_FIELD.resolveSibling(name);
    String text = Files.readString(file, UTF_8).replace("\r\n", "\n");
    assertThat(CaseWriter.write(CaseFiles.read(file))).isEqualTo(text);
    FormatOneTest.schema().validate(new JSONObject(text));
  }

  @Test
  void aCaseThatUsesNoneOfItIsSavedAsFormatOne() throws Exception {
    String defaults =
        PLAIN.replace("\"format\": 1", "\"format\": 2, \"storage\": [], \"baseMva\": 100");
    assertThat(CaseWriter.write(CaseFiles.parse(defaults)))
        .startsWith("{\n  \"format\": 1,")
        .isEqualTo(CaseWriter.write(CaseFiles.parse(PLAIN)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      "periods"      | "start": "2025-01-01", "periods"  | start: is not in format 1
      "periods"      | "contingencies": ["L"], "periods" | contingencies: is not in format 1
      : 20           | : 20, "fastStart": false          | generator 1 ("A"), fastStart: is not in format 1
      "reactance": 1 | "reactance": 1, "inService": false | line 1 ("L"), inService: is not in format 1
      "reactance": 1 | "reactance": -1                   | line 1 ("L"), reactance: must be more than 0 in format 1
      [50, 60]       | [50, -60]                         | demand 1 ("Town"), maxMw, hour 2: cannot be negative in format 1
      """)
  void formatOneRefusesWhatOnlyFormatTwoHas(String plain, String newer, String message)
      throws Exception {
    String text = PLAIN.replace(plain, newer);
    assertThatThrownBy(() -> CaseFiles.parse(text))
        .hasMessageContainingAll(message, "Write \"format\": 2");
    assertThatThrownBy(() -> FormatOneTest.schema().validate(new JSONObject(text)))
        .isInstanceOf(ValidationException.class);
    assertThat(CaseWriter.write(CaseFiles.parse(text.replace("\"format\": 1", "\"format\": 2"))))
        .contains("\"format\": 2");
  }

  @Test
  void aScenarioIsHeldToTheFilesFormat() throws Exception {
    String text =
        Files.readString(EVERY_FIELD.resolveSibling("in-a-scenario.json"))
            .replace("\"format\": 2", "\"format\": 1");
    assertThatThrownBy(() -> CaseFiles.parse(text))
        .hasMessageStartingWith(
            "scenario 1 (\"Slow\"): generator 1 (\"A\"), fastStart: is not in format 1");
    assertThatThrownBy(() -> FormatOneTest.schema().validate(new JSONObject(text)))
        .isInstanceOf(ValidationException.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      true, false]        | true, 0]          | generator 1 ("Coal"), available, hour 3: must be true or false, not 0
      true, false]        | false]            | available: the list has 2 values, but the case has 3 periods
      "available": false  | "available": "no" | available: must be true or false, or a list with one for each period
      ["North", "South"]  | []                | reserve 1 ("Spin"), buses: an empty list could mean all or none
      ["North", "South"]  | "North"           | buses: must be a list in [ ] of names
      "Battery"]          | "Batery"]         | units: there is no generator or store "Batery"
      {"mw": 10, "price"  | {"price"          | shortage: only the last step can cover the rest
      {"price": 850}      | {"price": 850, "MW": 5} | shortage: must be a list of {"mw": number, "price": number}
      {"price": 850}      | {"price": 850, "mw": 1e999} | shortage: must be a list of
      "down"              | "sideways"        | reserve 2 ("Footroom"), direction: must be "up" or "down"
      "capacityMwh": 120  | "capacityMw": 120 | store 1 ("Battery"): unknown field "capacityMw". Did you mean "capacityMwh"?
      "name": "NE"        | "name": "EN"      | contingency 1, line: there is no line "NE"
      "periods"           | "scenarios": [{"name": "S", "changes": 1}], "periods" | scenario 1 ("S"): a list in [ ] is needed
      """)
  void aBadFileIsRefusedWithPlaceAndCause(String sound, String broken, String message) {
    assertThatThrownBy(() -> CaseFiles.parse(Files.readString(EVERY_FIELD).replace(sound, broken)))
        .isInstanceOf(CaseException.class)
        .hasMessageContaining(message);
  }
}
