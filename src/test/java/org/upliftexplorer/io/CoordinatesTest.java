package org.upliftexplorer.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.json.JSONObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.upliftexplorer.api.Case;
import org.upliftexplorer.api.CaseBuilder;
import org.upliftexplorer.io.tables.TableImport;
import org.upliftexplorer.market.Coordinates;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.report.InputTables;
import org.upliftexplorer.report.ReportFormat;
import org.upliftexplorer.study.CaseBook;
import org.upliftexplorer.study.InputChange;
import org.upliftexplorer.study.SweepInput;

/** The coordinates of buses come in from files and tables, and are never lost. */
class CoordinatesTest {
  private static final String CASE =
"""
{"format": %d, "periods": 1, "buses": [%s, "S"],
 "generators": [{"name": "G", "bus": "N", "maxMw": 90, "marginalCost": 20}],
 "demands": [{"name": "Town", "bus": "S", "maxMw": 50}],
 "lines": [{"name": "L", "from": "N", "to": "S", "reactance": 0.1}]}
""";
  private static final Map<String, Coordinates> NORTH = Map.of("N", new Coordinates(-3.125, 0));

  @TempDir Path folder;

  @Test
  void areSavedInFormatTwoWhereABusHasThem() throws Exception {
    String text = CaseWriter.write(CaseBook.of(placed()));
    assertThat(text)
        .contains("\"format\": 2", "{\"name\": \"N\", \"x\": -3.125, \"y\": 0},\n    \"S\"");
    assertThat(CaseFiles.parse(text).market().network().coordinates()).isEqualTo(NORTH);
    FormatOneTest.schema().validate(new JSONObject(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
"""
2 | 'x': 1             | bus 1 ("N"), y: a number is needed
2 | 'x': 'far', 'y': 1 | bus 1 ("N"), x: must be a number
2 | 'x': 1, 'y': 1e12  | bus 1 ("N"), y: is too large
2 | 'lat': 1           | "lat"
1 | 'x': 1, 'y': 2     | must be a name alone in format 1
""")
  void badOnesAreRefusedWithTheirPlace(int format, String fields, String message) {
    assertThatThrownBy(() -> read(format, "{'name': 'N', " + fields + "}"))
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({"a.csv,CSV,false", "a.xlsx,XLSX,false", "a.xlsx,XLSX,true"})
  void comeBackFromExportedTables(String name, ReportFormat format, boolean asTemplate)
      throws Exception {
    InputTables.write(placed(), asTemplate, format, folder.resolve(name));
    assertThat(TableImport.read(folder.resolve(name), null).orThrow().network())
        .isEqualTo(placed().network());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Bus,x,y\nN,-3.125,0\nS,,",
        "name,Latitude,Longitude\nN,0,-3.125\nS,n/a,n/a",
        "Bus ID,lat (deg),lng (deg)\nN,0,-3.125\nS,7,",
        "Node,X,Y,lon,lat\nN,500,600,-3.125,0\nS,1,2,,"
      })
  void aUsersTableGivesThem(String buses) throws Exception {
    assertThat(withBuses(buses).orThrow().network().coordinates()).isEqualTo(NORTH);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Bus,x\nN,1\nS,2", "Bus,lat,lon\nN,52°10'N,4°2'E\nS,51°3'N,4°8'E"})
  void columnsThatPlaceNothingAreLeftOutWithANote(String buses) throws Exception {
    TableImport tables = withBuses(buses);
    assertThat(tables.orThrow().network().coordinates()).isEmpty();
    assertThat(tables.notes()).anyMatch(note -> note.contains("coordinate"));
  }

  @Test
  void newLinesLeaveTheOpenCasesBusesInTheirPlaces() throws Exception {
    Path lines = Files.writeString(folder.resolve("lines.csv"), "From,To,Reactance\nS,N,0.3");
    assertThat(TableImport.read(lines, placed()).orThrow().network().coordinates())
        .isEqualTo(NORTH);
  }

  @Test
  void aProgramMovesABusAndAScenarioShowsIt() throws Exception {
    CaseFiles.write(CaseBook.of(placed()), folder.resolve("a.json"));
    CaseBuilder builder = Case.open(folder.resolve("a.json")).toBuilder();
    builder.buses().get("N").y(4);
    assertThat(InputChange.between(placed(), builder.build().market()))
        .containsExactly(new InputChange("N: Y", 0.0, 4.0));
    assertThat(new SweepInput("N.x").existsIn(placed())).isFalse();
  }

  private TableImport withBuses(String buses) throws IOException, CaseException {
    InputTables.writeFolder(read(1, "'N'"), false, folder);
    Files.writeString(folder.resolve("buses.csv"), buses);
    Files.delete(folder.resolve("settings.csv"));
    return TableImport.read(folder, null);
  }

  private static Market placed() throws CaseException {
    return read(2, "{'name': 'N', 'x': -3.125, 'y': 0}");
  }

  private static Market read(int format, String north) throws CaseException {
    return CaseFiles.parse(CASE.formatted(format, north.replace('\'', '"'))).market();
  }
}
