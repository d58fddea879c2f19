package org.upliftexplorer.clearing.search.large;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.clearing.search.Knapsack;
import org.upliftexplorer.clearing.search.LineLimits;
import org.upliftexplorer.solver.LinearProgram;
import org.upliftexplorer.solver.Optimum;
import org.upliftexplorer.solver.Session;
import org.upliftexplorer.solver.Solver;
import org.upliftexplorer.solver.program.Row;
import org.upliftexplorer.tolerance.Share;

/**
 * The optimum of a search's program with no variable whole, once it has the line limits and the
 * cuts that it needs.
 *
 * @param cuts those that the optimum lies on
 * @param lineDuals for each row of the {@link LineLimits}
 * @param cutEarnings what the cuts pay for each variable, at their duals
 */
@SuppressWarnings("ArrayRecordComponent")
record RootRelaxation(
    Optimum optimum,
    List<Row> cuts,
    double[] lineDuals,
    double[] cutEarnings,
    double[] reducedCosts) {
  private static final int MOST_ROUNDS = 12;

  /**
   * The cuts end when two rounds have raised the cost by less than this share of it, or this share
   * of the gap.
   */
  private static final double LEAST_GAIN = 2e-5;

  private static final double GAIN_OF_GAP = 0.05;

  /**
   * Adds to the limits those that are needed. It gives nothing if there is no solution.
   *
   * @param start an optimum of the program alone, if one is known
   */
  static Optional<RootRelaxation> solve(
      LinearProgram plain,
      LineLimits lines,
      List<Knapsack> knapsacks,
      double gap,
      @Nullable Optimum start,
      Solver solver) {
    LinearProgram program = plain.copy();
    List<Integer> lineRows = new ArrayList<>();
    List<Integer> cutRows = new ArrayList<>();
    List<Double> costs = new ArrayList<>();
    try (Session session = new Session(program, start, solver)) {
      while (true) {
        lines.rowsFrom(lineRows.size()).forEach(row -> lineRows.add(program.addRow(row)));
        Optimum found = session.solveIfAny().orElse(null);
        if (found == null) {
          return Optional.empty();
        }
        double[] point = found.values();
        if (lines.areBrokenBy(point)) {
          lines.holdWhereFull(point);
          continue;
        }
        costs.add(found.cost());
        List<Row> cuts =
            hasSettled(costs, gap) || solver.cancellation().isSearchStopped()
                ? List.of()
                : knapsacks.stream()
                    .flatMap(each -> RoundingCuts.brokenBy(point, each).stream())
                    .toList();

        if (cuts.isEmpty()) {
          return Optional.of(of(program, found, lineRows, cutRows));
        }
        cuts.forEach(cut -> cutRows.add(program.addRow(cut)));
      }
    }
  }

  /** From an optimum of a program, some of whose rows are line limits and some cuts. */
  static RootRelaxation of(
      LinearProgram program, Optimum optimum, List<Integer> lineRows, List<Integer> cutRows) {
    double[] point = optimum.values();
    double[] earnings = new double[program.variableCount()];
    List<Row> cuts = new ArrayList<>();
    for (int index : cutRows) {
      Row cut = program.rows().get(index);
      for (int k = 0; k < cut.size(); k++) {
        earnings[cut.variables[k]] += optimum.dual(index) * cut.coefficients[k];
      }
      if (cut.activity(point) < cut.lower + Share.WHOLE) {
        cuts.add(cut);
      }
    }
    return new RootRelaxation(
        optimum,
        cuts,
        lineRows.stream().mapToDouble(optimum::dual).toArray(),
        earnings,
        program.reducedCosts(optimum.solution().duals));
  }

  private static boolean hasSettled(List<Double> costs, double gap) {
    int last = costs.size() - 1;
    return last >= MOST_ROUNDS
        || (last >= 2
            && costs.get(last) - costs.get(last - 2)
                < Math.max(LEAST_GAIN, GAIN_OF_GAP * gap) * Math.abs(costs.get(last)));
  }
}
