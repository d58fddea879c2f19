package org.upliftexplorer.solver.duality;

import java.util.Arrays;
import org.upliftexplorer.solver.LinearExpression;
import org.upliftexplorer.solver.LinearProgram;
import org.upliftexplorer.solver.program.Row;
import org.upliftexplorer.tolerance.Numerics;

/**
 * States all of a linear program's optimal duals as constraints, by complementary slackness with
 * one optimal point. Any optimal point gives the same set, so the engine's choice does not matter.
 */
final class DualFace {

  private DualFace() {}

  /** A program with one variable for each row of the primal, and no objective. */
  static LinearProgram of(LinearProgram primal, double[] optimum) {
    LinearProgram face = new LinearProgram();
    LinearExpression[] columns = new LinearExpression[primal.variableCount()];
    Arrays.setAll(columns, j -> new LinearExpression());
    for (Row row : primal.rows()) {
      double activity = row.activity(optimum);
      double magnitude = row.magnitude(optimum);
      boolean equality = row.lower == row.upper;
      int dual =
          face.addVariable(
              equality || isAt(row.upper - activity, magnitude) ? -LinearProgram.INFINITY : 0,
              equality || isAt(activity - row.lower, magnitude) ? LinearProgram.INFINITY : 0);
      for (int k = 0; k < row.size(); k++) {
        columns[row.variables[k]].plus(row.coefficients[k], dual);
      }
    }
    for (int j = 0; j < columns.length; j++) {
      // What the rows pay for a variable equals its cost, unless it is held at a bound.
      double magnitude = Math.abs(optimum[j]);
      face.addRow(
          columns[j],
          isAt(optimum[j] - primal.lower(j), magnitude) ? -LinearProgram.INFINITY : primal.cost(j),
          isAt(primal.upper(j) - optimum[j], magnitude) ? LinearProgram.INFINITY : primal.cost(j));
    }
    return face;
  }

  private static boolean isAt(double slack, double magnitude) {
    return slack <= Numerics.FACE_SLACK * Math.max(10, magnitude);
  }
}
