package org.upliftexplorer.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.upliftexplorer.testing.Solving.under;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.InputValues;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Place;
import org.upliftexplorer.pricing.PricingRules;
import org.upliftexplorer.testing.Lattices;
import org.upliftexplorer.testing.Markets;
import org.upliftexplorer.testing.Solving;

/** Meshes in which reasoning from bus to bus would multiply rounding. */
class MeshedNetworkTest {
  @ParameterizedTest
  @ValueSource(ints = {4, 7, 8, 9})
  void aLatticeHasThePricesOfItsTwoUnits(int side) {
    Comparison result = Solving.solve(Lattices.market(side), PricingRules.main());
    assertThat(result.cleared().productionCost()).isCloseTo(20 * 10 + 80 * 50, Solving.MONEY);
    for (String rule : List.of("lmp", "elmp", "lip", "dpa")) {
      assertThat(under(rule, result).prices().atBus(0).at(0)).isCloseTo(10, Solving.PRICE);
      assertThat(under(rule, result).prices().atBus(side * side - 1).at(0))
          .isCloseTo(50, Solving.PRICE);
    }
  }

  /** Dear makes 80 MW, so a cost of 400 for running needs every price a tenth higher. */
  @ParameterizedTest
  @ValueSource(ints = {4, 8})
  void uniformDpaRaisesEveryPriceAlike(int side) {
    Market market = InputValues.with(Lattices.market(side), Place.of(Field.OPERATING_COST, 1), 400);
    Comparison result =
        Solving.solve(
            Markets.edited(market, Place.of(Field.CONDITIONING), "uniform"), PricingRules.main());
    assertThat(under("dpa", result).prices().atBus(0).at(0)).isCloseTo(11, Solving.PRICE);
    assertThat(under("dpa", result).prices().atBus(side * side - 1).at(0))
        .isCloseTo(55, Solving.PRICE);
  }
}
