package org.upliftexplorer.io.formats.matpower;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.upliftexplorer.testing.Solving.MONEY;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.upliftexplorer.io.formats.FormatTrial;
import org.upliftexplorer.io.formats.Restated;
import org.upliftexplorer.market.Demand;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Link;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.testing.Solving;

/** An invented case of three buses, with costs worked out by hand. */
class MatpowerFormatTest {
  private static final String CASE =
      """
      function mpc = triangle
      mpc.version = '2';
      mpc.baseMVA = 100;
      mpc.bus = [
        10 3 0  0 0  0;
        20 2 0  0 0  0;
        35 1 80 5 10 0;
      ];
      mpc.gen = [
        10 0 0 0 0 1 100 1 200 0;
        20 0 0 0 0 1 100 1 150 0;
      ];
      mpc.branch = [
        10 20 0 0.1 0 0  0 0 0 0 1 -360 360;
        20 35 0 0.1 0 0  0 0 0 0 1 0 0;
        10 35 0 0.2 0 40 0 0 0 0 1 -90 90;
      ];
      mpc.gencost = [
        2 500 7 2 10 0;
        2 0 0 2 30 5;
      ];
      """;
  private static final String SECOND_COST = "2 0 0 2 30 5";
  private static final String LIMITED = "0.2 0 40 0 0 0 0 1 -90 90";

  private FormatTrial trial;

  @BeforeEach
  void open(@TempDir Path folder) {
    trial = new FormatTrial(new MatpowerFormat(), folder.resolve("triangle.m"));
  }

  @Test
  void everyUnitIsOnAndAShuntIsLoad() throws Exception {
    // Line 10-35 takes half of G1's output and a quarter of G2's, so G1 gives 70 of the 90 MW.
    Restated read = trial.read(CASE);
    assertThat(cost(CASE)).isCloseTo(700 + 605, MONEY);
    assertThat(read.commitsAll()).isTrue();
    assertThat(read.substitutions()).isEmpty();
    assertThat(read.market().generators())
        .extracting(
            Generator::mustRun,
            Generator::initiallyOn,
            Generator::startupCost,
            Generator::shutdownCost)
        .containsExactly(tuple(true, true, 500.0, 7.0), tuple(true, true, 0.0, 0.0));
  }

