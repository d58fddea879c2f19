package org.upliftexplorer.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.upliftexplorer.testing.Solving.under;

import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.Prices;
import org.upliftexplorer.clearing.Schedule;
import org.upliftexplorer.clearing.network.FlowLimit;
import org.upliftexplorer.clearing.network.Grid;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.TransmissionLine;
import org.upliftexplorer.pricing.PricingRules;
import org.upliftexplorer.settlement.Settlement;
import org.upliftexplorer.solver.EngineChoice;
import org.upliftexplorer.testing.Markets;
import org.upliftexplorer.testing.Solving;

/** Networks so large that their limits are added as they bind, by shift factors. */
class LargeNetworkTest {
  private static final int BUSES = 104;
  private static final String CHEAP =
      "{'name': 'Cheap', 'bus': 'b0', 'maxMw': 200, 'marginalCost': 10}";

  @Test
  void pricesBetweenTwoFullLinesAreTheLowestOfTheirRange() {
    Comparison result =
        solve(
            chain(
                1,
                80,
                dear("") + ", {'name': 'Idle', 'bus': 'idle', 'maxMw': 5, 'marginalCost': 7}"));
    Prices lmp = under("lmp", result).prices();

    assertThat(result.cleared().productionCost()).isCloseTo(50 * 10 + 30 * 30, Solving.MONEY);
    assertPrice(lmp.atBus(40), 10, 10, 10);
    assertPrice(lmp.atBus(41), 10, 10, 30);
    assertPrice(lmp.atBus(80), 10, 10, 30);
    assertPrice(lmp.atBus(81), 30, 30, 30);
    assertPrice(lmp.atBus(BUSES), 7, Double.NEGATIVE_INFINITY, 7);
    assertPrice(lmp.atBus(BUSES + 1), 0, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    assertPrice(under("dpa", result).prices().atBus(41), 10, 10, 10);
    assertThat(under("lmp", result).congestionRent()).isCloseTo(50 * 20, Solving.MONEY);
  }

  @Test
  void dpaRaisesOnlyThePricesBeyondTheFullLineToCoverALoss() {
    Comparison result = solve(chain(1, 80, dear(", 'operatingCost': 60")));

    assertThat(under("lmp", result).makeWhole()).isCloseTo(60, Solving.MONEY);
    assertThat(under("dpa", result).prices().atBus(80).at(0)).isCloseTo(10, Solving.PRICE);
    assertThat(under("dpa", result).prices().atBus(81).at(0))
        .isCloseTo(30 + 60.0 / 30, Solving.PRICE);
    assertThat(under("lip", result).prices().atBus(81).at(0))
        .isCloseTo(30 + 60.0 / 30, Solving.PRICE);
  }

  /** With six hours, the program is large enough to be solved through its dual. */
  @Test
  void dpaPutsATiedRiseInTheEarliestHour() {
    Comparison result = solve(chain(6, 80, dear(", 'operatingCost': 60")));
    Prices dpa = under("dpa", result).prices();

    assertThat(dpa.atBus(81).perMwh().stream().toArray())
        .containsExactly(new double[] {30 + 6 * 60.0 / 30, 30, 30, 30, 30, 30}, Solving.PRICE);
    assertPrice(dpa.atBus(81), 42, 30, 42);
    assertPrice(dpa.atBus(80), 10, 10, 10);
  }

  @Test
  void withNoScheduleTheLeastOverloadsAreNamed() {
    Outcome outcome = Solving.outcome(chain(1, 160, dear("")), EngineChoice.AUTO);

    assertThat(((Unsolved) outcome).message())
        .isEqualTo(
            "hour 1 cannot be served within the lines' limits: at best, it overloads l40 by 10 MW (limit 50 MW) and l80 by 10 MW (limit 50 MW)");
  }

  @Test
  void aScheduleRefusesANameThatIsNotItsMarkets() {
    Schedule schedule = Solving.solve(NetworkTest.triangle(100)).cleared().schedule();
    Generator stranger = chain(1, 80, dear("")).generators().get(0);

    assertThatIllegalArgumentException()
        .isThrownBy(() -> schedule.mw(stranger))
        .withMessageContaining("\"Cheap\"");
    assertThatIllegalArgumentException().isThrownBy(() -> schedule.reserveMw(stranger));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> schedule.flowMw(new TransmissionLine("l0", "1", "2", 1, 1)));
  }

