package org.upliftexplorer.io.formats.ucjl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.upliftexplorer.testing.Solving.MONEY;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.io.formats.FormatTrial;
import org.upliftexplorer.market.Reserve;
import org.upliftexplorer.market.UnitLimits;
import org.upliftexplorer.testing.Solving;

/** An invented case of two buses and two periods, with costs worked out by hand. */
class UnitCommitmentJlFormatTest {
  private static final String CASE =
      """
      {"Parameters": {"Version": "0.4", "Time horizon (h)": 2},
       "Buses": {"N": {"Load (MW)": 0}, "S": {"Load (MW)": [50, 90]}},
       "Generators": {
        "Coal": {"Bus": "N", "Type": "Thermal", "Production cost curve (MW)": [20, 60, 100], "Production cost curve ($)": [300, 700, 1500],
          "Startup delays (h)": [1, 4], "Startup costs ($)": [100, 250], "Initial status (h)": -4, "Initial power (MW)": 0},
        "Hydro": {"Bus": "S", "Type": "Profiled", "Maximum power (MW)": [30, 40], "Cost ($/MW)": 50}},
       "Transmission lines": {"a": {"Source bus": "N", "Target bus": "S", "Susceptance (S)": 30},
         "b": {"Source bus": "N", "Target bus": "S", "Susceptance (S)": 10}}}""";
  private static final String STORE =
      """
      "Storage units": {"Coal": {"Bus": "S", "Maximum level (MWh)": 50, "Charge cost ($/MW)": 1, "Discharge cost ($/MW)": 2,
        "Maximum charge rate (MW)": 10, "Maximum discharge rate (MW)": 10, "Charge efficiency": 0.8}}""";
  private static final String RESERVE =
      "\"Reserves\": {\"r\": {\"Type\": \"Spinning\", \"Amount (MW)\": 25}}";
  private static final String ELIGIBLE = "\"Reserve eligibility\": [\"r\"]";

  private FormatTrial trial;

  @BeforeEach
  void open(@TempDir Path folder) {
    trial = new FormatTrial(new UnitCommitmentJlFormat(), folder.resolve("two.json"));
  }

  @Test
  void aScheduleCostsWhatItDoesThere() throws Exception {
    // A cold start, 50 MW and 90 MW.
    assertThat(cost(CASE)).isCloseTo(250 + 600 + 1300, MONEY);
    assertThat(trial.read(CASE).substitutions()).isEmpty();
    assertThat(
            cost(
                CASE.replace("0.4", "0.3")
                    .replace("\"Type\": \"Thermal\",", "")
                    .replace("-4", "-3")))
        .isCloseTo(2000, MONEY);
  }

