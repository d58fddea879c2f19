package org.upliftexplorer.clearing.resource.unit;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.upliftexplorer.clearing.Prices;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.testing.Markets;
import org.upliftexplorer.testing.Solving;

class RegretsTest {
  /**
   * At these prices an hour at 100 MW earns 1,000, and the second hour loses 500 at the minimum.
   * The best run is all three hours: 1,500 less a start of 300. A run of two hours makes 200, and
   * the last hour alone 700.
   */
  @Test
  void eachRegretIsTheBestProfitLessTheBestWithThatChoice() {
    Market market =
        Markets.parse(
            """
        "periods": 3, "demands": [{"name": "Town", "maxMw": 50}],
        "generators": [{"name": "A", "minMw": 50, "maxMw": 100, "marginalCost": 20, "startupCost": 300, "minUpHours": 2}]""");
    Prices prices = Prices.exactly(Series.of(30, 10, 30), Series.ZERO);
    Regrets regrets =
        Regrets.of(
            market,
            market.generators().get(0),
            prices,
            new Regrets.Premiums(Series.ZERO, Series.ZERO, Series.ZERO));
    assertThat(regrets.on()).containsExactly(new double[] {0, 0, 0}, Solving.MONEY);
    assertThat(regrets.off()).containsExactly(new double[] {500, 500, 1000}, Solving.MONEY);
    assertThat(regrets.start()).containsExactly(new double[] {0, 1000, 500}, Solving.MONEY);
    assertThat(regrets.stop()[2]).isCloseTo(1000, Solving.MONEY);
    assertThat(regrets.stop()[1]).isInfinite();

    // A premium of 600 for starting in the last hour makes that the best plan, by 100.
    Regrets paid =
        Regrets.of(
            market,
            market.generators().get(0),
            prices,
            new Regrets.Premiums(Series.ZERO, Series.of(0, 0, 600), Series.ZERO));
    assertThat(paid.on()).containsExactly(new double[] {100, 100, 0}, Solving.MONEY);
  }
}
