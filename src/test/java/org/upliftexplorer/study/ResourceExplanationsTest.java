package org.upliftexplorer.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.upliftexplorer.study.ExplanationsTest.explain;
import static org.upliftexplorer.testing.Markets.parse;

import org.junit.jupiter.api.Test;
import org.upliftexplorer.io.Sample;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.InputValues;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Place;
import org.upliftexplorer.pricing.Explanation;
import org.upliftexplorer.pricing.PricingRules;
import org.upliftexplorer.pricing.RuleResult;
import org.upliftexplorer.settlement.Uplift;
import org.upliftexplorer.solver.EngineChoice;
import org.upliftexplorer.testing.Markets;
import org.upliftexplorer.testing.MixedMarkets;
import org.upliftexplorer.testing.Solving;

/** Explanations of markets with stores, reserves, injections, links and contingencies. */
class ResourceExplanationsTest {
  @Test
  void aStoreSetsThePriceWithEnergyFromAnEarlierHour() {
    Market market =
        parse(
            """
        'periods': 2, 'demands': [{'name': 'Town', 'maxMw': [50, 110]}],
        'generators': [{'name': 'A', 'maxMw': 100, 'marginalCost': 20}],
        'storage': [{'name': 'Lake', 'chargeMw': 50, 'dischargeMw': 50, 'capacityMwh': 50,
          'chargeEfficiency': 0.8, 'dischargeEfficiency': 0.5, 'marginalCost': 3}]""");
    Explanation why = explain(market, "lmp", 1);
    assertThat(why.sentence())
        .isEqualTo(
            "Hour 2, LMP 53.00 = Lake's cost of discharging 3.00 + A's marginal cost in hour 1, 50.00 (20 × 2.5 MWh).");
    assertThat(notes(why))
        .contains(
            "A store sets this price.",
            "comes from hour 1, where it charges 2.5 MWh more (1 / 0.8 / 0.5, as 40% of");
  }

  @Test
  void aLaterHourGivesUpWhatAStoreDoesNotCharge() {
    Market market =
        parse(
            """
        'periods': 2, 'demands': [{'name': 'Town', 'maxMw': [90, 150]}],
        'generators': [{'name': 'A', 'maxMw': 100, 'marginalCost': 20}, {'name': 'B', 'maxMw': 100, 'marginalCost': 50}],
        'storage': [{'name': 'Lake', 'chargeMw': 50, 'dischargeMw': 50, 'capacityMwh': 50, 'chargeEfficiency': 0.8}]""");
    Explanation why = explain(market, "lmp", 0);
    assertThat(why.sentence())
        .isEqualTo("Hour 1, LMP 40.00 = B's marginal cost in hour 2, 40.00 (50 × 0.8 MWh).");
    assertThat(notes(why))
        .contains(
            "charges 1 MWh less in hour 1",
            "given up in hour 2, where it discharges 0.8 MWh less (1 × 0.8,")
        .doesNotContain("fixed costs");
  }

  @Test
  void aShortageIsNamedWithItsSizeAndPenalty() {
    Explanation why = explain(Sample.RESERVE_SCARCITY.load(), "lmp", 0);
    assertThat(why.sentence())
        .isEqualTo(
            "Hour 1, LMP 360.00 = Gas's marginal cost 60.00 + Spin's shortage penalty 300.00.");
    assertThat(notes(why))
        .contains(
            "A shortage of reserve sets this price.",
            "Spin is 10 MW short",
            "penalty of 300",
            "The price of Spin is 300.00");
  }

  @Test
  void aReservesPriceIsTheEnergyThatItDisplaces() {
    Market market =
        parse(
            """
        'periods': 1, 'demands': [{'name': 'Town', 'maxMw': 120}],
        'generators': [{'name': 'A', 'maxMw': 100, 'marginalCost': 20}, {'name': 'B', 'maxMw': 100, 'marginalCost': 50}],
        'reserves': [{'name': 'Fast', 'mw': 10, 'units': ['A']}]""");
    assertThat(notes(explain(market, "lmp", 0)))
        .contains(
            "The price of Fast is 30.00 = B's marginal cost 50.00 − A's marginal cost saved 20.00.");
  }

  @Test
  void aContingencyIsNamedThoughOneUnitIsMarginal() {
    assertThat(notes(atBus(Sample.CONTINGENCY.load(), "lmp", 1)))
        .contains(
            "Local is marginal",
            "If East were lost, West would be at its emergency limit of 120 MW from Valley to City");
    assertThat(notes(atBus(Markets.variant(Sample.CONTINGENCY), "lmp", 1))).doesNotContain("limit");
  }

  @Test
  void whatBindsInTheRulesOwnRunCounts() {
    // Local must make at least 50 MW, so the schedule imports only 100. Relaxed, it makes 30.
    Market market = InputValues.with(Sample.CONTINGENCY.load(), Place.of(Field.MIN_MW, 1), 50);
    assertThat(notes(atBus(market, "lmp", 1))).doesNotContain("were lost");
    assertThat(notes(atBus(market, "elmp", 1)))
        .contains(
            "In the dispatch that ELMP prices, though not in the schedule, if East were lost");
  }

