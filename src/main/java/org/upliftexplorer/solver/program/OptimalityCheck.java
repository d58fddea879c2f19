package org.upliftexplorer.solver.program;

import org.upliftexplorer.solver.LinearProgram;
import org.upliftexplorer.tolerance.Numerics;

/** Takes no engine on trust: an optimum must be feasible, and its duals must prove it. */
public final class OptimalityCheck {

  private OptimalityCheck() {}

  public static boolean passes(LinearProgram program, LinearSolution solution) {
    double[] values = solution.values;
    double[] costScale = new double[program.variableCount()];
    double largestCost = 0;
    for (int j = 0; j < costScale.length; j++) {
      costScale[j] = Math.abs(program.cost(j));
      largestCost = Math.max(largestCost, costScale[j]);
    }
    double noise = Math.max(1, Numerics.DUAL_NOISE_PER_COST * largestCost);
    for (int i = 0; i < solution.duals.length; i++) {
      Row row = program.rows().get(i);
      if (!isComplementary(
          row.activity(values),
          row.lower,
          row.upper,
          row.magnitude(values),
          solution.duals[i],
          noise)) {
        return false;
      }
      for (int k = 0; k < row.size(); k++) {
        costScale[row.variables[k]] += Math.abs(solution.duals[i] * row.coefficients[k]);
      }
    }
    double[] reduced = program.reducedCosts(solution.duals);
    for (int j = 0; j < reduced.length; j++) {
      if (!isComplementary(
          values[j],
          program.lower(j),
          program.upper(j),
          Math.abs(values[j]),
          reduced[j],
          noise + costScale[j])) {
        return false;
      }
    }
    return true;
  }

  /**
   * Within limits, with a positive multiplier only at the lower and a negative only at the upper.
   */
  private static boolean isComplementary(
      double value,
      double lower,
      double upper,
      double magnitude,
      double multiplier,
      double multiplierScale) {
    double slack = Numerics.OPTIMALITY_RESIDUAL * Math.max(1, magnitude);
    double zero = Numerics.OPTIMALITY_RESIDUAL * multiplierScale;
    return value >= lower - slack
        && value <= upper + slack
        && (multiplier <= zero || value <= lower + slack)
        && (multiplier >= -zero || value >= upper - slack);
  }
}
