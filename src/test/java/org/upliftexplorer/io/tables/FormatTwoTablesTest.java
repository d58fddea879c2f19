package org.upliftexplorer.io.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.upliftexplorer.io.tables.assembly.Reading;
import org.upliftexplorer.io.tables.mapping.Mapping;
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
 * Reserves, outages, the secure network, negative demand and start times in people's own tables.
 */
class FormatTwoTablesTest {
  private static final String UNITS = "Name,Pmax,Cost // A,100,20 // B,80,30 /// ";
  private static final String LOAD = "Hour,Load // 1,50 // 2,60";
  private static final String GRID = "Name,Bus,Pmax,Cost // A,N,300,20 /// Hour,S // 1,50 /// ";

  @TempDir Path folder;

  @Test
  void aWholeCaseInPeoplesWordsIsReadWithNoQuestion() throws Exception {
    Market market =
        Tables.read(
                List.of(Path.of("src/test/resources/format-2-tables/users-own.csv")), Mapping.NONE)
            .orThrow();
    assertThat(market.start()).isEqualTo("2025-01-15T17:00");
    assertThat(market.generators())
        .extracting(Generator::traits)
        .containsExactly(
            new UnitTraits("Coal", Series.of(1, 0), 400, false, null),
            new UnitTraits("Gas", Series.constant(1), 0, null, null));
    assertThat(market.storage())
        .containsExactly(new Storage("Cells", "South", "", 20, 20, 80, 0, 40.0, null, 0.9, 0.9, 0));
    assertThat(market.reserves())
        .containsExactly(
            new Reserve(
                "Spin",
                Series.of(20, 25),
                Direction.UP,
                10,
                List.of("North", "South"),
                List.of("Birch", "Cells"),
                List.of(new Step(UnitLimits.NO_LIMIT, 850))),
            new Reserve(
                "Reg down",
                Series.constant(5),
                Direction.DOWN,
                5,
                List.of(),
                List.of(),
                List.of()));
    assertThat(market.network())
        .isEqualTo(
            new Network(
                List.of("North", "South", "Isle"),
                List.of(
                    new TransmissionLine("L1", "North", "South", 0.1, 100, 0, 120.0, true),
                    new TransmissionLine("L2", "North", "South", -0.3, 100, 5, null, true),
                    new TransmissionLine("L3", "North", "South", 0.1, 100, 0, 120.0, false)),
                List.of(new Link("Cable", "South", "Isle", 50)),
                List.of("L1"),
                100));
  }

