package org.upliftexplorer.study.firmness;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.SearchLimits;
import org.upliftexplorer.clearing.search.NearSchedules;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.pricing.PricingRule;
import org.upliftexplorer.pricing.PricingRules;
import org.upliftexplorer.solver.Cancellation;
import org.upliftexplorer.solver.EngineChoice;
import org.upliftexplorer.solver.Interval;
import org.upliftexplorer.solver.Solver;
import org.upliftexplorer.study.Comparison;
import org.upliftexplorer.study.RuleComparison;
import org.upliftexplorer.testing.MixedMarkets;
import org.upliftexplorer.testing.RandomMarkets;

class StandingsTest {
  @Test
  void rulesAreRankedOnlyWhereTheirRangesAreApart() {
    List<PricingRule> rules = PricingRules.main();
    // LMP's range spans those of ELMP and LIP, which are apart from each other.
    List<Interval> ranges =
        List.of(new Interval(5, 20), new Interval(6, 7), new Interval(9, 10), new Interval(1, 4));
    Standings standings =
        Standings.of(
            rules,
            (rule, measure) ->
                new Estimate(
                    ranges.get(rules.indexOf(rule)).high(),
                    Optional.of(ranges.get(rules.indexOf(rule)))));
    assertThat(standings.sentences())
        .first()
        .isEqualTo(
            "By what buyers pay, from least to most: DPA, then LMP, ELMP and LIP (not ranked, as their ranges overlap).");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void otherSchedulesAreSoundDistinctAndWithinTheShare(int seed) {
    Market market =
        seed % 2 == 0 ? MixedMarkets.daily(4, 12, seed) : RandomMarkets.daily(6, 12, seed);
    Solver solver = new Solver(EngineChoice.AUTO, new Cancellation());
    ClearedMarket best =
        ((Comparison)
                RuleComparison.solve(
                    market, List.of(), SearchLimits.EXACT, solver, RuleComparison.Progress.NONE))
            .cleared();
    List<ClearedMarket> others = NearSchedules.of(best, market.periods(), 0.02, 60, solver);
    assertThat(others)
        .isNotEmpty()
        .allSatisfy(
            other -> {
              assertThat(best.surplus() - other.surplus())
                  .isBetween(-0.01, 0.02 * best.productionCost());
              assertThat(RuleComparison.price(other, List.of(), PricingRules.main(), false, solver))
                  .isInstanceOf(Comparison.class);
            });
    assertThat(
            Stream.concat(Stream.of(best), others.stream())
                .map(each -> market.generators().stream().map(each.schedule()::runs).toList()))
        .doesNotHaveDuplicates();
  }
}
