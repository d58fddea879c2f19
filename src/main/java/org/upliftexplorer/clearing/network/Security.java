package org.upliftexplorer.clearing.network;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.solver.Deadline;
import org.upliftexplorer.solver.IntegerSolution;
import org.upliftexplorer.solver.LinearExpression;
import org.upliftexplorer.solver.LinearProgram;
import org.upliftexplorer.solver.Optimum;
import org.upliftexplorer.solver.Session;
import org.upliftexplorer.solver.Solver;
import org.upliftexplorer.tolerance.Mw;

/**
 * The limits that one program lacks at first: its contingencies, and in a large network the lines'
 * usual limits too. They would be far too many rows, so one is added only when a solution reaches
 * it.
 */
@API(status = API.Status.INTERNAL)
public final class Security {
  /** A line this full after a loss is likely to be full in a solution nearby. */
  public static final double NEAR = 0.9;

  /** A period's worst few overloads mostly relieve the others, and each is a dense row. */
  private static final int MOST_AT_ONCE = 12;

  private final Grid grid;
  private final List<? extends PeriodFlows> periods;
  private final Set<Held> held = new HashSet<>();

  /** The variables for what passes each limit, or null if none may be passed. */
  private @Nullable Map<Held, LinearExpression> overloads;

  /** A limit in one period. */
  public record Held(FlowLimit limit, int period) {}

  public Security(Grid grid, List<? extends PeriodFlows> periods) {
    this.grid = grid;
    this.periods = grid.hasContingencies() || grid.isLarge() ? periods : List.of();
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
   * Holds the lines that a solution overloads, each after the loss that overloads it most, and says
   * if there were any.
   */
  public boolean holdBroken(LinearProgram program, double[] values) {
    return hold(program, flowsAt(values), (flows, t) -> broken(flows));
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
        (flows, t) -> {
          List<FlowLimit> worst = worst(flows, 1);
          if (grid.isLarge()) {
            List<FlowLimit> few = worstFew(worst, flows, t);
            if (!few.isEmpty()) {
              return few;
            }
          }
          return Stream.concat(
                  worst.stream(),
                  grid.emergenciesFilled(flows, 1).stream()
                      .filter(limit -> limit.excessMw(flows) <= Mw.AT_LIMIT))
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
   * The overloads with the least sum that give a solution to a program with no costs, in MW. It is
   * empty if no overloads would.
   */
  public Optional<Map<Held, Double>> leastOverloads(LinearProgram program, Solver solver) {
    Map<Held, LinearExpression> passed = new LinkedHashMap<>();
    Security eased = copy();
    eased.overloads = passed;
    return eased
        .optimum(program, solver)
        .map(Optimum::values)
        .map(
            values -> {
              Map<Held, Double> mw = new LinkedHashMap<>();
              passed.forEach(
                  (limit, overload) -> mw.put(limit, Math.abs(overload.valueAt(values))));
              mw.values().removeIf(overload -> overload <= Mw.AT_LIMIT);
              return mw;
            });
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

  /**
   * The limits that programs lack and that some flows fill to a share: a line's worst, after a
   * loss.
   */
  private List<FlowLimit> worst(double[] flowsMw, double share) {
    return Stream.concat(
            grid.isLarge() ? grid.limitsFilled(flowsMw, share).stream() : Stream.of(),
            grid.worstEmergencies(flowsMw, share).stream())
        .toList();
  }

  private List<FlowLimit> broken(double[] flowsMw) {
    return worst(flowsMw, 1).stream().filter(limit -> limit.isBrokenBy(flowsMw)).toList();
  }

  /** Of the limits that are not yet held, those that some flows break by the greatest share. */
  private List<FlowLimit> worstFew(List<FlowLimit> limits, double[] flowsMw, int t) {
    return limits.stream()
        .filter(
            limit -> limit.excessMw(flowsMw) > Mw.AT_LIMIT && !held.contains(new Held(limit, t)))
        .sorted(
            Comparator.comparingDouble(limit -> limit.limitMw() / Math.abs(limit.flowMw(flowsMw))))
        .limit(MOST_AT_ONCE)
        .toList();
  }

  private IntFunction<double[]> flowsAt(double[] values) {
    return t -> periods.get(t).flowsMw(values);
  }

  private boolean hold(
      LinearProgram program,
      IntFunction<double[]> flowsMw,
      BiFunction<double[], Integer, List<FlowLimit>> limits) {
    int before = held.size();
    double scale = grid.isLarge() ? InjectionRows.ROW_SCALE : 1;
    for (int t = 0; t < periods.size(); t++) {
      for (FlowLimit limit : limits.apply(flowsMw.apply(t), t)) {
        if (held.add(new Held(limit, t))) {
          program.require(
              new LinearExpression()
                  .plus(scale, periods.get(t).flow(limit))
                  .plus(-scale, overload(program, new Held(limit, t))),
              -scale * limit.limitMw(),
              scale * limit.limitMw());
        }
      }
    }
    return held.size() > before;
  }

  private LinearExpression overload(LinearProgram program, Held limit) {
    LinearExpression overload = new LinearExpression();
    if (overloads != null) {
      overload.plus(1, program.addColumn(1, Map.of())).plus(-1, program.addColumn(1, Map.of()));
      overloads.put(limit, overload);
    }
    return overload;
  }
}
