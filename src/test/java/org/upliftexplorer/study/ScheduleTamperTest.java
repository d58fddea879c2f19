package org.upliftexplorer.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.Commitment;
import org.upliftexplorer.clearing.Schedule;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.study.audit.ResultCheck;
import org.upliftexplorer.testing.Markets;

/**
 * Each schedule is written by hand and passes the audit. One change, to it or to its case, then
 * breaks one rule, and the audit must name it. Numbers are written as {@code QUANTITY owner
 * values}, with a held reserve's name after its owner, or "-" for the spinning reserve.
 */
class ScheduleTamperTest {
  private static final String UNITS =
      """
      'periods': 3,
      'generators': [{'name': 'A', 'minMw': 10, 'maxMw': 100, 'marginalCost': 1 %s},
                     {'name': 'B', 'maxMw': 100, 'marginalCost': 2 %s}],
      'demands': [{'name': 'L', 'maxMw': 60}] %s
      """;

  /** A rises by 30 and then falls by 20. */
  private static final String RAMPING = "MW A 20 50 30; MW B 40 10 30; MW L 60 60 60";

  /** A runs in the second hour alone. */
  private static final String ONE_RUN = "MW A 0 50 0; MW B 60 10 60; MW L 60 60 60";

  /** It charges 10 and gains 8, and then gives 4 for the loss of 8. */
  private static final String CYCLE =
      "MW A 70 56; MW L 60 60; MW S -10 4; CHARGE S 10 0; DISCHARGE S 0 4; LEVEL S 13 5";

