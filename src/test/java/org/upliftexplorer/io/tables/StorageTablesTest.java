package org.upliftexplorer.io.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.upliftexplorer.io.tables.assembly.Reading;
import org.upliftexplorer.io.tables.mapping.Mapping;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Storage;
import org.upliftexplorer.testing.Tables;

/** Stores in people's own tables. */
class StorageTablesTest {
  private static final String UNITS = "Name,Pmax,Cost // A,100,20 /// ";
  private static final String LOAD = " /// Hour,Load // 1,50 // 2,60";

  @TempDir Path folder;

  /**
   * The figures are charge, discharge, capacity, minimum, initial and final levels, the two
   * efficiencies and the cost.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Name,Power (MW),Energy (MWh),Round-trip efficiency (%) // B,50,200,81 | | 50 50 200 0 0 0 0.9 0.9 0
      name,zone,mw,mwh,rte // B,East,50,200,0.64 | | 50 50 200 0 0 0 0.8 0.8 0
      Battery,Power (kW),Capacity (kWh),RTE // B,500,2000,81% | | 0.5 0.5 2 0 0 0 0.9 0.9 0
      Storage // Name,MW,Hours,One-way efficiency // B,50,4,95 | | 50 50 200 0 0 0 0.95 0.95 0
      Storage // Name,Power,Capacity,Initial SoC // B,50,200,0.25 | | 50 50 200 0 50 50 1 1 0
      Name,Pmax,Duration (min),SoC min (%),SoC max (%),SoC initial (%) // Battery 1,60,120,10,90,50 | | 60 60 108 12 60 60 1 1 0
      Store,Max charge (MW),Max discharge (MW),Emax (GWh),eta_c,eta_d,E0 (MWh),Final level (MWh) // B,30,40,0.2,0.8,0.9,20,50 | | 30 40 200 0 20 50 0.8 0.9 0
      Name,Power,Energy,Charge efficiency,Round trip,Degradation cost ($/MWh) // B,50,200,0.9,0.72,3 | | 50 50 200 0 0 0 0.9 0.8 3
      Storage ID,Pch_max,Pdis_max,SOC_max,eta_ch,eta_dis // B,40,50,200,0.8,0.9 | | 40 50 200 0 0 0 0.8 0.9 0
      Battery,Pmin,Pmax,C-rate // B,-20,50,0.5 | | 20 50 100 0 0 0 1 1 0
      name,p_nom,carrier,marginal_cost,max_hours,efficiency_store,efficiency_dispatch,state_of_charge_initial // B,50,PHS,3,6,0.95,0.9,80 | | 50 50 300 0 80 80 0.95 0.9 3
      Parameter,Battery // Power (MW),50 // Energy (MWh),200 | | 50 50 200 0 0 0 1 1 0
      Battery,Power,Energy,Efficiency // B,50,200,0.81 | | ? round trip, or of each way
      Battery,Power,Energy,Efficiency // B,50,200,0.81 | efficiency=each-way | 50 50 200 0 0 0 0.81 0.81 0
      Battery,Power,Energy,Initial SoC // B,50,200,50 | | ? in per cent of the capacity, or in MWh
      Battery,Power,Energy,Initial SoC // B,50,200,50 | initial_soc=initial-level:percent | 50 50 200 0 100 100 1 1 0
      Battery,Power (kW),Energy // B,500,2000 | | ? another column is in kW or kWh
      Name,Power,Energy (MWh) // Hornsdale,100,129 | | ? nothing else marks a row as storage
      Name,Power,Energy (MWh) // Hornsdale,100,129 | energy_mwh=energy | 100 100 129 0 0 0 1 1 0
      Battery,Power,Energy,RTE // B,50,200,1.2 | | ? row 5, column D (B, charge efficiency): "1.2" is not an efficiency
      Battery,Power,Energy,Initial level (MWh) // B,50,200,250 | | ? row 5, column D (B, initial level): the level (250 MWh) is above the capacity
      Battery,Power,Energy,RTE // B,50,lots,0.9 | | ? row 5, column C (B, capacity): "lots" is not a number
      Battery,Power,Energy,RTE // B,,200,0.9 | | ? row 5, column B (B, discharge limit): a number is needed
      Battery,Power,RTE // B,50,0.9 | | ? (B, capacity): a number is needed, and no column gives it
      Battery,Power,Energy,Cycles a day // B,50,200,2 | | ? "Cycles a day"): this is not known
      """)
  void aTableOfStoresIsReadOrAskedAbout(String table, @Nullable String answer, String expected) {
    check(UNITS + table, answer, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Name,Type,Pmax,Cost,Capacity (MWh),Efficiency // A,Gas,100,20,,0.5 // B,Battery,50,2,200,0.81 | | 50 50 200 0 0 0 0.9 0.9 2
      Name,Pmax,Cost,Storage (MWh) // A,100,20,0 // B,50,0,200 | | 50 50 200 0 0 0 1 1 0
      Name,Pmax,Cost,Duration (h) // A,100,20,n/a // Pumped storage,50,0,8 | | 50 50 400 0 0 0 1 1 0
      Name,Pmax,Cost,Energy (MWh),Pump load (MW) // A,100,20,0,0 // Dinorwig,50,0,300,40 | | 40 50 300 0 0 0 1 1 0
      Name,Type,Pmax,Efficiency (%),Fuel price ($/GJ),Max hours // A,Gas,100,50,5, // B,Battery,50,64,,2 | | 50 50 100 0 0 0 0.8 0.8 0
      """)
  void aStoreMayStandAmongTheGenerators(String table, @Nullable String answer, String expected) {
    check(table, answer, expected);
  }

  /** Power over energy is 0.25, so 90 MW hold 360 MWh, and each of two 21 MW units holds 84. */
  @Test
  void aPlanningModelsPumpedStoreFollowsTheAnswerOnItsCapacity() throws Exception {
    List<Path> file = List.of(Path.of("src/test/resources/format-2-tables/among-generators.csv"));
    Reading whole = Tables.read(file, Mapping.parse("num_units,cap_size=ignore"));
    assertThat(whole.orThrow().storage())
        .containsExactly(
            new Storage("pumped_storage", "", "", 90, 90, 360, 0, null, null, 0.866, 0.866, 0));
    assertThat(whole.notes())
        .anyMatch(note -> note.contains("Self_disch") && note.contains("cannot hold"));
    assertThat(Tables.read(file, Mapping.parse("existing_cap_mw=ignore")).orThrow().storage())
        .extracting(Storage::capacityMwh)
        .containsExactly(84.0, 84.0);
  }

