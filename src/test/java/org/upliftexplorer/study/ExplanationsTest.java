package org.upliftexplorer.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.upliftexplorer.testing.Solving.MONEY;
import static org.upliftexplorer.testing.Solving.PRICE;
import static org.upliftexplorer.testing.Solving.under;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.upliftexplorer.io.Sample;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.pricing.Explanation;
import org.upliftexplorer.pricing.PricingRules;
import org.upliftexplorer.pricing.RuleResult;
import org.upliftexplorer.settlement.Uplift;
import org.upliftexplorer.solver.Cancellation;
import org.upliftexplorer.solver.EngineChoice;
import org.upliftexplorer.solver.Solver;
import org.upliftexplorer.testing.Markets;
import org.upliftexplorer.testing.RandomMarkets;
import org.upliftexplorer.testing.Solving;

class ExplanationsTest {
  @Test
  void elmpSpreadsTheMarginalUnitsFixedCostsOverItsCapacity() {
    assertThat(explain(Sample.THREE_UNITS_UNIFORM.load(), "elmp", 6).sentence())
        .isEqualTo(
            "Hour 7, ELMP 69.20 = C's marginal cost 60.00 + C's operating cost 2.00 (100 / 50 MW) + C's start-up 7.20 (360 / 50 MWh).");
  }

  @Test
  void lipSpreadsThemOverWhatItProduces() {
    assertThat(explain(Sample.ONE_HOUR.load(), "lip", 0).sentence())
        .isEqualTo(
            "Hour 1, LIP 65.56 = B's marginal cost 60.00 + B's start-up 5.56 (500 / 90 MWh).");
    assertThat(explain(Sample.LOST_OPPORTUNITY.load(), "lip", 0).sentence())
        .isEqualTo(
            "Hour 1, LIP 41.67 = B's marginal cost 40.00 + B's start-up 1.67 (100 / 60 MWh).");
  }

  @Test
  void dpaRisesUntilALoserBreaksEven() {
    Explanation why = explain(Sample.ONE_HOUR.load(), "dpa", 0);
    assertThat(why.sentence())
        .isEqualTo("Hour 1, DPA 65.56 = LMP 60.00 + B's loss at the LMP 5.56 (500 / 90 MWh).");
    assertThat(why.notes().get(0)).startsWith("The price rises until B just breaks even.");
  }

  @Test
  void aRangeIsShownWithItsReason() {
    // In hour 4, A is full and B is at its minimum.
    assertThat(explain(Sample.THREE_UNITS_UNIFORM.load(), "lmp", 3).notes())
        .anyMatch(
            note -> note.contains("30.00 to 50.00") && note.contains("one more would cost 50.00"));
  }

  @Test
  void whereNoOneUnitSetsThePriceItSaysWhatDoes() {
    // Hour 2 needs half of B, whose start of 15 per MW also lets it displace C in hour 1.
    Market market =
        Markets.market(
            List.of(
                Markets.unit("B", 0, 100, 20, 0, 1500),
                Markets.unit("C", 0, 100, 26, 0, 0),
                Markets.unit("D", 0, 100, 90, 0, 0)),
            Markets.load(100, 150));
    Explanation why = explain(market, "elmp", 1);
    assertThat(why.value()).isCloseTo(20 + 15 - (26 - 20), PRICE);
    assertThat(why.notes().get(0))
        .startsWith("No one offer sets this price")
        .contains("C produces less in hour 1");
  }

  @Test
  void aRampMakesAPriceNegative() {
    Explanation why =
        explain(
            Markets.parse(
                """
      'periods': 2, 'demands': [{'name': 'Load', 'maxMw': [50, 100]}], 'generators': [
        {'name': 'Slow', 'maxMw': 200, 'marginalCost': 20, 'rampUpMwPerHour': 20}, {'name': 'Peaker', 'maxMw': 100, 'marginalCost': 70}]"""),
            "lmp",
            0);
    assertThat(why.sentence())
        .isEqualTo(
            "Hour 1, LMP -30.00 = Slow's marginal cost 20.00 + Slow's marginal cost in hour 2, 20.00 − Peaker's marginal cost saved in hour 2, 70.00.");
    assertThat(why.notes().get(0)).contains("The ramp limit of Slow", "so the price is negative");
  }

  @Test
  void aSidePaymentIsCostsLessEarnings() {
    Comparison result = Solving.solve(Sample.THREE_UNITS_UNIFORM.load());
    Explanation why =
        new UpliftStory(result.cleared(), result.priced().get(0), Uplift.MAKE_WHOLE)
            .of(under("lmp", result).account("B"));
    // 322 MWh at 50, five hours at 100, and a start.
    assertThat(why.notes().get(0))
        .isEqualTo("B is paid 2,300: it earns 14,900 and its costs are 17,200.");
  }