  /** Each MW that Hydro gives in place of Coal's last block costs 30 more. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "Ramp up limit (MW)": 35                              | 2300
      "Startup limit (MW)": 40                              | 2550
      "Startup limit (MW)": 5                               | 3350
      "Ramp up limit (MW)": 25, "Must run?": true           | 2600
      "Commitment status": [true, true]                     | 2150
      "Commitment status": [false, null]                    | 3050
      "Minimum downtime (h)": 5                             | 3050
      """)
  void aUnitKeepsItsLimits(String fields, double cost) throws Exception {
    assertThat(cost(withUnit(CASE, fields))).isCloseTo(cost, MONEY);
  }

  @Test
  void rampsAlsoBindAtAStartAndAStop() throws Exception {
    UnitLimits limits =
        trial
            .read(withUnit(CASE, "\"Ramp up limit (MW)\": 35, \"Ramp down limit (MW)\": 15"))
            .market()
            .generators()
            .get(0)
            .limits();
    assertThat(List.of(limits.startupMaxMw(), limits.shutdownMaxMw())).containsExactly(55.0, 35.0);
  }

  @Test
  void costsAndRampsArePerTimeStep() throws Exception {
    String text =
        withUnit(CASE, "\"Ramp up limit (MW)\": 35")
            .replace(
                "\"Time horizon (h)\": 2", "\"Time horizon (min)\": 30, \"Time step (min)\": 15");
    assertThat(trial.read(text).market().periodMinutes()).isEqualTo(15);
    assertThat(cost(text)).isCloseTo(2300, MONEY);
  }

  @Test
  void loadIsShedAtThePenaltyAndANegativeOneIsTaken() throws Exception {
    ClearedMarket cleared =
        clear(
            CASE.replace("[50, 90]", "[50, 200]")
                .replace("\"Load (MW)\": 0", "\"Load (MW)\": [0, -5]"));
    assertThat(cleared.surplus()).isCloseTo(1000 * (50 + 145) - (250 + 600 + 1500 + 2000), MONEY);
  }

  @Test
  void aCurveMayChangeWithTime() throws Exception {
    String straight =
        CASE.replace("[20, 60, 100]", "[20, [100, 70]]")
            .replace("[300, 700, 1500]", "[300, [1100, 900]]");
    assertThat(cost(straight)).isCloseTo(250 + 600 + 900 + 20 * 50, MONEY);
    assertThat(trial.substitutions(straight)).isEmpty();
    assertThat(trial.substitutions(CASE.replace("60, 100]", "60, [100, 95]]")))
        .containsOnlyKeys("Cost curve with several slopes that changes with time");
  }

  @Test
  void aVanishingMinimumIsZero() throws Exception {
    assertThat(
            trial
                .read(CASE.replace("[20, 60", "[1e-300, 60"))
                .market()
                .generators()
                .get(0)
                .minMw()
                .at(0))
        .isZero();
  }

  @Test
  void aFallingSlopeIsRaised() throws Exception {
    String text = CASE.replace("1500]", "900]");
    assertThat(cost(text)).isCloseTo(250 + 600 + 1000, MONEY);
    assertThat(trial.substitutions(text)).containsOnlyKeys("Cost curve that is not convex");
  }

  @Test
  void aPriceSensitiveLoadBids() throws Exception {
    // It takes Coal's 10 MW at 10 in the first hour, and nothing at 20.
    assertThat(
            cost(
                with(
                    CASE,
                    "\"Price-sensitive loads\": {\"p\": {\"Bus\": \"N\", \"Revenue ($/MW)\": 15, \"Demand (MW)\": 30}}")))
        .isCloseTo(2250, MONEY);
  }

  @Test
  void aReserveIsFirmUnlessItHasAPenalty() throws Exception {
    String firm = withUnit(with(CASE, RESERVE), ELIGIBLE);
    assertThat(cost(firm)).isCloseTo(2150 + 15 * 30, MONEY);
    assertThat(clear(firm.replace("25}", "25, \"Shortfall penalty ($/MW)\": 4}")).penalties())
        .isCloseTo(15 * 4, MONEY);
    // Output and reserve together may rise by 40 MW from 50, so output reaches only 65.
    assertThat(cost(withUnit(firm, "\"Ramp up limit (MW)\": 40, \"Must run?\": true")))
        .isCloseTo(2150 + 25 * 30, MONEY);
    assertThat(trial.read(firm.replace("Spinning", "flexiramp")).market().reserves())
        .extracting(Reserve::name, Reserve::isUp)
        .containsExactly(tuple("r up", true), tuple("r down", false));
  }

  @Test
  void aStoreIsChargedForWhatItDischarges() throws Exception {
    // It takes 10 MW at 10 + 1, and gives 8 MW at 2 in place of 20.
    assertThat(cost(with(CASE, STORE))).isCloseTo(2150 + 110 - 8 * 18, MONEY);
    String lossy =
        with(
            CASE,
            STORE.replace(
                "0.8",
                "[0.7, 0.9], \"Loss factor\": 0.1, \"Minimum charge rate (MW)\": 1, \"Last period maximum level (MWh)\": 9"));
    assertThat(trial.substitutions(lossy))
        .containsKeys(
            "Store that loses energy as it stands",
            "Store with a minimum rate",
            "Upper limit on a store's last level",
            "Store's rate, cost or efficiency that changes with time")
        .containsEntry("Name that is taken or is not plain text", List.of("Coal #2"));
  }

  @Test
  void flowsFollowSusceptanceAndAContingencyMeetsOnlyEmergencyLimits() throws Exception {
    String limited =
        with(
            CASE.replace("(S)\": 10", "(S)\": 10, \"Normal flow limit (MW)\": 20"),
            "\"Contingencies\": {\"c\": {\"Affected lines\": [\"a\", \"b\"], \"Affected generators\": [\"Coal\"]}}");
    assertThat(cost(limited)).isCloseTo(2150 + 10 * 30, MONEY);
    assertThat(cost(limited.replace("\": 20", "\": 20, \"Emergency flow limit (MW)\": 70")))
        .isCloseTo(2150 + 20 * 30, MONEY);
    assertThat(trial.substitutions(limited))
        .containsOnlyKeys(
            "Line limit that may be passed at a penalty",
            "Contingency of several lines",
            "Contingency of a generator");
  }

  @Test
  void unknownFieldsAndPartialMustRunAreCounted() throws Exception {
    assertThat(
            trial.substitutions(
                with(
                    withUnit(
                        CASE,
                        "\"Maximum daily energy (MWh)\": 9, \"Maximum daily starts\": null, \"Must run?\": [true, false]"),
                    "\"Interfaces\": {}")))
        .containsOnlyKeys(
            "Field \"Maximum daily energy (MWh)\"",
            "Field \"Interfaces\"",
            "Unit that must run in only some of the periods in which it may");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "0.4"         | "0.5"        | "Parameters", "Version": only versions 0.3 and 0.4
      (h)": 2       | (h)": 2.5    | "Parameters", "Time horizon (h)": must be one or more whole time steps
      (h)": 2       | (h)": 9000   | "Parameters", "Time horizon (h)": is 9,000 time steps, but
      [50, 90]      | [50]         | "Buses", "S", "Load (MW)": the list has 1 value, but the horizon has 2 time steps
      [30, 40]      | [30, "x"]    | "Generators", "Hydro", "Maximum power (MW)", time step 2: must be a number
      "Bus": "N"    | "Bus": "W"   | "Generators", "Coal", "Bus": there is no "W" in "Buses"
      "Bus": "N"    | "bus": "N"   | "Generators", "Coal", "Bus": it is missing. It must be spelt so, and not "bus"
      20, 60, 100   | 20, 60, 50   | "Generators", "Coal", "Production cost curve (MW)": point 3 is below
      [100, 250]    | [100]        | "Generators", "Coal", "Startup costs ($)": it has 1 value
      -4            | 0            | "Generators", "Coal", "Initial status (h)": cannot be 0
      """)
  void aBadFileNamesThePlace(String sound, String broken, String message) {
    assertThatThrownBy(() -> trial.read(CASE.replace(sound, broken)))
        .hasMessageStartingWith(message);
  }

  @Test
  void aFirmReserveThatNobodyMayHoldIsRefused() {
    assertThatThrownBy(() -> trial.read(with(CASE, RESERVE)))
        .hasMessageStartingWith("\"Reserves\", \"r\", \"Amount (MW)\": cannot be met");
  }

  @Test
  void aDamagedFileGivesACaseOrAMessage() throws Exception {
    trial.fuzz(
        withUnit(
            with(
                CASE,
                STORE
                    + ", "
                    + RESERVE
                    + ", \"Contingencies\": {\"c\": {\"Affected lines\": [\"a\"]}}"),
            ELIGIBLE + ", \"Ramp up limit (MW)\": 35, \"Commitment status\": [null, true]"),
        List.of(
            "null",
            "true",
            "[]",
            "{}",
            "[1, 2]",
            "[0, 0]",
            "[[1]]",
            "\"\"",
            "\"N\"",
            "\"a\\n\"",
            "\"Type\"",
            "Infinity"));
  }

  private static String with(String text, String sections) {
    return text.replace("\"Buses\":", sections + ", \"Buses\":");
  }

  private static String withUnit(String text, String fields) {
    return text.replace("\"Initial power", fields + ", \"Initial power");
  }

  private ClearedMarket clear(String text) throws Exception {
    return Solving.solve(trial.read(text).market(), List.of()).cleared();
  }

  private double cost(String text) throws Exception {
    return clear(text).productionCost();
  }
}
