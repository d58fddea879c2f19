package org.upliftexplorer.io.formats.rts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.upliftexplorer.io.formats.Folders.edit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.formats.Days;
import org.upliftexplorer.io.formats.Folders;
import org.upliftexplorer.io.formats.Restated;
import org.upliftexplorer.io.formats.Source;
import org.upliftexplorer.io.formats.Substitutions;
import org.upliftexplorer.market.Direction;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Link;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Reserve;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.Step;
import org.upliftexplorer.market.Storage;
import org.upliftexplorer.market.TransmissionLine;

/** A system of three buses, with two days of two periods each. */
class RtsGmlcFormatTest {
  private static final Map<String, String> FILES =
      Map.ofEntries(
          Map.entry(
              "SourceData/bus.csv",
              """
          Bus ID,MW Load,Area,lat,lng
          1,30,1,33,-113
          2,10,1,34,-114
          3,50,2,35,-115
          """),
          Map.entry(
              "SourceData/branch.csv",
              """
          UID,From Bus,To Bus,X,Cont Rating,STE Rating,Tr Ratio
          A,1,2,0.1,175,200,0
          T,2,3,0.2,0,0,1.05
          """),
          Map.entry("SourceData/dc_branch.csv", "UID,From Bus,To Bus,MW Load\nDC,1,3,20\n"),
          Map.entry(
              "SourceData/gen.csv",
              """
          GEN UID,Bus ID,Unit Type,Category,PMax MW,PMin MW,Min Down Time Hr,Min Up Time Hr,Ramp Rate MW/Min,\
          Start Time Cold Hr,Start Time Warm Hr,Start Time Hot Hr,Start Heat Cold MBTU,Start Heat Warm MBTU,Start Heat Hot MBTU,\
          Non Fuel Start Cost $,Fuel Price $/MMBTU,Output_pct_0,Output_pct_1,Output_pct_2,HR_avg_0,HR_incr_1,HR_incr_2,VOM,\
          Pump Load MW,Storage Roundtrip Efficiency
          Coal,1,STEAM,Coal,100,40,4,8,0.1,12,10,3,500,400,300,50,2,0.4,0.7,1,12000,8000,9000,1,0,0
          Gas,3,CT,Gas CT,50,10,1,1,3,1,0,0,20,10,5,0,4,0.2,1,NA,10000,10000,NA,0,0,0
          Wind,2,WIND,Wind,80,0,0,0,80,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0
          Sun,3,CSP,CSP,20,5,1,1,20,0,0,0,0,0,0,99,0,0,0,0,0,0,0,1.1,0,0
          Cond,1,SYNC_COND,Sync_Cond,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0
          Cell,3,STORAGE,Storage,10,0,0,0,10,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,8,85
          """),
          Map.entry(
              "SourceData/storage.csv",
              """
          GEN UID,Storage,Max Volume GWh,Initial Volume GWh,position
          Sun,Salt,1,0,head
          Cell,Low,0.09,0.09,tail
          Cell,High,0.03,0.015,head
          """),
          Map.entry(
              "SourceData/reserves.csv",
              """
          Reserve Product,Timeframe (sec),Requirement (MW),Eligible Regions,Eligible Device SubCategories,Direction
          Spin_Up_R1,600,4,1,"(Gas CT,Coal,Wind)",Up
          Reg_Down,300,7,"(1,2)","(Gas CT,Coal)",Down
          Slow,3600,7,1,(Coal),Up
          """),
          Map.entry(
              "SourceData/simulation_objects.csv",
              """
          Simulation_Parameters,DAY_AHEAD
          Period_Resolution,43200
          Reserve_Products,"(Spin_Up, Reg_Down)"
          """),
          Map.entry(
              "SourceData/timeseries_pointers.csv",
              """
          Simulation,Category,Object,Parameter,Scaling Factor,Data File
          DAY_AHEAD,Generator,Wind,PMax MW,80,../series/WEATHER/units.csv
          DAY_AHEAD,Generator,Salt,Natural_Inflow,20,../series/WEATHER/units.csv
          DAY_AHEAD,Area,1,MW Load,40,../series/load.csv
          DAY_AHEAD,Area,2,MW Load,50,..\\series\\load.csv
          DAY_AHEAD,Reserve,Reg_Down,Requirement,1,../series/down.csv
          REAL_TIME,Area,1,MW Load,40,../series/absent.csv
          """),
          Map.entry(
              "series/Weather/units.csv",
              """
          Year,Month,Day,Period,Wind,Sun
          2020,2,28,1,10,0
          2020,2,28,2,20,15
          2020,2,29,1,30,5
          2020,2,29,2,40,25
          """),
          Map.entry(
              "series/load.csv",
              """
          Year,Month,Day,Period,1,2
          2020,2,28,1,40,10
          2020,2,28,2,80,20
          2020,2,29,1,100,30
          2020,2,29,2,120,40
          """),
          Map.entry("series/down.csv", "Year,Month,Day,1,2\n2020,2,28,1,2\n2020,2,29,3,4\n"));