  @Test
  void aMeshAgreesWithAModelOfItsAngles() {
    Market market = mesh();
    Comparison result = solve(market);
    ClearedMarket cleared = result.cleared();
    PlainMarket held = PlainMarket.held(market, cleared.schedule());
    Prices lmp = under("lmp", result).prices();

    assertThat(Grid.of(market.network()).binding(cleared.schedule().flowsMw(market.network(), 0)))
        .anyMatch(limit -> limit.lost() == FlowLimit.NONE)
        .anyMatch(limit -> limit.lost() != FlowLimit.NONE);
    assertThat(held.hull().balanced()).isCloseTo(cleared.surplus(), within(0.01));
    assertThat(held.hull().tradingAt(lmp)).isCloseTo(cleared.surplus(), within(0.01));
    Settlement elmp = under("elmp", result);
    assertThat(elmp.networkLostOpportunity()).isPositive();
    assertThat(new PlainModel(market).withNetwork().tradingAt(elmp.prices()))
        .isCloseTo(elmp.congestionRent() + elmp.networkLostOpportunity(), within(0.01));
  }

  private static Comparison solve(Market market) {
    assertThat(Grid.of(market.network()).isLarge()).isTrue();
    return Solving.solve(market, PricingRules.main());
  }

  private static void assertPrice(Prices prices, double chosen, double low, double high) {
    assertThat(new double[] {prices.at(0), prices.low().at(0), prices.high().at(0)})
        .containsExactly(new double[] {chosen, low, high}, Solving.PRICE);
  }

  private static String dear(String more) {
    return "{'name': 'Dear', 'bus': 'b103', 'maxMw': 100, 'marginalCost': 30" + more + "}";
  }

  /**
   * Buses in a row with two limited lines, a cheap unit at one end and the load at the other. Two
   * more stand apart.
   */
  private static Market chain(int periods, double loadMw, String units) {
    return Markets.parse(
        "'periods': %s, 'buses': [%s, 'idle', 'empty'], 'lines': [%s], 'generators': [%s, %s], 'demands': [{'name': 'Load', 'bus': 'b103', 'maxMw': %s}]"
            .formatted(
                periods,
                each(BUSES, k -> "'b" + k + "'"),
                each(
                    BUSES - 1,
                    k -> line(k, k, k + 1, 0.1, k == 40 || k == 80 ? ", 'limitMw': 50" : "")),
                CHEAP,
                units,
                loadMw));
  }

  /**
   * A ring with chords, a series capacitor, a tiny reactance, a phase shift, a link and a
   * contingency.
   */
  private static Market mesh() {
    Random random = new Random(3);
    IntFunction<String> ring =
        k ->
            line(
                k,
                k,
                (k + 1) % BUSES,
                k == 5 ? -0.02 : k == 9 ? 1e-5 : 0.05 + random.nextInt(20) / 100.0,
                ", 'limitMw': 60, 'emergencyLimitMw': 65" + (k == 30 ? ", 'shiftDegrees': 4" : ""));
    IntFunction<String> chord =
        k ->
            line(
                BUSES + k,
                4 * k,
                (4 * k + 37) % BUSES,
                0.3,
                ", 'limitMw': 30, 'emergencyLimitMw': 35");
    IntFunction<String> unit =
        k ->
            "{'name': 'g%s', 'bus': 'b%s', 'minMw': 20, 'maxMw': 150, 'marginalCost': %s, 'operatingCost': %s}"
                .formatted(k, 13 * k, 10 + random.nextInt(50), 100 + random.nextInt(400));
    return Markets.parse(
        "'periods': 1, 'buses': [%s], 'lines': [%s, %s], 'contingencies': ['l0'], 'links': [{'name': 'DC', 'from': 'b2', 'to': 'b70', 'limitMw': 15}], 'generators': [%s], 'demands': [%s]"
            .formatted(
                each(BUSES, k -> "'b" + k + "'"),
                each(BUSES, ring),
                each(20, chord),
                each(8, unit),
                each(
                    BUSES / 2,
                    k -> "{'name': 'd%s', 'bus': 'b%s', 'maxMw': 11}".formatted(k, 2 * k))));
  }

  private static String line(int index, int from, int to, double reactance, String more) {
    return "{'name': 'l%s', 'from': 'b%s', 'to': 'b%s', 'reactance': %s%s}"
        .formatted(index, from, to, reactance, more);
  }

  private static String each(int count, IntFunction<String> item) {
    return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(", "));
  }
}
