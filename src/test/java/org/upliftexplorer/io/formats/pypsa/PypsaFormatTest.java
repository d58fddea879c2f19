package org.upliftexplorer.io.formats.pypsa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.upliftexplorer.io.formats.Folders.edit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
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
import org.upliftexplorer.market.Demand;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Link;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.Step;
import org.upliftexplorer.market.TransmissionLine;
import org.upliftexplorer.market.UnitLimits;
import org.upliftexplorer.report.InputTables;
import org.upliftexplorer.testing.Solving;

class PypsaFormatTest {
  private static final Map<String, String> SIMPLE =
      Map.of(
          "network.csv", "name,pypsa_version\nTwo towns,1.3.0\n",
          "snapshots.csv",
              ",snapshot,objective,stores,generators\n0,2025-01-01 00:00:00,2,2,2\n1,2025-01-01 02:00:00,2,2,2\n",
          "buses.csv", "name,v_nom,x,y\nA,200,9,52\nB,200,10,53\n",
          "generators.csv",
              "name,bus,p_nom,marginal_cost,carrier\nA,A,100,10,coal\nB,B,100,50,gas\n",
          "loads.csv", "name,bus,p_set\nA,A,20\nB,B,0\n",
          "loads-p_set.csv", ",B\n0,30\n1,70\n");
  private static final Map<String, String> RICH =
      Map.of(
          "buses.csv",
              "name,v_nom,carrier\nA,200,AC\nB,200,AC\nC,110,AC\nD,100,DC\nE,100,DC\nTank,1,H2\nPipe,1,gas\n",
          "generators.csv",
              """
          name,bus,p_nom,marginal_cost,committable,p_min_pu,start_up_cost,stand_by_cost,min_up_time,up_time_before,\
          down_time_before,ramp_limit_up,ramp_limit_start_up,marginal_cost_quadratic,sign,e_sum_max,active
          Coal,A,100,10,True,0.4,500,30,3,0,1,0.3,0.5,0,1,inf,True
          Curved,B,50,20,False,0,0,0,0,1,0,,,0.1,1,60,True
          Smelter,B,15,-80,False,0,0,0,0,1,0,,,0,-1,inf,True
          Old,B,15,5,False,0,0,0,0,1,0,,,0,1,inf,False
          Gas,Pipe,500,20,False,0,0,0,0,1,0,,,0,1,inf,True
          """,
          "lines.csv",
              """
          name,bus0,bus1,type,x,r,s_nom,s_max_pu,length,num_parallel
          1,A,B,,40,1,100,0.7,0,1
          2,A,B,Al/St 240/40 4-bundle 380.0,9,9,100,1,100,2
          3,A,B,Mine,0,0,100,1,10,1
          4,D,E,,0,5,100,1,0,1
          """,
          "line_types.csv", "name,x_per_length\nMine,0.8\n",
          "transformers.csv",
              """
          name,bus0,bus1,type,x,s_nom,tap_ratio,phase_shift,tap_position
          1,A,C,,0.1,200,1.1,5,0
          T,B,C,100 MVA 220/110 kV,0,0,1,0,2
          """,
          "storage_units.csv",
              """
          name,bus,p_nom,max_hours,p_min_pu,efficiency_store,state_of_charge_initial,cyclic_state_of_charge,standing_loss,inflow
          Lake,B,10,6,-0.5,0.9,12,False,0,0
          Cell,B,10,2,-1,1,0,True,0.01,1
          """,
          "stores.csv", "name,bus,e_nom,e_initial,e_min_pu\nTank,Tank,80,8,0.1\n",
          "links.csv",
              """
          name,bus0,bus1,p_nom,efficiency,p_min_pu,marginal_cost
          Fill,B,Tank,20,0.8,0,0
          Empty,Tank,B,30,0.5,0,1
          Turbine,Pipe,A,100,0.4,0,2
          Converter,A,D,50,0.98,-1,0
          """);

  private static final String PIECES =
      """
      name,A,A,B,B
      attribute,p_pu,marginal_cost,p_pu,marginal_cost
      breakpoint,,,,
      0,0,0,0,0
      1,0.2,5,0.5,40
      2,0.6,8,1,60
      3,1,12,,
      """;

  private final PypsaFormat format = new PypsaFormat();

  @TempDir Path folder;

  @BeforeEach
  void writeTheNetwork() throws IOException {
    Folders.write(folder, SIMPLE);
  }