  private final RtsGmlcFormat format = new RtsGmlcFormat();

  @TempDir Path repository;
  private Path folder;

  @BeforeEach
  void writeTheSystem() throws IOException {
    folder = Folders.write(repository.resolve("RTS_Data"), FILES);
  }

  @Test
  void itIsRecognizedFromAnyOfItsFoldersOrTables() throws Exception {
    for (Path path : List.of(repository, folder, table(""), table("gen.csv"))) {
      assertThat(format.recognizes(Source.of(path))).as("%s", path).isTrue();
    }
    assertThat(format.recognizes(Source.of(Files.writeString(table("mine.csv"), "Name,MW"))))
        .isFalse();
    Files.delete(table("timeseries_pointers.csv"));
    Files.delete(table("simulation_objects.csv"));
    assertThat(format.recognizes(Source.of(table("")))).isFalse();
  }

  @Test
  void theDayAskedForIsReadFromBothLayouts() throws CaseException {
    Restated system = format.read(Source.of(folder), new Days("2020-02-29", null));
    Market market = system.market();
    assertThat(system.calendar()).isEqualTo(new Days.Calendar(LocalDate.of(2020, 2, 28), 2));
    assertThat(market.start()).startsWith("2020-02-29");
    assertThat(market.periodHours()).isEqualTo(12);
    // Buses 1 and 2 have three quarters and a quarter of their area's load.
    assertThat(market.demands())
        .extracting(load -> load.maxMw().at(1))
        .containsExactly(90.0, 30.0, 40.0);
    assertThat(unit(market, "Wind").maxMw().stream()).containsExactly(30.0, 40.0);
    assertThat(unit(market, "Sun").maxMw().stream()).containsExactly(5.0, 20.0);
    assertThat(market.reserves().get(1).mw().stream()).containsExactly(3.0, 4.0);
    assertThat(format.read(Source.of(folder), new Days("", 2)).market().periods()).isEqualTo(4);
    assertThat(read().notes()).anyMatch(note -> note.contains("this is 2020-02-28, the first"));
  }

  @Test
  void heatRatesAndStartsBecomeCosts() throws CaseException {
    Generator coal = unit(read().market(), "Coal");
    // At 2 a MMBtu and 1 of VOM, 40 MW cost 25 each, the next 30 cost 17, and the last 30 cost 19.
    assertThat(coal.blocks()).containsExactly(new Step(70, 17), new Step(30, 19));
    assertThat(coal.operatingCost().at(0)).isEqualTo(40 * (25 - 17));
    assertThat(coal.startupTiers())
        .containsExactly(new Step(4, 650), new Step(10, 850), new Step(12, 1050));
    assertThat(coal.limits().rampUpMwPerHour()).isEqualTo(6);
    assertThat(coal.limits().startupMaxMw()).isEqualTo(72);
    assertThat(coal.initiallyOn()).isTrue();
    Generator gas = unit(read().market(), "Gas");
    // It is cold by the time that it may start again.
    assertThat(gas.startupCost()).isEqualTo(4 * 20);
    assertThat(gas.initiallyOn()).isFalse();
  }

