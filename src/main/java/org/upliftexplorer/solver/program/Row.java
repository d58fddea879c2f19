package org.upliftexplorer.solver.program;

import java.util.Arrays;

/** A constraint: {@code lower <= sum(coefficients * variables) <= upper}. It is never changed. */
public final class Row {
  public final int[] variables;
  public final double[] coefficients;
  public final double lower;
  public final double upper;

  public Row(int[] variables, double[] coefficients, double lower, double upper) {
    this.variables = variables;
    this.coefficients = coefficients;
    this.lower = lower;
    this.upper = upper;
  }

  public int size() {
    return variables.length;
  }

  public double activity(double[] values) {
    double sum = 0;
    for (int k = 0; k < variables.length; k++) {
      sum += coefficients[k] * values[variables[k]];
    }
    return sum;
  }

  /** The size of the terms that are summed, against which rounding error is judged. */
  public double magnitude(double[] values) {
    double sum = 0;
    for (int k = 0; k < variables.length; k++) {
      sum += Math.abs(coefficients[k] * values[variables[k]]);
    }
    return sum;
  }

  /** The variable must come after all that it has. */
  public Row with(int variable, double coefficient) {
    Row longer =
        new Row(
            Arrays.copyOf(variables, size() + 1),
            Arrays.copyOf(coefficients, size() + 1),
            lower,
            upper);
    longer.variables[size()] = variable;
    longer.coefficients[size()] = coefficient;
    return longer;
  }

  public Row withLimits(double newLower, double newUpper) {
    return new Row(variables, coefficients, newLower, newUpper);
  }
}