  @Test
  void itIsRecognizedByItsHeadingsAndNotItsFileNames(@TempDir Path tables) throws Exception {
    assertThat(format.recognizes(Source.of(folder))).isTrue();
    assertThat(format.recognizes(Source.of(folder.resolve("network.csv")))).isTrue();
    assertThat(format.recognizes(Source.of(write("mine.csv", "Name,MW")))).isFalse();
    Files.delete(folder.resolve("network.csv"));
    assertThat(format.recognizes(Source.of(folder))).isTrue();
    InputTables.writeFolder(read().market(), false, tables);
    assertThat(tables.resolve("buses.csv")).exists();
    assertThat(format.recognizes(Source.of(tables))).isFalse();
    write("generators.csv", "name,bus,capacity\nA,A,100\n");
    assertThat(format.recognizes(Source.of(folder))).isFalse();
  }

  @Test
  void branchesAreInPerUnitOfAHundredMva() throws Exception {
    Folders.write(folder, RICH);
    List<TransmissionLine> lines = read().market().network().lines();
    assertThat(lines)
        .extracting(TransmissionLine::name)
        .containsExactly("1", "2", "3", "4", "1 (transformer)", "T");
    // The base is 400 ohms at 200 kV, and 100 ohms at 100 kV. A DC line goes by its resistance.
    assertThat(lines.stream().mapToDouble(TransmissionLine::reactance).toArray())
        .containsExactly(
            new double[] {
              0.1, 0.246 * 50 / 400, 0.02, 0.05, 0.055, Math.sqrt(144 - 0.0676) / 100 * 1.03
            },
            within(1e-12));
    assertThat(lines)
        .extracting(TransmissionLine::limitMw)
        .containsExactly(70.0, 100.0, 100.0, 100.0, 200.0, 100.0);
    assertThat(lines.get(4).shiftDegrees()).isEqualTo(5);
  }

  @Test
  void generatorsCountTheirTimesAndRampsInSnapshots() throws Exception {
    Folders.write(folder, RICH);
    Market market = read().market();
    assertThat(market.start()).startsWith("2025-01-01");
    Generator coal = market.generators().get(0);
    assertThat(coal.limits())
        .extracting(
            UnitLimits::minUpHours,
            UnitLimits::initialHours,
            UnitLimits::rampUpMwPerHour,
            UnitLimits::startupMaxMw)
        .containsExactly(6.0, 2.0, 15.0, 50.0);
    assertThat(List.of(coal.minMw().at(0), coal.operatingCost().at(0), coal.startupCost()))
        .containsExactly(40.0, 30.0, 500.0);
    assertThat(coal.initiallyOn()).isFalse();
    // 33 MW cost 20 * 33 + 0.1 * 33 * 33.
    assertThat(
            market.generators().get(1).offer(0, 0, 33).stream()
                .mapToDouble(block -> block.size() * block.cost())
                .sum())
        .isCloseTo(768.9, within(768.9 * 0.0001));
    Generator turbine = market.generators().get(2);
    assertThat(List.of(turbine.maxMw().at(0), turbine.marginalCost().at(0)))
        .containsExactly(40.0, 55.0);
    assertThat(market.demands().get(0))
        .extracting(Demand::name, Demand::bid)
        .containsExactly("Smelter", Series.constant(80));
  }

  @Test
  void storageOfEachKindIsAStoreAndWhatItLosesIsCounted() throws Exception {
    Folders.write(folder, RICH);
    Restated network = read();
    assertThat(network.market().storage())
        .extracting(
            store ->
                List.of(
                    store.chargeMw(),
                    store.dischargeMw(),
                    store.capacityMwh(),
                    store.startMwh(),
                    store.leastEndMwh(),
                    store.marginalCost()))
        .containsExactly(
            List.of(5.0, 10.0, 60.0, 12.0, 0.0, 0.0),
            List.of(10.0, 10.0, 24.0, 14.0, 10.0, 0.0),
            List.of(20.0, 15.0, 80.0, 8.0, 8.0, 2.0));
    assertThat(network.market().network().buses()).doesNotContain("Tank", "Pipe");
    assertThat(network.substitutions())
        .extracting(entry -> entry.what() + ": " + entry.examples())
        .contains(
            "Inactive generator: Old",
            "Standing loss: Cell",
            "Cyclic storage: Cell",
            "Losses of a link: Converter",
            "Limit on a generator's total energy: Curved");
  }

