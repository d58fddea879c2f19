package org.upliftexplorer.solver.engine;

import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.ModelEntity;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.ojalgo.type.context.NumberContext;
import org.upliftexplorer.solver.Cancellation;
import org.upliftexplorer.solver.Deadline;
import org.upliftexplorer.solver.IntegerSolution;
import org.upliftexplorer.solver.IntegerSolution.Status;
import org.upliftexplorer.solver.LinearProgram;
import org.upliftexplorer.solver.SolverException;
import org.upliftexplorer.solver.program.LinearSolution;
import org.upliftexplorer.solver.program.Row;
import org.upliftexplorer.tolerance.Numerics;

/** The pure-Java engine. It is quick on small linear programs, and slow on whole variables. */
public final class OjAlgoEngine implements Engine {

  private final boolean primalSimplex;

  /** The dual simplex is the faster. The primal one often succeeds where that fails. */
  public OjAlgoEngine(boolean primalSimplex) {
    this.primalSimplex = primalSimplex;
  }

  @Override
  public String name() {
    return "ojAlgo";
  }

  @Override
  public String linearMethod() {
    return primalSimplex ? "ojAlgo (primal simplex)" : name();
  }

  @Override
  public String searchMethod() {
    return name();
  }

  @Override
  public LinearSolution solveLinear(LinearProgram program, Cancellation cancellation) {
    ExpressionsBasedModel model = model(program, false);
    Optimisation.Result result = minimize(model, primalSimplex, false, cancellation);
    if (!result.getState().isOptimal()) {
      return LinearSolution.NONE;
    }
    double[] duals = new double[program.rows().size()];
    for (var dual : result.getDualValues()) {
      if (dual.getKey().getKey() instanceof Expression row) {
        // ojAlgo gives a lower limit's multiplier as we do, and any other with the opposite sign.
        boolean lowerLimit = dual.getKey().getValue() == Optimisation.ConstraintType.LOWER;
        duals[Integer.parseInt(row.getName())] += (lowerLimit ? 1 : -1) * dual.doubleValue();
      }
    }
    return LinearSolution.optimal(result.toRawCopy1D(), duals);
  }

  /**
   * ojAlgo's search can stop while it holds a node that is better than its incumbent, and still say
   * OPTIMAL. So its word is not taken: the proof is a last search that finds nothing better.
   */
  @Override
  public IntegerSolution solveInteger(
      LinearProgram program, double gap, Deadline deadline, Cancellation cancellation) {
    double[] best = null;
    double resolution = Numerics.OJALGO_IMPROVEMENT;
    while (!deadline.hasPassed()) {
      LinearProgram better = program.copy();
      double cutoff = LinearProgram.INFINITY;
      if (best != null) {
        double least = program.costAt(best);
        cutoff = least - Math.max(gap, resolution) * Math.max(Math.abs(least), 1);
        better.addRow(program.objective(), -LinearProgram.INFINITY, cutoff);
      }
      Optimisation.Result result = search(better, gap, deadline, primalSimplex, cancellation);
      if (result.getState() == Optimisation.State.FAILED
          || (best == null && !result.getState().isFeasible())) {
        EngineLog.event(
            "ojAlgo's search failed or found nothing, so its other simplex method is tried");
        result = search(better, gap, deadline, !primalSimplex, cancellation);
      }
      double cost =
          result.getState().isFeasible() ? program.costAt(result.toRawCopy1D()) : Double.NaN;
      if (cost < LinearProgram.INFINITY
          && (best == null || cost < (cutoff + program.costAt(best)) / 2)) {
        best = result.toRawCopy1D();
      } else if (result.getState() == Optimisation.State.FAILED
          && best != null
          && resolution == Numerics.OJALGO_IMPROVEMENT) {
        // It can bend a row to bring the same solution under so near a cutoff, and then reject it.
        EngineLog.event("ojAlgo's proof failed, so it is tried with a wider cutoff");
        resolution *= 10;
      } else if (!deadline.hasPassed()) {
        if (result.getState() == Optimisation.State.FAILED) {
          throw SolverException.numerical("ojAlgo's search failed");
        }
        return best == null
            ? IntegerSolution.without(Status.INFEASIBLE)
            : new IntegerSolution(Status.PROVEN, best, gap == 0 ? program.costAt(best) : cutoff);
      }
    }
    if (best == null) {
      return IntegerSolution.without(Status.NONE_IN_TIME);
    }
    LinearSolution relaxed = solveLinear(program, cancellation);
    return new IntegerSolution(
        Status.STOPPED,
        best,
        relaxed.found ? program.costAt(relaxed.values) : -LinearProgram.INFINITY);
  }

  private static Optimisation.Result search(
      LinearProgram program,
      double gap,
      Deadline deadline,
      boolean primal,
      Cancellation cancellation) {
    ExpressionsBasedModel model = model(program, true);
    int digits = 1 + (int) Math.ceil(-Math.log10(Math.max(gap, Numerics.OJALGO_LEAST_GAP)));
    // Its Gomory cuts sometimes cut off every solution of a feasible program.
    IntegerStrategy.ConfigurableStrategy strategy =
        IntegerStrategy.newConfigurable()
            .withGMICutConfiguration(null)
            .withGapTolerance(NumberContext.of(Math.max(digits, 2), 8));
    // Its threads race, so with a gap they could end at another solution each time.
    model.options.integer(gap > 0 ? strategy.withParallelism(() -> 1) : strategy);
    model.options.time_abort = (long) Math.ceil(1000 * deadline.secondsLeft() + 1);
    model.options.time_suffice = model.options.time_abort;
    return minimize(model, primal, true, cancellation);
  }

  static Optimisation.Result minimize(
      ExpressionsBasedModel model, boolean primal, boolean isSearch, Cancellation cancellation) {
    if (primal) {
      model.options.linear().primal();
    }
    try {
      // Every worker reads this limit. A thread interrupt would reach only the one that waits.
      return cancellation.run(model::minimise, () -> model.options.time_abort = 0, isSearch);
    } catch (RuntimeException e) {
      cancellation.check();
      // Its message could quote a number from the case.
      EngineLog.event("ojAlgo failed with " + e.getClass().getSimpleName());
      return Optimisation.Result.of(Optimisation.State.FAILED);
    }
  }

  static ExpressionsBasedModel model(LinearProgram program, boolean wholeVariables) {
    Optimisation.Environment environment = Optimisation.newEnvironment();
    // With presolvers, ojAlgo returns wrong duals and still says OPTIMAL. Its search needs them.
    if (!wholeVariables) {
      environment.clearPresolvers();
    }
    ExpressionsBasedModel model = environment.newModel();
    for (int j = 0; j < program.variableCount(); j++) {
      Variable variable = model.addVariable().integer(wholeVariables && program.isWhole(j));
      limit(variable, program.lower(j), program.upper(j));
      if (program.cost(j) != 0) {
        variable.weight(program.cost(j));
      }
    }
    for (int i = 0; i < program.rows().size(); i++) {
      Row row = program.rows().get(i);
      Expression expression = model.newExpression(Integer.toString(i));
      for (int k = 0; k < row.size(); k++) {
        expression.set(row.variables[k], row.coefficients[k]);
      }
      limit(expression, row.lower, row.upper);
    }
    return model;
  }

  private static void limit(ModelEntity<?> entity, double lower, double upper) {
    if (Double.isFinite(lower)) {
      entity.lower(lower);
    }
    if (Double.isFinite(upper)) {
      entity.upper(upper);
    }
  }
}
