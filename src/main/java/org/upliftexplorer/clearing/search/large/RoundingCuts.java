package org.upliftexplorer.clearing.search.large;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.upliftexplorer.clearing.search.Knapsack;
import org.upliftexplorer.clearing.search.Knapsack.Level;
import org.upliftexplorer.clearing.search.Knapsack.Supply;
import org.upliftexplorer.solver.LinearExpression;
import org.upliftexplorer.solver.LinearProgram;
import org.upliftexplorer.solver.program.Row;
import org.upliftexplorer.tolerance.Share;

/**
 * Mixed-integer rounding cuts (Marchand and Wolsey, 2001) of a {@link Knapsack}. They say, for
 * example, that 100 MW more than the running units give takes a whole unit of 355 MW, or two of 55.
 *
 * <p>Each fleet's ceilings are measured from one of its levels, its base. The knapsack is then
 * divided by a step, and rounded. As a unit is in just one state, each of its levels is rounded on
 * its own. An engine does not know that, and its cuts are far weaker.
 */
final class RoundingCuts {
  private static final int MOST_CUTS = 3;
  private static final int MOST_STEPS = 60;

  /** A cut must remove at least this much, in steps for each unit of its length. */
  private static final double LEAST_DEPTH = 1e-3;

  /** A remainder nearer to a whole step than this gives a cut that is useless or inexact. */
  private static final double LEAST_REMAINDER = 0.005;

  private final Knapsack knapsack;
  private final double[][] mw;
  private final double[][] counts;

  /** The fleets whose units are not all at one level. */
  private final int[] split;

  /** The others that are measured from their least. The rest are taken at their most. */
  private final LinearExpression extraMw = new LinearExpression();

  private final double extraNowMw;
  private double neededMw;

  private record Cut(double depth, Row row) {}

  private RoundingCuts(Knapsack knapsack, double[] point) {
    this.knapsack = knapsack;
    mw = byLevel(Level::mw);
    counts = byLevel(level -> level.count().valueAt(point));
    split = IntStream.range(0, mw.length).filter(fleet -> used(fleet).count() > 1).toArray();
    neededMw = knapsack.neededMw();
    for (Supply supply : knapsack.others()) {
      boolean nearLeast = 2 * supply.mw().valueAt(point) < supply.leastMw() + supply.mostMw();
      neededMw -= nearLeast ? supply.leastMw() : supply.mostMw();
      if (nearLeast) {
        extraMw.plus(1, supply.mw()).plus(-supply.leastMw());
      }
    }
    extraNowMw = extraMw.valueAt(point);
  }

  /** The few cuts that a point breaks by most. Every whole solution meets them. */
  static List<Row> brokenBy(double[] point, Knapsack knapsack) {
    RoundingCuts cuts = new RoundingCuts(knapsack, point);
    return cuts.steps()
        .mapToObj(cuts::deepest)
        .flatMap(Optional::stream)
        .sorted(Comparator.comparingDouble(cut -> -cut.depth))
        .limit(MOST_CUTS)
        .map(Cut::row)
        .toList();
  }

  private double[][] byLevel(ToDoubleFunction<Level> value) {
    return knapsack.fleets().stream()
        .map(levels -> levels.stream().mapToDouble(value).toArray())
        .toArray(double[][]::new);
  }

  private IntStream used(int fleet) {
    return IntStream.range(0, mw[fleet].length).filter(level -> counts[fleet][level] > Share.WHOLE);
  }

  /**
   * The distances between the levels that a fleet is split over, their halves, and its units' size.
   */
  private DoubleStream steps() {
    return Arrays.stream(split)
        .boxed()
        .flatMapToDouble(
            fleet ->
                DoubleStream.concat(
                    DoubleStream.of(mw[fleet][mw[fleet].length - 1]),
                    used(fleet)
                        .boxed()
                        .flatMapToDouble(
                            low ->
                                used(fleet).mapToDouble(high -> mw[fleet][high] - mw[fleet][low]))))
        .flatMap(distance -> DoubleStream.of(distance, distance / 2))
        .filter(step -> step > 1)
        .distinct()
        .limit(MOST_STEPS);
  }

  /** Starts from each fleet's most used level, and tries the other bases one by one. */
  private Optional<Cut> deepest(double step) {
    double[] base = new double[mw.length];
    Arrays.setAll(
        base,
        fleet ->
            mw[fleet][
                used(fleet)
                    .reduce((one, other) -> counts[fleet][other] > counts[fleet][one] ? other : one)
                    .orElse(0)]);
    double best = depth(step, base);
    for (int fleet : split) {
      for (int level : used(fleet).toArray()) {
        double kept = base[fleet];
        base[fleet] = mw[fleet][level];
        double depth = base[fleet] == kept ? best : depth(step, base);
        base[fleet] = depth > best ? base[fleet] : kept;
        best = Math.max(best, depth);
      }
    }
    return best > LEAST_DEPTH ? Optional.of(new Cut(best, row(step, base))) : Optional.empty();
  }

  private double neededSteps(double step, double[] base) {
    double needed = neededMw;
    for (int fleet = 0; fleet < base.length; fleet++) {
      double size = 0;
      for (double count : counts[fleet]) {
        size += count;
      }
      needed -= Math.rint(size) * base[fleet];
    }
    return needed / step;
  }

  private double depth(double step, double[] base) {
    double needed = neededSteps(step, base);
    double remainder = needed - Math.floor(needed);
    if (remainder < LEAST_REMAINDER || remainder > 1 - LEAST_REMAINDER) {
      return 0;
    }
    double missing = Math.ceil(needed) - extraNowMw / step / remainder;
    for (int fleet : split) {
      for (int level = 0; level < mw[fleet].length; level++) {
        missing -=
            rounded((mw[fleet][level] - base[fleet]) / step, remainder) * counts[fleet][level];
      }
    }
    double squares = Share.NOISE;
    for (int fleet = 0; fleet < base.length && missing > 0; fleet++) {
      double off = rounded(-base[fleet] / step, remainder);
      double full = rounded((mw[fleet][mw[fleet].length - 1] - base[fleet]) / step, remainder);
      squares += off * off + full * full;
    }
    return Math.max(0, missing) / Math.sqrt(squares);
  }

  private Row row(double step, double[] base) {
    double needed = neededSteps(step, base);
    double remainder = needed - Math.floor(needed);
    LinearExpression given = new LinearExpression().plus(1 / step / remainder, extraMw);
    for (int fleet = 0; fleet < base.length; fleet++) {
      for (Level level : knapsack.fleets().get(fleet)) {
        given.plus(rounded((level.mw() - base[fleet]) / step, remainder), level.count());
      }
    }
    return given.between(Math.ceil(needed), LinearProgram.INFINITY);
  }

  /**
   * A part of a step counts as a whole one if it covers the remainder, and else as its share of
   * that.
   */
  private static double rounded(double steps, double remainder) {
    double whole = Math.floor(steps + Share.NOISE);
    return steps - whole < Share.NOISE ? whole : whole + Math.min(1, (steps - whole) / remainder);
  }
}
