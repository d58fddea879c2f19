package org.upliftexplorer.solver;

import java.util.Optional;

/**
 * Finds how a linear program's optimum responds when the limit of an equality row rises by 1.
 *
 * @deprecated It only forwards to {@code solver.duality}, for programs written against a release.
 */
@Deprecated
public final class Sensitivity {
  private final org.upliftexplorer.solver.duality.Sensitivity moved;

  public Sensitivity(
      LinearProgram program, Optimum found, int[] pricedRows, double[] prices, Solver solver) {
    moved =
        new org.upliftexplorer.solver.duality.Sensitivity(
            program, found, pricedRows, prices, solver);
  }

  public Optional<double[]> response(int row) {
    return moved.response(row);
  }
}
