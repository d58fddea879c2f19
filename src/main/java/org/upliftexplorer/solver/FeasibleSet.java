package org.upliftexplorer.solver;

/**
 * The points that satisfy some linear constraints, narrowed step by step to the best of them.
 *
 * @deprecated It only forwards to {@code solver.duality}, for programs written against a release.
 */
@Deprecated
public final class FeasibleSet implements PointSet {
  private final PointSet moved;

  private FeasibleSet(PointSet moved) {
    this.moved = moved;
  }

  public static FeasibleSet optimaOf(LinearProgram program, Solver solver) {
    return new FeasibleSet(org.upliftexplorer.solver.duality.FeasibleSet.optimaOf(program, solver));
  }

  public static FeasibleSet dualsOf(LinearProgram program, int[] wanted, Solver solver) {
    return new FeasibleSet(
        org.upliftexplorer.solver.duality.FeasibleSet.dualsOf(program, wanted, solver));
  }

  @Override
  public Interval range(int variable) {
    return moved.range(variable);
  }

  @Override
  public void keepLeast(LinearExpression objective) {
    moved.keepLeast(objective);
  }

  @Override
  public void keep(int variable, double value) {
    moved.keep(variable, value);
  }

  @Override
  public double[] anyPoint() {
    return moved.anyPoint();
  }

  @Override
  public boolean isPoint(int[] variables) {
    return moved.isPoint(variables);
  }

  @Override
  public boolean isBounded(LinearExpression objective) {
    return moved.isBounded(objective);
  }
}
