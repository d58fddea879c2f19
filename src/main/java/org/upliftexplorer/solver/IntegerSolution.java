package org.upliftexplorer.solver;

import org.apiguardian.api.API;

/** How a search over whole variables ended. */
public final class IntegerSolution {
  /** What the search has shown. */
  public enum Status {
    /** Optimal, within the gap asked. */
    PROVEN,
    /** Time ran out with a solution in hand. */
    STOPPED,
    /** Time ran out with none. */
    NONE_IN_TIME,
    INFEASIBLE
  }

  private final Status status;
  private final double[] values;
  private final double bound;

  @API(status = API.Status.INTERNAL)
  public IntegerSolution(Status status, double[] values, double bound) {
    this.status = status;
    this.values = values;
    this.bound = bound;
  }

  /** The same solution and bound, with no claim that it is optimal. */
  public IntegerSolution unproven() {
    return new IntegerSolution(Status.STOPPED, values, bound);
  }

  /** An end with no solution. */
  public static IntegerSolution without(Status status) {
    return new IntegerSolution(status, new double[0], Double.NEGATIVE_INFINITY);
  }

  public Status status() {
    return status;
  }

  public boolean hasValues() {
    return status == Status.PROVEN || status == Status.STOPPED;
  }

  public double[] values() {
    return values.clone();
  }

  /** No solution has a lower objective than this. */
  public double bound() {
    return bound;
  }
}
