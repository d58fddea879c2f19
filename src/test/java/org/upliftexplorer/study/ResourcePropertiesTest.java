package org.upliftexplorer.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.upliftexplorer.testing.Solving.under;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.Prices;
import org.upliftexplorer.clearing.SearchLimits;
import org.upliftexplorer.market.Allocation;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Network;
import org.upliftexplorer.market.Reserve;
import org.upliftexplorer.market.Storage;
import org.upliftexplorer.market.TransmissionLine;
import org.upliftexplorer.pricing.PricingRules;
import org.upliftexplorer.pricing.RuleResult;
import org.upliftexplorer.settlement.Account;
import org.upliftexplorer.settlement.Settlement;
import org.upliftexplorer.solver.EngineChoice;
import org.upliftexplorer.study.audit.ResultCheck;
import org.upliftexplorer.testing.MixedMarkets;
import org.upliftexplorer.testing.Solving;

/**
 * Storage, reserves, outages and a secure network against a {@link PlainMarket}, on seeded random
 * markets. {@code -Dseeds=N} tries more, and {@code -DfirstSeed=N} others.
 */
class ResourcePropertiesTest {
  private static final int FIRST = Integer.getInteger("firstSeed", 0);
  private static final int SEEDS = Integer.getInteger("seeds", 100);
  private static final Offset<Double> MONEY = within(1e-3);
  private static final List<Market> MARKETS =
      IntStream.range(FIRST, FIRST + SEEDS).mapToObj(MixedMarkets::of).toList();
  private static final List<Outcome> OUTCOMES = new ArrayList<>();

  @BeforeAll
  static void solveAll() {
    MARKETS.forEach(market -> OUTCOMES.add(Solving.outcome(market, EngineChoice.AUTO)));
    assertThat(solved()).hasSizeGreaterThan(SEEDS / 2);
  }

  @Test
  void theMarketsMakeUseOfEveryInput() {
    assertOften(c -> c.market().storage().stream().anyMatch(store -> c.grossMwh(store) > 0));
    assertOften(c -> c.penalties() > 0);
    assertOften(c -> c.market().generators().stream().anyMatch(unit -> c.shutdownCost(unit) > 0));
    assertOften(c -> c.market().demands().stream().anyMatch(demand -> c.energyMwh(demand) < 0));
    assertOften(
        c ->
            c.market().network().links().stream()
                .anyMatch(link -> !c.schedule().flowMw(link).isZero()));
    assertOften(
        c -> {
          Network network = c.market().network();
          Market unguarded = c.market().withNetwork(network.withContingencies(List.of()));
          return !network.contingencies().isEmpty()
              && PlainMarket.held(unguarded, c.schedule()).bestSurplus() > c.surplus() + 1;
        });
  }

  @Test
  void theVerdictAndTheSurplusAreThoseOfEnumeration() {
    assertThat(IntStream.range(0, SEEDS))
        .allSatisfy(k -> assertBest(MARKETS.get(k), OUTCOMES.get(k)));
  }

  /** Prices are valid exactly if nobody, with the commitment held, can do better than scheduled. */
  @Test
  void theLmpAndReservePricesSupportTheDispatch() {
    forEachSolved(
        result ->
            assertThat(held(result).hull().tradingAt(under("lmp", result).prices()))
                .isCloseTo(result.cleared().surplus(), MONEY));
  }

  @Test
  void theLmpsRangeRunsFromTheSavingOfALittleLessToTheCostOfALittleMore() {
    forEachSolved(
        result -> {
          Market market = result.market();
          PlainMarket held = held(result);
          double surplus = held.hull().balanced();
          int t = market.generators().size() % market.periods();
          for (int bus = 0; bus < market.network().busCount(); bus++) {
            Prices lmp = under("lmp", result).prices().atBus(bus);
            String name = market.hasSeveralBuses() ? market.network().buses().get(bus) : "";
            for (double mw : new double[] {-1e-3, 1e-3}) {
              double changed = held.hull().withMoreDemand(name, t, mw).balanced();
              assertThat((mw < 0 ? lmp.low() : lmp.high()).at(t))
                  .isCloseTo((surplus - changed) / mw / market.periodHours(), within(0.01));
            }
          }
        });
  }

  @Test
  void lostOpportunityIsTheBestProfitForgone() {
    forEachSolved(
        result -> {
          PlainMarket plain = new PlainMarket(result.market());
          for (String rule : List.of("lmp", "elmp", "lip", "dpa", "spot")) {
            result
                .priced(PricingRules.byId(rule).orElseThrow())
                .ifPresent(priced -> assertForgone(plain, result.cleared(), priced));
          }
        });
  }

