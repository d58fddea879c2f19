package org.upliftexplorer.solver.engine;

import com.sun.jna.Pointer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.solver.Cancellation;
import org.upliftexplorer.solver.Cores;
import org.upliftexplorer.solver.IntegerSolution;
import org.upliftexplorer.solver.LinearProgram;
import org.upliftexplorer.solver.SearchWatcher;
import org.upliftexplorer.solver.SolverException;
import org.upliftexplorer.solver.SteeredSearch;
import org.upliftexplorer.solver.program.LinearSolution;
import org.upliftexplorer.solver.program.Row;
import org.upliftexplorer.tolerance.Numerics;

/**
 * A program in HiGHS's memory. It follows later changes to bounds, and added columns and rows, and
 * solves them warm.
 */
public final class HighsModel implements AutoCloseable {
  private static final int ROW_WISE = 2;
  private static final int MINIMIZE = 1;
  private static final String EDGE_WEIGHTS = "simplex_dual_edge_weight_strategy";
  private static final int CHOSEN_BY_HIGHS = -1;
  private static final int DEVEX = 1;
  private static final int FEW_CUTS = 30;

  /**
   * Whether HiGHS is running on this thread, so that whatever else the thread does is inside a
   * listener.
   */
  private static final ThreadLocal<Boolean> RUNNING = ThreadLocal.withInitial(() -> false);

  private final HighsLibrary library;
  private final Pointer highs;
  private final LinearProgram program;
  private LinearProgram loaded;
  private boolean warm;

  /**
   * What a listener threw. It cannot pass through HiGHS, so it interrupts the run and is thrown
   * after it.
   */
  private @Nullable Throwable failure;

  /** HiGHS holds only a pointer to this, so the field keeps it from the collector. */
  private HighsLibrary.Listener listener = (event, message, news, reply, unused) -> {};

  public HighsModel(HighsLibrary library, LinearProgram program, boolean wholeVariables) {
    this.library = library;
    this.program = program;
    loaded = program.copy();
    highs = library.Highs_create();
    try {
      set("output_flag", false);
      set("threads", 1);
    } catch (SolverException e) {
      close();
      throw e;
    }
    Matrix matrix = new Matrix(program.rows());
    int count = program.variableCount();
    library.Highs_passMip(
        highs,
        count,
        program.rows().size(),
        matrix.values.length,
        ROW_WISE,
        MINIMIZE,
        program.fixedCost(),
        from(0, program::cost),
        from(0, program::lower),
        from(0, program::upper),
        matrix.lower,
        matrix.upper,
        matrix.starts,
        matrix.indexes,
        matrix.values,
        IntStream.range(0, count).map(j -> wholeVariables && program.isWhole(j) ? 1 : 0).toArray());
  }

  /**
   * Starts from the basis of an optimum of the same rows. Columns added since are at their lower
   * bounds.
   */
  public void startFrom(LinearSolution earlier) {
    if (earlier.rowBasis.length == program.rows().size() && earlier.rowBasis.length > 0) {
      library.Highs_setBasis(
          highs, Arrays.copyOf(earlier.columnBasis, program.variableCount()), earlier.rowBasis);
      // Steepest-edge weights for a ready basis would take longer than the few steps that remain.
      set(EDGE_WEIGHTS, DEVEX);
      warm = true;
    }
  }

  /**
   * An optimum that has passed its proof, or none. What a warm start fails to give is sought again
   * from nothing, as the basis may be to blame.
   */
  public LinearSolution solveChecked(Cancellation cancellation) {
    boolean startedWarm = warm;
    long start = System.nanoTime();
    LinearSolution solution =
        Engine.proven(
            startedWarm ? "HiGHS (warm)" : "HiGHS", program, solveLinear(cancellation), start);
    if (solution.found || !startedWarm) {
      return solution;
    }
    EngineLog.event("HiGHS proved no optimum from a warm start, so it starts cold");
    library.Highs_clearSolver(highs);
    set(EDGE_WEIGHTS, CHOSEN_BY_HIGHS);
    warm = false;
    return solveChecked(cancellation);
  }

  /** Whether the last solve found the program infeasible or unbounded. */
  public boolean hasNoOptimum() {
    int status = library.Highs_getModelStatus(highs);
    return status == HighsLibrary.INFEASIBLE
        || status == HighsLibrary.UNBOUNDED_OR_INFEASIBLE
        || status == HighsLibrary.UNBOUNDED;
  }

