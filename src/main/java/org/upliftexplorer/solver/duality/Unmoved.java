package org.upliftexplorer.solver.duality;

import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.upliftexplorer.solver.LinearExpression;
import org.upliftexplorer.solver.PointSet;

/** Picks out, in a few solves, the many variables that have one value over a convex set. */
final class Unmoved {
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
    LinearExpression skew = PointSet.skew(variables);
    double[] low = least.apply(skew);
    double[] high = least.apply(new LinearExpression().plus(-1, skew));
    int[] same =
        Arrays.stream(variables).filter(j -> Math.abs(high[j] - low[j]) < spread).toArray();
    return same.length < variables.length
        ? among(same, least, spread)
        : Arrays.stream(same).boxed().collect(Collectors.toMap(j -> j, j -> low[j]));
  }
}