  /** The hull's greatest surplus is the least that the Lagrangian can be. */
  @Test
  void convexHullPricesMinimizeTheLagrangianAndSoLostOpportunity() {
    forEachSolved(
        result -> {
          PlainMarket plain = new PlainMarket(result.market());
          double least = plain.hull().balanced();
          Settlement chp = under("chp", result);
          assertThat(plain.hull().tradingAt(chp.prices())).isCloseTo(least, MONEY);
          assertThat(chp.lostOpportunity()).isCloseTo(least - result.cleared().surplus(), MONEY);
          assertThat(under("elmp", result).lostOpportunity())
              .isGreaterThan(chp.lostOpportunity() - MONEY.value);
        });
  }

  /** Prices have the network's form exactly if no other flows would earn more rent. */
  @Test
  void dpaIsRevenueNeutralLeavesNoLossAndKeepsTheNetworksForm() {
    List<Comparison> priced =
        solved().stream()
            .filter(each -> each.results().get(3) instanceof RuleResult.Priced)
            .toList();
    assertThat(priced).hasSizeGreaterThan(SEEDS / 3);
    forEach(
        priced,
        result -> {
          Settlement dpa = under("dpa", result);
          assertThat(dpa.unfunded()).isCloseTo(0, MONEY);
          assertThat(dpa.accounts().stream().mapToDouble(Account::profit).sum())
              .isCloseTo(
                  result.cleared().surplus() + result.cleared().penalties() - dpa.congestionRent(),
                  MONEY);
          assertThat(dpa.accounts())
              .allMatch(each -> each.profit() > Math.min(0, each.injectionIncome()) - 1e-6);
          assertThat(new PlainModel(result.market()).withNetwork().tradingAt(dpa.prices()))
              .isCloseTo(dpa.congestionRent(), MONEY);
        });
    assertThat(priced)
        .anyMatch(
            result ->
                under("lmp", result).accounts().stream()
                    .anyMatch(each -> each.participant() instanceof Storage && each.loss() > 0));
  }

  @Test
  void everyRulePassesTheAuditOrSaysWhyItHasNoPrices() {
    forEachSolved(
        some ->
            assertThat(
                    RuleComparison.priceMore(
                        some,
                        PricingRules.all(),
                        false,
                        Solving.solver(),
                        RuleComparison.Progress.NONE))
                .isInstanceOfSatisfying(
                    Comparison.class,
                    all -> {
                      for (RuleResult result : all.results()) {
                        if (result instanceof RuleResult.Unavailable none) {
                          assertThat(none.reason())
                              .as(none.rule().id())
                              .containsPattern("defined|^No (prices|adjustments|schedule|energy)");
                        }
                      }
                    }));
  }

  /** Profits must add up to 0 or more, and the rule's own charges to no more than its payments. */
  @Test
  void everyAllocationFundsTheSidePaymentsAndPassesTheAudit() {
    List<RuleResult> funded = new ArrayList<>();
    forEach(
        some(),
        result -> {
          ClearedMarket cleared = result.cleared();
          List<RuleResult> charged = new ArrayList<>();
          for (RuleResult.Priced priced : result.priced()) {
            Settlement before = priced.settlement();
            if (before.payments() > 0
                && before.unfunded() > -MONEY.value
                && before.accounts().stream().mapToDouble(Account::profitBeforeUplift).sum() >= 0) {
              for (Allocation allocation : Allocation.values()) {
                charged.add(
                    priced.with(before.fundedWithinSurplus(cleared, allocation, Solving.solver())));
              }
            }
          }
          assertThat(ResultCheck.faults(new Comparison(cleared, charged, List.of(), List.of())))
              .isEmpty();
          funded.addAll(charged);
        });
    assertThat(funded).hasSizeGreaterThan(SEEDS);
  }

  @Test
  void theOrderOfRowsChangesNothing() {
    // A note may list names in the order of their rows.
    forEach(
        some(),
        result ->
            SameResults.assertSame(
                withoutNotes(Solving.solve(reversed(result.market()))), withoutNotes(result)));
  }

  /** After a loss, a bus's share in a line's flow is 0 here but for rounding. */
  @Test
  void dpaHasPricesWhereALossCancelsABussShareInALine() {
    assertThat(Solving.solve(MixedMarkets.of(243)).results().get(3))
        .isInstanceOf(RuleResult.Priced.class);
  }

  /** In these, a store must waste some energy, and could do so in either of two periods. */
  @ParameterizedTest
  @ValueSource(ints = {2035, 2722})
  void theEngineDoesNotChooseWhenAStoreWastesEnergy(int seed) {
    Market market = MixedMarkets.of(seed);
    SameResults.assertSame(
        Solving.solve(market, EngineChoice.OJALGO), Solving.solve(market, EngineChoice.NATIVE));
  }

  @Test
  void theEngineChangesNothing() {
    forEach(
        some(),
        result ->
            SameResults.assertSame(Solving.solve(result.market(), EngineChoice.OJALGO), result));
  }