  /** Two thirds of the 30 MW that the link leaves go the short way. */
  private static final String FLOWS =
      "MW A 40; MW L 40; FLOW ac 20; FLOW ab 10; FLOW bc 10; FLOW K 10";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'rampUpMwPerHour': 30                 | 'rampUpMwPerHour': 29   | A ramps too fast in hour 2
          'rampDownMwPerHour': 20               | 'rampDownMwPerHour': 19 | A ramps too fast in hour 3
          'startupMaxMw': 20                    | 'startupMaxMw': 19      | A switches at too high an output in hour 1
          'available': [true, true, true]       | 'available': [true, false, true] | A runs during its outage in hour 2
          'initiallyOn': true, 'initialMw': 40, 'rampDownMwPerHour': 20 | 'initiallyOn': true, 'initialMw': 41, 'rampDownMwPerHour': 20 | A ramps too fast in hour 1
          """)
  void catchesARunningUnit(String kept, String broken, String fault) {
    assertThat(faults(units(kept), RAMPING)).isEmpty();
    assertThat(faults(units(broken), RAMPING)).containsExactly(fault);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'minUpHours': 2, 'available': [true, true, false]     | 'minUpHours': 2     | A switches too soon in hour 3
          'shutdownMaxMw': 49, 'available': [true, true, false] | 'shutdownMaxMw': 49 | A switches at too high an output in hour 3
          'mustRun': true, 'available': [false, true, false]    | 'mustRun': true, 'available': [false, true, true] | A must run but is off in hour 3
          'initiallyOn': true, 'available': [false, true, true] | 'initiallyOn': true, 'available': [false, true, true], 'minDownHours': 2 | A switches too soon in hour 2
          """)
  void anOutageExcusesAStopButNotAnEarlyStart(String kept, String broken, String fault) {
    assertThat(faults(units(kept), ONE_RUN)).isEmpty();
    assertThat(faults(units(broken), ONE_RUN)).containsExactly(fault);
  }

  @Test
  void theSpinningReserveCountsAsARiseAndANamedOneDoesNot() {
    String unit = ", 'rampUpMwPerHour': 30";
    assertThat(
            faults(
                Markets.parse(UNITS.formatted(unit, "", ", 'reserves': [{'name': 'R', 'mw': 5}]")),
                RAMPING + "; RESERVE A R 5 5 5"))
        .isEmpty();
    assertThat(
            faults(
                Markets.parse(UNITS.formatted(unit, "", ", 'reserveMw': 5")),
                RAMPING + "; RESERVE A - 5 5 5"))
        .containsExactly("A ramps too fast in hour 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'mw': 10                                  | RESERVE A R 10 9 10                     | R is not what is needed in hour 2
          'mw': 10                                  | RESERVE A R 10 9 10; SHORTFALL R 0 1 0  | R is not what is needed in hour 2
          'mw': 10, 'shortage': [{'mw': 2, 'price': 9}] | RESERVE A R 10 7 10; SHORTFALL R 0 3 0 | R is not what is needed in hour 2
          'mw': 10                                  | RESERVE A R 9 10 10; RESERVE B R 1 0 0  | B holds more of R than it may in hour 1
          'mw': 10                                  | RESERVE A R 9 10 10; RESERVE L R 1 0 0  | L holds more of R than it may in hour 1
          'mw': 10, 'units': ['A', 'B']             | RESERVE A R -1 10 10; RESERVE B R 11 0 0 | A holds more of R than it may in hour 1
          'mw': 10, 'units': ['A', 'B'], 'direction': 'down' | RESERVE A R 10 10 0; RESERVE B R 0 0 10; MW A 20 50 51; MW B 40 10 9 | B is outside its limits in hour 3
          'mw': 10, 'direction': 'down'             | MW A 19 50 30; MW B 41 10 30            | A is outside its limits in hour 1
          """)
  void catchesADoctoredReserve(String reserve, String change, String fault) {
    Market market = withReserve(reserve);
    String sound = RAMPING + "; RESERVE A R 10 10 10";
    assertThat(faults(market, sound)).isEmpty();
    assertThat(faults(market, sound + "; " + change)).containsExactly(fault);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'mw': [0, 50, 0]                    | 50 | 'mw': [0, 51, 0]                    | 51 | A is outside its limits in hour 2
          'mw': [0, 10, 0], 'minutes': 10     | 10 | 'mw': [0, 10, 0], 'minutes': 9      | 10 | A holds more of R than it may in hour 2
          'mw': [0, 10, 0], 'units': ['A']    | 10 | 'mw': [0, 10, 0], 'units': ['B']    | 10 | A holds more of R than it may in hour 2
          'mw': [0, 10, 0], 'minutes': 20, 'direction': 'down' | 10 | 'mw': [0, 10, 0], 'minutes': 19, 'direction': 'down' | 10 | A holds more of R than it may in hour 2
          """)
  void catchesAReserveThatItsHolderCouldNotGive(
      String kept, int keptMw, String broken, int brokenMw, String fault) {
    String held = RAMPING + "; RESERVE A R 0 %d 0";
    assertThat(faults(withReserve(kept), held.formatted(keptMw))).isEmpty();
    assertThat(faults(withReserve(broken), held.formatted(brokenMw))).containsExactly(fault);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          LEVEL S 13 6                                                | S's level is not possible in hour 2
          MW S -10 5; MW A 70 55                                      | S is outside its limits in hour 2
          MW S -10 5; MW A 70 55; DISCHARGE S 0 5; LEVEL S 13 3       | S ends below its final level
          MW S -12.5 5; MW A 72.5 55; CHARGE S 12.5 0; DISCHARGE S 0 5; LEVEL S 15 5 | S's level is not possible in hour 1
          MW S -10 -6; MW A 70 66; CHARGE S 10 12; DISCHARGE S 0 6; LEVEL S 13 10.6  | S is outside its limits in hour 2
          MW S 2 -5; MW A 58 65; CHARGE S 0 5; DISCHARGE S 2 0; LEVEL S 1 5          | S's level is not possible in hour 1
          """)
  void catchesADoctoredStore(String change, String fault) {
    assertThat(faults(withStore(""), CYCLE)).isEmpty();
    assertThat(faults(withStore(""), CYCLE + "; " + change)).contains(fault);
  }

  /**
   * After the first hour the store has 11 MWh to spare, which gives 5.5 MW, and room for 1 MWh,
   * which takes 1.25 MW.
   */
  @ParameterizedTest
  @CsvSource({"up, 5.5", "down, 1.25"})
  void catchesAStoreWithoutTheEnergyOrTheRoomForItsReserve(String direction, double mostMw) {
    for (double mw : new double[] {mostMw, mostMw + 0.01}) {
      Market market =
          withStore(
              ", 'reserves': [{'name': 'R', 'direction': '%s', 'mw': [%s, 0]}]"
                  .formatted(direction, mw));
      assertThat(faults(market, CYCLE + "; RESERVE S R " + mw + " 0"))
          .isEqualTo(
              mw == mostMw ? List.of() : List.of("S could not deliver its reserve in hour 1"));
    }
  }

  /** It charges at 10 of its 15 MW, so it could give 25 MW more, or take 5 MW more. */
  @ParameterizedTest
  @CsvSource({"up, 25", "down, 5"})
  void catchesAStoreWithoutThePowerForItsReserve(String direction, int mostMw) {
    for (int mw : new int[] {mostMw, mostMw + 1}) {
      Market market =
          Markets.parse(
              """
              'periods': 1, 'generators': [{'name': 'A', 'maxMw': 100, 'marginalCost': 1}],
              'demands': [{'name': 'L', 'maxMw': 60}],
              'storage': [{'name': 'S', 'chargeMw': 15, 'dischargeMw': 15, 'capacityMwh': 200, 'initialMwh': 90}],
              'reserves': [{'name': 'R', 'direction': '%s', 'mw': %d}]
              """
                  .formatted(direction, mw));
      assertThat(
              faults(
                  market,
                  "MW A 70; MW L 60; MW S -10; CHARGE S 10; LEVEL S 100; RESERVE S R " + mw))
          .isEqualTo(
              mw == mostMw ? List.of() : List.of("S could not deliver its reserve in hour 1"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          FLOW ac 21; FLOW ab 9; FLOW bc 9             | the flow on bc is not possible in hour 1
          FLOW ac 18; FLOW ab 9; FLOW bc 9; FLOW K 13  | the flow on K is not possible in hour 1
          FLOW K 9                                     | bus c does not balance in hour 1
          """)
  void catchesADoctoredFlow(String change, String fault) {
    assertThat(faults(triangle("", "", ""), FLOWS)).isEmpty();
    assertThat(faults(triangle("", "", ""), FLOWS + "; " + change)).contains(fault);
  }

  /** Without ac, the other two carry all 30 MW. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'limitMw': 10, 'emergencyLimitMw': 30 | 'limitMw': 9, 'emergencyLimitMw': 30  | the flow on bc is not possible in hour 1
          'limitMw': 10, 'emergencyLimitMw': 30 | 'limitMw': 10, 'emergencyLimitMw': 29 | bc would overload if ac were lost in hour 1
          'limitMw': 30                         | 'limitMw': 29                         | bc would overload if ac were lost in hour 1
          'inService': true                     | 'inService': false                    | the flow on bc is not possible in hour 1
          'shiftDegrees': 0                     | 'shiftDegrees': 0.1                   | the flow on bc is not possible in hour 1
          """)
  void catchesALineThatCouldNotCarryItsFlow(String kept, String broken, String fault) {
    String secured = ", 'contingencies': ['ac']";
    assertThat(faults(triangle("", ", " + kept, secured), FLOWS)).isEmpty();
    assertThat(faults(triangle("", ", " + broken, secured), FLOWS)).containsExactly(fault);
  }

  /** A shift of 0.009 radians on ac drives 100 * 0.009 / 0.3 = 3 MW round the loop against it. */
  @Test
  void aPhaseShiftMustBeFollowedWithItsOwnSign() {
    Market market = triangle(", 'shiftDegrees': " + Math.toDegrees(0.009), "", "");
    assertThat(faults(market, FLOWS + "; FLOW ac 17; FLOW ab 13; FLOW bc 13")).isEmpty();
    assertThat(faults(market, FLOWS + "; FLOW ac 23; FLOW ab 7; FLOW bc 7"))
        .containsExactly("the flow on bc is not possible in hour 1");
  }

  @Test
  void catchesAReserveHeldOutsideItsZone() {
    String reserve = ", 'reserves': [{'name': 'R', 'mw': 5, 'buses': ['%s']}]";
    String held = FLOWS + "; RESERVE A R 5";
    assertThat(faults(triangle("", "", reserve.formatted("a")), held)).isEmpty();
    assertThat(faults(triangle("", "", reserve.formatted("c")), held))
        .containsExactly("A holds more of R than it may in hour 1");
  }

  private static Market units(String limits) {
    return Markets.parse(UNITS.formatted(", " + limits, "", ""));
  }

  private static Market withReserve(String reserve) {
    return Markets.parse(
        UNITS.formatted(
            ", 'rampUpMwPerHour': 60, 'rampDownMwPerHour': 30",
            ", 'renewable': true",
            ", 'reserves': [{'name': 'R', " + reserve + "}]"));
  }

  private static Market withStore(String more) {
    return Markets.parse(
        """
        'periods': 2, 'generators': [{'name': 'A', 'maxMw': 100, 'marginalCost': 1}],
        'demands': [{'name': 'L', 'maxMw': 60}],
        'storage': [{'name': 'S', 'chargeMw': 15, 'dischargeMw': 15, 'capacityMwh': 14, 'minMwh': 2,
                     'initialMwh': 5, 'chargeEfficiency': 0.8, 'dischargeEfficiency': 0.5}]
        """
            + more);
  }

  private static Market triangle(String onAc, String onBc, String more) {
    return Markets.parse(
        """
        'periods': 1, 'buses': ['a', 'b', 'c'],
        'lines': [{'name': 'ac', 'from': 'a', 'to': 'c', 'reactance': 0.1 %s},
                  {'name': 'ab', 'from': 'a', 'to': 'b', 'reactance': 0.1},
                  {'name': 'bc', 'from': 'b', 'to': 'c', 'reactance': 0.1 %s}],
        'links': [{'name': 'K', 'from': 'a', 'to': 'c', 'limitMw': 12}],
        'generators': [{'name': 'A', 'bus': 'a', 'maxMw': 100, 'marginalCost': 1}],
        'demands': [{'name': 'L', 'bus': 'c', 'maxMw': 40}] %s
        """
            .formatted(onAc, onBc, more));
  }

  /** A later number replaces an earlier one, and a unit is on wherever it produces. */
  private static List<String> faults(Market market, String numbers) {
    Schedule schedule = new Schedule(market, Commitment.NONE, Map.of());
    for (String entry : numbers.split("; ", -1)) {
      List<String> words = List.of(entry.split(" ", -1));
      int first = words.size() - market.periods();
      schedule =
          schedule.with(
              market,
              new Schedule.Key(
                  Schedule.Quantity.valueOf(words.get(0)),
                  words.get(1),
                  first > 2 ? words.get(2).replace("-", "") : ""),
              Series.generate(market.periods(), t -> Double.parseDouble(words.get(first + t))));
    }
    Schedule written = schedule;
    return ResultCheck.faults(
        new ClearedMarket(
            market, written.movedTo(market, (unit, t) -> written.mw(unit).at(t) > 0), true, 0));
  }
}
