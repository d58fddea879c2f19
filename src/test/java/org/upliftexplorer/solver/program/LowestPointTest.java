package org.upliftexplorer.solver.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.upliftexplorer.solver.Cancellation;

class LowestPointTest {
  @Test
  void followsTheLeastSumAndGivesTiesToTheFirstVariable() {
    LowestPoint<String> lowest = new LowestPoint<>(new double[] {1, 1, 1});
    lowest.add("even", new double[] {1, 1, 1}, 9);
    assertThat(lowest.find(new Cancellation()))
        .containsExactly(new double[] {7, 1, 1}, within(1e-9));

    // The last variable meets this floor at half the cost, and the first gives up as much.
    lowest.add("steep", new double[] {0, 1, 2}, 7);
    lowest.add("idle", new double[] {1, 0, 1}, 2);
    assertThat(lowest.find(new Cancellation()))
        .containsExactly(new double[] {5, 1, 3}, within(1e-9));
    assertThat(lowest.binding()).containsExactlyInAnyOrder("even", "steep");
  }
}
