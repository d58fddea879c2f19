package org.upliftexplorer.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.upliftexplorer.testing.Solving.MONEY;
import static org.upliftexplorer.testing.Solving.PRICE;
import static org.upliftexplorer.testing.Solving.prices;
import static org.upliftexplorer.testing.Solving.under;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.upliftexplorer.clearing.Prices;
import org.upliftexplorer.market.Conditioning;
import org.upliftexplorer.market.Demand;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.pricing.RuleResult;
import org.upliftexplorer.settlement.Account;
import org.upliftexplorer.solver.EngineChoice;
import org.upliftexplorer.testing.RandomMarkets;
import org.upliftexplorer.testing.Solving;

/** What must hold for any market, on seeded random ones. {@code -Dseeds=N} tries more. */
class MarketPropertiesTest {
  private static final int SEEDS = Integer.getInteger("seeds", 400);
  private static final List<Comparison> SOLVED = new ArrayList<>();

  @BeforeAll
  static void solveAll() {
    for (int seed = 0; seed < SEEDS; seed++) {
      if (Solving.outcome(RandomMarkets.small(seed), EngineChoice.AUTO)
          instanceof Comparison comparison) {
        SOLVED.add(comparison);
      }
    }
    assertThat(SOLVED).hasSizeGreaterThan(SEEDS / 2);
    assertThat(SOLVED)
        .filteredOn(comparison -> comparison.results().get(3) instanceof RuleResult.Priced)
        .hasSizeGreaterThan(SEEDS / 2);
  }

