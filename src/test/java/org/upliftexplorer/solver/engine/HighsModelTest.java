package org.upliftexplorer.solver.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.upliftexplorer.solver.Cancellation;
import org.upliftexplorer.solver.EngineChoice;
import org.upliftexplorer.solver.LinearExpression;
import org.upliftexplorer.solver.LinearProgram;
import org.upliftexplorer.solver.Optimum;
import org.upliftexplorer.solver.SearchWatcher;
import org.upliftexplorer.solver.Session;
import org.upliftexplorer.solver.Solver;
import org.upliftexplorer.solver.SolverException;

/** Runs the real HiGHS behind a wrapper that records calls and can spoil answers. */
class HighsModelTest {
  private final HighsLibrary real = NativeLibrary.OR_TOOLS.highs().orElseThrow();
  private final List<String> calls = new ArrayList<>();
  private final Map<Object, Object> options = new HashMap<>();
  private final List<Thread> destroyers = new ArrayList<>();
  private int answersToSpoil;

  private final HighsLibrary watched =
      (HighsLibrary)
          Proxy.newProxyInstance(
              HighsLibrary.class.getClassLoader(),
              new Class<?>[] {HighsLibrary.class},
              (proxy, method, args) -> {
                Object result = method.invoke(real, args);
                calls.add(method.getName());
                if (method.getName().equals("Highs_destroy")) {
                  destroyers.add(Thread.currentThread());
                }
                if (method.getName().endsWith("OptionValue") && result.equals(0)) {
                  options.put(args[1], args[2]);
                } else if (method.getName().equals("Highs_getSolution") && answersToSpoil-- > 0) {
                  ((double[]) args[1])[0] = -5;
                }
                return result;
              });

  private final Solver solver =
      new Solver(
          EngineChoice.NATIVE,
          new Cancellation(),
          new NativeLibrary(() -> Path.of(""), folder -> Optional.of(watched)));

  /** Each variable costs 1, and a row holds it at 1 or more. */
  static LinearProgram floors(int count) {
    LinearProgram program = new LinearProgram();
    for (int j = 0; j < count; j++) {
      LinearExpression variable = LinearExpression.of(program.addVariable(0, 10));
      program.addCost(variable);
      program.addRow(variable, 1, LinearProgram.INFINITY);
    }
    return program;
  }

  @Test
  void tolerancesAreAcceptedAsNumbers() {
    solver.optimum(floors(1000));
    assertThat(options)
        .containsEntry("primal_feasibility_tolerance", 1e-9)
        .containsEntry("dual_feasibility_tolerance", 1e-9)
        .containsEntry("threads", 1)
        .containsEntry("output_flag", 0);
  }

  @Test
  void whatAWatcherThrowsEndsTheSearchAndIsThrownAgain() {
    LinearProgram program = floors(3);
    program.makeWhole(LinearExpression.of(0));
    SearchWatcher failing =
        new SearchWatcher() {
          @Override
          public void found(double[] values) {
            throw new SolverException("from the watcher");
          }

          @Override
          public void proved(double bound) {
            throw new SolverException("from the watcher");
          }

          @Override
          public boolean hasEnough() {
            return false;
          }
        };
    assertThatThrownBy(() -> solver.searchWatched(program, 0, null, failing))
        .hasMessage("from the watcher");
  }

  @Test
  void aModelThatIsClosedInsideASearchIsDestroyedOnAnotherThread() {
    LinearProgram program = floors(3);
    program.makeWhole(LinearExpression.of(0));
    SearchWatcher solving =
        new SearchWatcher() {
          @Override
          public void found(double[] values) {
            new HighsModel(watched, floors(2), false).close();
          }

          @Override
          public void proved(double bound) {}

          @Override
          public boolean hasEnough() {
            return false;
          }
        };
    solver.searchWatched(program, 0, null, solving);
    // Only the search's own model, which is the last, may be destroyed on the search's thread.
    assertThat(destroyers).hasSizeGreaterThan(1).doesNotHaveDuplicates();
  }

  @Test
  void aRefusedSettingIsNotPassedOver() {
    assertThatThrownBy(() -> solver.searchWatched(floors(2), -1, null, null))
        .isInstanceOf(SolverException.class)
        .hasMessageContaining("mip_rel_gap");
  }

  @Test
  void aRejectedWarmSolveIsTriedCold() {
    LinearProgram program = floors(3);
    try (Session session = new Session(program, null, solver)) {
      session.solve();
      calls.clear();
      answersToSpoil = 1;
      assertThat(session.solve().values()).containsExactly(1, 1, 1);
    }
    assertThat(calls)
        .filteredOn(call -> call.matches("Highs_(run|clearSolver)"))
        .containsExactly("Highs_run", "Highs_clearSolver", "Highs_run");
  }

  @Test
  void aRejectedAnswerIsNotTakenForInfeasibility() {
    answersToSpoil = Integer.MAX_VALUE;
    assertThat(solver.optimumIfAny(floors(1000)).map(Optimum::cost)).contains(1000.0);
  }

  @Test
  void anInfeasibleProgramStillHasNoOptimum() {
    LinearProgram program = floors(1000);
    program.addRow(LinearExpression.of(0).plus(1, 1), 0, 1);
    assertThat(solver.optimumIfAny(program)).isEmpty();
  }
}
