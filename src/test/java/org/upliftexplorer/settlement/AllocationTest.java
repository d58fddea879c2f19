package org.upliftexplorer.settlement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.upliftexplorer.testing.Markets.market;
import static org.upliftexplorer.testing.Markets.unit;
import static org.upliftexplorer.testing.Solving.MONEY;
import static org.upliftexplorer.testing.Solving.under;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.upliftexplorer.market.Allocation;
import org.upliftexplorer.market.Conditioning;
import org.upliftexplorer.market.Demand;
import org.upliftexplorer.market.DpaSettings;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.testing.Markets;
import org.upliftexplorer.testing.Solving;

/** One unit with a start-up cost of 600 sells at its marginal cost of 20, so 600 must be raised. */
class AllocationTest {
  @Test
  void ramseyChargesPerMwhInInverseProportionToElasticity() {
    // 100 MWh / 0.1 against 200 MWh / 0.4: two to one.
    assertThat(
            charges(
                Allocation.RAMSEY, buyer("X", 100, -0.1, 50, 50), buyer("Y", 100, 0.4, 100, 100)))
        .containsExactly(new double[] {0, 400, 200}, MONEY);
  }

  @Test
  void ramseyFallsBackOnSurplusUnlessEveryBuyerStatesAnElasticity() {
    // Surpluses of 100 * 80 and 200 * 10.
    assertThat(
            charges(
                Allocation.RAMSEY, buyer("X", 100, 0.1, 50, 50), buyer("Y", 30, null, 100, 100)))
        .containsExactly(new double[] {0, 480, 120}, MONEY);
  }

  @Test
  void proRataStopsAtABuyersSurplus() {
    // Y's even share would be 400, but it gains only 200 * 1.
    assertThat(
            charges(
                Allocation.PRO_RATA, buyer("X", 100, null, 50, 50), buyer("Y", 21, null, 100, 100)))
        .containsExactly(new double[] {0, 400, 200}, MONEY);
  }

  @Test
  void peakTurnsToTheNextBidderOnceTheFirstHasNothingLeft() {
    // X gains 5 * 80 in all.
    assertThat(
            charges(Allocation.PEAK, buyer("X", 100, null, 2, 3), buyer("Y", 30, null, 100, 150)))
        .containsExactly(new double[] {0, 400, 200}, MONEY);
  }

  /** The outage costs A 80. At the price of 200, which the bid sets, only the injection gains. */
  @ParameterizedTest
  @EnumSource(Allocation.class)
  void aNegativeDemandBearsWhatTheBuyersCannot(Allocation allocation) {
    Market market =
        Markets.parse(
            """
            'periods': 1, 'dpa': {'allocation': '%s'},
            'generators': [{'name': 'A', 'maxMw': 30, 'marginalCost': 20, 'initiallyOn': true, 'available': false, 'shutdownCost': 80}],
            'demands': [{'name': 'Town', 'maxMw': 20, 'bid': 200, 'elasticity': 0.5}, {'name': 'Roofs', 'maxMw': -5}]
            """
                .formatted(allocation.id()));
    assertThat(under("dpa", Solving.solve(market)).account("Roofs").charge()).isCloseTo(80, MONEY);
  }

  private static Demand buyer(String name, double bid, @Nullable Double elasticity, double... mw) {
    return new Demand(name, Series.of(mw), Series.constant(bid), elasticity);
  }

  private static double[] charges(Allocation allocation, Demand... buyers) {
    Market market =
        new Market(
            "",
            "",
            buyers[0].maxMw().size(),
            60,
            "$",
            10_000,
            List.of(unit("A", 0, 500, 20, 0, 600)),
            List.of(buyers),
            new DpaSettings(Conditioning.PER_PERIOD, 1e6, 1e6, allocation));
    return under("dpa", Solving.solve(market)).accounts().stream()
        .mapToDouble(Account::charge)
        .toArray();
  }
}
