package org.upliftexplorer.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.upliftexplorer.testing.Markets.load;
import static org.upliftexplorer.testing.Markets.market;
import static org.upliftexplorer.testing.Markets.unit;
import static org.upliftexplorer.testing.Solving.MONEY;
import static org.upliftexplorer.testing.Solving.mw;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.Schedule;
import org.upliftexplorer.clearing.SearchLimits;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Place;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.pricing.PricingRule;
import org.upliftexplorer.pricing.PricingRules;
import org.upliftexplorer.testing.Markets;
import org.upliftexplorer.testing.RandomMarkets;
import org.upliftexplorer.testing.Solving;

class ScenarioStartTest {
  private static final List<PricingRule> LMP = PricingRules.main().subList(0, 1);
  private static final SearchLimits ONE_PERCENT = new SearchLimits(0.01, 60, false);

  private static final Generator BASE = unit("Base", 0, 100, 10, 0, 0);
  private static final Generator USED = unit("Used", 50, 50, 20, 0, 105);
  private static final Generator BETTER = unit("Better", 50, 50, 20, 0, 100);
  private static final Generator IDLE = unit("Idle", 10, 10, 90, 0, 50);

  /** A search that stopped at 900 + 1,000 + 105, which is 5 above the best. */
  private static Comparison stoppedShort() {
    Market market = market(List.of(BASE, USED, BETTER, IDLE), load(140));
    Map<String, Double> mw = Map.of("Base", 90.0, "Used", 50.0, "Load", 140.0);
    Schedule schedule =
        new Schedule(
            market,
            (unit, t) -> mw.containsKey(unit.name()),
            each -> Series.of(mw.getOrDefault(each.name(), 0.0)),
            unit -> Series.ZERO,
            line -> Series.ZERO);
    return Comparison.unpriced(new ClearedMarket(market, schedule, true, 5.0 / 2005), List.of());
  }

  private static Outcome outcome(Comparison baseline, Market market, SearchLimits limits) {
    return RuleComparison.solveFrom(
        baseline, market, LMP, limits, Solving.solver(), RuleComparison.Progress.NONE);
  }

  private static Comparison variant(double demandMw, Generator... units) {
    return (Comparison)
        outcome(stoppedShort(), market(List.of(units), load(demandMw)), ONE_PERCENT);
  }

  @Test
  void removingAnIdleUnitKeepsTheScheduleAndItsGap() {
    Comparison scenario = variant(140, BETTER, USED, BASE);
    assertThat(mw("Used", scenario)).containsExactly(50);
    assertThat(scenario.cleared().gap()).isCloseTo(5.0 / 2005, within(1e-9));
  }

  @Test
  void aGainThatTheBaselineAlsoHadIsNotTakenAndCountsInTheGap() {
    Comparison scenario = variant(141, BASE, USED, BETTER, IDLE);
    assertThat(mw("Used", scenario)).containsExactly(50);
    assertThat(scenario.cleared().gap()).isCloseTo(5.0 / 2015, within(1e-9));
    Comparison cheaper = variant(140, BASE, USED, unit("Better", 50, 50, 20, 0, 99.9), IDLE);
    assertThat(mw("Used", cheaper)).containsExactly(50);
  }

  @Test
  void aChangeThatMakesAnotherUnitBetterBringsItIn() {
    Comparison scenario = variant(140, BASE, USED, unit("Better", 50, 50, 20, 0, 80), IDLE);
    assertThat(scenario.cleared().productionCost()).isCloseTo(900 + 1000 + 80, MONEY);
  }

  @Test
  void whatTheChangeCallsForComesWithoutTheLuck() {
    Comparison more = variant(155, BASE, USED, BETTER, IDLE, unit("New", 5, 5, 9, 0, 1));
    assertThat(mw("New", more)).containsExactly(5);
    assertThat(mw("Used", more)).containsExactly(50);
    Comparison tiny = variant(140, BASE, USED, BETTER, unit("New", 5, 5, 9, 0, 4));
    assertThat(tiny.cleared().productionCost()).isCloseTo(2005 - 1, MONEY);
  }

  @Test
  void aScheduleThatNoLongerFitsIsReplaced() {
    assertThat(mw("Better", variant(140, BASE, BETTER, IDLE))).containsExactly(50);
  }

  @Test
  void anExactScenarioIsOptimalWhateverItsBaseline() {
    Market market = market(List.of(BASE, USED, BETTER), load(140));
    Comparison scenario = (Comparison) outcome(stoppedShort(), market, SearchLimits.EXACT);
    assertThat(scenario.cleared().productionCost()).isCloseTo(2000, MONEY);
    assertThat(scenario.status()).isEqualTo("Optimal");
  }

  @Test
  void aTieKeepsTheBaselinesCommitmentAndOutputs() {
    for (double least : new double[] {0, 50}) {
      Generator second = unit("B", least, 50, 20, 0, least);
      Comparison baseline =
          Solving.solve(market(List.of(unit("A", least, 50, 21, 0, least), second), load(50)), LMP);
      Market tied = market(List.of(unit("A", least, 50, 20, 0, least), second), load(50));
      assertThat(mw("A", Solving.solve(tied, LMP))).containsExactly(50);
      assertThat(mw("B", (Comparison) outcome(baseline, tied, SearchLimits.EXACT)))
          .containsExactly(50);
    }
  }

  @Test
  void aScheduleThatBreaksANewMinimumTimeIsNotKept() {
    Market market = market(List.of(BASE, unit("Peak", 10, 50, 20, 0, 5)), load(120, 80, 80));
    Comparison scenario =
        (Comparison)
            outcome(
                Solving.solve(market, LMP),
                Markets.edited(market, Place.of(Field.MIN_UP, 1), "2"),
                ONE_PERCENT);
    assertThat(mw("Peak", scenario)).containsExactly(20, 10, 0);
  }

  @Test
  void anyBaselineLeadsToTheSurplusOfAFreshSolve() {
    int solved = 0;
    for (int seed = 0; seed < 25; seed++) {
      Market market = RandomMarkets.limited(seed);
      List<Generator> fewer = new ArrayList<>(market.generators());
      fewer.remove(seed % fewer.size());
      // The next seed's market shares only its names with this one.
      for (Market other :
          List.of(
              market.withParticipants(fewer, market.demands()), RandomMarkets.limited(seed + 1))) {
        if (fresh(other) instanceof Comparison baseline) {
          solved += assertSameSurplus(baseline, market) ? 1 : 0;
        }
        if (fresh(market) instanceof Comparison baseline) {
          solved += assertSameSurplus(baseline, other) ? 1 : 0;
        }
      }
    }
    assertThat(solved).isGreaterThan(25);
  }

  /** Says whether the market has a schedule. */
  private static boolean assertSameSurplus(Comparison baseline, Market market) {
    Outcome expected = fresh(market);
    Outcome actual = outcome(baseline, market, SearchLimits.EXACT);
    if (expected instanceof Comparison best) {
      assertThat(((Comparison) actual).cleared().surplus())
          .isCloseTo(best.cleared().surplus(), MONEY);
    } else {
      assertThat(actual).isEqualTo(expected);
    }
    return expected instanceof Comparison;
  }

  private static Outcome fresh(Market market) {
    return RuleComparison.solve(
        market, LMP, SearchLimits.EXACT, Solving.solver(), RuleComparison.Progress.NONE);
  }
}
