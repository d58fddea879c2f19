package org.upliftexplorer.solver.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.upliftexplorer.solver.LinearExpression;
import org.upliftexplorer.solver.LinearProgram;
import org.upliftexplorer.solver.Solver;
import org.upliftexplorer.tolerance.Numerics;

/** Finds the point of a program that has the least sum of squares, as a {@link GoldfarbIdnani}. */
public final class LeastSquares {
  /**
   * A distance needs some weight on every variable, so one that does not count is shrunk by this
   * factor. Moving the centre to the last answer takes the pull that is left away again.
   */
  private static final double SHRINK = 1e-3;

  private static final int MOST_ROUNDS = 200;

  private LeastSquares() {}

  /**
   * The first {@code unweighted} variables do not count. Nothing only if it is proven that the
   * program has no point.
   */
  public static Optional<double[]> minimize(LinearProgram given, int unweighted, Solver solver) {
    if (given.hasContradiction()) {
      return Optional.empty();
    }
    double[] shrink = new double[given.variableCount()];
    Arrays.setAll(shrink, j -> j < unweighted ? SHRINK : 1);
    List<Row> rows = floors(given, shrink);
    double[] centre = new double[shrink.length];
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Optional<double[]> nearest = GoldfarbIdnani.to(centre, rows, solver.cancellation());
      if (nearest.isEmpty()) {
        return nearest;
      }
      double[] point = nearest.get();
      double pull = 0;
      for (int j = 0; j < unweighted; j++) {
        pull = Math.max(pull, SHRINK * Math.abs(point[j] - centre[j]));
        centre[j] = point[j];
      }
      if (pull
          <= Numerics.NEAREST_PULL_LEFT
              * Arrays.stream(point, unweighted, point.length)
                  .map(Math::abs)
                  .reduce(1, Math::max)) {
        Arrays.setAll(point, j -> point[j] / shrink[j]);
        return nearest;
      }
    }
    throw GoldfarbIdnani.notFound();
  }

  /** Every bound and limit as the lower limit of a row of length 1 in the shrunk variables. */
  private static List<Row> floors(LinearProgram program, double[] shrink) {
    List<Row> all = new ArrayList<>(program.rows());
    for (int j = 0; j < shrink.length; j++) {
      all.add(LinearExpression.of(j).between(program.lower(j), program.upper(j)));
    }
    List<Row> floors = new ArrayList<>();
    for (Row row : all) {
      double[] terms =
          IntStream.range(0, row.size())
              .mapToDouble(k -> row.coefficients[k] / shrink[row.variables[k]])
              .toArray();
      double length = Math.sqrt(Arrays.stream(terms).map(term -> term * term).sum());
      for (int sign : new int[] {1, -1}) {
        double limit = sign > 0 ? row.lower : row.upper;
        double factor = sign / (length > 0 ? length : 1);
        if (Double.isFinite(limit)) {
          floors.add(
              new Row(
                  row.variables,
                  Arrays.stream(terms).map(term -> factor * term).toArray(),
                  factor * limit,
                  LinearProgram.INFINITY));
        }
      }
    }
    return floors;
  }
}