  /** With a limit of F MW on line 10-35, G1 gives 4F - 90, and each MW of it saves 20. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a tap                 | 0.1 0 40 0 0 2 0 1 -90 90                 | 1305
      no rating             | 0.2 0 0 0 0 0 0 1 -90 90                  | 905
      out of service        | 0.2 0 40 0 0 0 0 0 -90 90                 | 905
      0.07 radians is 35 MW | 0.2 0 40 0 0 0 0 1 -4.01070457 4.01070457 | 1705
      a shift takes 2.5 MW  | 0.2 0 40 0 0 0 0.572957795 1 -90 90       | 1105
      """)
  void aBranchFollowsTheDcModel(String what, String branch, double cost) throws Exception {
    assertThat(cost(CASE.replace(LIMITED, branch))).as(what).isCloseTo(cost, MONEY);
  }

  /** G2 gives 20 MW whatever it costs, beside G1's 700. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1 0 0 3 0 0 10 200 150 5800         | 600
      1 0 0 2 0 50 10 350                 | 650
      1 0 0 2 50 1600 60 1900             | 700
      1 0 0 3 0 0 10 500 150 3300         | 1000
      2 0 0 4 0 0 30 5                    | 605
      2 0 0 2 30 -100                     | 600
      2 0 0 3 -0.1 45 0                   | 600
      """)
  void costsAreReadAsMatpowerDoes(String row, double cost) throws Exception {
    assertThat(cost(CASE.replace(SECOND_COST, row))).isCloseTo(700 + cost, MONEY);
  }

  @ParameterizedTest
  @CsvSource({"0, 0.05, 20", "0.001, 0.02, 15", "0, 0.6, 12"})
  void aPolynomialIsWithinAHundredthOfAPercent(double cubic, double square, double linear)
      throws Exception {
    double exact = 700 + cubic * 8000 + square * 400 + linear * 20;
    assertThat(
            cost(CASE.replace(SECOND_COST, "2 0 0 4 %s %s %s 0".formatted(cubic, square, linear))))
        .isBetween(exact - 1e-6, exact * 1.0001);
  }

  @Test
  void soAreBareSquaresThatRunFarBelowTheirMaximum() throws Exception {
    String text =
        CASE.replace("2 10 0", "3 0.1 0 0")
            .replace("2 30 5", "3 0.23 0 0")
            .replace(" 200 0", " 9999 0")
            .replace(" 150 0", " Inf 0");
    double exact = 90 * 90 / (1 / 0.1 + 1 / 0.23);
    assertThat(cost(text)).isBetween(exact, exact * 1.0001);
  }

  @Test
  void aLinearCostAboveAMinimumIsOneBlock() throws Exception {
    Generator unit =
        trial
            .read(CASE.replace("150 0", "1700 566.67").replace(SECOND_COST, "2 0 0 2 6.586541 0"))
            .market()
            .generators()
            .get(1);
    assertThat(unit.blocks()).isEmpty();
    assertThat(List.of(unit.marginalCost().at(0), unit.operatingCost().at(0)))
        .containsExactly(6.586541, 0.0);
  }

  @Test
  void aLongPiecewiseCostIsCutToTheLimitOnBlocks() throws Exception {
    String points =
        IntStream.rangeClosed(0, 150)
            .mapToObj(mw -> mw + " " + mw * mw)
            .collect(Collectors.joining(" "));
    String text = CASE.replace(SECOND_COST, "1 0 0 151 " + points);
    assertThat(trial.read(text).market().generators().get(1).blocks()).hasSize(100);
    assertThat(trial.substitutions(text)).containsOnlyKeys("Cost curve with more than 100 pieces");
  }

  @Test
  void whatAGeneratorMayTakeIsBids() throws Exception {
    String text =
        CASE.replace("150 0", "0 -30").replace(SECOND_COST, "1 0 0 3 -30 -900 -10 -500 0 0");
    assertThat(trial.read(text).market().demands().subList(1, 3))
        .extracting(buyer -> buyer.maxMw().at(0), buyer -> buyer.bid().at(0))
        .containsExactly(tuple(10.0, 50.0), tuple(20.0, 20.0));
    Market both = trial.read(CASE.replace("150 0", "150 -25")).market();
    assertThat(both.demands())
        .extracting(Demand::name, buyer -> buyer.maxMw().at(0))
        .containsExactly(tuple("Load 35", 90.0), tuple("G2 load", 25.0));
    assertThat(both.generators().get(1).minMw().at(0)).isZero();
  }

  @ParameterizedTest
  @CsvSource({"-4, 4, 0, 1145", "0, 4, 0, 1145", "-9, -2, 0, 1385", "-4, 4, 1, 1195"})
  void aDcLineKeepsItsRangeAndItsConstantLoss(int least, int most, int loss, double cost)
      throws Exception {
    // Each MW sent from bus 10 to bus 35 saves the difference of their prices, 50 - 10.
    assertThat(
            cost(
                CASE
                    + "mpc.dcline = [10 35 1 0 0 0 0 1 1 %s %s 0 0 0 0 %s 0];"
                        .formatted(least, most, loss)))
        .isCloseTo(cost, MONEY);
  }

  @Test
  void aLopsidedDcLineIsALinkAndNoLoad() throws Exception {
    Market market =
        trial.read(CASE + "mpc.dcline = [10 35 1 0 0 0 0 1 1 -1 4 0 0 0 0 0 0];").market();
    assertThat(market.network().links())
        .extracting(Link::limitMw, Link::backMw)
        .containsExactly(tuple(4.0, 1.0));
    assertThat(market.demands()).isEqualTo(trial.read(CASE).market().demands());
  }

  @Test
  void whatIsLeftOutIsCounted() throws Exception {
    String text =
        CASE.replace("10 0;\n];\nmpc.gen", "10 0; 40 4 9 0 0 0];\nmpc.gen")
                .replace(
                    "150 0;",
                    "150 0; 20 0 0 0 0 1 100 0 9 0; 20 0 0 0 0 1 100 1 0 0; 40 0 0 0 0 1 100 1 9 0")
                .replace(SECOND_COST, SECOND_COST + "; 2 0 0 1 0 0".repeat(8))
                .replace(
                    "-90 90;", "-1 90; 35 40 0 1 0 0 0 0 0 0 1 0 0; 10 20 0 0 0 0 0 0 0 0 0 0 0")
            + "mpc.reserves.req = [5]; mpc.A = sparse(1, 2); mpc.colour = 'red';\nmpc.bus(:, [QD, 8]) = 1;";
    assertThat(trial.substitutions(text).values())
        .containsExactlyInAnyOrder(
            List.of("40"),
            List.of("G3"),
            List.of("G4"),
            List.of("G1", "G2", "G4"),
            List.of("10-35"),
            List.of("10-20 #2"),
            List.of("mpc.reserves"),
            List.of("mpc.A"),
            List.of("mpc.colour"),
            List.of("line 22"));
    assertThat(cost(text)).isCloseTo(1305, MONEY);
  }

  @Test
  void theSameCaseMayBeWrittenInManyWays() throws Exception {
    Market plain = trial.read(CASE).market();
    for (String text :
        List.of(
            CASE.replace("\n", " % it's [not] read; \"at all\n"),
            "\uFEFF" + CASE.replace("\n", "\r\n"),
            "% A licence, and its terms.\n".repeat(400) + CASE.replace("mpc", "grid"),
            CASE.replace("function mpc = triangle", "clear all"),
            CASE.replace("35 1 80 5 10 0;", "35, 1, 8e1, ... it's 80\n NaN, +1.0D1, 1/sqrt(3)"),
            CASE.replace("  20 2", "%{\n 21 2 0 0 0 0;\n %{\n %}\n ]\n%}\n  20 2"),
            CASE
                + "define_constants; x = mpc.bus(1, PD)'; if x == 1, disp('mpc.bus = 1'); end\nend\nfunction mpc = other\nmpc.bus = [];")) {
      assertThat(trial.read(text).market()).isEqualTo(plain);
    }
  }

  @Test
  void versionOneHasVariablesAndNoAngleLimits() throws Exception {
    assertThat(
            cost(
                CASE.replace("mpc.", "")
                    .replace("mpc", "[baseMVA, bus, gen, branch, areas, gencost]")
                    .replace("-90 90", "-1 1")))
        .isCloseTo(1305, MONEY);
  }

  @Test
  void cellArraysGiveNames() throws Exception {
    Market market =
        trial
            .read(
                CASE
                    + "mpc.bus_name = {'St  John''s'; '50% [a]'; \"x;y\"};\nmpc.genfuel = {'coal', 'ng'};\nmpc.gen_name = {'A'; 'A'};")
            .market();
    assertThat(market.network().buses()).containsExactly("10 St John's", "20 50% [a]", "35 x;y");
    assertThat(market.generators())
        .extracting(Generator::name, Generator::technology)
        .containsExactly(tuple("A", "coal"), tuple("A #2", "ng"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mpc.bus(:, [PD, QD]) = mpc.bus(:, [PD, QD]) / 1e3",
        "mpc.bus(:, 4) = []",
        "mpc.gen(2, :) = 0",
        "mpc.baseMVA = 50/3",
        "mpc.branch = [1 2; 3 4]'",
        "mpc = scale_load(2, mpc)",
        "[mpc, x] = deal(1, 2)",
        "if x, mpc.baseMVA = 1; end",
        "if (x) mpc.baseMVA = 1; end",
        "mpc.('bus') = 1",
        "x = evalc('y')",
        "my_changes",
        "mpc.baseMVA += 1"
      })
  void aStatementThatCouldChangeTheDataIsRefused(String statement) {
    assertThatThrownBy(() -> trial.read(CASE + statement))
        .hasMessageStartingWith("line 22: ")
        .hasMessageContaining("never run");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      1 80 5      | 1 NaN 5        | line 7, mpc.bus row 3, column 3 (PD): must be a plain number, not "NaN"
      1 80 5      | 1 5            | line 7, mpc.bus row 3: it has 5 values, but row 1 has 6
      1 80 5      | 1 90 - 10 5    | line 7, mpc.bus row 3: "-" is part of a formula
      20 2 0      | 10 2 0         | line 6, mpc.bus row 2, column 1 (BUS_I): an earlier row is already bus 10
      20 35 0     | 20 36 0        | line 15, mpc.branch row 2, column 2 (T_BUS): there is no bus 36 in mpc.bus
      150 0       | 150 151        | line 11, mpc.gen row 2, column 10 (PMIN): the minimum (151 MW)
      2 30 5      | 3 30 5         | line 20, mpc.gencost row 2, column 7 (COST): it is missing
      2 0 0 2 30 5; | ``           | line 19, mpc.gencost: it has 1 row, but mpc.gen has 2
      mpc.gencost | mpc.other      | mpc.gencost: it is missing or empty, so this is a case for power flow only
      '2'         | '3'            | line 2, mpc.version: only versions 1 and 2
      '2'         | '2             | line 2: a text in quotes is not closed
      30 5;       | 30 5; [        | line 18: "mpc.gencost = [
      """)
  void aBadFileNamesThePlace(String sound, String broken, String message) {
    assertThatThrownBy(() -> trial.read(CASE.replace(sound, broken)))
        .hasMessageStartingWith(message);
  }

  @Test
  void otherTextIsNotTakenForACase() throws Exception {
    for (String text :
        List.of("Unit,bus,Pmax\nA,1,5", "x = [1 2 3];", "{\"description\": \";mpc.bus = [\"}")) {
      assertThat(trial.format().recognizes(trial.source(text))).as(text).isFalse();
    }
  }

  @Test
  void aDamagedFileGivesACaseOrAMessage() throws Exception {
    trial.fuzz(
        CASE.replace("2 10 0", "3 0.001 10 0").replace(SECOND_COST, "1 0 0 3 0 0 10 200 150 5800")
            + "mpc.bus_name = {'a'; 'b'; 'c'}; % Names\nmpc.dcline = [10 35 1 0 0 0 0 1 1 1 4 0 0 0 0 1 0];",
        List.of(
            "",
            "'",
            "\"",
            "[",
            "]",
            "{",
            "}",
            "(",
            ")",
            ";",
            "\n",
            "%",
            "\n%{\n",
            "...",
            "=",
            "Inf",
            "-Inf",
            "end",
            "if",
            "function",
            "return",
            "mpc",
            ".",
            "\0"));
  }

  private double cost(String text) throws Exception {
    return Solving.solve(trial.read(text).market(), List.of()).cleared().productionCost();
  }
}
