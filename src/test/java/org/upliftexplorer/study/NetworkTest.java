package org.upliftexplorer.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.upliftexplorer.testing.Solving.MONEY;
import static org.upliftexplorer.testing.Solving.PRICE;
import static org.upliftexplorer.testing.Solving.under;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.upliftexplorer.io.Sample;
import org.upliftexplorer.market.Allocation;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Network;
import org.upliftexplorer.market.Place;
import org.upliftexplorer.market.Section;
import org.upliftexplorer.market.TransmissionLine;
import org.upliftexplorer.market.UnitLimits;
import org.upliftexplorer.pricing.RuleResult;
import org.upliftexplorer.settlement.Account;
import org.upliftexplorer.settlement.Settlement;
import org.upliftexplorer.solver.EngineChoice;
import org.upliftexplorer.testing.Markets;
import org.upliftexplorer.testing.RandomMarkets;
import org.upliftexplorer.testing.Solving;
import org.upliftexplorer.ui.model.CaseDraft;
import org.upliftexplorer.ui.model.CheckedDraft;

class NetworkTest {
  private static final int SEEDS = Integer.getInteger("seeds", 120);
  private static final List<Comparison> SOLVED = new ArrayList<>();

  @BeforeAll
  static void solveAll() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Market market =
          RandomMarkets.onNetwork(
              seed % 3 == 0 ? RandomMarkets.limited(seed) : RandomMarkets.small(seed),
              2 + seed % 3,
              seed,
              0.1,
              0.3,
              UnitLimits.NO_LIMIT);
      Outcome outcome = Solving.outcome(market, EngineChoice.NATIVE);
      if (outcome instanceof Unsolved unsolved) {
        assertThat(unsolved.reason())
            .as("%d: %s", seed, unsolved)
            .isEqualTo(Unsolved.Reason.INFEASIBLE);
      } else {
        SOLVED.add((Comparison) outcome);
      }
    }
    assertThat(SOLVED)
        .filteredOn(result -> under("lmp", result).congestionRent() > 0)
        .hasSizeGreaterThan(SEEDS / 10);
  }

  @Test
  void dpaIsRevenueNeutralWithARentThatIsNeverNegativeAndThatNoOtherFlowsWouldBeat() {
    assertThat(SOLVED)
        .filteredOn(result -> result.results().get(3) instanceof RuleResult.Priced)
        .hasSizeGreaterThan(SEEDS / 3)
        .allSatisfy(
            result -> {
              Settlement dpa = under("dpa", result);
              double receipts =
                  dpa.accounts().stream()
                      .filter(account -> !account.isBuyer())
                      .mapToDouble(
                          account ->
                              account.atMarketPrices() + account.payment() - account.charge())
                      .sum();
              assertThat(dpa.consumerPayment())
                  .as(result.market().name())
                  .isCloseTo(receipts + dpa.congestionRent(), MONEY);
              assertThat(dpa.congestionRent()).isNotNegative();
              assertThat(dpa.networkLostOpportunity())
                  .as(result.market().name())
                  .isCloseTo(0, MONEY);
              assertThat(dpa.accounts()).allMatch(account -> account.profit() > -1e-5);
            });
  }

  @ParameterizedTest
  @EnumSource(EngineChoice.class)
  void linksSideBySideShareAFlowByTheirNamesAndNotTheirRows(EngineChoice engine) {
    String members =
        """
        'periods': 1, 'buses': ['a', 'b'],
        'links': [{'name': '%s', 'from': 'a', 'to': 'b', 'limitMw': 30}, {'name': '%s', 'from': 'a', 'to': 'b', 'limitMw': 30}],
        'generators': [{'name': 'G', 'bus': 'a', 'maxMw': 50, 'marginalCost': 10}],
        'demands': [{'name': 'D', 'bus': 'b', 'maxMw': 40}]""";
    SameResults.assertSame(
        Solving.solve(Markets.parse(members.formatted("East", "West")), engine),
        Solving.solve(Markets.parse(members.formatted("West", "East"))));
  }

  /** The unit needs its marginal cost of -10, plus its operating cost of 100 over 30 MWh. */
  @ParameterizedTest
  @EnumSource(EngineChoice.class)
  void dpaHasPricesWhenOneBusUsesAllThatItMakes(EngineChoice engine) {
    Market market =
        Markets.parse(
            """
            'periods': 1, 'buses': ['1', '2', '3'], 'dpa': {'conditioning': 'uniform', 'penaltyUp': 0.01},
            'demands': [{'name': 'D1', 'maxMw': 20, 'bid': 20, 'bus': '2'}, {'name': 'D2', 'maxMw': 10, 'bid': 20, 'bus': '2'}],
            'lines': [{'name': '1-2', 'from': '1', 'to': '2', 'reactance': 0.1}, {'name': '2-3', 'from': '2', 'to': '3', 'reactance': 0.1}],
            'generators': [{'name': 'G', 'minMw': 20, 'maxMw': 40, 'marginalCost': -10, 'operatingCost': 100, 'bus': '2'}]""");
    assertThat(Solving.prices("dpa", Solving.solve(market, engine)))
        .containsExactly(new double[] {-10 + 100.0 / 30}, PRICE);
  }

  /**
   * The LMPs are 10 and 50, and the unserved bid of 40 lets them fall only to 8 and 40. The rent is
   * then 320, and the surplus is 1,400 less the operating cost.
   */
  @Test
  void dpaHasNoPricesOnceTheRentThatTheyNeedExceedsTheSurplus() {
    String members =
        """
        'periods': 1, 'buses': ['1', '2'], 'dpa': {'conditioning': 'uniform'},
        'demands': [{'name': 'D1', 'maxMw': 20, 'bid': 100, 'bus': '2'}, {'name': 'D2', 'maxMw': 5, 'bid': 40, 'bus': '2'}],
        'lines': [{'name': '1-2', 'from': '1', 'to': '2', 'reactance': 0.1, 'limitMw': 10}],
        'generators': [{'name': 'G1', 'maxMw': 50, 'marginalCost': 10, 'bus': '1'},
          {'name': 'G2', 'maxMw': 50, 'marginalCost': 50, 'operatingCost': %d, 'mustRun': true, 'bus': '2'}]""";
    assertThat(under("dpa", Solving.solve(Markets.parse(members.formatted(1080)))).congestionRent())
        .isCloseTo(320, MONEY);
    assertThat(Solving.solve(Markets.parse(members.formatted(1081))).results().get(3))
        .isInstanceOfSatisfying(
            RuleResult.Unavailable.class,
            none -> assertThat(none.reason()).contains("rent that they need"));
  }

  @Test
  void convexHullPricesLeaveTheLeastLostOpportunityTheNetworksIncluded() {
    SOLVED.forEach(
        result ->
            assertThat(result.priced())
                .as(result.market().name())
                .allMatch(
                    other ->
                        other.settlement().lostOpportunity()
                            > under("chp", result).lostOpportunity() - MONEY.value));
  }

  @Test
  void everyBusPriceIsExplained() {
    SOLVED.stream().limit(30).forEach(ExplanationsTest::assertAllPricesAddUp);
  }

  @Test
  void neitherTheEngineNorTheOrderOfBusesAndLinesChangesAPrice() {
    for (Comparison expected : SOLVED) {
      Market market = expected.market();
      List<String> buses = new ArrayList<>(market.network().buses());
      List<TransmissionLine> lines = new ArrayList<>(market.network().lines());
      Stream.of(buses, lines).forEach(Collections::reverse);
      SameResults.assertSame(
          Solving.solve(market.withNetwork(new Network(buses, lines)), EngineChoice.OJALGO),
          expected);
    }
  }

  @Test
  void linesWithNoLimitChangeNothing() {
    Market single = Sample.THREE_UNITS_PER_PERIOD.load();
    Comparison meshed = Solving.solve(RandomMarkets.onNetwork(single, 4, 1, UnitLimits.NO_LIMIT));
    for (String rule : List.of("lmp", "elmp", "elmp-online", "lip", "dpa", "chp", "spot", "ip")) {
      assertThat(Solving.prices(rule, meshed))
          .as(rule)
          .containsExactly(Solving.prices(rule, Solving.solve(single)), PRICE);
    }
    assertThat(meshed.results().get(8))
        .isInstanceOfSatisfying(
            RuleResult.Unavailable.class,
            none -> assertThat(none.reason()).isEqualTo("MZU is defined for one bus only."));
  }

  @Test
  void parallelLinesShareAFlow() {
    Comparison result = Solving.solve(Sample.UPPER_PENINSULA.load());
    // 350 MW of load, less Presque Isle's minimum of 150.
    assertThat(result.market().network().lines())
        .extracting(line -> result.cleared().schedule().flowMw(line).at(0))
        .containsExactly(200.0, 100.0, 100.0);
  }

  /** The pocket's unit loses 4 * (500 + 100 * 30) and 2 * (3,000 + 150 * 15). */
  @ParameterizedTest
  @CsvSource({"CAPE_COD,Mainland,14000,0.9", "UPPER_PENINSULA,Wisconsin,10500,0.88"})
  void proRataBillsTheRegionAndCausationThePocket(
      Sample sample, String region, double uplift, double regionsShare) {
    Comparison result = Solving.solve(sample.load());
    Map<Allocation, Settlement> bills =
        WhoPays.everyWay(result, result.priced().get(0), Solving.solver());
    assertThat(bills.get(Allocation.PRO_RATA).account(region).charge())
        .isCloseTo(uplift * regionsShare, MONEY);
    for (Settlement byCause : List.of(bills.get(Allocation.CAUSATION), under("dpa", result))) {
      assertThat(byCause.account(region).charge()).isZero();
      assertThat(byCause.accounts().stream().mapToDouble(Account::charge).sum())
          .isCloseTo(uplift, MONEY);
    }
  }

  @Test
  void withoutThePocketsNeedThereIsNoUplift() {
    assertThat(
            under(
                    "lmp",
                    Solving.solve(
                        Markets.edited(Sample.CAPE_COD.load(), Place.of(Field.LINE_LIMIT), "500")))
                .makeWhole())
        .isZero();
    assertThat(
            under(
                    "lmp",
                    Solving.solve(
                        Markets.edited(
                            Sample.UPPER_PENINSULA.load(), Place.of(Field.DEMAND_MW, 1), "50")))
                .makeWhole())
        .isZero();
  }

  @Test
  void aBadNetworkIsNamed() {
    Market sound = triangle(80);
    assertThat(
            new CheckedDraft(
                    CaseDraft.of(sound)
                        .with(Place.of(Field.GENERATOR_BUS, 1), "9")
                        .with(Place.of(Field.REACTANCE, 0), "0"))
                .messages())
        .containsExactly(
            "Generator 2 (\"G2\"), bus: there is no bus \"9\"; the buses are 1, 2 and 3",
            "Line 1 (\"1-2\"), reactance: cannot be 0. If two buses are one point, merge them");
    Market island =
        new CheckedDraft(CaseDraft.of(sound).withoutRows(Section.LINES, List.of(1, 2)))
            .market()
            .orElseThrow();
    assertThat(((Unsolved) Solving.outcome(island, EngineChoice.AUTO)).message())
        .startsWith("no line joins bus 3 to the rest, and there hour 1 is 150 MW short");
    assertThat(((Unsolved) Solving.outcome(triangle(40), EngineChoice.AUTO)).message())
        .isEqualTo("hour 1 is 30 MW short, because of 1-3's limit (40 MW)");
  }

  static Market triangle(double limitMw) {
    return Markets.parse(
        """
        'periods': 1, 'buses': ['1', '2', '3'], 'demands': [{'name': 'Load', 'maxMw': 150, 'bus': '3'}],
        'lines': [{'name': '1-2', 'from': '1', 'to': '2', 'reactance': 0.1}, {'name': '1-3', 'from': '1', 'to': '3', 'reactance': 0.1, 'limitMw': %s}, {'name': '2-3', 'from': '2', 'to': '3', 'reactance': 0.1}],
        'generators': [{'name': 'G1', 'maxMw': 200, 'marginalCost': 10, 'bus': '1'}, {'name': 'G2', 'maxMw': 200, 'marginalCost': 20, 'bus': '2'}]"""
            .formatted(limitMw));
  }
}
