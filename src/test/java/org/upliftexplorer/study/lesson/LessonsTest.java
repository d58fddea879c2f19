package org.upliftexplorer.study.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.upliftexplorer.testing.Markets.load;
import static org.upliftexplorer.testing.Markets.market;
import static org.upliftexplorer.testing.Markets.unit;
import static org.upliftexplorer.testing.Solving.MONEY;
import static org.upliftexplorer.testing.Solving.PRICE;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.upliftexplorer.charts.LessonCharts;
import org.upliftexplorer.io.Sample;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.pricing.Explanation;
import org.upliftexplorer.pricing.PricingRules;
import org.upliftexplorer.pricing.RuleResult;
import org.upliftexplorer.settlement.Uplift;
import org.upliftexplorer.solver.EngineChoice;
import org.upliftexplorer.study.Comparison;
import org.upliftexplorer.testing.Markets;
import org.upliftexplorer.testing.MixedMarkets;
import org.upliftexplorer.testing.RandomMarkets;
import org.upliftexplorer.testing.Solving;

class LessonsTest {
  private static final String TRIANGLE =
      """
      "periods": 1, "buses": ["1", "2", "3"],
      "lines": [{"name": "1-2", "from": "1", "to": "2", "reactance": 0.1},
                {"name": "1-3", "from": "1", "to": "3", "reactance": 0.1, "limitMw": 80},
                {"name": "2-3", "from": "2", "to": "3", "reactance": 0.1}],
      "generators": [{"name": "G1", "minMw": 0, "maxMw": 200, "marginalCost": 10, "bus": "1"},
                     {"name": "G2", "minMw": 0, "maxMw": 200, "marginalCost": 20, "bus": "2"}],
      "demands": [{"name": "Town", "maxMw": 150, "bus": "3"}, {"name": "Mill", "maxMw": 50, "bus": "1"}]
      """;

  @Test
  void theCostOfEachDemandIsWhatClearingThatDemandCostsAndTheHeightIsTheLostOpportunity() {
    int compared = 0;
    for (int seed = 0; seed < 25; seed++) {
      Random random = new Random(seed);
      List<Generator> units = new ArrayList<>();
      for (int k = 0; k < 4; k++) {
        int min = 10 * random.nextInt(5);
        units.add(
            unit(
                "U" + k,
                min,
                min + 10 * (1 + random.nextInt(4)),
                10 + random.nextInt(40),
                50 * random.nextInt(3),
                100 * random.nextInt(4)));
      }
      if (!(Solving.outcome(market(units, load(45)), EngineChoice.AUTO)
          instanceof Comparison solved)) {
        continue;
      }
      for (RuleResult.Priced priced : solved.priced()) {
        CostOfDemand picture = CostOfDemand.of(solved, priced, 0);
        assertThat(picture.lostOpportunity(picture.chosen()))
            .isCloseTo(priced.settlement().lostOpportunity(), MONEY);
      }
      List<Point> curve = picture(solved, "lmp", 0, CostOfDemand.class).curve();
      for (int k = 20; k < curve.size(); k += 67) {
        Point point = curve.get(k);
        if (Math.abs(point.mw() - Math.rint(point.mw())) < 1e-3) {
          continue;
        }
        if (Solving.outcome(market(units, load(point.mw())), EngineChoice.AUTO)
            instanceof Comparison other) {
          assertThat(point.cost()).isCloseTo(other.cleared().productionCost(), within(1e-3));
          compared++;
        } else {
          assertThat(point.cost()).isNaN();
        }
      }
    }
    assertThat(compared).isGreaterThan(50);
  }

  @Test
  void withOtherHoursHeldAUnitThatStopsPaysToStartAgain() {
    Comparison solved =
        Solving.solve(
            market(
                List.of(unit("A", 0, 100, 10, 0, 0), unit("B", 20, 50, 30, 0, 700)),
                load(130, 110, 130)));
    CostOfDemand picture = picture(solved, "lmp", 1, CostOfDemand.class);
    assertThat(picture.today().cost()).isCloseTo(90 * 10 + 20 * 30, MONEY);
    // No demand at all would stop B, which hour 3 needs again.
    assertThat(picture.curve().get(0)).isEqualTo(new Point(0, 700));
    assertThat(picture.reading()).contains("Every other hour is held as scheduled");
  }

