package org.upliftexplorer.solver.program;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.upliftexplorer.solver.Interval;
import org.upliftexplorer.solver.LinearProgram;
import org.upliftexplorer.tolerance.Numerics;

/** The share of some constraints that one question touches, as a program with its own numbering. */
public final class Subprogram {
  private final LinearProgram program = new LinearProgram();
  private final int[] variables;
  private final int[] rows;
  private double costScale = 1;

  /** Both lists of indexes are in ascending order. */
  public Subprogram(
      int[] variables, int[] rows, IntFunction<Interval> boundsOf, IntFunction<Row> rowAt) {
    this.variables = variables;
    this.rows = rows;
    for (int variable : variables) {
      Interval bounds = boundsOf.apply(variable);
      program.addVariable(bounds.low(), bounds.high());
    }
    for (int index : rows) {
      Row row = rowAt.apply(index);
      int[] renumbered = new int[row.size()];
      Arrays.setAll(renumbered, k -> indexOf(row.variables[k]));
      program.addRow(new Row(renumbered, row.coefficients, row.lower, row.upper));
    }
  }

  public LinearProgram program() {
    return program;
  }

  public void setCost(int variable, double cost) {
    program.setCost(indexOf(variable), cost);
    costScale = Math.max(costScale, Numerics.DUAL_NOISE_PER_COST * Math.abs(cost));
  }

  /** How much rounding error in the duals grows with the size of the costs. */
  public double costScale() {
    return costScale;
  }

  public int indexOf(int variable) {
    return Arrays.binarySearch(variables, variable);
  }

  public int variable(int index) {
    return variables[index];
  }

  public int row(int index) {
    return rows[index];
  }
}
