package org.upliftexplorer.solver;

import java.util.Arrays;
import org.apiguardian.api.API;
import org.upliftexplorer.solver.program.Row;
import org.upliftexplorer.tolerance.Numerics;

/** A constant plus a weighted sum of variables. It grows in place, and its methods return it. */
public final class LinearExpression {

  private int[] variables = new int[4];
  private double[] coefficients = new double[4];
  private int size;
  private double constant;

  public static LinearExpression constant(double value) {
    return new LinearExpression().plus(value);
  }

  public static LinearExpression of(int variable) {
    return new LinearExpression().plus(1, variable);
  }

  public LinearExpression plus(double value) {
    constant += value;
    return this;
  }

  public LinearExpression plus(double coefficient, int variable) {
    if (coefficient != 0) {
      if (size == variables.length) {
        variables = Arrays.copyOf(variables, 2 * size);
        coefficients = Arrays.copyOf(coefficients, 2 * size);
      }
      variables[size] = variable;
      coefficients[size++] = coefficient;
    }
    return this;
  }

  public LinearExpression plus(double factor, LinearExpression other) {
    for (int k = 0; k < other.size; k++) {
      plus(factor * other.coefficients[k], other.variables[k]);
    }
    return plus(factor * other.constant);
  }

  /** Its value where each variable has the value at its index. */
  public double valueAt(double[] values) {
    double sum = constant;
    for (int k = 0; k < size; k++) {
      sum += coefficients[k] * values[variables[k]];
    }
    return sum;
  }

  /** How much it changes when each variable changes by the value at its index. */
  public double changeAlong(double[] direction) {
    return valueAt(direction) - constant;
  }

  /** Whether no variable has been added to it. */
  public boolean isConstant() {
    return size == 0;
  }

  public boolean isZero() {
    return size == 0 && constant == 0;
  }

  public double constantTerm() {
    return constant;
  }

  /** The constraint that it lies between two limits, with repeated variables added up. */
  @API(status = API.Status.INTERNAL)
  public Row between(double lower, double upper) {
    long[] order = new long[size];
    Arrays.setAll(order, k -> (long) variables[k] << 32 | k);
    Arrays.sort(order);
    int[] distinct = new int[size];
    double[] sums = new double[size];
    int count = 0;
    for (int k = 0; k < size; ) {
      int variable = variables[(int) order[k]];
      double sum = 0;
      double largest = 0;
      for (; k < size && variables[(int) order[k]] == variable; k++) {
        sum += coefficients[(int) order[k]];
        largest = Math.max(largest, Math.abs(coefficients[(int) order[k]]));
      }
      if (Math.abs(sum) > Numerics.CANCELLED_TERMS * largest) {
        distinct[count] = variable;
        sums[count++] = sum;
      }
    }
    return new Row(
        Arrays.copyOf(distinct, count),
        Arrays.copyOf(sums, count),
        lower - constant,
        upper - constant);
  }
}