  @Test
  void aOneWayLinkCarriesPowerOnlyThatWay() throws Exception {
    write("links.csv", "name,bus0,bus1,p_nom\nL,A,B,40\n");
    // A makes its own 20 MW, and sends 30 and then 40. B makes the last 30.
    assertThat(cost()).isCloseTo(2 * (50 * 10 + 60 * 10 + 30 * 50), Solving.MONEY);
    write("links.csv", "name,bus0,bus1,p_nom\nL,B,A,40\n");
    assertThat(cost()).isCloseTo(2 * (40 * 10 + 100 * 50), Solving.MONEY);
    assertThat(read().market().network().links()).containsExactly(new Link("L", "B", "A", 40, 0.0));
    assertThat(read().market().demands()).hasSize(2);
    // B must send 10 MW, which leaves A 10 to make.
    write("links.csv", "name,bus0,bus1,p_nom,p_min_pu\nL,B,A,40,0.25\n");
    assertThat(cost()).isCloseTo(2 * (20 * 10 + 120 * 50), Solving.MONEY);
    write("links.csv", "name,bus0,bus1,p_nom\nL,B,A,40\nBack,A,B,40\n");
    assertThat(read().market().demands())
        .extracting(Demand::name)
        .containsExactly("A (load)", "B (load)");
    assertThat(read().market().network().links()).containsExactly(new Link("L", "B", "A", 40));
  }

  @Test
  void unequalWeightingsOfTheOldLayoutBecomeEqualPeriods() throws Exception {
    write("snapshots.csv", "name,weightings\n2025-01-01 00:00:00,3\n2025-01-01 03:00:00,1.5\n");
    write("loads-p_set.csv", "name,B\n2025-01-01 03:00:00,70\n2025-01-01 00:00:00,30\n");
    Market market = read().market();
    assertThat(market.periodMinutes()).isEqualTo(90);
    assertThat(market.demands().get(1).maxMw().stream()).containsExactly(30.0, 30.0, 70.0);
  }

  @Test
  void aPiecewiseCostIsThatOfThePieceThatEndsAtEachPoint() throws Exception {
    write("generators-marginal_cost-pw.csv", PIECES);
    List<Generator> units = read().market().generators();
    assertThat(units.get(0).blocks())
        .containsExactly(new Step(20, 5), new Step(40, 8), new Step(40, 12));
    assertThat(units.get(1).blocks()).containsExactly(new Step(50, 40), new Step(50, 60));
  }

  @Test
  void aSetPointHoldsWhereItIsGiven() throws Exception {
    write("generators-p_set.csv", ",A\n0,\n1,25\n");
    Generator unit = read().market().generators().get(0);
    assertThat(unit.minMw().stream()).containsExactly(0.0, 25.0);
    assertThat(unit.maxMw().stream()).containsExactly(100.0, 25.0);
  }

  @Test
  void aPlanIsReadOnlyWithCapacitiesThatCanServeIt() throws Exception {
    write("generators.csv", "name,bus,p_nom,p_nom_extendable\nA,A,100,False\nB,B,5,True\n");
    assertThatThrownBy(this::read)
        .hasMessageContainingAll("has not been optimized", "at bus \"B\"");
    write(
        "generators.csv",
        "name,bus,p_nom,p_nom_extendable,p_nom_opt\nA,A,100,False,100\nB,B,5,True,70\n");
    assertThat(read().market().generators().get(1).maxMw().at(0)).isEqualTo(70);
  }

  @Test
  void whatWouldMeanNothingIsRefusedWithTheReason() throws IOException {
    write("links.csv", "name,bus0,bus1,p_nom,efficiency\nPump,A,B,40,3\n");
    assertThatThrownBy(this::read)
        .hasMessageStartingWith(
            "links.csv, row 2, column \"efficiency\": \"Pump\" converts energy");
    write("links.csv", "name,bus0,bus1,bus2,p_nom\nCHP,A,B,A,40\n");
    assertThatThrownBy(this::read).hasMessageContaining("joins more than two buses");
    Files.delete(folder.resolve("links.csv"));
    edit(folder.resolve("loads-p_set.csv"), "1,70\n", "");
    assertThatThrownBy(this::read)
        .hasMessage("loads-p_set.csv: it has 1 row, but snapshots.csv has 2");
    write("snapshots.csv", ",period,timestep\n0,2030,a\n1,2040,a\n");
    assertThatThrownBy(this::read).hasMessageContaining("several investment periods");
  }

  @Test
  void damagedFilesGiveACaseOrAMessage() throws IOException {
    Map<String, String> files = new HashMap<>(SIMPLE);
    files.putAll(RICH);
    files.put("generators-marginal_cost-pw.csv", PIECES.replace("A,A", "Coal,Coal"));
    Folders.fuzz(format, folder, files);
  }

  private double cost() throws CaseException {
    return Solving.solve(read().market()).cleared().productionCost();
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Restated read() throws CaseException {
    return format.read(Source.of(folder), Days.UNSAID);
  }
}