  @Test
  void theNetworkTheBatteryAndTheReservesAreRead() throws CaseException {
    Restated system = read();
    Market market = system.market();
    assertThat(market.network().lines())
        .extracting(TransmissionLine::reactance)
        .containsExactly(0.1, 0.21);
    assertThat(market.network().lines())
        .extracting(TransmissionLine::limitMw)
        .containsExactly(175.0, Double.POSITIVE_INFINITY);
    assertThat(market.network().links()).containsExactly(new Link("DC", "1", "3", 20));
    assertThat(market.storage().get(0))
        .extracting(
            Storage::chargeMw,
            Storage::dischargeMw,
            Storage::capacityMwh,
            Storage::startMwh,
            Storage::chargeEfficiency)
        .containsExactly(8.0, 10.0, 30.0, 15.0, 0.85);
    assertThat(market.reserves().get(0))
        .isEqualTo(
            new Reserve(
                "Spin_Up_R1",
                Series.constant(4),
                Direction.UP,
                10,
                List.of("1", "2"),
                List.of("Coal", "Wind"),
                List.of()));
    assertThat(market.reserves().get(1).isUp()).isFalse();
    assertThat(system.substitutions())
        .flatExtracting(Substitutions.Entry::owners)
        .containsExactly("Sun", "Cond", "Slow");
  }

  @Test
  void aCurveThatFallsIsAveragedAndCounted() throws Exception {
    edit(table("gen.csv"), "8000,9000", "9000,8000");
    assertThat(unit(read().market(), "Coal").marginalCost().at(0)).isEqualTo(18);
    assertThat(read().allNotes())
        .anyMatch(note -> note.startsWith("Heat-rate curve whose increments fall (1: Coal)"));
  }

  @Test
  void prescientsInitialStatusAndSeriesOfSharesAreHeeded() throws Exception {
    Files.writeString(table("initial_status.csv"), "Coal,Gas\n-2,5\n0,12\n");
    Files.writeString(
        folder.resolve("series/Weather/units.csv"),
        "Year,Month,Day,Period,Wind,Sun\n2020,2,28,1,0.5,0\n2020,2,28,2,1,0\n");
    Market market = read().market();
    assertThat(unit(market, "Coal").initiallyOn()).isFalse();
    assertThat(unit(market, "Coal").limits().initialHours()).isEqualTo(2);
    assertThat(unit(market, "Gas").limits().initialMw()).isEqualTo(12);
    assertThat(unit(market, "Wind").maxMw().stream()).containsExactly(40.0, 80.0);
  }

  @Test
  void aPointerCannotLeaveTheSystemsFolder() throws IOException {
    Files.copy(folder.resolve("series/down.csv"), repository.resolve("down.csv"));
    edit(table("timeseries_pointers.csv"), "../series/down.csv", "../../down.csv");
    assertThatThrownBy(this::read)
        .hasMessageContainingAll(
            "timeseries_pointers.csv, row 6", "leads out of the system's folder");
  }

  @Test
  void faultsAreNamedInTheFilesOwnWords() throws IOException {
    edit(table("gen.csv"), "Gas,3,", "Gas,9,");
    assertThatThrownBy(this::read)
        .hasMessage("gen.csv, row 3, column \"Bus ID\": \"9\" is not in bus.csv");
    edit(folder.resolve("series/load.csv"), "28,2,80", "28,2,lots");
    assertThatThrownBy(this::read)
        .hasMessage("load.csv, row 3, column \"1\": must be a number, not \"lots\"");
    edit(table("bus.csv"), ",", ";");
    assertThatThrownBy(this::read)
        .hasMessageStartingWith("bus.csv: its cells must be separated by commas");
  }

  @Test
  void damagedFilesGiveACaseOrAMessage() throws IOException {
    Folders.fuzz(format, folder, FILES);
  }

  private Path table(String name) {
    return folder.resolve("SourceData").resolve(name);
  }

  private Restated read() throws CaseException {
    return format.read(Source.of(folder), Days.UNSAID);
  }

  private static Generator unit(Market market, String name) {
    return market.generators().stream()
        .filter(unit -> unit.name().equals(name))
        .findFirst()
        .orElseThrow();
  }
}
