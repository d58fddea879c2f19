package org.upliftexplorer.study;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.pricing.RuleResult;
import org.upliftexplorer.testing.Markets;
import org.upliftexplorer.testing.Solving;

class DpaRefusalTest {
  /** Nobody is served, and there is no fixed demand to blame. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'initiallyOn': true, 'shutdownCost': 80 | 0 | (-$80): with its shut-down costs
          'startupCost': 20                       | 5 | (-$120): with what its limits and reserves force on it
          """)
  void aNegativeSurplusIsPutDownToItsCause(String unit, int reserveMw, String cause) {
    Market market =
        Markets.parse(
            """
            'periods': 1, 'reserves': [{'name': 'R', 'mw': %d}],
            'generators': [{'name': 'A', 'maxMw': 30, 'marginalCost': 20, 'operatingCost': 100, %s}],
            'demands': [{'name': 'Town', 'maxMw': 20, 'bid': 10}]
            """
                .formatted(reserveMw, unit));
    assertThat(Solving.solve(market).results().get(3))
        .isInstanceOfSatisfying(
            RuleResult.Unavailable.class, none -> assertThat(none.reason()).contains(cause));
  }
}
