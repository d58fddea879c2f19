package org.upliftexplorer.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.upliftexplorer.testing.Solving.under;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.SearchLimits;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.InputValues;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Place;
import org.upliftexplorer.pricing.PricingRules;
import org.upliftexplorer.testing.MixedMarkets;
import org.upliftexplorer.testing.Solving;

/** The paths of large markets, on one whose two periods let each unit's courses be listed. */
class LargeResourceTest {
  @Test
  void theScheduleItsGapAndItsPricesAgreeWithThePlainModel() {
    // Beside a named reserve, the spinning one would make each unit's best plan a program of its
    // own.
    Market market = InputValues.with(MixedMarkets.daily(760, 2, 1), Place.of(Field.RESERVE_MW), 0);
    assertThat(market.isLarge()).isTrue();
    Outcome outcome =
        RuleComparison.solve(
            market,
            PricingRules.all().subList(0, 5),
            new SearchLimits(0.01, 600, false),
            Solving.solver(),
            RuleComparison.Progress.NONE);
    assertThat(outcome).isInstanceOf(Comparison.class);
    Comparison result = (Comparison) outcome;
    ClearedMarket cleared = result.cleared();
    PlainMarket held = PlainMarket.held(market, cleared.schedule());
    double slack = 1e-6 * cleared.productionCost();

    assertThat(held.hull().balanced()).isCloseTo(cleared.surplus(), within(slack));
    assertThat(held.hull().tradingAt(under("lmp", result).prices()))
        .isCloseTo(cleared.surplus(), within(slack));
    double hullGap = new PlainMarket(market).hull().balanced() - cleared.surplus();
    assertThat(hullGap).isLessThan(0.01 * cleared.productionCost());
    assertThat(under("chp", result).lostOpportunity()).isCloseTo(hullGap, within(slack));

    // The store and the contingencies both bear on the result.
    assertThat(cleared.grossMwh(market.storage().get(0))).isPositive();
    Market unguarded = market.withNetwork(market.network().withContingencies(List.of()));
    assertThat(PlainMarket.held(unguarded, cleared.schedule()).hull().balanced())
        .isGreaterThan(cleared.surplus() + slack);
  }
}
