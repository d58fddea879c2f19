package org.upliftexplorer.solver;

import java.util.Optional;

/**
 * Finds the point of a program that has the least sum of squares.
 *
 * @deprecated It only forwards to {@code solver.program}, for programs written against a release.
 */
@Deprecated
public final class LeastSquares {
  private LeastSquares() {}

  /** The first {@code unweighted} variables do not count. Nothing if the program has no point. */
  public static Optional<double[]> minimize(LinearProgram given, int unweighted, Solver solver) {
    return org.upliftexplorer.solver.program.LeastSquares.minimize(given, unweighted, solver);
  }
}
