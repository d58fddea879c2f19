package org.upliftexplorer.clearing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.upliftexplorer.testing.Solving.PRICE;
import static org.upliftexplorer.testing.Solving.under;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.upliftexplorer.clearing.formulation.MarketProgram;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.pricing.PricingRules;
import org.upliftexplorer.solver.Cancellation;
import org.upliftexplorer.solver.EngineChoice;
import org.upliftexplorer.solver.Solver;
import org.upliftexplorer.solver.duality.DualCone;
import org.upliftexplorer.study.Comparison;
import org.upliftexplorer.study.Outcome;
import org.upliftexplorer.study.RuleComparison;
import org.upliftexplorer.testing.RandomMarkets;
import org.upliftexplorer.testing.Solving;

/** The paths that only large markets take, on invented ones that are just large enough. */
class LargeMarketTest {
  private static final Market LARGE = RandomMarkets.dailyWithLimits(64, 24, 1);

  @Test
  void aRoughSearchReportsAGapThatTheConvexHullConfirms() {
    List<ClearedMarket> reports = new CopyOnWriteArrayList<>();
    Comparison result =
        solve(
            new SearchLimits(0.01, 600, false),
            new Cancellation(),
            reports::add,
            "lmp",
            "elmp",
            "chp");
    assertThat(reports).isNotEmpty();
    assertThat(result.cleared().gap()).isBetween(0.0, 0.01);
    // Lost opportunity at any prices is a proven bound too, and the hull's is the closer.
    assertThat(under("chp", result).lostOpportunity())
        .isLessThanOrEqualTo(
            under("elmp", result).lostOpportunity() + 1e-4 * result.cleared().productionCost());
    assertThat(result.priced().get(2).figures().get("gap")).isLessThan(1e-4);
  }

  @Test
  void stoppingPricesTheBestSoFarAsNotProven() {
    Cancellation user = new Cancellation();
    Comparison result = solve(SearchLimits.EXACT, user, found -> user.stopSearch(), "lmp");
    assertThat(result.status()).startsWith("Stopped early, not proven");
    assertThat(result.cleared().stop()).isEqualTo(Stop.USER);
    assertThat(result.notes())
        .anyMatch(note -> note.contains("another run may end with a different schedule"));
    assertThat(result.priced()).hasSize(1);
  }

  @Test
  void searchingFurtherNarrowsTheGapAndLosesNothing() {
    ClearedMarket first =
        (ClearedMarket)
            Clearing.clear(
                LARGE,
                new Relaxation(LARGE),
                new SearchLimits(0.05, 600, false),
                Solving.solver(),
                best -> {});
    ClearedMarket further =
        Clearing.clearFurther(
            first,
            new Relaxation(LARGE),
            new SearchLimits(0.9 * first.gap(), 600, false),
            Solving.solver(),
            best -> {});
    assertThat(further.gap()).isLessThan(first.gap());
    assertThat(further.surplus()).isGreaterThanOrEqualTo(first.surplus());
  }

  @Test
  void warmSolvesGiveThePricesAndRangesOfTheDualWrittenOut() {
    Solver solver = new Solver(EngineChoice.NATIVE, new Cancellation());
    int solved = 0;
    for (int seed = 0; seed < 150; seed++) {
      if (Solving.outcome(
              seed % 2 == 0 ? RandomMarkets.limited(seed) : RandomMarkets.small(seed),
              EngineChoice.NATIVE)
          instanceof Comparison result) {
        MarketProgram model =
            seed % 4 < 2
                ? MarketProgram.relaxed(result.market())
                : MarketProgram.held(result.market(), result.cleared().schedule());
        Prices expected = under(seed % 4 < 2 ? "elmp" : "lmp", result).prices();
        Prices warm =
            model
                .rows()
                .validPrices(
                    new DualCone(
                        model.program(),
                        model.optimum(solver),
                        model.rows().all(),
                        1e6,
                        DualCone.Columns.ALL_LISTED,
                        solver))
                .lowest(result.cleared(), true);
        assertThat(numbers(warm))
            .as(result.market().name())
            .containsExactly(numbers(expected), PRICE);
        solved++;
      }
    }
    assertThat(solved).isGreaterThan(75);
  }

  private static double[] numbers(Prices prices) {
    return Stream.of(prices.perMwh(), prices.low(), prices.high(), prices.reserve())
        .flatMapToDouble(Series::stream)
        .map(price -> Math.max(-1e9, Math.min(price, 1e9)))
        .toArray();
  }

  private static Comparison solve(
      SearchLimits limits, Cancellation user, Consumer<ClearedMarket> listener, String... rules) {
    Outcome outcome =
        RuleComparison.solve(
            LARGE,
            Stream.of(rules).map(id -> PricingRules.byId(id).orElseThrow()).toList(),
            limits,
            new Solver(EngineChoice.AUTO, user),
            new RuleComparison.Progress() {
              @Override
              public void begin(String step, int stepsDone, int stepCount) {}

              @Override
              public void found(ClearedMarket best) {
                listener.accept(best);
              }
            });
    assertThat(outcome).isInstanceOf(Comparison.class);
    return (Comparison) outcome;
  }
}