  @Test
  void elmpsLineMeetsTheTrueCostAtCapacityAndLipsAtTheScheduledOutput() {
    // B costs 60 per MWh and 500 to start, holds 200 MW, and is scheduled for 90.
    Comparison solved = Solving.solve(Sample.ONE_HOUR.load());
    UnitCost elmp = picture(solved, "elmp", 0, UnitCost.class);
    assertThat(elmp.unit()).isEqualTo("B");
    assertThat(elmp.startCost()).isEqualTo(500);
    assertThat(elmp.replaced()).hasSize(2);
    assertThat(elmp.replaced().get(1).cost()).isCloseTo(500 + 60 * 200, MONEY);
    List<Point> lip = picture(solved, "lip", 0, UnitCost.class).replaced();
    assertThat(lip.get(lip.size() - 1).cost() * 90 / 200).isCloseTo(500 + 60 * 90, MONEY);
    assertThat(lesson(solved, "elmp", OptionalInt.empty(), 0).lead())
        .isEqualTo(
            "One more MWh would come from B, and ELMP adds 2.50 of its fixed costs to the 60.00 that the energy costs.");
  }

  @Test
  void dpasWaterfallRunsFromTheLossesAtTheLmpToWhoIsCharged() {
    // B loses its start of 500. The rise of 500 / 90 mends that, and costs Buyer 2, who bids 63,
    // 2.56 on each of its 30 MWh.
    Comparison solved = Solving.solve(Sample.ONE_HOUR.load());
    List<Waterfall.Bar> bars = picture(solved, "dpa", 0, Waterfall.class).bars();
    double left = 30 * (60 + 500.0 / 90 - 63);
    assertThat(bars)
        .extracting(Waterfall.Bar::label)
        .containsExactly(
            "Losses at the LMP",
            "Hour 1: price +5.56",
            "Left to pay on the side",
            "Charged to Buyer 1");
    assertThat(bars.stream().mapToDouble(Waterfall.Bar::to).toArray())
        .containsExactly(new double[] {500, left, left, 0}, MONEY);
  }

  @Test
  void oneMoreMwhGoesRoundTheFullLine() {
    // Line 1-3 carries 2/3 of what leaves bus 1 and 1/3 of what leaves bus 2, so bus 2 makes 2 more
    // and bus 1 makes 1 less.
    Lesson lesson = lesson(Solving.solve(Markets.parse(TRIANGLE)), "lmp", OptionalInt.of(2), 0);
    NextMwh next = (NextMwh) lesson.pictures().get(0);
    assertThat(next.supplied().stream().mapToDouble(mwh -> mwh).toArray())
        .containsExactly(new double[] {-1, 2, 0}, PRICE);
    assertThat(next.flows().stream().mapToDouble(mwh -> mwh).toArray())
        .containsExactly(new double[] {-1, 0, 1}, PRICE);
  }

  @Test
  void theMeanOfANetworkIsExplainedAsTheMean() {
    Lesson lesson = lesson(Solving.solve(Markets.parse(TRIANGLE)), "lmp", OptionalInt.empty(), 0);
    assertThat(lesson.lead())
        .isEqualTo(
            "25.00 is the mean of what buyers pay, which runs from 10.00 at bus 1 to 30.00 at bus 3.");
    assertThat(lesson.arithmetic().terms().stream().mapToDouble(Explanation.Term::amount).toArray())
        .containsExactly(new double[] {30 * 0.75, 10 * 0.25}, PRICE);
  }

  @ParameterizedTest
  @EnumSource(Sample.class)
  void everySampleHasItsLessons(Sample sample) {
    checkLessons(Solving.solve(sample.load()));
  }

  @Test
  void soDoMarketsWithRampsReserveAndLines() {
    int solved = 0;
    for (int seed = 0; seed < Integer.getInteger("seeds", 16); seed++) {
      Market market =
          seed % 2 == 0
              ? RandomMarkets.limited(seed)
              : RandomMarkets.onNetwork(RandomMarkets.small(seed), 3, seed, 0.3, 0.6);
      if (Solving.outcome(market, EngineChoice.AUTO) instanceof Comparison) {
        checkLessons(Solving.solve(market, PricingRules.all().subList(0, 5)));
        solved++;
      }
    }
    assertThat(solved).isGreaterThan(4);
  }

  @Test
  void soDoMarketsWithStoresOutagesAndContingencies() {
    int solved = 0;
    for (int seed = 0; seed < Integer.getInteger("seeds", 12); seed++) {
      if (Solving.outcome(MixedMarkets.of(seed), EngineChoice.AUTO) instanceof Comparison result) {
        checkLessons(result.under(PricingRules.all().subList(0, 4)));
        solved++;
      }
    }
    assertThat(solved).isGreaterThan(4);
  }

  @Test
  void theHeightCountsStopsAndLeavesOutUnitsOnOutage() {
    // Coal cannot run as low as 40 MW, and pays 70 to stop. At Gas's price of 30 it would make
    // 1,000.
    Comparison solved =
        Solving.solve(
            Markets.parse(
                """
        'periods': 1, 'demands': [{'name': 'Town', 'maxMw': 50}, {'name': 'Roofs', 'maxMw': -10}],
        'generators': [{'name': 'Gas', 'maxMw': 100, 'marginalCost': 30},
          {'name': 'Out', 'maxMw': 500, 'marginalCost': 1, 'available': false},
          {'name': 'Coal', 'minMw': 60, 'maxMw': 100, 'marginalCost': 20, 'initiallyOn': true, 'shutdownCost': 70}]"""));
    CostOfDemand cost = picture(solved, "lmp", 0, CostOfDemand.class);
    assertThat(cost.today()).isEqualTo(new Point(40, 40 * 30 + 70));
    assertThat(cost.lostOpportunity(cost.chosen())).isCloseTo(1000 + 70, MONEY);
    assertThat(cost.hull().get(cost.hull().size() - 1).mw()).isEqualTo(200);
  }

