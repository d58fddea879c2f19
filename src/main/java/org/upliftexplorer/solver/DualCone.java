package org.upliftexplorer.solver;

/**
 * The optimal duals of some rows of a large program, indexed by row.
 *
 * @deprecated It only forwards to {@code solver.duality}, for programs written against a release.
 */
@Deprecated
public final class DualCone implements PointSet {
  private final PointSet moved;

  /** The columns of a program that has too many to list. */
  public interface Columns {
    Columns ALL_LISTED = (program, duals) -> false;

    boolean addUnderpriced(LinearProgram program, Optimum duals);
  }

  public DualCone(
      LinearProgram program,
      Optimum optimum,
      int[] rows,
      double farthest,
      Columns columns,
      Solver solver) {
    moved =
        new org.upliftexplorer.solver.duality.DualCone(
            program, optimum, rows, farthest, columns::addUnderpriced, solver);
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

  @Override
  public void close() {
    moved.close();
  }
}