  LinearSolution solveLinear(Cancellation cancellation) {
    catchUp();
    set("primal_feasibility_tolerance", Numerics.HIGHS_FEASIBILITY);
    set("dual_feasibility_tolerance", Numerics.HIGHS_FEASIBILITY);
    listen(
        (event, message, news, reply, unused) ->
            reply.setInt(0, cancellation.isCancelled() ? 1 : 0),
        HighsLibrary.ON_SIMPLEX_STEP,
        HighsLibrary.ON_BARRIER_STEP);
    run();
    warm = true;
    cancellation.check();
    if (library.Highs_getModelStatus(highs) != HighsLibrary.OPTIMAL) {
      return LinearSolution.NONE;
    }
    double[] values = new double[program.variableCount()];
    double[] duals = new double[program.rows().size()];
    library.Highs_getSolution(
        highs, values, new double[values.length], new double[duals.length], duals);
    LinearSolution solution =
        LinearSolution.optimal(values, duals, new int[values.length], new int[duals.length]);
    library.Highs_getBasis(highs, solution.columnBasis, solution.rowBasis);
    return solution;
  }

  /** Sets how the next search goes. */
  @API(status = API.Status.INTERNAL)
  public void steer(SteeredSearch how) {
    set("mip_abs_gap", how.tolerance());
    set("objective_bound", how.cutoff());
    set("mip_heuristic_run_feasibility_jump", false);
    set("mip_heuristic_run_root_reduced_cost", false);
    set("mip_heuristic_run_rins", how.dives());
    set("mip_heuristic_run_rens", how.dives());
    // Its cuts add little to ours, and keeping many makes each round twice as slow.
    set("mip_pool_soft_limit", FEW_CUTS);
    set("mip_detect_symmetry", false);
    set("mip_pscost_minreliable", how.isBrief() ? 0 : 2);
    set("mip_allow_restart", !how.isBrief());
  }

  /**
   * Searches until the gap is proven or the watcher has seen enough, and tells it what it finds.
   */
  public IntegerSolution search(double gap, double @Nullable [] start, SearchWatcher watcher) {
    set("mip_rel_gap", gap);

    if (start != null) {
      library.Highs_setSolution(highs, start, null, null, null);
    }
    listen(
        (event, message, news, reply, unused) -> {
          if (event == HighsLibrary.ON_BETTER_SOLUTION) {
            watcher.found(item(news, "mip_solution").getDoubleArray(0, program.variableCount()));
          } else {
            watcher.stepped(
                item(news, "mip_total_lp_iterations").getLong(0),
                item(news, "mip_node_count").getLong(0));
            watcher.proved(item(news, "mip_dual_bound").getDouble(0));
            reply.setInt(0, watcher.hasEnough() ? 1 : 0);
          }
        },
        HighsLibrary.ON_BETTER_SOLUTION,
        HighsLibrary.ON_SEARCH_STEP);
    run();
    int status = library.Highs_getModelStatus(highs);
    if (status == HighsLibrary.INFEASIBLE || status == HighsLibrary.UNBOUNDED_OR_INFEASIBLE) {
      return IntegerSolution.without(IntegerSolution.Status.INFEASIBLE);
    } else if (status == HighsLibrary.INTERRUPTED || status == HighsLibrary.TIME_LIMIT) {
      return IntegerSolution.without(IntegerSolution.Status.NONE_IN_TIME);
    } else if (status != HighsLibrary.OPTIMAL) {
      throw SolverException.numerical("HiGHS's search failed");
    }
    double[] values = new double[program.variableCount()];
    double[] unusedRows = new double[program.rows().size()];
    library.Highs_getSolution(highs, values, new double[values.length], unusedRows, unusedRows);
    double[] bound = new double[1];
    library.Highs_getDoubleInfoValue(highs, "mip_dual_bound", bound);
    return new IntegerSolution(
        IntegerSolution.Status.PROVEN,
        values,
        program.wholeCount() == 0 ? program.costAt(values) : bound[0]);
  }

  /**
   * Destroying a model frees its thread's scheduler too, which a search that is under way on that
   * thread still needs.
   */
  @Override
  public void close() {
    if (RUNNING.get()) {
      Cores.result(CompletableFuture.runAsync(() -> library.Highs_destroy(highs), Cores::start));
    } else {
      library.Highs_destroy(highs);
    }
  }