  /** These opened before a case could hold storage, with no question or with these answers. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Name,Technology,Pmax,Cost // A,CCGT,100,20 // B,Battery,60,0 | | nothing says how much energy
      Name,Type,Pmax,Cost,Energy // A,Gas,100,20, // B,Battery,60,0,90 | energy=ignore | nothing says how much energy
      Name,Type,Pmax,Cost,Charge rate (C) // A,Gas,100,20, // B,Battery,50,0,0.5 | | its unit is in doubt
      Name,Pmax,Cost // A,100,20 /// Name,Power,Energy // Battery,50,200 | energy,storage-units=ignore | storage is not read, as chosen
      Name,Pmax,Cost,Max hours // A,100,20, // Battery,60,0,4 | storage-units=ignore | storage is not read, as chosen
      """)
  void aStoreThatCannotBeReadIsStillLeftOutWithANote(
      String table, @Nullable String answer, String note) {
    Reading reading = read(table, answer);
    assertThat(reading.refusals()).isEmpty();
    assertThat(reading.market().orElseThrow().storage()).isEmpty();
    assertThat(reading.market().orElseThrow().generators()).hasSize(1);
    assertThat(reading.notes()).anyMatch(each -> each.contains(note));
  }

  @Test
  void answersFromWhenStoresWereGeneratorsStillHold() throws Exception {
    Reading reading =
        Tables.read(
            folder,
            "Name,Pmax,Cost,Odd // A,100,20,1 /// Name,Type,Pmax,Max hours,SoC start,Odd,Rampe // B,Battery,50,4,30,2,9"
                + LOAD,
            "odd.1,odd.2=ignore",
            "rampe=ramp");
    assertThat(reading.orThrow().storage()).extracting(Storage::startMwh).containsExactly(0.0);
    assertThat(reading.notes())
        .anyMatch(note -> note.contains("SoC start") && note.contains("in doubt"));
    assertThat(reading.unusedKeys()).isEmpty();
  }

  @Test
  void oneTableLeavesTheRestOfAnOpenCase() throws Exception {
    Market open = FormatTwoExportTest.everyField();
    Path file = folder.resolve("a.csv");
    assertThat(
            TableImport.read(Tables.write(file, "Battery,Bus,MW,MWh // Lake,South,5,20"), open)
                .orThrow())
        .isEqualTo(
            open.withStorage(
                List.of(new Storage("Lake", "South", "", 5, 5, 20, 0, null, null, 1, 1, 0))));
    assertThat(TableImport.read(Tables.write(file, "Period,Fast // 1,10 // 2,12"), open).orThrow())
        .isEqualTo(open);
  }

  private Reading read(String tables, @Nullable String answer) {
    return Tables.read(folder, tables + LOAD, Stream.ofNullable(answer).toArray(String[]::new));
  }

  private void check(String tables, @Nullable String answer, String expected) {
    Reading reading = read(tables, answer);
    if (!Tables.isRefusedAsExpected(reading, expected)) {
      Market market = reading.market().orElseThrow();
      assertThat(market.generators()).extracting(Generator::name).containsExactly("A");
      assertThat(market.storage()).hasSize(1);
      Storage store = market.storage().get(0);
      assertThat(
              new double[] {
                store.chargeMw(),
                store.dischargeMw(),
                store.capacityMwh(),
                store.minMwh(),
                store.startMwh(),
                store.leastEndMwh(),
                store.chargeEfficiency(),
                store.dischargeEfficiency(),
                store.marginalCost()
              })
          .containsExactly(
              Stream.of(expected.split(" ", -1)).mapToDouble(Double::parseDouble).toArray());
    }
  }
}
