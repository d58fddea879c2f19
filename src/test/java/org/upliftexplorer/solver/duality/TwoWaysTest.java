package org.upliftexplorer.solver.duality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.upliftexplorer.solver.LinearExpression;
import org.upliftexplorer.solver.LinearProgram;
import org.upliftexplorer.solver.PointSet;
import org.upliftexplorer.solver.SolverException;
import org.upliftexplorer.testing.Solving;

class TwoWaysTest {
  @Test
  void theSecondWayTakesOverWithTheStepsSoFar() {
    // In the first, the three add up to 2, which contradicts the second step.
    try (TwoWays set = new TwoWays(() -> addingUpTo(2), () -> addingUpTo(7))) {
      set.keep(0, 1);
      set.keep(1, 2);
      assertThat(set.anyPoint()).containsExactly(1, 2, 4);
    }
  }

  @Test
  void ifBothFailSoDoesTheSet() {
    try (TwoWays set = new TwoWays(() -> addingUpTo(1), () -> addingUpTo(2))) {
      assertThatThrownBy(() -> set.keep(0, 3)).isInstanceOf(SolverException.class);
    }
  }

  private static PointSet addingUpTo(double total) {
    LinearProgram program = new LinearProgram();
    LinearExpression sum = new LinearExpression();
    IntStream.range(0, 3).forEach(k -> sum.plus(1, program.addVariable(0, 10)));
    program.require(sum, total, total);
    return FeasibleSet.optimaOf(program, Solving.solver());
  }
}