  /** The next seed's market shares only its names with the baseline. */
  @Test
  void aScenarioReachesTheBestSurplusFromAnyBaseline() {
    List<Comparison> solved = solved();
    forEach(
        some(),
        baseline -> {
          Market market = baseline.market();
          Market other = solved.get((solved.indexOf(baseline) + 1) % solved.size()).market();
          for (Market scenario :
              List.of(
                  other,
                  market.withReserves(List.of()).withStorage(List.of()),
                  market.withNetwork(
                      market
                          .network()
                          .withContingencies(
                              market.network().lines().stream()
                                  .map(TransmissionLine::name)
                                  .toList())))) {
            assertBest(
                scenario,
                RuleComparison.solveFrom(
                    baseline,
                    scenario,
                    PricingRules.all().subList(0, 1),
                    SearchLimits.EXACT,
                    Solving.solver(),
                    RuleComparison.Progress.NONE));
          }
        });
  }

  private static void assertBest(Market market, Outcome outcome) {
    double best = new PlainMarket(market).bestSurplus();
    if (outcome instanceof Unsolved unsolved) {
      assertThat(unsolved.reason())
          .as("%s: %s", market.name(), unsolved)
          .isEqualTo(Unsolved.Reason.INFEASIBLE);
      assertThat(best).as("%s: %s", market.name(), unsolved).isInfinite();
    } else {
      assertThat(((Comparison) outcome).cleared().surplus())
          .as(market.name())
          .isCloseTo(best, MONEY);
    }
  }

  private static void assertForgone(
      PlainMarket plain, ClearedMarket cleared, RuleResult.Priced priced) {
    Market market = cleared.market();
    Settlement settlement = priced.settlement();
    Prices prices = settlement.prices();
    double reserveBill = 0;
    for (Account account : settlement.accounts()) {
      double bill = 0;
      for (Reserve reserve : account.isBuyer() ? market.allReserves() : List.<Reserve>of()) {
        for (int t = 0; t < market.periods(); t++) {
          bill +=
              prices.of(reserve).at(t) * cleared.reserveMw(account.participant(), reserve).at(t);
        }
      }
      bill *= market.periodHours();
      reserveBill += bill;
      assertThat(account.profitBeforeUplift() + account.lostOpportunity())
          .as("%s under %s", account.name(), priced.rule())
          .isCloseTo(plain.bestProfit(account.participant(), prices) - bill, MONEY);
    }
    assertThat(settlement.congestionRent() + settlement.networkLostOpportunity())
        .as("the network under %s", priced.rule())
        .isCloseTo(new PlainModel(market).withNetwork().tradingAt(prices), MONEY);
    assertThat(settlement.reserveLostOpportunity() - reserveBill - cleared.penalties())
        .as("the requirements under %s", priced.rule())
        .isCloseTo(new PlainModel(market).withRequirements().tradingAt(prices), MONEY);
  }

  private static Market reversed(Market market) {
    Network network = market.network();
    return market
        .withParticipants(reversed(market.generators()), reversed(market.demands()))
        .withStorage(reversed(market.storage()))
        .withReserves(reversed(market.reserves()))
        .withNetwork(
            new Network(
                reversed(network.buses()),
                reversed(network.lines()),
                reversed(network.links()),
                reversed(network.contingencies()),
                network.baseMva()));
  }

  private static <T> List<T> reversed(List<T> rows) {
    List<T> reversed = new ArrayList<>(rows);
    Collections.reverse(reversed);
    return reversed;
  }

  private static PlainMarket held(Comparison result) {
    return PlainMarket.held(result.market(), result.cleared().schedule());
  }

  private static void assertOften(Predicate<ClearedMarket> happens) {
    assertThat(solved().stream().map(Comparison::cleared).filter(happens).count())
        .isGreaterThan(SEEDS / 100);
  }

  private static List<Comparison> solved() {
    return OUTCOMES.stream()
        .filter(Comparison.class::isInstance)
        .map(Comparison.class::cast)
        .toList();
  }

  /** For the checks that solve each market again. */
  private static List<Comparison> some() {
    return solved().subList(0, SEEDS / 4);
  }

  private static Comparison withoutNotes(Comparison result) {
    return new Comparison(result.cleared(), result.results(), result.engines(), List.of());
  }

  private static void forEachSolved(Consumer<Comparison> check) {
    forEach(solved(), check);
  }

  /** Names every market that fails, and not only the first. */
  private static void forEach(List<Comparison> results, Consumer<Comparison> check) {
    List<String> failures = new ArrayList<>();
    for (Comparison result : results) {
      try {
        check.accept(result);
      } catch (AssertionError | RuntimeException e) {
        failures.add(result.market().name() + ": " + e);
      }
    }
    assertThat(failures).isEmpty();
  }
}