  @Test
  void aStoresChargingIsDemandOnTheGenerators() {
    CostOfDemand cost = picture(Solving.solve(Sample.BATTERY.load()), "lmp", 0, CostOfDemand.class);
    assertThat(cost.today()).isEqualTo(new Point(155 + 25, 100 * 20 + 80 * 30 + 1000));
    assertThat(cost.reading()).contains("Stores keep their schedule");
  }

  @Test
  void aUnitsCostIsNotOfferedForAPriceThatHoldsAPenalty() {
    Lesson lesson =
        lesson(Solving.solve(Sample.RESERVE_SCARCITY.load()), "lmp", OptionalInt.empty(), 0);
    assertThat(lesson.lead()).contains("shortage of Spin", "360.00", "300.00");
    assertThat(lesson.pictures()).noneMatch(UnitCost.class::isInstance);
    // Gas holds back 40 MW, and is paid 300 for each.
    assertThat(lesson.pictures().get(0).reading())
        .contains("before the $12,000 that they are paid for reserve");
  }

  @Test
  void theFlowIsDrawnOnlyWhileALinkIsFull() {
    Market market =
        Markets.parse(
            """
        'periods': 2, 'buses': ['N', 'S'], 'links': [{'name': 'Cable', 'from': 'N', 'to': 'S', 'limitMw': 40}],
        'demands': [{'name': 'Town', 'bus': 'S', 'maxMw': [60, 30]}],
        'generators': [{'name': 'A', 'bus': 'N', 'maxMw': 100, 'marginalCost': 20}, {'name': 'B', 'bus': 'S', 'maxMw': 100, 'marginalCost': 50}]""");
    Comparison solved = Solving.solve(market);
    assertThat(picture(solved, "lmp", 0, NextMwh.class).supplied()).containsExactly(0.0, 1.0);
    assertThat(lesson(solved, "lmp", OptionalInt.of(1), 1).pictures())
        .noneMatch(NextMwh.class::isInstance);
  }

  /**
   * Each lesson is of the number on show and can be drawn, and no line or schedule lies under the
   * cost's hull.
   */
  private static void checkLessons(Comparison solved) {
    Lessons lessons = new Lessons(solved, Solving.solver());
    BufferedImage image = new BufferedImage(400, 260, BufferedImage.TYPE_INT_RGB);
    for (RuleResult.Priced priced : solved.priced()) {
      List<Lesson> all = new ArrayList<>();
      for (int t :
          IntStream.of(0, solved.market().periods() / 2, solved.market().periods() - 1)
              .distinct()
              .toArray()) {
        Lesson lesson = lessons.price(priced, OptionalInt.empty(), t);
        assertThat(lesson.arithmetic().terms().stream().mapToDouble(Explanation.Term::amount).sum())
            .isCloseTo(priced.settlement().prices().at(t), MONEY);
        all.add(lesson);
        CostOfDemand cost = CostOfDemand.of(solved, priced, t);
        assertThat(cost.curve())
            .allMatch(point -> !(point.cost() < cost.chosen().at(point.mw()) - 1e-2));
        assertThat(cost.curve())
            .anyMatch(
                point ->
                    point.mw() == cost.today().mw() && point.cost() <= cost.today().cost() + 1e-3);
      }
      for (Uplift measure : Uplift.values()) {
        all.add(lessons.uplift(priced, measure, null));
      }
      for (Lesson lesson : all) {
        assertThat(lesson.lead()).endsWith(".").doesNotContain("NaN", "dual", "relax");
        assertThat(lesson.pictures()).isNotEmpty();
        lesson
            .pictures()
            .forEach(
                picture ->
                    LessonCharts.of(picture, solved.market())
                        .draw(image.createGraphics(), 400, 260));
      }
    }
  }

  private static Lesson lesson(Comparison solved, String rule, OptionalInt bus, int t) {
    return new Lessons(solved, Solving.solver())
        .price(solved.priced(PricingRules.byId(rule).orElseThrow()).orElseThrow(), bus, t);
  }

  private static <T> T picture(Comparison solved, String rule, int t, Class<T> type) {
    return lesson(solved, rule, OptionalInt.empty(), t).pictures().stream()
        .filter(type::isInstance)
        .map(type::cast)
        .findFirst()
        .orElseThrow();
  }
}