  @Test
  void aFullLinkIsCongestion() {
    Market market =
        parse(
            """
        'periods': 1, 'buses': ['N', 'S'], 'links': [{'name': 'Cable', 'from': 'S', 'to': 'N', 'limitMw': 40}],
        'demands': [{'name': 'Town', 'bus': 'S', 'maxMw': 60}],
        'generators': [{'name': 'A', 'bus': 'N', 'maxMw': 100, 'marginalCost': 20}, {'name': 'B', 'bus': 'S', 'maxMw': 100, 'marginalCost': 50}]""");
    assertThat(notes(atBus(market, "lmp", 1)))
        .contains("plus 30.00 for congestion", "The link Cable is full, at 40 MW from N to S.");
  }

  @Test
  void dpaRaisesTheHourInWhichAStoreSells() {
    // The store makes 250 at the LMP, and then pays 12.50 more for each of 25 MWh.
    Explanation why = explain(Sample.BATTERY.load(), "dpa", 1);
    assertThat(why.terms())
        .extracting(Explanation.Term::label)
        .containsExactly("LMP", "Battery's profit at the LMP", "Its loss from the move in hour 1");
    assertThat(why.terms().stream().mapToDouble(Explanation.Term::amount).toArray())
        .containsExactly(new double[] {50, -250.0 / 20, 25 * 12.5 / 20}, Solving.PRICE);
  }

  @Test
  void movingAllPricesCanCoverAStoresLossOnWhatItMustKeep() {
    // It buys 20 MWh at 20 and sells 5 at 100, with 5 × 70 of its own costs: 250 short on 100 of
    // net sales.
    Market market =
        parse(
            """
        'periods': 2, 'demands': [{'name': 'Town', 'maxMw': [50, 150]}], 'dpa': {'conditioning': 'uniform'},
        'generators': [{'name': 'A', 'maxMw': 100, 'marginalCost': 20}, {'name': 'B', 'maxMw': 100, 'marginalCost': 100}],
        'storage': [{'name': 'Lake', 'chargeMw': 20, 'dischargeMw': 20, 'capacityMwh': 30, 'finalMwh': 15, 'marginalCost': 70}]""");
    Explanation why = explain(market, "dpa", 0);
    assertThat(why.sentence())
        .isEqualTo(
            "Hour 1, DPA 70.00 = LMP 20.00 + Lake's loss at the LMP 50.00 (250 / 100 × 20).");
    assertThat(notes(why)).contains("rise by 250.00%", "its sales are 100 more than its purchases");
  }

  @Test
  void aStoresLossIsItsChargingLessItsRevenue() {
    Market market = Sample.BATTERY.load();
    assertThat(uplift(market, "elmp", Uplift.MAKE_WHOLE, "Battery").sentence())
        .isEqualTo(
            "ELMP make-whole, Battery 200.00 = Cost of charging 1,000.00 (25 MWh) − Revenue 800.00 (20 MWh).");
    assertThat(notes(uplift(market, "elmp", Uplift.LOST_OPPORTUNITY, "Battery")))
        .contains("by charging less in hour 1, and discharging less in hour 2.");
  }

  @Test
  void anInjectionIsNeverMadeWholeAndAStopIsACost() {
    Market market =
        parse(
            """
        'periods': 1, 'demands': [{'name': 'Town', 'maxMw': 50}, {'name': 'Roofs', 'maxMw': -10}],
        'generators': [{'name': 'Wind', 'maxMw': 100, 'marginalCost': -5},
          {'name': 'Coal', 'minMw': 60, 'maxMw': 100, 'marginalCost': 20, 'initiallyOn': true, 'shutdownCost': 70}]""");
    Explanation roofs = uplift(market, "lmp", Uplift.MAKE_WHOLE, "Roofs");
    assertThat(roofs.value()).isZero();
    assertThat(notes(roofs))
        .contains("Roofs pays 50 for the energy that it injects", "never made whole");
    assertThat(uplift(market, "lmp", Uplift.MAKE_WHOLE, "Coal").sentence())
        .isEqualTo("LMP make-whole, Coal 70.00 = Shut-down cost 70.00.");
  }

  @Test
  void everyPriceAndUpliftAddsUpOnRandomMarkets() {
    int seeds = Integer.getInteger("seeds", 30);
    int solved = 0;
    for (int seed = 0; seed < seeds; seed++) {
      if (Solving.outcome(MixedMarkets.of(seed), EngineChoice.AUTO) instanceof Comparison result) {
        ExplanationsTest.assertAllPricesAddUp(result);
        result.priced().forEach(priced -> ExplanationsTest.assertUpliftAddsUp(result, priced));
        solved++;
      }
    }
    assertThat(solved).isGreaterThan(seeds / 3);
  }

  private static Explanation atBus(Market market, String rule, int bus) {
    Comparison result = Solving.solve(market);
    return new Explanations(result, Solving.solver()).price(priced(result, rule), bus, 0);
  }

  private static Explanation uplift(Market market, String rule, Uplift measure, String name) {
    Comparison result = Solving.solve(market);
    RuleResult.Priced priced = priced(result, rule);
    return new UpliftStory(result.cleared(), priced, measure).of(priced.settlement().account(name));
  }

  private static RuleResult.Priced priced(Comparison result, String rule) {
    return result.priced(PricingRules.byId(rule).orElseThrow()).orElseThrow();
  }

  private static String notes(Explanation why) {
    return String.join(" ", why.notes());
  }
}
