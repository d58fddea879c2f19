package org.upliftexplorer.solver.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.upliftexplorer.solver.LinearProgram.INFINITY;

import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.upliftexplorer.solver.Cancellation;
import org.upliftexplorer.solver.EngineChoice;
import org.upliftexplorer.solver.LinearExpression;
import org.upliftexplorer.solver.LinearProgram;
import org.upliftexplorer.solver.Optimum;
import org.upliftexplorer.solver.Solver;
import org.upliftexplorer.solver.program.LinearSolution;

/**
 * 1,200 units of 10 MW meet 7,004 MW. Unit u costs u + 1 a MWh and 5 to be on, so u + 1.5 a MWh
 * when it may be partly on. By merit order, units 0 to 699 run in full and unit 700 makes 4 MW.
 */
class CrashBasisTest {
  private static final int UNITS = 1200;
  private static final double PRICE = 701.5;
  private static final double COST = 10 * (699 * 700 / 2.0 + 700 * 1.5) + 4 * PRICE;

  // HiGHS's codes for the parts of a basis.
  private static final int BASIC = 1;
  private static final int AT_UPPER = 2;

  private final HighsLibrary real = NativeLibrary.OR_TOOLS.highs().orElseThrow();
  private final List<Integer> variablesPassed = new CopyOnWriteArrayList<>();
  private final List<int[]> basis = new CopyOnWriteArrayList<>();
  private final HighsLibrary watched =
      (HighsLibrary)
          Proxy.newProxyInstance(
              HighsLibrary.class.getClassLoader(),
              new Class<?>[] {HighsLibrary.class},
              (proxy, method, args) -> {
                if (method.getName().equals("Highs_passMip")) {
                  variablesPassed.add((Integer) args[1]);
                } else if (method.getName().equals("Highs_setBasis")) {
                  basis.addAll(List.of((int[]) args[1], (int[]) args[2]));
                }
                return method.invoke(real, args);
              });

  private final LinearProgram program = new LinearProgram();

  /** It comes first, so that every other row has one index here and another in its block. */
  private final int balance;

  CrashBasisTest() {
    LinearExpression supply = new LinearExpression();
    for (int u = 0; u < UNITS; u++) {
      supply.plus(1, program.addVariable(0, INFINITY));
      program.addVariable(0, 1);
      program.addCost(new LinearExpression().plus(u + 1, output(u)).plus(5, on(u)));
    }
    balance = program.addRow(supply, 7004, 7004);
    for (int u = 0; u < UNITS; u++) {
      program.addRow(LinearExpression.of(output(u)).plus(-10, on(u)), -INFINITY, 0);
    }
  }

  @Test
  void theBasisIsEachUnitsBestPlanAtTheGuess() {
    crash(300.2);
    int[] columns = basis.get(0);
    int[] rows = basis.get(1);
    // At 300.2, the units up to 298 gain by running, and their capacity binds.
    assertThat(IntStream.range(0, UNITS).filter(u -> columns[on(u)] == AT_UPPER).toArray())
        .isEqualTo(IntStream.rangeClosed(0, 298).toArray());
    assertThat(IntStream.rangeClosed(0, 298))
        .allMatch(u -> columns[output(u)] == BASIC && rows[u + 1] != BASIC);
    assertThat(rows[balance]).isEqualTo(BASIC);
    assertThat(
            IntStream.concat(Arrays.stream(columns), Arrays.stream(rows))
                .filter(code -> code == BASIC))
        .hasSize(UNITS + 1);
  }

  @Test
  void theBlocksShareOutTheVariablesAndSplitNoUnit() {
    crash(PRICE);
    List<Integer> blocks = variablesPassed.subList(0, variablesPassed.size() - 1);
    assertThat(blocks).hasSizeGreaterThan(1).allMatch(count -> count % 2 == 0);
    assertThat(blocks.stream().mapToInt(count -> count).sum()).isEqualTo(2 * UNITS);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-50, 300.2, PRICE, 5000})
  void anyGuessLeadsToTheOptimum(double guess) {
    assertThat(program.costAt(crash(guess).values)).isCloseTo(COST, within(1e-6));
    Optimum optimum = optimum(guess);
    assertThat(optimum.cost()).isCloseTo(COST, within(1e-6));
    assertThat(optimum.dual(balance)).isCloseTo(PRICE, within(1e-9));
  }

  @Test
  void aBlockWithNoOptimumAtTheGuessGivesNoBasisAndTheSolveStartsCold() {
    // Imports without limit at 2,000 are never used, but gain without end at a guess of 5,000.
    program.addColumn(2000, Map.of(balance, 1.0));
    assertThat(crash(5000).found).isFalse();
    assertThat(optimum(5000).cost()).isCloseTo(COST, within(1e-6));
  }

  private LinearSolution crash(double guess) {
    return CrashBasis.of(
        program, new int[] {balance}, new double[] {guess}, watched, new Cancellation());
  }

  private Optimum optimum(double guess) {
    return new Solver(EngineChoice.NATIVE, new Cancellation())
        .optimumIfAny(program, new int[] {balance}, new double[] {guess})
        .orElseThrow();
  }

  private static int output(int unit) {
    return 2 * unit;
  }

  private static int on(int unit) {
    return 2 * unit + 1;
  }
}
