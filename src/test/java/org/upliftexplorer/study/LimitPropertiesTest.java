package org.upliftexplorer.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.upliftexplorer.testing.Solving.MONEY;
import static org.upliftexplorer.testing.Solving.prices;
import static org.upliftexplorer.testing.Solving.under;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.settlement.Account;
import org.upliftexplorer.solver.EngineChoice;
import org.upliftexplorer.testing.RandomMarkets;
import org.upliftexplorer.testing.Solving;

/**
 * The full unit model against enumeration, on seeded random markets. {@code -Dseeds=N} tries more.
 */
class LimitPropertiesTest {
  private static final int SEEDS = Integer.getInteger("seeds", 250);
  private static final Map<Comparison, Enumeration> SOLVED = new LinkedHashMap<>();

  @BeforeAll
  static void solveAll() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Market market = RandomMarkets.limited(seed);
      Enumeration enumeration = new Enumeration(market);
      Outcome outcome = Solving.outcome(market, EngineChoice.NATIVE);
      if (outcome instanceof Unsolved unsolved) {
        assertThat(unsolved.reason())
            .as("%s: %s", market.name(), unsolved)
            .isEqualTo(Unsolved.Reason.INFEASIBLE);
        assertThat(unsolved.message()).as(market.name()).containsPattern("(hour|period) \\d");
        assertThat(enumeration.bestSurplus()).as(market.name()).isInfinite();
      } else {
        SOLVED.put((Comparison) outcome, enumeration);
      }
    }
    assertThat(SOLVED).hasSizeGreaterThan(SEEDS / 2);
  }

  @Test
  void surplusEqualsThatOfEnumeration() {
    SOLVED.forEach(
        (result, enumeration) ->
            assertThat(result.cleared().surplus())
                .as(result.market().name())
                .isCloseTo(enumeration.bestSurplus(), MONEY));
  }

  @Test
  void lostOpportunityIsTheBestProfitForgone() {
    SOLVED.forEach(
        (result, enumeration) ->
            result
                .priced()
                .forEach(
                    priced ->
                        result
                            .market()
                            .generators()
                            .forEach(
                                unit -> {
                                  Account account = priced.settlement().account(unit.name());
                                  assertThat(
                                          account.lostOpportunity() + account.profitBeforeUplift())
                                      .as("%s, %s", result.market().name(), priced.rule())
                                      .isCloseTo(
                                          enumeration.bestProfit(
                                              unit,
                                              prices(priced.rule().id(), result),
                                              reservePrices(priced.rule().id(), result)),
                                          MONEY);
                                })));
  }

  @Test
  void convexHullPricesMinimizeTheLagrangianAndSoLostOpportunity() {
    SOLVED.forEach(
        (result, enumeration) -> {
          double[] energy = prices("chp", result);
          double[] reserve = reservePrices("chp", result);
          double least = enumeration.lagrangian(energy, reserve);
          assertThat(under("chp", result).lostOpportunity())
              .as(result.market().name())
              .isCloseTo(least - result.cleared().surplus(), MONEY);
          assertThat(result.priced())
              .allMatch(
                  other ->
                      other.settlement().lostOpportunity()
                          > under("chp", result).lostOpportunity() - MONEY.value);
          Random random = new Random(1);
          DoubleUnaryOperator nudge = price -> price + 0.05 * (random.nextInt(3) - 1);
          for (int trial = 0; trial < 80; trial++) {
            assertThat(
                    enumeration.lagrangian(
                        Arrays.stream(energy).map(nudge).toArray(),
                        Arrays.stream(reserve).map(nudge).map(Math::abs).toArray()))
                .as(result.market().name())
                .isGreaterThan(least - 1e-6);
          }
        });
  }

  /** The hull is written out course by course, and its surplus is the least Lagrangian. */
  @Test
  void withoutRampsOrTiersTheElmpIsAConvexHullPrice() {
    assertThat(SOLVED.keySet())
        .filteredOn(
            result ->
                result.market().generators().stream()
                    .allMatch(
                        unit ->
                            unit.startupTiers().isEmpty()
                                && Double.isInfinite(unit.limits().rampUpMwPerHour())
                                && Double.isInfinite(unit.limits().rampDownMwPerHour())))
        .hasSizeGreaterThan(SEEDS / 20)
        .allSatisfy(
            result ->
                assertThat(
                        SOLVED
                            .get(result)
                            .lagrangian(prices("elmp", result), reservePrices("elmp", result)))
                    .as(result.market().name())
                    .isCloseTo(new PlainMarket(result.market()).hull().balanced(), MONEY));
  }

  @Test
  void dpaBalancesWithReserveAndLeavesNoLoss() {
    assertThat(SOLVED.keySet())
        .filteredOn(result -> result.cleared().surplus() >= 0)
        .hasSizeGreaterThan(SEEDS / 3)
        .allSatisfy(
            result -> {
              List<Account> accounts = under("dpa", result).accounts();
              assertThat(accounts.stream().mapToDouble(Account::profit).sum())
                  .as(result.market().name())
                  .isCloseTo(result.cleared().surplus(), MONEY);
              assertThat(accounts).allMatch(account -> account.profit() > -1e-6);
            });
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "OJALGO"})
  void neitherTheEngineNorTheOrderOfRowsChangesAnything(EngineChoice engine) {
    for (Comparison expected : SOLVED.keySet()) {
      List<Generator> units = new ArrayList<>(expected.market().generators());
      Collections.reverse(units);
      SameResults.assertSame(
          Solving.solve(
              expected.market().withParticipants(units, expected.market().demands()), engine),
          expected);
    }
  }

  private static double[] reservePrices(String rule, Comparison result) {
    return IntStream.range(0, result.market().periods())
        .mapToDouble(under(rule, result).prices().reserve()::at)
        .toArray();
  }
}
