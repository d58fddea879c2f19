package org.upliftexplorer.solver.engine;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.math.BigDecimal;
import java.util.Arrays;
import org.upliftexplorer.solver.Cancellation;
import org.upliftexplorer.solver.Deadline;
import org.upliftexplorer.solver.IntegerSolution;
import org.upliftexplorer.solver.IntegerSolution.Status;
import org.upliftexplorer.solver.LinearProgram;
import org.upliftexplorer.solver.SolverException;
import org.upliftexplorer.solver.program.LinearSolution;
import org.upliftexplorer.solver.program.Row;
import org.upliftexplorer.tolerance.Numerics;

/**
 * The native engine: GLOP for linear programs and SCIP for whole variables. Both can be
 * interrupted. For HiGHS, see {@link HighsLibrary}.
 */
public final class OrToolsEngine implements Engine {
  /** GLOP's presolve costs more than it saves here, and its default tolerances are too loose. */
  private static final String GLOP_SETTINGS =
      "use_preprocessing:false primal_feasibility_tolerance:"
          + setting(Numerics.GLOP_FEASIBILITY)
          + " dual_feasibility_tolerance:"
          + setting(Numerics.GLOP_FEASIBILITY)
          + " change_status_to_imprecise:false";

  /**
   * On commitment problems, SCIP's restarts, probing and long rounds of cuts cost several times
   * what they save.
   */
  private static final String SCIP_SETTINGS =
      """
      misc/catchctrlc = FALSE
      numerics/feastol = %s
      presolving/maxrestarts = 0
      propagating/probing/maxprerounds = 0
      separating/maxroundsroot = 12
      separating/aggregation/freq = 0
      separating/aggregation/maxroundsroot = 5
      separating/aggregation/maxaggrsroot = 2
      branching/relpscost/maxreliable = 1
      branching/relpscost/maxlookahead = 2
      """
          .replace("%s", setting(Numerics.SCIP_FEASIBILITY));

  /** A search that starts from a good solution would spend half its time looking for one. */
  private static final String NO_HEURISTICS =
      """
      alns rens rins crossover mutation gins feaspump locks clique vbounds shiftandpropagate
      coefdiving conflictdiving distributiondiving farkasdiving fracdiving guideddiving
      linesearchdiving pscostdiving veclendiving objpscostdiving rootsoldiving adaptivediving
      intshifting shifting
      """
          .replaceAll("(\\w+)\\s+", "heuristics/$1/freq = -1\n");

  @Override
  public String name() {
    return "OR-Tools";
  }

  @Override
  public String linearMethod() {
    return "GLOP";
  }

  @Override
  public String searchMethod() {
    return "SCIP";
  }

  @Override
  public LinearSolution solveLinear(LinearProgram program, Cancellation cancellation) {
    try (Model model = new Model("GLOP", program, false)) {
      model.parameters.setIntegerParam(
          MPSolverParameters.IntegerParam.PRESOLVE,
          MPSolverParameters.PresolveValues.PRESOLVE_OFF.swigValue());
      if (model.solve(GLOP_SETTINGS, cancellation) != MPSolver.ResultStatus.OPTIMAL) {
        return LinearSolution.NONE;
      }
      return LinearSolution.optimal(
          model.values(), Arrays.stream(model.rows).mapToDouble(MPConstraint::dualValue).toArray());
    }
  }

  @Override
  public IntegerSolution solveInteger(
      LinearProgram program, double gap, Deadline deadline, Cancellation cancellation) {
    double seconds = deadline.secondsLeft();
    try (Model model = new Model("SCIP", program, true)) {
      model.parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, gap);
      if (seconds < Integer.MAX_VALUE) {
        model.solver.setTimeLimit((long) Math.ceil(1000 * seconds + 1));
      }

      String settings = SCIP_SETTINGS;
      double[] start = program.start();
      if (start != null) {
        model.solver.setHint(model.variables, start);
        settings += NO_HEURISTICS;
      }
      MPSolver.ResultStatus status = model.solve(settings, cancellation);
      return switch (status) {
        case OPTIMAL -> model.found(Status.PROVEN);
        case FEASIBLE -> model.found(Status.STOPPED);
        case INFEASIBLE -> IntegerSolution.without(Status.INFEASIBLE);
        default -> {
          if (status == MPSolver.ResultStatus.NOT_SOLVED || deadline.hasPassed()) {
            yield IntegerSolution.without(Status.NONE_IN_TIME);
          }
          throw SolverException.numerical("SCIP's search failed");
        }
      };
    }
  }

  /** A number with no decimal point, such as 5e-1, which reads the same in every C locale. */
  private static String setting(double value) {
    BigDecimal number = BigDecimal.valueOf(value).stripTrailingZeros();
    return number.unscaledValue() + "e" + -number.scale();
  }

  /** A program in native memory, which is freed on closing rather than left to the collector. */
  private static final class Model implements AutoCloseable {
    private final MPSolver solver;
    private final MPSolverParameters parameters = new MPSolverParameters();
    private final MPVariable[] variables;
    private final MPConstraint[] rows;

    Model(String solverId, LinearProgram program, boolean wholeVariables) {
      solver = MPSolver.createSolver(solverId);
      solver.suppressOutput();
      MPObjective objective = solver.objective();
      objective.setOffset(program.fixedCost());
      variables = new MPVariable[program.variableCount()];
      for (int j = 0; j < variables.length; j++) {
        variables[j] =
            solver.makeVar(
                program.lower(j), program.upper(j), wholeVariables && program.isWhole(j), "");
        if (program.cost(j) != 0) {
          objective.setCoefficient(variables[j], program.cost(j));
        }
      }
      rows = new MPConstraint[program.rows().size()];
      for (int i = 0; i < rows.length; i++) {
        Row row = program.rows().get(i);
        rows[i] = solver.makeConstraint(row.lower, row.upper);
        for (int k = 0; k < row.size(); k++) {
          rows[i].setCoefficient(variables[row.variables[k]], row.coefficients[k]);
        }
      }
    }

    MPSolver.ResultStatus solve(String settings, Cancellation cancellation) {
      solver.setSolverSpecificParametersAsString(settings);
      return cancellation.run(
          () -> solver.solve(parameters), solver::interruptSolve, solver.isMip());
    }

    double[] values() {
      return Arrays.stream(variables).mapToDouble(MPVariable::solutionValue).toArray();
    }

    IntegerSolution found(Status status) {
      return new IntegerSolution(status, values(), solver.objective().bestBound());
    }

    @Override
    public void close() {
      parameters.delete();
      solver.delete();
    }
  }
}