  @Test
  void surplusEqualsThatOfEnumeration() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Market market = RandomMarkets.small(seed);
      double best = new BruteForce(market).bestSurplus();
      if (Double.isFinite(best)) {
        assertThat(Solving.solve(market).cleared().surplus())
            .as(market.name())
            .isCloseTo(best, MONEY);
      } else {
        assertThat(Solving.outcome(market, EngineChoice.AUTO))
            .as(market.name())
            .isInstanceOfSatisfying(
                Unsolved.class,
                unsolved -> assertThat(unsolved.message()).containsPattern("(hour|period) \\d"));
      }
    }
  }

  @Test
  void lmpIsDualOptimalExactlyOverItsRange() {
    for (Comparison comparison : SOLVED) {
      Prices lmp = under("lmp", comparison).prices();
      double surplus = comparison.cleared().surplus();
      String name = comparison.market().name();
      assertThat(dualWithCommitmentHeld(comparison, prices("lmp", comparison)))
          .as(name)
          .isCloseTo(surplus, MONEY);
      for (int t = 0; t < comparison.market().periods(); t++) {
        for (int side : new int[] {-1, 1}) {
          double end = (side < 0 ? lmp.low() : lmp.high()).at(t);
          double[] moved = prices("lmp", comparison);
          moved[t] = Double.isFinite(end) ? end : side * 1e5;
          assertThat(dualWithCommitmentHeld(comparison, moved)).as(name).isCloseTo(surplus, MONEY);
          if (Double.isFinite(end)) {
            moved[t] += side * 0.01;
            assertThat(dualWithCommitmentHeld(comparison, moved))
                .as(name)
                .isGreaterThan(surplus + 1e-3);
          }
        }
        double chosen =
            Double.isFinite(lmp.low().at(t))
                ? lmp.low().at(t)
                : Double.isFinite(lmp.high().at(t)) ? lmp.high().at(t) : 0;
        assertThat(lmp.at(t)).as(name).isCloseTo(chosen, PRICE);
      }
    }
  }

  /**
   * For this unit model the relaxation is the convex hull, so its duals minimize the Lagrangian.
   */
  @Test
  void elmpIsDualOptimal() {
    for (Comparison comparison : SOLVED) {
      assertNoNeighbourIsLower(
          comparison, prices("elmp", comparison), new BruteForce(comparison.market())::lagrangian);
    }
  }

  @Test
  void lostOpportunityIsTheBestProfitForgone() {
    for (Comparison comparison : SOLVED) {
      BruteForce bruteForce = new BruteForce(comparison.market());
      for (RuleResult.Priced priced : comparison.priced()) {
        for (Account account : priced.settlement().accounts()) {
          double best =
              bruteForce.bestProfit(account.participant(), prices(priced.rule().id(), comparison));
          assertThat(account.lostOpportunity())
              .as(comparison.market().name())
              .isCloseTo(best - account.profitBeforeUplift(), MONEY);
        }
      }
    }
  }

  @Test
  void dpaIsRevenueNeutralAndLeavesNoLoss() {
    for (Comparison comparison : SOLVED) {
      String name = comparison.market().name();
      if (comparison.cleared().surplus() < -1e-6) {
        assertThat(comparison.results().get(3)).as(name).isInstanceOf(RuleResult.Unavailable.class);
        continue;
      }
      List<Account> accounts = under("dpa", comparison).accounts();
      assertThat(
              accounts.stream().mapToDouble(account -> account.payment() - account.charge()).sum())
          .as(name)
          .isCloseTo(0, MONEY);
      assertThat(accounts).as(name).allMatch(account -> account.profit() > -1e-6);
      if (accounts.stream().anyMatch(account -> !account.isBuyer() && account.charge() > 1e-6)) {
        assertThat(accounts)
            .as("buyers pay first in " + name)
            .filteredOn(Account::isBuyer)
            .allMatch(account -> account.profit() < 1e-6);
      }
    }
  }

  @Test
  void dpaMinimizesPaymentsAndPenalties() {
    for (Comparison comparison : SOLVED) {
      if (comparison.results().get(3) instanceof RuleResult.Priced) {
        double[] lmp = prices("lmp", comparison);
        double[] dpa = prices("dpa", comparison);
        boolean uniform = comparison.market().dpa().conditioning() == Conditioning.UNIFORM;
        double[] moves = new double[lmp.length];
        Arrays.setAll(moves, t -> (dpa[t] - lmp[t]) / Math.max(Math.abs(lmp[t]), 1));
        if (uniform) {
          assertThat(Arrays.stream(moves))
              .allSatisfy(move -> assertThat(move).isCloseTo(moves[0], PRICE));
        }
        assertNoNeighbourIsLower(
            comparison,
            uniform ? new double[] {moves[0]} : moves,
            point -> dpaObjective(comparison, lmp, point));
      }
    }
  }

  @ParameterizedTest
  @EnumSource(EngineChoice.class)
  void neitherTheEngineNorTheOrderOfRowsChangesAnything(EngineChoice engine) {
    Random random = new Random(7);
    for (Comparison expected : SOLVED) {
      List<Generator> units = new ArrayList<>(expected.market().generators());
      List<Demand> demands = new ArrayList<>(expected.market().demands());
      Collections.shuffle(units, random);
      Collections.shuffle(demands, random);
      SameResults.assertSame(
          Solving.solve(expected.market().withParticipants(units, demands), engine), expected);
    }
  }

  /**
   * The cost, 200 - 30 * 10, is so small that a cutoff just below it is within ojAlgo's rounding.
   */
  @Test
  void ojAlgoProvesAnOptimumThatIsSmallerThanAStartUpCost() {
    Market market = RandomMarkets.small(2393);
    assertThat(Solving.solve(market, EngineChoice.OJALGO).cleared().productionCost())
        .isCloseTo(200 - 30 * 10, MONEY);
  }

  @Test
  void branchAndBoundAgreesWithTheStateSearchOnDayLongMarkets() {
    for (int seed = 0; seed < 3; seed++) {
      Market market = RandomMarkets.daily(8, 24, seed);
      SameResults.assertSame(Solving.solve(market, EngineChoice.NATIVE), Solving.solve(market));
    }
    Market shorter = RandomMarkets.daily(4, 8, 0);
    SameResults.assertSame(Solving.solve(shorter, EngineChoice.OJALGO), Solving.solve(shorter));
  }

  /**
   * A convex function is least at a point if it is no lower nearby: along the axes, and at random.
   */
  private static void assertNoNeighbourIsLower(
      Comparison comparison, double[] point, ToDoubleFunction<double[]> function) {
    double atPoint = function.applyAsDouble(point);
    assertThat(atPoint).as(comparison.market().name()).isFinite();
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      double[] near = new double[point.length];
      boolean onGrid = trial % 2 == 0;
      Arrays.setAll(
          near, t -> point[t] + 0.05 * (onGrid ? random.nextInt(3) - 1 : random.nextGaussian()));
      assertThat(function.applyAsDouble(near))
          .as(comparison.market().name())
          .isGreaterThan(atPoint - 1e-6);
    }
  }

  private static double dualWithCommitmentHeld(Comparison comparison, double[] prices) {
    Market market = comparison.market();
    BruteForce bruteForce = new BruteForce(market);
    double total =
        market.demands().stream()
            .mapToDouble(demand -> bruteForce.bestProfit(demand, prices))
            .sum();
    for (Generator unit : market.generators()) {
      int on =
          IntStream.range(0, market.periods())
              .filter(t -> comparison.cleared().schedule().isOn(unit, t))
              .map(t -> 1 << t)
              .sum();
      total += bruteForce.bestProfit(unit, on, prices);
    }
    return total;
  }

  private static double dpaObjective(Comparison comparison, double[] lmp, double[] moves) {
    Market market = comparison.market();
    double objective =
        Arrays.stream(moves)
            .map(
                move ->
                    move > 0 ? move * market.dpa().penaltyUp() : -move * market.dpa().penaltyDown())
            .sum();
    for (Account atLmp : under("lmp", comparison).accounts()) {
      double profit = atLmp.profitBeforeUplift();
      for (int t = 0; t < lmp.length; t++) {
        double rise = moves[t % moves.length] * Math.max(Math.abs(lmp[t]), 1);
        double mwh = comparison.cleared().energyMwh(atLmp.participant(), t);
        profit += (atLmp.isBuyer() ? -rise : rise) * mwh;
        if (atLmp.participant() instanceof Demand demand
            && mwh == 0
            && demand.maxMw().at(t) > 0
            && lmp[t] + rise < demand.bid().at(t) - 1e-9) {
          return Double.POSITIVE_INFINITY;
        }
      }
      objective += Math.max(0, -profit);
    }
    return objective;
  }
}
