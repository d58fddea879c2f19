package org.upliftexplorer.clearing.network;

import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.upliftexplorer.solver.SolverException;
import org.upliftexplorer.solver.engine.DenseMatrices;
import org.upliftexplorer.tolerance.Share;

/**
 * The share of a MW that each line carries, when it enters at a bus and leaves at the first bus of
 * its island.
 */
@API(status = API.Status.INTERNAL)
public final class ShiftFactors {
  /** By line, then by bus. */
  private final double[][] shares;

  ShiftFactors(Grid grid) {
    double[][] angles =
        DenseMatrices.inverse(susceptances(grid))
            .orElseThrow(() -> SolverException.numerical("the reactances cancel each other"));
    shares =
        grid.branches().stream()
            .map(
                line ->
                    IntStream.range(0, angles.length)
                        .mapToDouble(
                            bus ->
                                grid.reference(bus) == bus
                                    ? 0
                                    : (angles[line.from()][bus] - angles[line.to()][bus])
                                        / line.reactance())
                        .map(share -> Math.abs(share) < Share.NO_FLOW ? 0 : share)
                        .toArray())
            .toArray(double[][]::new);
  }

  public double share(int line, int bus) {
    return shares[line][bus];
  }

  /** Each line's flow, for what enters at each bus. */
  public double[] flowsMw(double[] injectionsMw) {
    double[] flows = new double[shares.length];
    for (int line = 0; line < flows.length; line++) {
      for (int bus = 0; bus < injectionsMw.length; bus++) {
        flows[line] += shares[line][bus] * injectionsMw[bus];
      }
    }
    return flows;
  }

  /** An island's first bus keeps its angle at 0, so it has a row and a column of the identity. */
  private static double[][] susceptances(Grid grid) {
    double[][] matrix = new double[grid.busCount()][grid.busCount()];
    for (Grid.Branch line : grid.branches()) {
      matrix[line.from()][line.from()] += 1 / line.reactance();
      matrix[line.to()][line.to()] += 1 / line.reactance();
      matrix[line.from()][line.to()] -= 1 / line.reactance();
      matrix[line.to()][line.from()] -= 1 / line.reactance();
    }
    for (int bus = 0; bus < matrix.length; bus++) {
      for (int other = 0; other < matrix.length && grid.reference(bus) == bus; other++) {
        matrix[bus][other] = bus == other ? 1 : 0;
        matrix[other][bus] = matrix[bus][other];
      }
    }
    return matrix;
  }
}
