package org.upliftexplorer.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.upliftexplorer.market.Demand;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.UnitLimits;

/**
 * The full unit model by listing every path of every unit on a grid of 10 MW, sharing nothing with
 * the product. With data on that grid, a unit alone always has a best path on it.
 */
final class Enumeration {
  private static final int GRID = 10;
  private static final int OFF = -1;

  private final Market market;
  private final int periods;
  private final double hours;
  private final Map<Generator, List<Course>> courses = new HashMap<>();

  /** A unit's output in each period or OFF, the reserve that this leaves room for, and its cost. */
  private record Course(List<Integer> mw, List<Double> reserveMw, double cost) {}

  Enumeration(Market market) {
    this.market = market;
    periods = market.periods();
    hours = market.periodMinutes() / 60;
    market
        .generators()
        .forEach(
            unit ->
                courses.put(
                    unit,
                    extend(unit, List.of()).flatMap(mw -> course(unit, mw).stream()).toList()));
  }

  /**
   * The greatest surplus on the grid, or minus infinity. Off the grid there may be a better one.
   */
  double bestSurplus() {
    Map<List<Double>, Double> costByTotals = Map.of(Collections.nCopies(2 * periods, 0.0), 0.0);
    for (Generator unit : market.generators()) {
      Map<List<Double>, Double> next = new HashMap<>();
      costByTotals.forEach(
          (totals, cost) ->
              courses
                  .get(unit)
                  .forEach(
                      course -> {
                        List<Double> sum = new ArrayList<>(totals);
                        for (int t = 0; t < periods; t++) {
                          sum.set(t, totals.get(t) + Math.max(0, course.mw.get(t)));
                          sum.set(
                              periods + t,
                              Math.min(
                                  market.reserveMw().at(t),
                                  totals.get(periods + t) + course.reserveMw.get(t)));
                          if (sum.get(t) > market.wantedMw(t)) {
                            return;
                          }
                        }
                        next.merge(sum, cost + course.cost, Math::min);
                      }));
      costByTotals = next;
    }
    return costByTotals.entrySet().stream()
        .mapToDouble(
            entry ->
                IntStream.range(0, periods)
                        .mapToDouble(
                            t ->
                                entry.getKey().get(periods + t) < market.reserveMw().at(t)
                                    ? Double.NEGATIVE_INFINITY
                                    : value(t, entry.getKey().get(t)))
                        .sum()
                    - entry.getValue())
        .max()
        .orElse(Double.NEGATIVE_INFINITY);
  }

  double bestProfit(Generator unit, double[] energy, double[] reserve) {
    return courses.get(unit).stream()
        .mapToDouble(
            course -> {
              double profit = -course.cost;
              for (int t = 0; t < periods; t++) {
                profit +=
                    hours
                        * (energy[t] * Math.max(0, course.mw.get(t))
                            + reserve[t] * course.reserveMw.get(t));
              }
              return profit;
            })
        .max()
        .orElseThrow();
  }

  /**
   * Everyone's best profit at these prices, less the bill for reserve. Convex hull prices minimize
   * it.
   */
  double lagrangian(double[] energy, double[] reserve) {
    double total =
        market.generators().stream().mapToDouble(unit -> bestProfit(unit, energy, reserve)).sum();
    for (int t = 0; t < periods; t++) {
      total -= hours * reserve[t] * market.reserveMw().at(t);
      for (Demand demand : market.demands()) {
        double margin = market.valuePerMwh(demand, t) - energy[t];
        total +=
            hours * demand.maxMw().at(t) * (demand.bid() == null ? margin : Math.max(0, margin));
      }
    }
    return total;
  }

  private double value(int t, double suppliedMw) {
    double left = suppliedMw;
    double value = 0;
    for (Demand demand :
        market.demands().stream()
            .sorted(Comparator.comparingDouble(each -> -market.valuePerMwh(each, t)))
            .toList()) {
      double taken = Math.min(left, demand.maxMw().at(t));
      value +=
          demand.bid() == null && taken < demand.maxMw().at(t)
              ? Double.NEGATIVE_INFINITY
              : hours * taken * market.valuePerMwh(demand, t);
      left -= taken;
    }
    return value;
  }

  private Stream<List<Integer>> extend(Generator unit, List<Integer> mw) {
    int t = mw.size();
    if (t == periods) {
      return Stream.of(mw);
    }
    return IntStream.concat(
            unit.isAlwaysOn() ? IntStream.of() : IntStream.of(OFF),
            IntStream.iterate(
                (int) unit.minMw().at(t),
                level -> level <= unit.maxMw().at(t),
                level -> level + GRID))
        .boxed()
        .flatMap(level -> extend(unit, Stream.concat(mw.stream(), Stream.of(level)).toList()));
  }

  private Optional<Course> course(Generator unit, List<Integer> mw) {
    UnitLimits limits = unit.limits();
    List<Double> reserveMw = new ArrayList<>();
    double cost = 0;
    double changedAt = -limits.initialHours();
    for (int t = 0; t < periods; t++) {
      boolean on = mw.get(t) != OFF;
      boolean wasOn = t == 0 ? unit.initiallyOn() : mw.get(t - 1) != OFF;
      Double before = t == 0 ? limits.initialMw() : Double.valueOf(mw.get(t - 1));
      double since = t * hours - changedAt;
      double most =
          Math.min(
              unit.maxMw().at(t),
              t + 1 < periods && mw.get(t + 1) == OFF ? limits.shutdownMaxMw() : 1e9);
      most =
          Math.min(
              most,
              !wasOn
                  ? limits.startupMaxMw()
                  : before == null ? 1e9 : before + limits.rampUpMwPerHour() * hours);
      if ((on != wasOn && since < (on ? limits.minDownHours() : limits.minUpHours()))
          || (on && mw.get(t) > most)
          || (wasOn
              && before != null
              && (on
                  ? before - mw.get(t) > limits.rampDownMwPerHour() * hours
                  : before > limits.shutdownMaxMw()))) {
        return Optional.empty();
      }
      cost += on && !wasOn ? PlainCourse.startCost(unit, since) : 0;
      cost += on ? hours * (unit.operatingCost().at(t) + energyCost(unit, t, mw.get(t))) : 0;
      changedAt = on == wasOn ? changedAt : t * hours;
      reserveMw.add(on && !unit.renewable() ? most - mw.get(t) : 0);
    }
    return Optional.of(new Course(mw, reserveMw, cost));
  }

  private static double energyCost(Generator unit, int t, int mw) {
    return unit.blocks().isEmpty()
        ? unit.marginalCost().at(t) * mw
        : unit.blocks().stream()
            .flatMap(block -> Collections.nCopies((int) block.size(), block.cost()).stream())
            .limit(mw)
            .mapToDouble(cost -> cost)
            .sum();
  }
}
