package org.upliftexplorer.clearing.search.large;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.solver.LinearExpression;
import org.upliftexplorer.solver.LinearProgram;
import org.upliftexplorer.tolerance.Money;
import org.upliftexplorer.tolerance.Price;
import org.upliftexplorer.tolerance.Share;

/**
 * Small parts of a large commitment problem, each made by narrowing the bounds of its decisions.
 */
final class Neighbourhoods {
  private final SearchSpace space;
  private final double[] relaxed;

  Neighbourhoods(SearchSpace space) {
    this.space = space;
    relaxed = space.relaxed().values();
  }

  /** Every state lies between its least and its most in some solutions, rounded outwards. */
  LinearProgram between(List<double[]> solutions) {
    LinearProgram program = space.program();
    space
        .states()
        .forEach(
            state -> narrow(program, state.on(), space.counts().steps(state.on()), 0, solutions));
    return program;
  }

  /**
   * Every state is the relaxation's, rounded up or down. One that lacks only a negligible share of
   * a whole unit is rounded up. No more demand goes unserved than there.
   */
  LinearProgram rounding(double negligible) {
    LinearProgram program = space.program();
    space
        .states()
        .forEach(
            state -> {
              double steps = space.counts().steps(state.on());
              double count = relaxed[state.on()] * steps;
              program.require(
                  LinearExpression.of(state.on()),
                  Math.floor(count + negligible) / steps,
                  Math.ceil(count - Share.WHOLE) / steps);
            });
    boundDearSlacks(program, 0, List.of(relaxed));
    return program;
  }

  /**
   * All that could cost no more than a sum above the relaxation. No cheaper schedule is left out.
   */
  LinearProgram costingAtMost(double regret) {
    return within(decision -> regret, regret, decision -> true, List.of(), List.of());
  }

  /**
   * The decisions of a part that have the least regrets are free, and so is whatever a solution or
   * the relaxation does there. The rest stay as in that solution.
   *
   * @param size about how many states are free
   * @param power 1 to rank by regret per MW, which frees large units, and 0 to rank by regret
   *     alone, which frees small ones
   */
  LinearProgram core(
      int size, double power, Predicate<Decision> part, double @Nullable [] solution) {
    ToDoubleFunction<Decision> weight = decision -> StrictMath.pow(decision.mw(), power);
    double[] ranked =
        space.decisions().stream()
            .filter(decision -> decision.isState() && part.test(decision))
            .mapToDouble(decision -> decision.regret() / weight.applyAsDouble(decision))
            .sorted()
            .toArray();
    double last = size < ranked.length ? ranked[size] : Double.POSITIVE_INFINITY;
    double most =
        solution == null
            ? Double.POSITIVE_INFINITY
            : Math.max(0, space.objective(solution) - space.relaxed().cost());
    ToDoubleFunction<Decision> allowed =
        decision -> Math.min(most, last * weight.applyAsDouble(decision));
    double widest = space.decisions().stream().mapToDouble(allowed).max().orElse(most);
    return solution == null
        ? within(allowed, widest, part, List.of(relaxed), List.of())
        : within(allowed, widest, part, List.of(relaxed, solution), List.of(solution));
  }

  /**
   * Holds outputs as in a solution in some periods, which leaves an engine a far smaller program.
   */
  void holdOutputs(LinearProgram program, IntPredicate periods, double[] solution) {
    space.states().stream()
        .filter(state -> periods.test(state.period()))
        .flatMap(state -> state.blocks().stream())
        .forEach(block -> program.setBounds(block, solution[block], solution[block]));
  }

  private LinearProgram within(
      ToDoubleFunction<Decision> allowed,
      double widest,
      Predicate<Decision> part,
      List<double[]> inside,
      List<double[]> outside) {
    LinearProgram program = space.program();
    for (Decision decision : space.decisions()) {
      int count = decision.count();
      double regret = allowed.applyAsDouble(decision);
      if (part.test(decision)) {
        narrow(
            program,
            decision.variable(),
            count - affordable(regret, decision.down(), count),
            affordable(regret, decision.up(), count),
            inside);
      } else if (decision.isState()) {
        narrow(program, decision.variable(), count, 0, outside);
      }
    }
    boundDearSlacks(program, widest, inside);
    return program;
  }

  /**
   * A buyer who bids far above the price is all but fixed: only so much of its demand can go
   * unserved. The same holds for a reserve's shortfall.
   */
  private void boundDearSlacks(LinearProgram program, double regret, List<double[]> inside) {
    for (int variable = 0; variable < relaxed.length; variable++) {
      double lower = program.lower(variable);
      double reducedCost = space.reducedCost(variable);
      if (!program.isWhole(variable)
          && program.cost(variable) > 0
          && Double.isFinite(program.upper(variable))
          && reducedCost > Price.UNIQUE) {
        double most = lower + regret / reducedCost;
        for (double[] solution : inside) {
          most = Math.max(most, solution[variable]);
        }
        program.setBounds(variable, lower, Math.min(program.upper(variable), most));
      }
    }
  }

  private static int affordable(double regret, double each, int count) {
    return each <= Money.NEGLIGIBLE || Double.isInfinite(regret)
        ? count
        : (int) Math.min(count, Math.floor(regret / each + Share.WHOLE));
  }

  /** Bounds a variable by two counts, widened to take in some solutions. */
  private void narrow(
      LinearProgram program, int variable, int fewest, int most, List<double[]> solutions) {
    double steps = space.counts().steps(variable);
    double low = fewest;
    double high = most;
    for (double[] solution : solutions) {
      low = Math.min(low, Math.floor(solution[variable] * steps + Share.WHOLE));
      high = Math.max(high, Math.ceil(solution[variable] * steps - Share.WHOLE));
    }
    program.require(LinearExpression.of(variable), low / steps, high / steps);
  }
}
