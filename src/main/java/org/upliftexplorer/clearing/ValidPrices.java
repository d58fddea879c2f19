package org.upliftexplorer.clearing;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.solver.Interval;
import org.upliftexplorer.solver.LinearExpression;
import org.upliftexplorer.solver.PointSet;

/** Every set of prices that a rule allows, and the one convention by which all rules choose. */
public final class ValidPrices {

  private final PointSet set;
  private final int[] variables;
  private final Series units;
  private final int[] reserve;

  /**
   * The set is used up by choosing.
   *
   * @param priceVariables the set's variable for each period's price, at each bus in turn
   * @param units the price per MWh that 1 in each of those variables stands for
   * @param reserveVariables the variable for each period's price, of each reserve in turn, or none
   */
  public ValidPrices(PointSet set, int[] priceVariables, Series units, int[] reserveVariables) {
    this.set = set;
    this.variables = priceVariables.clone();
    this.units = units;
    this.reserve = reserveVariables.clone();
  }

  /**
   * The lowest prices, by their sum. A period with no lowest price takes its highest, and one with
   * neither takes 0. Ties that remain put the higher price in the period of highest demand, then in
   * the earliest. Reserve prices are then chosen in the same way.
   *
   * @param withRanges whether to find each period's range even where that takes many solves
   */
  public Prices lowest(ClearedMarket cleared, boolean withRanges) {
    try (set) {
      Market market = cleared.market();
      List<Integer> periods = cleared.periodsByDemand();
      List<Integer> buses =
          market.hasSeveralBuses()
              ? market.network().buses().stream().sorted().map(market.network()::indexOf).toList()
              : List.of(0);
      List<Integer> order =
          periods.stream()
              .flatMap(t -> buses.stream().map(bus -> bus * periods.size() + t))
              .toList();
      List<Interval> ranges = List.of();
      boolean unique = set.isPoint(variables);
      if (!unique) {
        LinearExpression total = sum(variables, units::at);
        if (withRanges || !set.isBounded(total)) {
          ranges = set.ranges(variables);
          keepLowestWithin(ranges);
        } else {
          set.keepLeast(total);
        }
        if (!isAllAtLowest(ranges)) {
          set.keepHighestInTurn(order.stream().mapToInt(k -> variables[k]).toArray());
        }
      }
      if (reserve.length > 0) {
        set.keepLeast(sum(reserve, t -> 1));
        set.keepHighestInTurn(
            periods.stream()
                .flatMap(t -> Stream.iterate(t, k -> k < reserve.length, k -> k + periods.size()))
                .mapToInt(k -> reserve[k])
                .toArray());
      }
      double[] point = set.anyPoint();
      return prices(point, ranges, unique)
          .withReserves(market, k -> reserve.length == 0 ? 0 : point[reserve[k]])
          .splitByBus(market, cleared.schedule()::mw);
    }
  }

  private void keepLowestWithin(List<Interval> ranges) {
    IntPredicate hasLow = t -> Double.isFinite(ranges.get(t).low());
    IntPredicate hasHigh = t -> Double.isFinite(ranges.get(t).high());
    set.keepLeast(sum(variables, t -> hasLow.test(t) ? units.at(t) : 0));
    set.keepLeast(sum(variables, t -> !hasLow.test(t) && hasHigh.test(t) ? -units.at(t) : 0));
    set.keepNearestZero(
        IntStream.range(0, variables.length)
            .filter(hasLow.or(hasHigh).negate())
            .map(t -> variables[t])
            .toArray());
  }

  private boolean isAllAtLowest(List<Interval> ranges) {
    double[] point = set.anyPoint();
    return !ranges.isEmpty()
        && IntStream.range(0, variables.length)
            .allMatch(t -> new Interval(ranges.get(t).low(), point[variables[t]]).isPoint());
  }

  private Prices prices(double[] point, List<Interval> ranges, boolean unique) {
    Series chosen = perMwh(t -> point[variables[t]]);

    if (ranges.isEmpty()) {
      return unique
          ? Prices.exactly(chosen, Series.ZERO)
          : Prices.withoutRanges(chosen, Series.ZERO);
    }
    return new Prices(
        chosen,
        perMwh(t -> Math.min(ranges.get(t).low(), point[variables[t]])),
        perMwh(t -> Math.max(ranges.get(t).high(), point[variables[t]])),
        Series.ZERO);
  }

  private Series perMwh(IntToDoubleFunction inUnits) {
    // Adding zero turns -0.0 into 0.0.
    return Series.generate(variables.length, t -> units.at(t) * inUnits.applyAsDouble(t) + 0.0);
  }

  private static LinearExpression sum(int[] prices, IntToDoubleFunction weightAt) {
    LinearExpression sum = new LinearExpression();
    IntStream.range(0, prices.length).forEach(t -> sum.plus(weightAt.applyAsDouble(t), prices[t]));
    return sum;
  }
}
