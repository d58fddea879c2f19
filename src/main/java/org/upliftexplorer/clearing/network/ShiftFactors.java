package org.upliftexplorer.clearing.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.upliftexplorer.solver.engine.SparseEquations;
import org.upliftexplorer.solver.engine.SparseEquations.Term;
import org.upliftexplorer.tolerance.Share;

/**
 * The share of a MW that each line carries, when it enters at a bus and leaves at the first bus of
 * its island. The network's equations are factored once, and a line's shares are found only when
 * they are first asked for.
 */
@API(status = API.Status.INTERNAL)
public final class ShiftFactors {
  private final Grid grid;
  private final SparseEquations equations;
  private final int[] from;
  private final int[] to;
  private final double[] susceptances;
  private final double[] loopFlowsMw;
  private final Map<Integer, double[]> sharesByLine = new ConcurrentHashMap<>();
  private final Map<Integer, double[]> sharesByLoss = new ConcurrentHashMap<>();

  private ShiftFactors(Grid grid, SparseEquations equations) {
    this.grid = grid;
    this.equations = equations;
    List<Grid.Branch> branches = grid.branches();
    from = branches.stream().mapToInt(Grid.Branch::from).toArray();
    to = branches.stream().mapToInt(Grid.Branch::to).toArray();
    susceptances = branches.stream().mapToDouble(Grid.Branch::susceptance).toArray();
    double[] driven = new double[grid.busCount()];
    for (Grid.Branch line : branches) {
      driven[line.from()] -= line.offsetMw();
      driven[line.to()] += line.offsetMw();
    }
    loopFlowsMw = changesMw(driven);
    Arrays.setAll(loopFlowsMw, line -> loopFlowsMw[line] + branches.get(line).offsetMw());
  }

  /** It is empty if negative reactances cancel the others. */
  static Optional<ShiftFactors> of(Grid grid) {
    List<Term> terms = new ArrayList<>();
    for (Grid.Branch line : grid.branches()) {
      terms.add(new Term(line.from(), line.from(), line.susceptance()));
      terms.add(new Term(line.to(), line.to(), line.susceptance()));
      terms.add(new Term(line.from(), line.to(), -line.susceptance()));
      terms.add(new Term(line.to(), line.from(), -line.susceptance()));
    }
    // An island's first bus keeps its angle at 0, so it has a row and a column of the identity.
    terms.removeIf(
        term ->
            term.value() == 0 || grid.isReference(term.row()) || grid.isReference(term.column()));
    IntStream.range(0, grid.busCount())
        .filter(grid::isReference)
        .forEach(bus -> terms.add(new Term(bus, bus, 1)));
    return SparseEquations.of(grid.busCount(), terms)
        .map(equations -> new ShiftFactors(grid, equations));
  }

  public double share(int line, int bus) {
    return sharesByLine.computeIfAbsent(line, this::sharesOf)[bus];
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
    double[] flows = new double[from.length];
    double[] left = injectionsMw.clone();
    // A tiny reactance magnifies the rounding in its angles. A second pass carries what that left.
    for (int pass = 0; pass < 2; pass++) {
      double[] angles = angles(left);
      for (int line = 0; line < flows.length; line++) {
        double flow = susceptances[line] * (angles[from[line]] - angles[to[line]]);
        flows[line] += flow;
        left[from[line]] -= flow;
        left[to[line]] += flow;
      }
    }
    return flows;
  }

  /** The share of a lost line's flow that moves to each line. The array must not be changed. */
  double[] afterLoss(int lost) {
    return sharesByLoss.computeIfAbsent(
        lost,
        line -> {
          double[] shares = changesMw(across(line));
          double elsewhere = 1 - shares[line];
          Arrays.setAll(
              shares,
              l -> Math.abs(shares[l] / elsewhere) < Share.NOISE ? 0 : shares[l] / elsewhere);
          return shares;
        });
  }

  boolean survivesLossOf(int lost) {
    return Math.abs(1 - changesMw(across(lost))[lost]) > Share.NO_FLOW;
  }

  /** The equations are symmetric, so these are the angles of a MW sent from end to end. */
  private double[] sharesOf(int line) {
    double[] left = across(line);
    double[] angles = angles(left);
    for (int l = 0; l < from.length; l++) {
      double flow = susceptances[l] * (angles[from[l]] - angles[to[l]]);
      left[from[l]] -= flow;
      left[to[l]] += flow;
    }
    double[] corrections = angles(left);
    return IntStream.range(0, angles.length)
        .mapToDouble(bus -> susceptances[line] * (angles[bus] + corrections[bus]))
        .map(share -> Math.abs(share) < Share.NO_FLOW ? 0 : share)
        .toArray();
  }

  /** A MW that enters at one end of a line, and leaves at the other. */
  private double[] across(int line) {
    double[] injections = new double[grid.busCount()];
    injections[from[line]] = 1;
    injections[to[line]] = -1;
    return injections;
  }

  private double[] angles(double[] injections) {
    double[] right = new double[injections.length];
    Arrays.setAll(right, bus -> grid.isReference(bus) ? 0 : injections[bus]);
    return equations.solve(right);
  }
}