  /** An expectation is a field and its value in each row. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Hour,Load,A outage // 1,50, // 2,60,x | | AVAILABLE [1.0, 0.0], null
      Hour,Load,B available // 1,50,no // 2,60,yes | | AVAILABLE null, [0.0, 1.0]
      Hour,Load,B available // 1,50,0 // 2,60,1 | | MAX_MW 100.0, [0.0, 80.0]
      Hour,Load // 1,50 // 2,60 /// Outages // Hour,A,B // 1,0,1 // 2,1,0 | | AVAILABLE [1.0, 0.0], [0.0, 1.0]
      Hour,Load // 1,50 // 2,60 /// Hour,Unit,Available // 1,A,yes // 1,B,no // 2,A,yes // 2,B,yes | | AVAILABLE [1.0, 1.0], [0.0, 1.0]
      Hour,Load,X // 1,50,no // 2,60,maybe | x=available@A | ? row 7, column C (A, available, period 2): "maybe" is not yes or no
      Hour,Load,Reg up,Reserve down (MW) // 1,50,5,3 // 2,60,6,4 | | DIRECTION up, down
      Hour,Load,Spin up R1,Reserve down (kW) // 1,50,5,3000 // 2,60,6,4000 | | REQUIREMENT [5.0, 6.0], [3.0, 4.0]
      Hour,Load,Reserve // 1,50,5 // 2,60,6 | | RESERVE_MW [5.0, 6.0]
      Hour,Load,Tertiary reserve // 1,50,5 // 2,60,6 | | ? does not say whether up or down
      Hour,Load // 1,50 /// Reserve,MW,Direction // R,5,sideways | | ? row 9, column C (R, direction): must be "up" or "down"
      Hour,Load // 1,50 /// Reserve,Requirement,Units // R,5,A; C | | ? row 9, column C (R, units): there is no generator, store or technology "C"
      Hour,Load // 1,50 /// Reserve,Requirement,Response time // R,5,10 | | ? no unit is stated for this time
      Hour,Load // 1,50 /// Reserve,Requirement,Who // R,5,thermal | | ? "Who"): this is not known
      Hour,Load // 1,50 /// Reserve,Requirement,Shortage // R,5,2 @ 90; rest @ 400 | | SHORTAGE [2 @ 90, rest @ 400]
      Hour,Net load // 1,50 // 2,-7 | | DEMAND_MW [50.0, -7.0]
      Hour,Load // 1,50 // 2,-999 | | ? row 7, column B: "-999" looks like a mark
      Hour,Load // 1,50 // 2,-5000 | | ? looks like a mark
      Hour,Load // 1,50 // 2,-1 | suspect-demand=injection | DEMAND_MW [50.0, -1.0]
      Hour,Load // 1,-50 // 2,-60 | | ? with a minus sign
      Hour,Load // 1,-50 // 2,0 | negative-demand=reversed | DEMAND_MW [50.0, 0.0]
      Hour,Load // 1,-50 // 2,-60 | negative-demand=injection | DEMAND_MW [-50.0, -60.0]
      Buyer,Demand // Town,50 // Roofs,-8 | | DEMAND_MW 50.0, -8.0
      Buyer,Demand // Town,-50 // Mill,-8 | negative-demand=reversed | DEMAND_MW 50.0, 8.0
      Time,Load // 2025-07-01T01:00+02:00,50 // 2025-07-01T00:00+02:00,60 | | START 2025-07-01T00:00+02:00
      Time,Load // 2025-07-01 00:00,50 // 2025-07-01 00:30,60 | keep-periods=2-2 | START 2025-07-01T00:30
      Interval ending,Load // 2025-07-01 00:15,50 // 2025-07-01 00:30,60 | | START 2025-07-01T00:00
      Date,Hour ending,Load // 2025-07-01,01:00,50 // 2025-07-01,02:00,60 | | START 2025-07-01T00:00
      Year,Month,Day,Period,Load // 2020,7,5,3,50 // 2020,7,5,4,60 | period-minutes=30 | START 2020-07-05T01:00
      Time,Load // 1/7/2025 00:00,50 // 1/7/2025 01:00,60 | | START null
      Time,Load // 1/7/2025 00:00,50 // 1/7/2025 01:00,60 | date-order=day-first | START 2025-07-01T00:00
      Time,Load // 08:00,50 // 09:00,60 | | START null
      Hour,Load // 1,50 // 2,60 /// Setting,Value // Start time,2025-07-01 23:00 | keep-periods=2-2 | START 2025-07-02T00:00
      """)
  void tablesBesideTheGenerators(String tables, @Nullable String answer, String expected) {
    check(UNITS + tables, answer, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Name,Fuel,Pmax,Cost // A,Lignite,100,20 // B,None,80,0 | | TECHNOLOGY Lignite, null
      Name,Fuel,Type,Group,Pmax,Cost // A,Gas,CCGT,3,100,20 | | TECHNOLOGY CCGT
      Name,Pmax,Cost,Shutdown cost ($/MW) // A,100,20,3 | | SHUTDOWN_COST 300.0
      Name,Pmax,Cost,fixedCostPerMwYear // A,100,20,30000 | | FIXED_COST 30000.0
      Name,Pmax,Cost,Fixed cost ($/kW-yr) // A,100,20,-1 | | FIXED_COST null
      Name,Pmax,Cost,Shutdown // A,100,20,planned for spring | | SHUTDOWN_COST null
      """)
  void columnsOfGenerators(String table, @Nullable String answer, String expected) {
    check(table + " /// " + LOAD, answer, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      fbus,tbus,x,rateA,rateB,rateC // N,S,0.1,100,110,130 // N,S,0.1,90,0,0 | | EMERGENCY_LIMIT 130.0, null
      From,To,X,Cont Rating,STE Rating,LTE Rating // N,S,0.1,100,140,120 | | EMERGENCY_LIMIT 120.0
      From,To,X,rateC // N,S,0.1,n.a. // N,S,0.1,120 | | EMERGENCY_LIMIT null, null
      From,To,X,Shift // N,S,0.1,0.1 | | ? small enough to be radians
      From,To,X,Shift (deg) // N,S,0.1,0.1 | | PHASE_SHIFT 0.1
      From,To,X,Shift (rad) // N,S,0.1,0.5235987755982988 | | PHASE_SHIFT 30.0
      From,To,X,Status // N,S,0.1,1 // N,S,0.1,no // N,S,,0 | | IN_SERVICE null, false
      Bus,Area // N,2 // S,1 // 1,2 /// From,To,X // N,S,0.1 /// Reserve,Requirement,Regions // R,5,1 | | RESERVE_BUSES [S]
      From,To,Limit // N,S,80 | | ? no column gives a reactance
      From,To,Limit // N,S,80 | table-from_to_limit=links | LINK_LIMIT 80.0
      HVDC // From,To,Reaktanz // N,S,0.1 | reaktanz=reactance | REACTANCE 0.1
      Name,From,To,X // L1,N,S,0.1 // L2,N,S,0.1 /// Contingencies // l2 // L1 | | CONTINGENCY L2, L1
      Name,From,To,X // L1,N,S,0.1 // L2,N,S,0.1 /// Contingencies // Line // L2 | | CONTINGENCY L2
      Id,From,To,X // 1,N,S,0.1 // 2,N,S,0.1 /// Contingency,Branch // C1,2 | | CONTINGENCY 2
      Name,From,To,X // L1,N,S,0.1 /// Line lost // L7 | | ? row 11, column A (L7, line lost): there is no line "L7"
      """)
  void tablesOfTheNetwork(String tables, @Nullable String answer, String expected) {
    check(GRID + tables, answer, expected);
  }

  private void check(String tables, @Nullable String answer, String expected) {
    Reading reading = Tables.read(folder, tables, Stream.ofNullable(answer).toArray(String[]::new));
    if (!Tables.isRefusedAsExpected(reading, expected)) {
      Market market = reading.market().orElseThrow();
      Field field = Field.valueOf(expected.split(" ", 2)[0]);
      assertThat(
              IntStream.range(0, InputValues.rowCount(market, field.section()))
                  .mapToObj(row -> String.valueOf(InputValues.get(market, field, row)))
                  .collect(Collectors.joining(", ", field + " ", "")))
          .isEqualTo(expected);
    }
  }
}
