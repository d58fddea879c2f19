package org.upliftexplorer.solver.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.upliftexplorer.solver.LinearProgram.INFINITY;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.upliftexplorer.solver.LinearExpression;
import org.upliftexplorer.solver.LinearProgram;
import org.upliftexplorer.solver.Solver;
import org.upliftexplorer.testing.Solving;

class LeastSquaresTest {
  @Test
  void aVariableThatDoesNotCountTakesAllThatItCan() {
    LinearProgram program = free(3);
    program.require(LinearExpression.of(0), -INFINITY, 4);
    program.require(LinearExpression.of(0).plus(1, 1).plus(2, 2), 9, INFINITY);
    // What is left is y + 2z = 5, whose nearest point is (1, 2).
    assertThat(LeastSquares.minimize(program, 1, Solving.solver()).orElseThrow())
        .containsExactly(new double[] {4, 1, 2}, within(1e-9));
  }

  /** Small whole coefficients make many rows repeat, imply or contradict each other. */
  @Test
  void agreesWithLinearProgramsOnWhetherThereIsAPointAndThatNoneLiesDownhill() {
    int empty = 0;
    int count = Integer.getInteger("seeds", 200);
    for (int seed = 0; seed < count; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      LinearProgram program = free(5);
      for (int i = 0; i < 14; i++) {
        LinearExpression row = new LinearExpression();
        for (int j = 0; j < 5; j++) {
          row.plus(random.nextInt(-1, 2), j);
        }
        int limit = random.nextInt(-3, 2);
        program.require(row, limit, random.nextInt(10) == 0 ? limit : INFINITY);
      }
      Optional<double[]> found = LeastSquares.minimize(program, 2, Solving.solver());
      assertThat(found.isPresent())
          .as("seed %d", seed)
          .isEqualTo(Solving.solver().optimumIfAny(program).isPresent());
      if (found.isEmpty()) {
        empty++;
        continue;
      }
      double[] point = found.get();
      assertThat(program.rows())
          .allMatch(
              row ->
                  row.activity(point) > row.lower - 1e-8 && row.activity(point) < row.upper + 1e-8);
      for (int j = 0; j < 5; j++) {
        assertThat(point[j]).isBetween(program.lower(j) - 1e-8, program.upper(j) + 1e-8);
        program.require(LinearExpression.of(j), point[j] - 1, point[j] + 1);
        program.setCost(j, j < 2 ? 0 : point[j]);
      }
      assertThat(Solving.solver().optimum(program).cost())
          .as("seed %d", seed)
          .isCloseTo(program.costAt(point), within(1e-6));
    }
    assertThat(empty).isBetween(count / 10, count - count / 10);
  }

  @Test
  void stopsWhenCancelled() {
    Solver solver = Solving.solver();
    solver.cancellation().cancel();
    assertThatThrownBy(() -> LeastSquares.minimize(free(2), 0, solver))
        .isInstanceOf(CancellationException.class);
  }

  private static LinearProgram free(int variables) {
    LinearProgram program = new LinearProgram();
    for (int j = 0; j < variables; j++) {
      program.addVariable(-INFINITY, INFINITY);
    }
    return program;
  }
}
