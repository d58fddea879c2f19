package org.upliftexplorer.clearing.network;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.upliftexplorer.solver.Deadline;
import org.upliftexplorer.solver.IntegerSolution;
import org.upliftexplorer.solver.LinearProgram;
import org.upliftexplorer.solver.Optimum;
import org.upliftexplorer.solver.Session;
import org.upliftexplorer.solver.Solver;
import org.upliftexplorer.tolerance.Mw;

/**
 * The contingencies of one program. Every line against every loss would be far too many rows, so
 * one is added only when a solution reaches its limit.
 */
@API(status = API.Status.INTERNAL)
public final class Security {
  /** A line this full after a loss is likely to be full in a solution nearby. */
  public static final double NEAR = 0.9;

  private final Grid grid;
  private final List<FlowRows> periods;
  private final Set<Held> held = new HashSet<>();

  private record Held(FlowLimit limit, int period) {}

  public Security(Grid grid, List<FlowRows> periods) {
    this.grid = grid;
    this.periods = grid.hasContingencies() ? periods : List.of();
  }

  /** For a program with no network. */
  public static Security none() {
    return new Security(Grid.NONE, List.of());
  }

  public boolean isNeeded() {
    return !periods.isEmpty();
  }

  /** For a copy of the program. */
  public Security copy() {
    Security copy = new Security(grid, periods);
    copy.held.addAll(held);
    return copy;
  }

  /**
   * Holds each line to its limit after the loss that a solution overloads it by most, and says if
   * there was any.
   */
  public boolean holdBroken(LinearProgram program, double[] values) {
    return hold(
        program,
        flowsAt(values),
        flows ->
            grid.worstEmergencies(flows, 1).stream()
                .filter(limit -> limit.isBrokenBy(flows))
                .toList());
  }

  /**
   * The same, and every limit that the solution has just reached. Once there is none, the program
   * has the duals of the whole.
   */
  public boolean holdReached(LinearProgram program, double[] values) {
    return holdReached(program, flowsAt(values));
  }

  /** The same for any flows, by period. */
  public boolean holdReached(LinearProgram program, IntFunction<double[]> flowsMw) {
    return hold(
        program,
        flowsMw,
        flows -> {
          List<FlowLimit> filled = grid.emergenciesFilled(flows, 1);
          return Stream.concat(
                  Grid.worstOf(filled, flows).stream(),
                  filled.stream()
                      .filter(
                          limit -> Math.abs(limit.flowMw(flows)) <= limit.limitMw() + Mw.AT_LIMIT))
              .toList();
        });
  }

  /**
   * An optimum that survives every loss, if there is one, with a row for each limit that it
   * reaches.
   */
  public Optional<Optimum> optimum(LinearProgram program, Solver solver) {
    try (Session session = new Session(program, null, solver)) {
      Optional<Optimum> found = session.solveIfAny();
      while (found.isPresent() && holdReached(program, found.get().values())) {
        found = session.solveIfAny();
      }
      return found;
    }
  }

  /**
   * Holds the lines that a solution brings near their limits, which spares a search from starting
   * again.
   */
  public void holdNear(LinearProgram program, double[] values) {
    hold(program, flowsAt(values), flows -> grid.worstEmergencies(flows, NEAR));
  }

  /**
   * Searches a program again and again, until its solution survives every loss or there is none.
   */
  public IntegerSolution search(LinearProgram program, Deadline deadline, Solver solver) {
    IntegerSolution found = solver.search(program, 0, deadline);
    while (found.hasValues() && holdBroken(program, found.values())) {
      found =
          deadline.hasPassed()
              ? IntegerSolution.without(IntegerSolution.Status.NONE_IN_TIME)
              : solver.search(program, 0, deadline);
    }
    return found;
  }

  private IntFunction<double[]> flowsAt(double[] values) {
    return t -> periods.get(t).flowsMw(values);
  }

  private boolean hold(
      LinearProgram program,
      IntFunction<double[]> flowsMw,
      Function<double[], List<FlowLimit>> limits) {
    int before = held.size();
    for (int t = 0; t < periods.size(); t++) {
      FlowRows flows = periods.get(t);
      for (FlowLimit limit : limits.apply(flowsMw.apply(t))) {
        if (held.add(new Held(limit, t))) {
          program.require(
              flows.flow(limit.line()).plus(limit.lostShare(), flows.flow(limit.lost())),
              -limit.limitMw(),
              limit.limitMw());
        }
      }
    }
    return held.size() > before;
  }
}
