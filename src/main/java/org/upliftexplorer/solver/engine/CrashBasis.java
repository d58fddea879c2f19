package org.upliftexplorer.solver.engine;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.upliftexplorer.solver.Cancellation;
import org.upliftexplorer.solver.Interval;
import org.upliftexplorer.solver.LinearProgram;
import org.upliftexplorer.solver.program.LinearSolution;
import org.upliftexplorer.solver.program.Row;
import org.upliftexplorer.solver.program.Subprogram;

/**
 * A crash basis: a starting basis for a huge program that a few rows hold together, built from a
 * guess at their duals.
 *
 * <p>With those rows paid for at the guess, the program falls into small blocks, each quick to
 * solve. Their bases together are dual feasible, and the dual simplex needs only to mend the few
 * rows. From nothing, it would take hundreds of times as many steps.
 */
public final class CrashBasis {
  private static final int BASIC = 1;
  private static final int VARIABLES_AT_ONCE = 1000;

  private CrashBasis() {}

  /** Nothing if some block has no optimum. The rows are in ascending order. */
  public static LinearSolution of(
      LinearProgram program,
      int[] links,
      double[] guess,
      HighsLibrary library,
      Cancellation cancellation) {
    long began = System.nanoTime();
    LinearProgram priced = program.withRowsPriced(links, guess);
    LinearSolution start =
        LinearSolution.optimal(
            new double[0],
            new double[0],
            new int[program.variableCount()],
            new int[program.rows().size()]);
    Arrays.fill(start.rowBasis, BASIC);
    int[] rowIndex =
        IntStream.range(0, program.rows().size())
            .filter(i -> Arrays.binarySearch(links, i) < 0)
            .toArray();
    boolean solved =
        blocks(priced).parallelStream()
            .allMatch(
                block -> {
                  try (HighsModel model = new HighsModel(library, block.program(), false)) {
                    LinearSolution solution = model.solveLinear(cancellation);
                    IntStream.range(0, solution.columnBasis.length)
                        .forEach(
                            j -> start.columnBasis[block.variable(j)] = solution.columnBasis[j]);
                    IntStream.range(0, solution.rowBasis.length)
                        .forEach(
                            i -> start.rowBasis[rowIndex[block.row(i)]] = solution.rowBasis[i]);
                    return solution.found;
                  }
                });
    if (!solved) {
      return LinearSolution.NONE;
    }
    // As equalities, the rows can keep their prices in the costs, which is what makes the start
    // dual feasible.
    LinearProgram shifted = program.copy();
    IntStream.range(0, priced.variableCount()).forEach(j -> shifted.setCost(j, priced.cost(j)));
    Arrays.stream(links)
        .forEach(
            i ->
                shifted
                    .rows()
                    .set(
                        i,
                        program
                            .rows()
                            .get(i)
                            .withLimits(program.rows().get(i).lower, program.rows().get(i).lower)));
    try (HighsModel model = new HighsModel(library, shifted, false)) {
      model.startFrom(start);
      LinearSolution solution = model.solveLinear(cancellation);
      EngineLog.solved(
          "HiGHS (crash basis)", program, solution.found ? "basis found" : "no optimum", began);
      return solution;
    }
  }

  /**
   * Cuts the variables, in their order, wherever no row spans the cut. A model adds them unit by
   * unit.
   */
  private static List<Subprogram> blocks(LinearProgram program) {
    List<Row> rows = program.rows();
    int[] reach = IntStream.range(0, program.variableCount()).toArray();
    rows.forEach(
        row ->
            reach[row.variables[0]] =
                Math.max(reach[row.variables[0]], row.variables[row.size() - 1]));
    NavigableMap<Integer, List<Integer>> rowsByFirst = new TreeMap<>(Map.of(0, new ArrayList<>()));
    for (int j = 0, farthest = 0; j < reach.length - 1; j++) {
      farthest = Math.max(farthest, reach[j]);
      if (farthest == j && j - rowsByFirst.lastKey() >= VARIABLES_AT_ONCE) {
        rowsByFirst.put(j + 1, new ArrayList<>());
      }
    }
    IntStream.range(0, rows.size())
        .forEach(i -> rowsByFirst.floorEntry(rows.get(i).variables[0]).getValue().add(i));
    return rowsByFirst.entrySet().stream()
        .map(
            block -> {
              int[] variables =
                  IntStream.range(
                          block.getKey(),
                          requireNonNullElse(rowsByFirst.higherKey(block.getKey()), reach.length))
                      .toArray();
              Subprogram part =
                  new Subprogram(
                      variables,
                      block.getValue().stream().mapToInt(i -> i).toArray(),
                      j -> new Interval(program.lower(j), program.upper(j)),
                      rows::get);
              Arrays.stream(variables).forEach(j -> part.setCost(j, program.cost(j)));
              return part;
            })
        .toList();
  }
}
