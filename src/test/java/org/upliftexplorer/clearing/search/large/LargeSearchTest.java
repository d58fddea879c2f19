package org.upliftexplorer.clearing.search.large;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.Clearing;
import org.upliftexplorer.clearing.ClearingResult;
import org.upliftexplorer.clearing.Relaxation;
import org.upliftexplorer.clearing.SearchLimits;
import org.upliftexplorer.clearing.diagnosis.Infeasibility;
import org.upliftexplorer.clearing.formulation.MarketProgram;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.MarketValidator;
import org.upliftexplorer.solver.Cores;
import org.upliftexplorer.solver.Solver;
import org.upliftexplorer.study.audit.ResultCheck;
import org.upliftexplorer.testing.Markets;
import org.upliftexplorer.testing.MixedMarkets;
import org.upliftexplorer.testing.RandomMarkets;
import org.upliftexplorer.testing.Solving;

/** The large search, on markets small enough for the exact searches to give the answer. */
class LargeSearchTest {
  private static final int SEEDS = Integer.getInteger("seeds", 20);

  static Stream<Market> markets() {
    return LongStream.range(0, SEEDS)
        .boxed()
        .flatMap(
            seed ->
                Stream.of(
                    doubled(RandomMarkets.limited(seed)),
                    doubled(MixedMarkets.of(seed)),
                    seed % 5 == 0
                        ? doubled(RandomMarkets.dailyWithLimits(3, 8, seed))
                        : RandomMarkets.small(seed)))
        .filter(
            market ->
                MarketValidator.problems(market).isEmpty()
                    && Infeasibility.explain(market).isEmpty());
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("markets")
  void findsTheBestScheduleAndNeverClaimsMoreThanItProved(Market market) {
    ClearingResult exact =
        Clearing.clear(
            market, new Relaxation(market), SearchLimits.EXACT, Solving.solver(), best -> {});
    ClearingResult found = search(market, 0);
    assertThat(found).as(market.name()).hasSameClassAs(exact);
    if (exact instanceof ClearedMarket best) {
      double noise = 1e-4 + 1e-7 * Math.abs(best.productionCost());
      assertThat(((ClearedMarket) found).surplus())
          .as(market.name())
          .isCloseTo(best.surplus(), within(noise));
      assertThat(ResultCheck.faults((ClearedMarket) found)).isEmpty();
      ClearedMarket rough = (ClearedMarket) search(market, 0.02);
      assertThat(rough.optimal()).isTrue();
      assertThat(best.surplus() - rough.surplus())
          .as(market.name())
          .isLessThanOrEqualTo(rough.gap() * Math.max(1, Math.abs(rough.productionCost())) + noise);
    }
  }

  @Test
  void searchesThatCompeteForTheCoresGiveWhatOneGivesAlone() {
    Market market = RandomMarkets.dailyWithLimits(64, 24, 1);
    ClearedMarket alone = (ClearedMarket) search(market, 0.002);
    assertThat(alone.gap()).isPositive();
    List<CompletableFuture<ClearingResult>> crowd =
        Stream.generate(
                () -> CompletableFuture.supplyAsync(() -> search(market, 0.002), Cores::start))
            .limit(2)
            .toList();
    for (CompletableFuture<ClearingResult> each : crowd) {
      ClearedMarket found = (ClearedMarket) each.join();
      assertThat(found.gap()).isEqualTo(alone.gap());
      market
          .generators()
          .forEach(
              unit -> assertThat(found.schedule().mw(unit)).isEqualTo(alone.schedule().mw(unit)));
    }
  }

  /**
   * Two 100 MW units can serve 150 MW only if both start: 2 x 1,000 + 150 x 10. The relaxation
   * starts one and a half, for 3,000.
   */
  @Test
  void aCutRoundsHalfAUnitUpToAWholeOne() {
    Market market =
        doubled(
            Markets.parse(
                """
        "periods": 1, "generators": [{"name": "A", "maxMw": 100, "marginalCost": 10, "startupCost": 1000}],
        "demands": [{"name": "Town", "maxMw": 150}]"""));
    Solver solver = Solving.solver();
    assertThat(MarketProgram.relaxed(market).optimum(solver).cost()).isCloseTo(3000, Solving.MONEY);
    SearchSpace space = SearchSpace.of(market, new Relaxation(market), 0, solver).orElseThrow();
    assertThat(space.choosers()).hasSize(1);
    assertThat(space.relaxed().cost()).isCloseTo(3500, Solving.MONEY);
  }

  private static ClearingResult search(Market market, double gap) {
    return LargeSearch.clear(
        market,
        null,
        new Relaxation(market),
        new SearchLimits(gap, 120, false),
        Solving.solver(),
        LargeSearch.NO_LISTENER);
  }

  /** Each unit gets a twin, and the second gets two. */
  private static Market doubled(Market market) {
    List<Generator> units = new ArrayList<>(market.generators());
    market.generators().forEach(unit -> units.add(twin(unit, " 2")));
    market.generators().stream().skip(1).limit(1).forEach(unit -> units.add(twin(unit, " 3")));
    return market.withParticipants(units, market.demands());
  }

  private static Generator twin(Generator unit, String ending) {
    return new Generator(
        unit.name() + ending,
        unit.minMw(),
        unit.maxMw(),
        unit.marginalCost(),
        unit.operatingCost(),
        unit.startupCost(),
        unit.initiallyOn(),
        unit.mustRun(),
        unit.blocks(),
        unit.startupTiers(),
        unit.limits(),
        unit.renewable(),
        unit.bus(),
        unit.traits());
  }
}
