package org.upliftexplorer.pricing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.Clearing;
import org.upliftexplorer.clearing.ClearingResult;
import org.upliftexplorer.clearing.Relaxation;
import org.upliftexplorer.clearing.SearchLimits;
import org.upliftexplorer.market.Demand;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.pricing.rules.SemiLagrangean;
import org.upliftexplorer.testing.RandomMarkets;
import org.upliftexplorer.testing.Solving;

/** Semi-Lagrangean prices under ramps, minimum times and tiers, against the market's own search. */
class SemiLagrangeanLimitsTest {
  @Test
  void suppliersServeAllAtThePricesAndLessIfAnyIsLowered() {
    int lowered = 0;
    for (int seed = 0; seed < Integer.getInteger("seeds", 50); seed++) {
      Market market = RandomMarkets.limited(seed);
      if (market.hasReserve() || !(clear(market) instanceof ClearedMarket full)) {
        continue;
      }
      Series prices =
          Series.of(
              Solving.prices(
                  "semi-lagrangean", Solving.solve(market, List.of(new SemiLagrangean()))));
      assertThat(gainFromServingLess(full, prices)).as(market.name()).isLessThan(1e-4);
      // A price of 0 may be the convention for a period in which nobody can serve less.
      for (int t : IntStream.range(0, market.periods()).filter(t -> prices.at(t) != 0).toArray()) {
        Series lower = Series.generate(market.periods(), s -> prices.at(s) - (s == t ? 0.01 : 0));
        assertThat(gainFromServingLess(full, lower)).as(market.name()).isGreaterThan(1e-3);
        lowered++;
      }
    }
    assertThat(lowered).isGreaterThan(20);
  }

  private static double gainFromServingLess(ClearedMarket full, Series prices) {
    Market market = full.market();
    Series served = Series.generate(market.periods(), full::servedMw);
    Market offer =
        market.withParticipants(
            market.generators(), List.of(new Demand("All", served, prices, null)));
    double revenue =
        IntStream.range(0, market.periods())
            .mapToDouble(t -> prices.at(t) * served.at(t) * market.periodHours())
            .sum();
    return ((ClearedMarket) clear(offer)).surplus() - (revenue - full.productionCost());
  }

  private static ClearingResult clear(Market market) {
    return Clearing.clear(
        market, new Relaxation(market), SearchLimits.EXACT, Solving.solver(), best -> {});
  }
}
