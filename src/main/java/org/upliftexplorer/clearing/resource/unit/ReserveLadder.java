package org.upliftexplorer.clearing.resource.unit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.upliftexplorer.clearing.Prices;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Reserve;

/**
 * What a unit's room in one direction earns, when it is filled with the best-paid reserve first.
 * That is concave in the room.
 */
final class ReserveLadder {
  private final List<List<Rung>> byPeriod;

  private record Rung(String name, double mostMw, double price) {}

  ReserveLadder(Market market, Generator unit, List<Reserve> reserves, Prices prices) {
    byPeriod =
        IntStream.range(0, reserves.isEmpty() ? 0 : market.periods())
            .mapToObj(
                t ->
                    reserves.stream()
                        .map(
                            reserve ->
                                new Rung(
                                    reserve.name(),
                                    Math.min(reserve.mostMw(unit), unit.maxMw().at(t)),
                                    prices.of(reserve).at(t)))
                        .sorted(
                            Comparator.comparingDouble(Rung::price)
                                .reversed()
                                .thenComparing(Rung::name))
                        .toList())
            .toList();
  }

  boolean isEmpty() {
    return byPeriod.isEmpty();
  }

  /** What some room earns in an hour. */
  double earnings(int period, double roomMw) {
    double earned = 0;
    double leftMw = roomMw;
    for (Rung rung : rungs(period)) {
      earned += rung.price * Math.max(0, Math.min(leftMw, rung.mostMw));
      leftMw -= rung.mostMw;
    }
    return earned;
  }

  /** The sizes of room at which one reserve gives way to the next. */
  DoubleStream kinks(int period) {
    double[] sizes = rungs(period).stream().mapToDouble(Rung::mostMw).toArray();
    return IntStream.rangeClosed(1, sizes.length)
        .mapToDouble(count -> Arrays.stream(sizes, 0, count).sum());
  }

  /** Says how much of each reserve, by name, some room holds. */
  void fill(int period, double roomMw, BiConsumer<String, Double> hold) {
    double leftMw = roomMw;
    for (Rung rung : rungs(period)) {
      hold.accept(rung.name, Math.max(0, Math.min(leftMw, rung.mostMw)));
      leftMw -= rung.mostMw;
    }
  }

  private List<Rung> rungs(int period) {
    return isEmpty() ? List.of() : byPeriod.get(period);
  }
}
