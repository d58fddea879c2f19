package org.upliftexplorer.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.upliftexplorer.testing.Solving.MONEY;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.upliftexplorer.charts.Grouping;
import org.upliftexplorer.market.InputValues;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.UnitLimits;
import org.upliftexplorer.testing.Solving;

/** An invented case in the format of PGLib-UC. */
class PglibReaderTest {
  static final String CASE =
      """
      {"time_periods": 3, "demand": [45, 70, 20], "reserves": [0, 0, 0],
       "renewable_generators": {"Wind": {"power_output_minimum": [5, 5, 5], "power_output_maximum": [5, 5, 20]}},
       "thermal_generators": {
        "Coal": {"must_run": 0, "power_output_minimum": 20, "power_output_maximum": 80, "ramp_up_limit": 25, "ramp_down_limit": 45,
          "ramp_startup_limit": 80, "ramp_shutdown_limit": 80, "time_up_minimum": 2, "time_down_minimum": 1, "power_output_t0": 0,
          "unit_on_t0": 0, "time_up_t0": 0, "time_down_t0": 3, "startup": [{"lag": 1, "cost": 100}, {"lag": 3, "cost": 300}],
          "piecewise_production": [{"mw": 20, "cost": 150}, {"mw": 50, "cost": 450}, {"mw": 80, "cost": 1050}]}}}""";

  @Test
  void aScheduleCostsWhatItDoesInThatLibrarysModel() throws CaseException {
    // A cold start, 40 MW at 150 + 20 * 10, and 65 MW at 450 + 15 * 20. Wind alone serves hour 3.
    assertThat(Solving.solve(CaseFiles.parse(CASE).market()).cleared().productionCost())
        .isCloseTo(300 + 350 + 750, MONEY);
  }

  @Test
  void rampsThereAlsoBindAtAStartAndAStop() throws CaseException {
    UnitLimits limits = CaseFiles.parse(CASE).market().generators().get(0).limits();
    assertThat(List.of(limits.startupMaxMw(), limits.shutdownMaxMw())).containsExactly(45.0, 65.0);
  }

  @Test
  void namesOfRtsGmlcAreGroupedByTechnologyAndStillSavedAsFormatOne() throws CaseException {
    Market market =
        CaseFiles.parse(CASE.replace("Coal", "215_CT_5").replace("Wind", "309_WIND_1")).market();
    assertThat(Grouping.TECHNOLOGY.of(market.generators()))
        .extracting(Grouping.Group::label)
        .containsExactlyInAnyOrder("CT", "WIND");
    assertThat(InputValues.format(market)).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      "ramp_up_limit": 25, | ``              | thermal_generators, "Coal", ramp_up_limit: it is missing
      "cost": 1050         | "cost": 500     | point 3 must lie beyond the one before it, on a convex curve
      "lag": 3             | "lag": "x"      | startup, lag: must be a number
      [45, 70, 20]         | [45, 70]        | the list has 2 values
      """)
  void aBadFileNamesThePlace(String sound, String broken, String message) {
    assertThatThrownBy(() -> CaseFiles.parse(CASE.replace(sound, broken)))
        .hasMessageContaining(message);
  }
}