  @ParameterizedTest
  @EnumSource(names = {"OJALGO", "NATIVE"})
  void termsAddUpToTheNumberShownOnRandomMarkets(EngineChoice engine) {
    List<Market> solved = new ArrayList<>();
    Stream.concat(
            IntStream.range(0, Integer.getInteger("seeds", 300)).mapToObj(RandomMarkets::small),
            Stream.concat(
                IntStream.range(0, Integer.getInteger("seeds", 300) / 2)
                    .mapToObj(RandomMarkets::limited),
                Stream.of(RandomMarkets.daily(6, 12, 3))))
        .forEach(
            market -> {
              if (Solving.outcome(market, EngineChoice.AUTO) instanceof Comparison result) {
                solved.add(market);
                Explanations explanations =
                    new Explanations(result, new Solver(engine, new Cancellation()));
                for (RuleResult.Priced priced : result.priced()) {
                  for (int t = 0; t < market.periods(); t++) {
                    Explanation why = explanations.price(priced, 0, t);
                    assertAddsUp(why, priced.settlement().prices().at(t));
                    assertThat(why.sentence().contains("Convention"))
                        .as("%s: %s", market.name(), why)
                        .isIn(false, priced.settlement().prices().isArbitrary(t));
                  }
                  assertUpliftAddsUp(result, priced);
                }
              }
            });
    assertThat(solved).hasSizeGreaterThan(Integer.getInteger("seeds", 300) / 2);
  }

  static void assertUpliftAddsUp(Comparison result, RuleResult.Priced priced) {
    for (Uplift measure : Uplift.values()) {
      UpliftStory story = new UpliftStory(result.cleared(), priced, measure);
      assertAddsUp(story.ofAll(), measure.of(priced.settlement()));
      priced
          .settlement()
          .accounts()
          .forEach(account -> assertAddsUp(story.of(account), measure.of(account)));
    }
  }

  private static void assertAddsUp(Explanation why, double number) {
    assertThat(why.terms().stream().mapToDouble(Explanation.Term::amount).sum())
        .as("%s", why)
        .isCloseTo(number, MONEY);
    assertThat(
            Numbers.cents(
                why.shownAmounts().stream().reduce(BigDecimal.ZERO, BigDecimal::add).doubleValue()))
        .isEqualTo(Numbers.cents(number));
    assertThat(why.notes()).isNotEmpty();
  }

  @Test
  void theRulesThatSearchExplainTheirPricesToo() {
    List<Market> solved =
        Stream.concat(
                Stream.of(Sample.values()).map(Sample::load),
                IntStream.range(0, 40).mapToObj(RandomMarkets::small))
            .filter(market -> Solving.outcome(market, EngineChoice.AUTO) instanceof Comparison)
            .toList();
    assertThat(solved).hasSizeGreaterThan(Sample.values().length + 20);
    solved.forEach(market -> assertAllPricesAddUp(Solving.solveAll(market)));
  }

  @Test
  void aBusPriceIsSplitIntoEnergyAndCongestion() {
    Comparison result = Solving.solve(NetworkTest.triangle(80));
    Explanation why =
        new Explanations(result, Solving.solver()).price(result.priced().get(0), 2, 0);
    assertThat(why.sentence())
        .isEqualTo(
            "Hour 1, LMP at 3 30.00 = G2's marginal cost 40.00 (20 × 2 MWh) − G1's marginal cost saved 10.00.");
    assertThat(String.join(" ", why.notes()))
        .contains(
            "10.00 for energy, the price at 1, plus 20.00 for congestion",
            "The line 1-3 is full, at 80 MW from 1 to 3");
  }

  static void assertAllPricesAddUp(Comparison result) {
    Explanations explanations = new Explanations(result, Solving.solver());
    for (RuleResult.Priced priced : result.priced()) {
      for (int k = 0; k < result.market().periods() * result.market().network().busCount(); k++) {
        int bus = k / result.market().periods();
        int t = k % result.market().periods();
        assertAddsUp(
            explanations.price(priced, bus, t), priced.settlement().prices().atBus(bus).at(t));
      }
      UpliftStory story = new UpliftStory(result.cleared(), priced, Uplift.LOST_OPPORTUNITY);
      assertAddsUp(story.ofAll(), priced.settlement().lostOpportunity());
    }
  }

  static Explanation explain(Market market, String rule, int period) {
    Comparison result = Solving.solve(market);
    return new Explanations(result, new Solver(EngineChoice.AUTO, new Cancellation()))
        .price(result.priced(PricingRules.byId(rule).orElseThrow()).orElseThrow(), 0, period);
  }
}
