package org.upliftexplorer.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.upliftexplorer.testing.Solving.PRICE;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.SearchLimits;
import org.upliftexplorer.io.Sample;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.pricing.PricingRules;
import org.upliftexplorer.solver.engine.NativeLibrary;
import org.upliftexplorer.study.Comparison;
import org.upliftexplorer.study.Outcome;
import org.upliftexplorer.study.RuleComparison;
import org.upliftexplorer.study.Unsolved;
import org.upliftexplorer.testing.RandomMarkets;
import org.upliftexplorer.testing.Solving;

class SolverTest {
  private final NativeLibrary missing =
      new NativeLibrary(
          () -> {
            throw new UnsatisfiedLinkError("no jniortools");
          });

  @Test
  void autoFallsBackOnOjAlgoAndSaysSo() {
    Market market = RandomMarkets.daily(6, 24, 1);
    Comparison result =
        (Comparison)
            solve(
                market,
                SearchLimits.EXACT,
                new Solver(EngineChoice.AUTO, new Cancellation(), missing));
    assertThat(result.engines()).containsExactly("ojAlgo");
    assertThat(result.notes())
        .anyMatch(note -> note.contains("cannot load") && note.contains("ojAlgo was used"));
    assertThat(Solving.prices("elmp", result))
        .containsExactly(Solving.prices("elmp", Solving.solve(market, EngineChoice.NATIVE)), PRICE);
  }

  @Test
  void askingForAMissingEngineIsAnError() {
    assertThat(
            solve(
                Sample.MISO.load(),
                SearchLimits.EXACT,
                new Solver(EngineChoice.NATIVE, new Cancellation(), missing)))
        .isInstanceOfSatisfying(
            Unsolved.class, unsolved -> assertThat(unsolved.message()).contains("cannot load"));
  }

  /** Left alone, this search would outlast any test run. */
  @ParameterizedTest
  @EnumSource(names = {"OJALGO", "NATIVE"})
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void cancellingStopsASearch(EngineChoice engine) {
    Cancellation cancellation = new Cancellation();
    CompletableFuture.delayedExecutor(1500, TimeUnit.MILLISECONDS).execute(cancellation::cancel);
    assertThatThrownBy(
            () -> solve(RandomMarkets.hard(), SearchLimits.EXACT, new Solver(engine, cancellation)))
        .isInstanceOf(CancellationException.class);
  }

  @ParameterizedTest
  @EnumSource(names = {"OJALGO", "NATIVE"})
  void aReportedGapCoversTheTrueOne(EngineChoice engine) {
    Market market = RandomMarkets.daily(4, 8, 2);
    ClearedMarket rough =
        ((Comparison)
                solve(
                    market,
                    new SearchLimits(0.05, 600, false),
                    new Solver(engine, new Cancellation())))
            .cleared();
    double shortfall =
        (Solving.solve(market).cleared().surplus() - rough.surplus()) / rough.productionCost();
    assertThat(rough.gap()).isBetween(shortfall - 1e-9, 0.05);
  }

  @Test
  void badlyScaledMarketsGiveCheckedResults() {
    for (int seed = 0; seed < 100; seed++) {
      assertThat(Solving.outcome(RandomMarkets.badlyScaled(seed), EngineChoice.AUTO))
          .as("seed %d", seed)
          .isInstanceOf(Comparison.class);
    }
  }

  private static Outcome solve(Market market, SearchLimits limits, Solver solver) {
    return RuleComparison.solve(
        market, PricingRules.main(), limits, solver, RuleComparison.Progress.NONE);
  }
}
