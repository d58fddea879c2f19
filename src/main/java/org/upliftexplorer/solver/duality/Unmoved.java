package org.upliftexplorer.solver.duality;

import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.upliftexplorer.solver.LinearExpression;
import org.upliftexplorer.solver.PointSet;

/** Picks out, in a few solves, the many variables that have one value over a convex set. */
final class Unmoved {
  /** A test takes about this many solves, so as many variables are raised before the next. */
  private static final int BETWEEN_TESTS = 4;

  private Unmoved() {}

  /**
   * Those of some variables that are the same at every point. Two opposite extremes in a random
   * direction differ in some variable, unless none of those in that direction can move.
   *
   * @param least a point of the set at which an objective is least
   * @param spread a variable that differs by less has one value
   */
  static Map<Integer, Double> among(
      int[] variables, Function<LinearExpression, double[]> least, double spread) {
    if (variables.length == 0) {
      return Map.of();
    }
    LinearExpression skew = PointSet.skew(variables);
    double[] low = least.apply(skew);
    double[] high = least.apply(new LinearExpression().plus(-1, skew));
    int[] same =
        Arrays.stream(variables).filter(j -> Math.abs(high[j] - low[j]) < spread).toArray();
    return same.length < variables.length
        ? among(same, least, spread)
        : Arrays.stream(same).boxed().collect(Collectors.toMap(j -> j, j -> low[j]));
  }

  /** Raises each variable in turn as far as it can go, and skips those that can no longer move. */
  static void raiseTheOthers(
      PointSet set, int[] variables, Function<LinearExpression, double[]> least, double spread) {
    int[] left = variables;
    while (left.length > 0) {
      Set<Integer> unmoved = among(left, least, spread).keySet();
      int[] moving = Arrays.stream(left).filter(j -> !unmoved.contains(j)).toArray();
      Arrays.stream(moving)
          .limit(BETWEEN_TESTS)
          .forEach(j -> set.keepLeast(new LinearExpression().plus(-1, j)));
      left = Arrays.stream(moving).skip(BETWEEN_TESTS).toArray();
    }
  }
}
