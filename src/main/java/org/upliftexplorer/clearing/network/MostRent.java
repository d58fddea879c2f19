package org.upliftexplorer.clearing.network;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import org.apiguardian.api.API;
import org.upliftexplorer.market.TransmissionLine;
import org.upliftexplorer.solver.LinearExpression;
import org.upliftexplorer.solver.LinearProgram;
import org.upliftexplorer.solver.Optimum;
import org.upliftexplorer.solver.Session;
import org.upliftexplorer.solver.Solver;
import org.upliftexplorer.tolerance.Numerics;

/**
 * Finds the flows on which a large network's lines earn the most rent, for one set of prices after
 * another.
 *
 * <p>It solves the dual, in which each limit is bought at its size to explain the differences in
 * price, and the angles are the dual values. Prices that a few full lines explain leave all but a
 * few of its rows at 0, so it takes a few steps where the flows' own program would take thousands.
 */
@API(status = API.Status.INTERNAL)
public final class MostRent implements AutoCloseable {
  private static final int NO_ROW = -1;

  private final Grid grid;
  private final LinearProgram program = new LinearProgram();
  private final int[] rowOfBus;
  private final double[] offsetsMw;
  private final Set<FlowLimit> held = new HashSet<>();
  private final Session session;

  /** Lines without a limit are held within {@code widestMw}. */
  public MostRent(Grid grid, double widestMw, Solver solver) {
    this.grid = grid;
    offsetsMw = grid.branches().stream().mapToDouble(Grid.Branch::offsetMw).toArray();
    rowOfBus = new int[grid.busCount()];
    Arrays.setAll(
        rowOfBus,
        bus -> grid.isReference(bus) ? NO_ROW : program.addRow(new LinearExpression(), 0, 0));
    for (int l = 0; l < offsetsMw.length; l++) {
      TransmissionLine line = grid.branches().get(l).line();
      if (line.inService()) {
        hold(FlowLimit.usual(l, Double.isFinite(line.limitMw()) ? line.limitMw() : widestMw));
      }
    }
    session = new Session(program, null, solver);
  }

  /** Each line's flow, for a price at each bus. */
  public double[] flowsMw(double[] prices) {
    double[] rentPerAngle = new double[prices.length];
    double[] sizes = new double[prices.length];
    for (Grid.Branch line : grid.branches()) {
      double rent = line.susceptance() * (prices[line.to()] - prices[line.from()]);
      double size =
          Math.abs(line.susceptance())
              * Math.max(Math.abs(prices[line.to()]), Math.abs(prices[line.from()]));
      rentPerAngle[line.from()] += rent;
      rentPerAngle[line.to()] -= rent;
      sizes[line.from()] += size;
      sizes[line.to()] += size;
    }
    for (int bus = 0; bus < prices.length; bus++) {
      int row = rowOfBus[bus];
      double rent =
          Math.abs(rentPerAngle[bus]) > Numerics.CANCELLED_TERMS * sizes[bus]
              ? rentPerAngle[bus]
              : 0;
      if (row != NO_ROW) {
        program.rows().set(row, program.rows().get(row).withLimits(rent, rent));
      }
    }
    double[] flowsMw;
    do {
      flowsMw = flowsAt(session.solve());
    } while (holdBroken(flowsMw));
    return flowsMw;
  }

  @Override
  public void close() {
    session.close();
  }

  private double[] flowsAt(Optimum optimum) {
    IntToDoubleFunction angle = bus -> rowOfBus[bus] == NO_ROW ? 0 : optimum.dual(rowOfBus[bus]);
    return grid.branches().stream()
        .mapToDouble(
            line ->
                line.susceptance()
                        * (angle.applyAsDouble(line.from()) - angle.applyAsDouble(line.to()))
                    + line.offsetMw())
        .toArray();
  }

  private boolean holdBroken(double[] flowsMw) {
    List<FlowLimit> broken =
        grid.worstEmergencies(flowsMw, 1).stream()
            .filter(limit -> limit.isBrokenBy(flowsMw) && !held.contains(limit))
            .toList();
    broken.forEach(this::hold);
    return !broken.isEmpty();
  }

  /** Adds a column for each direction, in units of the limited line's angles. */
  private void hold(FlowLimit limit) {
    held.add(limit);
    double reactance = Math.abs(grid.branches().get(limit.line()).reactance());
    for (int sign : new int[] {1, -1}) {
      Map<Integer, Double> column = new TreeMap<>();
      addAngles(column, limit.line(), sign * reactance);
      if (limit.lostShare() != 0) {
        addAngles(column, limit.lost(), sign * reactance * limit.lostShare());
      }
      column.remove(NO_ROW);
      program.addColumn(reactance * (limit.limitMw() - sign * limit.flowMw(offsetsMw)), column);
    }
  }

  private void addAngles(Map<Integer, Double> column, int line, double weight) {
    Grid.Branch branch = grid.branches().get(line);
    column.merge(rowOfBus[branch.from()], weight / branch.reactance(), Double::sum);
    column.merge(rowOfBus[branch.to()], -weight / branch.reactance(), Double::sum);
  }
}
