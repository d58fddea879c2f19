package org.upliftexplorer.solver.engine;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DenseMatricesTest {
  @Test
  void aZeroOnTheDiagonalIsPivotedAway() {
    double[][] matrix = {{0, 2}, {4, 1}};
    // The determinant is -8.
    assertThat(DenseMatrices.inverse(matrix).orElseThrow())
        .isDeepEqualTo(new double[][] {{-1 / 8.0, 2 / 8.0}, {4 / 8.0, 0}});
    assertThat(matrix).isDeepEqualTo(new double[][] {{0, 2}, {4, 1}});
  }

  @Test
  void rowsThatAddUpToRoundingHaveNoInverse() {
    assertThat(
            DenseMatrices.inverse(
                new double[][] {{0.1, 0.2, -0.3}, {0.2, 0.5, -0.7}, {-0.3, -0.7, 1}}))
        .isEmpty();
  }

  @Test
  void anEmptyMatrixIsItsOwnInverse() {
    assertThat(DenseMatrices.inverse(new double[0][]).orElseThrow()).isEmpty();
  }
}
