package org.upliftexplorer.pricing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.upliftexplorer.market.Allocation;
import org.upliftexplorer.market.Conditioning;
import org.upliftexplorer.market.DpaSettings;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.pricing.dpa.DualPricing;
import org.upliftexplorer.study.Comparison;
import org.upliftexplorer.testing.Markets;
import org.upliftexplorer.testing.Solving;

class RuleValueTest {
  @Test
  void rulesWithTheSameSettingsAreEqualAndOthersAreNot() {
    DpaSettings uniform = new DpaSettings(Conditioning.UNIFORM, 1, 1, Allocation.PEAK);
    assertThat(new DualPricing(null)).isEqualTo(PricingRules.byId("dpa").orElseThrow());
    assertThat(new DualPricing(uniform))
        .isEqualTo(new DualPricing(uniform))
        .isNotEqualTo(new DualPricing(null));
  }

  /**
   * B's loss of 300 needs 3 more on its 100 MWh: all in hour 2, or a tenth more on both hours'
   * prices.
   */
  @Test
  void twoDpasPriceOneCaseEachByItsOwnSettings() {
    Market market =
        Markets.market(
            List.of(Markets.unit("A", 0, 100, 20, 0, 0), Markets.unit("B", 10, 200, 30, 0, 300)),
            Markets.load(50, 200));
    PricingRule uniform =
        new DualPricing(new DpaSettings(Conditioning.UNIFORM, 0.01, 0.01, Allocation.RAMSEY));
    Comparison result = Solving.solve(market, List.of(new DualPricing(null), uniform));
    assertThat(result.priced().get(0).settlement().prices().perMwh().stream().toArray())
        .containsExactly(new double[] {20, 33}, Solving.PRICE);
    assertThat(result.priced().get(1).settlement().prices().perMwh().stream().toArray())
        .containsExactly(new double[] {22, 33}, Solving.PRICE);
  }
}
