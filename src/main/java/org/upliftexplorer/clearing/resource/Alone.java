package org.upliftexplorer.clearing.resource;

import java.util.List;
import java.util.stream.IntStream;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.Commitment;
import org.upliftexplorer.clearing.Prices;
import org.upliftexplorer.clearing.Schedule;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.solver.Deadline;
import org.upliftexplorer.solver.IntegerSolution;
import org.upliftexplorer.solver.LinearExpression;
import org.upliftexplorer.solver.LinearProgram;
import org.upliftexplorer.solver.Solver;
import org.upliftexplorer.solver.SolverException;
import org.upliftexplorer.tolerance.Share;

/** Finds a resource's best plan from its own rows, for kinds that have no quicker way. */
final class Alone {
  private Alone() {}

  /** Each position is paid for at the prices, in place of being balanced. */
  static Plan best(Market market, Resource resource, Prices prices, Solver solver) {
    Formulation alone = new Formulation(Commitment.NONE, Commitment.ALL);
    resource.addTo(alone);
    LinearProgram program = alone.program();
    for (Product product : alone.products()) {
      Series price = product.priceIn(prices);
      IntStream.range(0, market.periods())
          .forEach(
              t ->
                  program.addCost(
                      new LinearExpression().plus(-price.at(t), alone.net(product, t))));
    }
    double[] values = bestWhole(market, alone, solver);
    Schedule schedule =
        new Schedule(market, alone.commitmentAt(values), alone.read(values, market.periods()));
    return resource.scheduled(new ClearedMarket(market, schedule, true, 0));
  }

  /** One unit's relaxation is usually whole, and is then far quicker than a search. */
  private static double[] bestWhole(Market market, Formulation alone, Solver solver) {
    List<LinearExpression> choices =
        alone.units().stream()
            .flatMap(unit -> IntStream.range(0, market.periods()).mapToObj(unit::on))
            .filter(on -> !on.isConstant())
            .toList();
    double[] relaxed = solver.optimum(alone.program()).values();
    if (choices.stream()
        .mapToDouble(on -> on.valueAt(relaxed))
        .allMatch(on -> Math.abs(on - Math.rint(on)) < Share.NOISE)) {
      return relaxed;
    }
    IntegerSolution found =
        solver.search(alone.program(), 0, Deadline.after(LinearProgram.INFINITY));
    if (found.status() != IntegerSolution.Status.PROVEN) {
      throw SolverException.numerical("a unit's best plan was not found");
    }
    for (LinearExpression on : choices) {
      double state = Math.rint(on.valueAt(found.values()));
      alone.program().require(on, state, state);
    }
    return solver.optimum(alone.program()).values();
  }
}