  private void set(String option, boolean value) {
    check(option, library.Highs_setBoolOptionValue(highs, option, value ? 1 : 0));
  }

  private void set(String option, int value) {
    check(option, library.Highs_setIntOptionValue(highs, option, value));
  }

  private void set(String option, double value) {
    check(option, library.Highs_setDoubleOptionValue(highs, option, value));
  }

  private static void check(String option, int status) {
    if (status == HighsLibrary.ERROR) {
      throw new SolverException(
          "HiGHS refused its setting \"" + option + "\". Choose the engine \"ojalgo\".");
    }
  }

  private void run() {
    failure = null;
    boolean nested = RUNNING.get();
    RUNNING.set(true);
    try {
      library.Highs_run(highs);
    } finally {
      RUNNING.set(nested);
    }
    if (failure != null) {
      Cores.result(CompletableFuture.failedFuture(failure));
    }
  }

  private Pointer item(Pointer news, String name) {
    return library.Highs_getCallbackDataOutItem(news, name);
  }

  private void listen(HighsLibrary.Listener newListener, int... events) {
    listener =
        (event, message, news, reply, unused) -> {
          try {
            if (failure == null) {
              newListener.invoke(event, message, news, reply, unused);
            }
          } catch (RuntimeException | Error e) {
            failure = e;
          }
          if (failure != null && event != HighsLibrary.ON_BETTER_SOLUTION) {
            reply.setInt(0, 1);
          }
        };
    library.Highs_setCallback(highs, listener, null);
    Arrays.stream(events).forEach(event -> library.Highs_startCallback(highs, event));
  }

  private void catchUp() {
    int old = loaded.variableCount();
    for (int j = 0; j < old; j++) {
      if (program.lower(j) != loaded.lower(j) || program.upper(j) != loaded.upper(j)) {
        library.Highs_changeColBounds(highs, j, program.lower(j), program.upper(j));
      }
    }
    List<List<double[]>> added =
        Stream.<List<double[]>>generate(ArrayList::new)
            .limit(program.variableCount() - old)
            .toList();
    for (int i = 0; i < loaded.rows().size(); i++) {
      Row row = program.rows().get(i);
      Row before = loaded.rows().get(i);
      if (row.lower != before.lower || row.upper != before.upper) {
        library.Highs_changeRowBounds(highs, i, row.lower, row.upper);
      }
      for (int k = before.size(); k < row.size(); k++) {
        added.get(row.variables[k] - old).add(new double[] {i, row.coefficients[k]});
      }
    }
    if (!added.isEmpty()) {
      int[] starts = new int[added.size() + 1];
      IntStream.range(0, added.size())
          .forEach(k -> starts[k + 1] = starts[k] + added.get(k).size());
      library.Highs_addCols(
          highs,
          added.size(),
          from(old, program::cost),
          from(old, program::lower),
          from(old, program::upper),
          starts[added.size()],
          starts,
          added.stream().flatMap(List::stream).mapToInt(entry -> (int) entry[0]).toArray(),
          added.stream().flatMap(List::stream).mapToDouble(entry -> entry[1]).toArray());
    }
    List<Row> newRows = program.rows().subList(loaded.rows().size(), program.rows().size());
    if (!newRows.isEmpty()) {
      Matrix matrix = new Matrix(newRows);
      library.Highs_addRows(
          highs,
          newRows.size(),
          matrix.lower,
          matrix.upper,
          matrix.values.length,
          matrix.starts,
          matrix.indexes,
          matrix.values);
    }
    loaded = program.copy();
  }

  private double[] from(int first, IntToDoubleFunction valueOf) {
    return IntStream.range(first, program.variableCount()).mapToDouble(valueOf).toArray();
  }

  /** Some rows, as HiGHS takes them. */
  private static final class Matrix {
    final double[] lower;
    final double[] upper;
    final int[] starts;
    final int[] indexes;
    final double[] values;

    Matrix(List<Row> rows) {
      lower = rows.stream().mapToDouble(row -> row.lower).toArray();
      upper = rows.stream().mapToDouble(row -> row.upper).toArray();
      starts = new int[rows.size() + 1];
      IntStream.range(0, rows.size()).forEach(i -> starts[i + 1] = starts[i] + rows.get(i).size());
      indexes = rows.stream().flatMapToInt(row -> Arrays.stream(row.variables)).toArray();
      values = rows.stream().flatMapToDouble(row -> Arrays.stream(row.coefficients)).toArray();
    }
  }
}
