package org.upliftexplorer.solver.program;

/** An engine's answer to a linear program. A dual is the objective's rise per unit of its row. */
public final class LinearSolution {
  /** No optimum: engines do not reliably tell an infeasible program from an unbounded one. */
  public static final LinearSolution NONE =
      new LinearSolution(false, new double[0], new double[0], new int[0], new int[0]);

  public final boolean found;
  public final double[] values;
  public final double[] duals;

  /** HiGHS's basis, in its own codes. Both are empty for another engine. */
  public final int[] columnBasis;

  public final int[] rowBasis;

  private LinearSolution(
      boolean found, double[] values, double[] duals, int[] columnBasis, int[] rowBasis) {
    this.found = found;
    this.values = values;
    this.duals = duals;
    this.columnBasis = columnBasis;
    this.rowBasis = rowBasis;
  }

  public static LinearSolution optimal(double[] values, double[] duals) {
    return optimal(values, duals, new int[0], new int[0]);
  }

  public static LinearSolution optimal(
      double[] values, double[] duals, int[] columnBasis, int[] rowBasis) {
    return new LinearSolution(true, values, duals, columnBasis, rowBasis);
  }
}
