package org.upliftexplorer.study.days;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.Schedule;
import org.upliftexplorer.clearing.SearchLimits;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.solver.Cancellation;
import org.upliftexplorer.solver.EngineChoice;
import org.upliftexplorer.study.Comparison;
import org.upliftexplorer.study.audit.ResultCheck;
import org.upliftexplorer.testing.MixedMarkets;
import org.upliftexplorer.testing.RandomMarkets;
import org.upliftexplorer.testing.Solving;

/**
 * A study's days, joined end to end, must be a schedule of the whole case. {@code -Dseeds=N} tries
 * more markets.
 */
class ChainingTest {
  private static final int DAYS = 3;

  static Stream<Market> markets() {
    return IntStream.range(0, Math.max(1, Integer.getInteger("seeds", 0) / 50))
        .boxed()
        .flatMap(
            seed ->
                Stream.of(
                    RandomMarkets.dailyWithLimits(4, 24 * DAYS, seed)
                        .withSheddableDemand(any -> true),
                    MixedMarkets.daily(4, 24 * DAYS, seed)));
  }

  @ParameterizedTest(name = "market {index}")
  @MethodSource("markets")
  void theJoinedDaysPassTheAuditOfTheWholeCase(Market market) {
    StudyPlan plan =
        new StudyPlan(
            market,
            new StudySettings(
                1,
                1,
                DAYS,
                12,
                List.of("lmp", "elmp", "lip", "dpa"),
                new SearchLimits(0.01, 60, false),
                EngineChoice.AUTO,
                StudySettings.Blocks.UNBROKEN,
                0));
    List<ClearedMarket> days = new ArrayList<>();
    CarryOver state = CarryOver.NONE;
    for (int number = 1; number <= DAYS; number++) {
      StudyDay day = DaySolver.solve(plan, number, state, new Cancellation());
      assertThat(day.outcome())
          .isInstanceOfSatisfying(Comparison.class, result -> days.add(result.cleared()));
      state = day.end();
    }
    Map<Schedule.Key, Series> joined =
        keys(market)
            .collect(
                Collectors.toMap(
                    key -> key,
                    key ->
                        Series.generate(
                            market.periods(),
                            t -> days.get(t / 24).schedule().get(key).at(t % 24))));
    ClearedMarket whole =
        new ClearedMarket(
            market,
            new Schedule(
                market, (unit, t) -> days.get(t / 24).schedule().isOn(unit, t % 24), joined),
            false,
            0);
    assertThat(ResultCheck.faults(whole)).isEmpty();
    assertThat(days.stream().mapToDouble(ClearedMarket::productionCost).sum())
        .isCloseTo(whole.productionCost(), Solving.MONEY);
  }

  private static Stream<Schedule.Key> keys(Market market) {
    return Stream.of(
            market.participants().stream().map(Schedule.Key::mw),
            market.sellers().stream()
                .flatMap(
                    seller ->
                        market.allReserves().stream()
                            .map(reserve -> Schedule.Key.reserve(seller, reserve.name()))),
            market.storage().stream()
                .flatMap(
                    store ->
                        Stream.of(
                                Schedule.Quantity.CHARGE,
                                Schedule.Quantity.DISCHARGE,
                                Schedule.Quantity.LEVEL)
                            .map(quantity -> Schedule.Key.of(quantity, store.name()))),
            market.reserves().stream()
                .map(reserve -> Schedule.Key.of(Schedule.Quantity.SHORTFALL, reserve.name())),
            market.network().lines().stream().map(line -> Schedule.Key.flow(line.name())),
            market.network().links().stream().map(link -> Schedule.Key.flow(link.name())))
        .flatMap(keys -> keys);
  }
}
