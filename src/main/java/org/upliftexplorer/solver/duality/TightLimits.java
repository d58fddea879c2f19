package org.upliftexplorer.solver.duality;

import java.util.function.BiConsumer;
import org.upliftexplorer.solver.LinearProgram;
import org.upliftexplorer.solver.program.LinearSolution;
import org.upliftexplorer.solver.program.Row;
import org.upliftexplorer.tolerance.Numerics;

/** The limits that have a dual value in one optimum, and which every optimum therefore reaches. */
final class TightLimits {
  private TightLimits() {}

  /**
   * Tells of each such variable with its bound, and of each such row with its limit.
   *
   * @param costScale how much rounding in the duals grows with the size of the costs
   */
  static void forEach(
      LinearProgram program,
      LinearSolution solution,
      double costScale,
      BiConsumer<Integer, Double> variable,
      BiConsumer<Integer, Double> row) {
    double zero = Numerics.TIE_ZERO_DUAL * costScale;
    double[] reduced = program.reducedCosts(solution.duals);
    for (int j = 0; j < reduced.length; j++) {
      double bound = reduced[j] > 0 ? program.lower(j) : program.upper(j);
      if (Math.abs(reduced[j]) > zero && isAt(solution.values[j], bound)) {
        variable.accept(j, bound);
      }
    }
    for (int i = 0; i < solution.duals.length; i++) {
      Row terms = program.rows().get(i);
      double limit = solution.duals[i] > 0 ? terms.lower : terms.upper;
      if (Math.abs(solution.duals[i]) > zero && isAt(terms.activity(solution.values), limit)) {
        row.accept(i, limit);
      }
    }
  }

  private static boolean isAt(double value, double limit) {
    return Math.abs(value - limit) <= Numerics.TIE_SLACK * Math.max(1, Math.abs(value));
  }
}
