package org.upliftexplorer.solver;

import org.apiguardian.api.API;
import org.upliftexplorer.solver.program.LinearSolution;

/** A checked optimum of a linear program. A later solve of the same rows can start from it. */
public final class Optimum {
  private final LinearSolution solution;
  private final double cost;

  Optimum(LinearProgram program, LinearSolution solution) {
    this.solution = solution;
    cost = program.costAt(solution.values);
  }

  /** The engine's answer, whose arrays must not be changed. */
  @API(status = API.Status.INTERNAL)
  public LinearSolution solution() {
    return solution;
  }

  public double cost() {
    return cost;
  }

  public double[] values() {
    return solution.values.clone();
  }

  /** The objective's rise per unit of a row's limit. */
  public double dual(int row) {
    return solution.duals[row];
  }
}
