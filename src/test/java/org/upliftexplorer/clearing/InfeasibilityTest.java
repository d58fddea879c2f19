package org.upliftexplorer.clearing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.upliftexplorer.testing.Markets.load;
import static org.upliftexplorer.testing.Markets.market;
import static org.upliftexplorer.testing.Markets.unit;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Place;
import org.upliftexplorer.solver.EngineChoice;
import org.upliftexplorer.study.Unsolved;
import org.upliftexplorer.testing.Markets;
import org.upliftexplorer.testing.Solving;

class InfeasibilityTest {
  private static final List<Generator> UNITS =
      List.of(unit("A", 40, 50, 20, 0, 0), unit("B", 100, 150, 30, 0, 0));

  @Test
  void namesTheHourThatIsShort() {
    assertThat(reason(market(UNITS, load(45, 250)))).startsWith("hour 2 is 50 MW short");
  }

  @Test
  void namesDemandBelowEveryMinimum() {
    assertThat(reason(market(UNITS, load(10, 45))))
        .startsWith("demand in hour 1 is below every unit's minimum");
  }

  @Test
  void namesDemandThatFallsBetweenUnits() {
    assertThat(reason(market(UNITS, load(70))))
        .contains("70 MW demanded in hour 1", "50 MW and 100 MW");
  }

  @Test
  void namesTooMuchThatMustRun() {
    assertThat(reason(Markets.edited(market(UNITS, load(45)), Place.of(Field.MUST_RUN, 1), "yes")))
        .startsWith("hour 1 has 55 MW too much");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
    'rampUpMwPerHour': 20, 'rampDownMwPerHour': 5 | [50, 60, 100] | hour 3 is 20 MW short, because of A's ramp up (20 MW/h)
    'minUpHours': 3, 'minDownHours': 2            | [50, 0, 50]   | hour 2 has 40 MW too much, because of A's minimum up time (3 h)
    'minDownHours': 1.5, 'startupMaxMw': 90       | [50, 0, 50]   | hour 3 is 50 MW short, because of A's minimum down time (1.5 h)
    'startupMaxMw': 45                            | [0, 50, 50]   | hour 2 is 5 MW short, because of A's start-up limit (45 MW)
    'mustRun': true, 'minDownHours': 2, 'initialHours': 1 | [50, 50, 50] | A must run in hour 1, but its minimum down time (2 h) keeps it off
    """)
  void namesTheHourAndOnlyTheLimitsThatClash(String limits, String demand, String message) {
    assertThat(
            reason(
                Markets.parse(
                    "'periods': 3, 'generators': [{'name': 'A', 'minMw': 40, 'maxMw': 100, 'marginalCost': 20, "
                        + limits
                        + "}], 'demands': [{'name': 'L', 'maxMw': "
                        + demand
                        + "}]")))
        .isEqualTo(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          | [-30, 50] | | hour 1 has 30 MW too much (negative demand 30 MW, other demand 0 MW)
          , 'mustRun': true | [-30, 50] | 'storage': [{'name': 'S', 'chargeMw': 20, 'dischargeMw': 20, 'capacityMwh': 40}] | hour 1 has 50 MW too much (must-run minimums 40 MW, negative demand 30 MW, other demand 0 MW, charging 20 MW)
          | [-15, -15] | 'storage': [{'name': 'S', 'chargeMw': 20, 'dischargeMw': 20, 'capacityMwh': 20}] | hour 2 has 10 MW too much, because of L's negative demand
          | [100, 95] | 'storage': [{'name': 'S', 'chargeMw': 20, 'dischargeMw': 20, 'capacityMwh': 20, 'finalMwh': 15}] | hour 2 is 10 MW short, because of S's final level (15 MWh)
          , 'available': [true, false] | [50, 50] | | hour 2 is 50 MW short (fixed demand 50 MW, capacity 0 MW, with 100 MW on outage)
          , 'available': [true, false] | [50, 40] | 'storage': [{'name': 'S', 'chargeMw': 20, 'dischargeMw': 40, 'capacityMwh': 10}] | hour 2 is 30 MW short, because of A's outage
          | [60, 50] | 'reserves': [{'name': 'R', 'mw': 15, 'direction': 'down'}] | hour 2 has 5 MW too much, because of R's requirement (15 MW)
          | [50, 50] | 'reserves': [{'name': 'R', 'mw': [0, 70]}] | R needs 70 MW in hour 2, but those who may hold it can give only 60 MW. A shortage price would let it fall short
          """)
  void namesTheStoreReserveOutageOrNegativeDemandAtFault(
      @Nullable String unit, String demand, @Nullable String more, String message) {
    assertThat(
            reason(
                Markets.parse(
                    """
                    'periods': 2, 'generators': [{'name': 'A', 'minMw': 40, 'maxMw': 100, 'marginalCost': 20 %s}],
                    'demands': [{'name': 'L', 'maxMw': %s}] %s
                    """
                        .formatted(
                            unit == null ? "" : unit, demand, more == null ? "" : ", " + more))))
        .isEqualTo(message);
  }

  /** Two equal lines side by side must carry 50 MW. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'limitMw': 30                         | 'inService': true  | ['two'] | hour 1 is 20 MW short, because of the possible loss of two and one's limit (30 MW)
          'limitMw': 30, 'emergencyLimitMw': 45 | 'inService': true  | ['two'] | hour 1 is 5 MW short, because of the possible loss of two and one's emergency limit (45 MW)
          'limitMw': 30                         | 'inService': false | []      | hour 1 is 20 MW short, because of one's limit (30 MW) and two being out of service
          """)
  void namesTheLinesAtFault(String one, String two, String contingencies, String message) {
    assertThat(
            reason(
                Markets.parse(
                    """
                    'periods': 1, 'buses': ['a', 'b'],
                    'lines': [{'name': 'one', 'from': 'a', 'to': 'b', 'reactance': 1, %s},
                              {'name': 'two', 'from': 'a', 'to': 'b', 'reactance': 1, %s}],
                    'contingencies': %s,
                    'generators': [{'name': 'A', 'bus': 'a', 'maxMw': 100, 'marginalCost': 20}],
                    'demands': [{'name': 'L', 'bus': 'b', 'maxMw': 50}]
                    """
                        .formatted(one, two, contingencies))))
        .isEqualTo(message);
  }

  private static String reason(Market market) {
    Unsolved unsolved = (Unsolved) Solving.outcome(market, EngineChoice.AUTO);
    assertThat(unsolved.reason()).isEqualTo(Unsolved.Reason.INFEASIBLE);
    return unsolved.message();
  }
}
