package org.upliftexplorer.clearing.network;

import java.util.Arrays;
import java.util.List;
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

  private final List<Grid.Branch> branches;
  private final double[] loopFlowsMw;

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
                                        * line.susceptance())
                        .map(share -> Math.abs(share) < Share.NO_FLOW ? 0 : share)
                        .toArray())
            .toArray(double[][]::new);
    branches = grid.branches();
    double[] driven = new double[angles.length];
    for (Grid.Branch line : branches) {
      driven[line.from()] -= line.offsetMw();
      driven[line.to()] += line.offsetMw();
    }
    loopFlowsMw = changesMw(driven);
    Arrays.setAll(loopFlowsMw, line -> loopFlowsMw[line] + branches.get(line).offsetMw());
  }

  static boolean exist(Grid grid) {
    return DenseMatrices.inverse(susceptances(grid)).isPresent();
  }

  public double share(int line, int bus) {
    return shares[line][bus];
  }

  /** Each line's flow, for what enters at each bus. */
  public double[] flowsMw(double[] injectionsMw) {
    double[] flows = changesMw(injectionsMw);
    Arrays.setAll(flows, line -> flows[line] + loopFlowsMw[line]);
    return flows;
  }

  /** The flows that phase shifts drive round the loops when nothing enters anywhere. */
  public double[] loopFlowsMw() {
    return loopFlowsMw.clone();
  }

  /** How much each line's flow changes, for a change in what enters at each bus. */
  public double[] changesMw(double[] injectionsMw) {
    double[] flows = new double[shares.length];
    for (int line = 0; line < flows.length; line++) {
      for (int bus = 0; bus < injectionsMw.length; bus++) {
        flows[line] += shares[line][bus] * injectionsMw[bus];
      }
    }
    return flows;
  }

  /** The share of a lost line's flow that moves to another line. */
  double afterLoss(int line, int lost) {
    double share = transfer(line, lost) / (1 - transfer(lost, lost));
    return Math.abs(share) < Share.NOISE ? 0 : share;
  }

  boolean survivesLossOf(int lost) {
    return Math.abs(1 - transfer(lost, lost)) > Share.NO_FLOW;
  }

  /** The share that a line carries of a MW sent from one end of another to its other end. */
  private double transfer(int line, int other) {
    return shares[line][branches.get(other).from()] - shares[line][branches.get(other).to()];
  }

  /** An island's first bus keeps its angle at 0, so it has a row and a column of the identity. */
  private static double[][] susceptances(Grid grid) {
    double[][] matrix = new double[grid.busCount()][grid.busCount()];
    for (Grid.Branch line : grid.branches()) {
      matrix[line.from()][line.from()] += line.susceptance();
      matrix[line.to()][line.to()] += line.susceptance();
      matrix[line.from()][line.to()] -= line.susceptance();
      matrix[line.to()][line.from()] -= line.susceptance();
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
