package org.upliftexplorer.solver.duality;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.upliftexplorer.solver.LinearExpression;
import org.upliftexplorer.solver.LinearProgram;
import org.upliftexplorer.solver.Optimum;
import org.upliftexplorer.solver.Session;
import org.upliftexplorer.solver.Solver;
import org.upliftexplorer.solver.program.LinearSolution;
import org.upliftexplorer.solver.program.Row;

/**
 * Solves a program through its dual. That is far quicker where most rows each have a pair of slack
 * variables with a cost, as in a fit by least absolute differences: in the dual those are only
 * bounds, many of which one step can cross.
 */
public final class DualProgram {
  private static final int NONE = -1;

  /** HiGHS's codes for a basis. */
  private static final int AT_LOWER = 0;

  private static final int BASIC = 1;
  private static final int AT_UPPER = 2;
  private static final int FREE = 3;

  private final LinearProgram primal;
  private final LinearProgram dual = new LinearProgram();

  /** For each variable, its row of the dual, unless it is a slack. */
  private final int[] rowOf;

  /** For each row, the slacks that bound its dual from below and from above. */
  private final int[] slackBelow;

  private final int[] slackAbove;

  private DualProgram(LinearProgram primal) {
    this.primal = primal;
    List<Row> rows = primal.rows();
    LinearExpression[] columns = new LinearExpression[primal.variableCount()];
    Arrays.setAll(columns, j -> new LinearExpression());
    for (Row row : rows) {
      int i =
          dual.addVariable(
              Double.isFinite(row.upper) ? -LinearProgram.INFINITY : 0,
              Double.isFinite(row.lower) ? LinearProgram.INFINITY : 0);
      dual.setCost(i, -limitOf(row.lower, row.upper));
      IntStream.range(0, row.size())
          .forEach(k -> columns[row.variables[k]].plus(row.coefficients[k], i));
    }
    slackBelow = rows.stream().mapToInt(row -> NONE).toArray();
    slackAbove = slackBelow.clone();
    rowOf = new int[columns.length];
    Arrays.setAll(rowOf, j -> add(j, columns[j]));
  }

  /**
   * The program must have an optimum. It is solved as it stands if some variable or row has two
   * limits, or if the dual leaves no basis.
   */
  public static Optimum optimum(LinearProgram program, Solver solver) {
    boolean fits =
        solver.solvesWarm(program)
            && program.rows().stream()
                .allMatch(row -> row.lower == row.upper || isOneSided(row.lower, row.upper))
            && IntStream.range(0, program.variableCount())
                .allMatch(j -> isOneSided(program.lower(j), program.upper(j)));
    if (!fits) {
      return solver.optimum(program);
    }
    DualProgram both = new DualProgram(program);
    LinearSolution found = solver.trySolve(both.dual);
    try (Session session = new Session(program, null, solver)) {
      if (found.columnBasis.length > 0) {
        session.startFrom(both.basis(found));
      }
      return session.solve();
    }
  }

  /** States what a variable asks of the duals, and returns the row that it took, if any. */
  private int add(int j, LinearExpression column) {
    double lower = primal.lower(j);
    double upper = primal.upper(j);
    dual.addCost(new LinearExpression().plus(limitOf(lower, upper), column));
    Row row =
        column.between(
            Double.isFinite(lower) ? -LinearProgram.INFINITY : primal.cost(j),
            Double.isFinite(upper) ? LinearProgram.INFINITY : primal.cost(j));
    if (row.size() != 1 || lower != 0) {
      return dual.addRow(row);
    }
    int i = row.variables[0];
    double bound = row.upper / row.coefficients[0];
    if (row.coefficients[0] > 0 && bound < dual.upper(i)) {
      dual.setBounds(i, dual.lower(i), bound);
      slackAbove[i] = j;
    } else if (row.coefficients[0] < 0 && bound > dual.lower(i)) {
      dual.setBounds(i, bound, dual.upper(i));
      slackBelow[i] = j;
    }
    return NONE;
  }

  /** What is basic in the one is at a limit in the other. */
  private LinearSolution basis(LinearSolution found) {
    int[] columns = new int[rowOf.length];
    Arrays.setAll(
        columns,
        j ->
            rowOf[j] != NONE && found.rowBasis[rowOf[j]] != BASIC
                ? BASIC
                : atLimit(primal.lower(j), primal.upper(j)));
    double[] reduced = dual.reducedCosts(found.duals);
    int[] rows = new int[slackBelow.length];
    for (int i = 0; i < rows.length; i++) {
      boolean above =
          dual.lower(i) == dual.upper(i) ? reduced[i] < 0 : found.columnBasis[i] == AT_UPPER;
      int slack = above ? slackAbove[i] : slackBelow[i];
      rows[i] = atLimit(primal.rows().get(i).lower, primal.rows().get(i).upper);
      if (found.columnBasis[i] != BASIC && slack == NONE) {
        rows[i] = BASIC;
      } else if (found.columnBasis[i] != BASIC) {
        columns[slack] = BASIC;
      }
    }
    return LinearSolution.optimal(new double[0], new double[0], columns, rows);
  }

  private static boolean isOneSided(double lower, double upper) {
    return Double.isInfinite(lower) || Double.isInfinite(upper);
  }

  private static double limitOf(double lower, double upper) {
    return Double.isFinite(lower) ? lower : Double.isFinite(upper) ? upper : 0;
  }

  private static int atLimit(double lower, double upper) {
    return Double.isFinite(lower) ? AT_LOWER : Double.isFinite(upper) ? AT_UPPER : FREE;
  }
}
