package org.upliftexplorer.clearing.resource;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.upliftexplorer.clearing.Cost;
import org.upliftexplorer.market.Participant;
import org.upliftexplorer.solver.LinearExpression;
import org.upliftexplorer.solver.LinearProgram;
import org.upliftexplorer.tolerance.Share;

/** Builds a program's objective, and remembers whose cost each term of it is. */
@API(status = API.Status.INTERNAL)
public final class Ledger {

  private final LinearProgram program;
  private final List<Cost> costs = new ArrayList<>();
  private final List<LinearExpression> quantities = new ArrayList<>();

  Ledger(LinearProgram program) {
    this.program = program;
  }

  public void charge(Cost cost, LinearExpression quantity) {
    // Free energy is kept, since it can be what sets a price of zero.
    if (cost.rate() != 0
        || (cost.kind() != Cost.Kind.OPERATING && cost.kind() != Cost.Kind.START)) {
      program.addCost(new LinearExpression().plus(cost.rate(), quantity));
      costs.add(cost);
      quantities.add(quantity);
    }
  }

  /** All of one participant's costs. */
  public LinearExpression costOf(Participant participant) {
    LinearExpression total = new LinearExpression();
    IntStream.range(0, costs.size())
        .filter(k -> costs.get(k).participant().equals(participant))
        .forEach(k -> total.plus(costs.get(k).rate(), quantities.get(k)));
    return total;
  }

  /** The costs that change when the variables move in a direction. */
  public List<Cost.Share> sharesAlong(double[] direction) {
    Map<Cost, Double> changes = new LinkedHashMap<>();
    for (int k = 0; k < costs.size(); k++) {
      double change = quantities.get(k).changeAlong(direction);
      if (Math.abs(change) > Share.NO_RESPONSE) {
        changes.merge(costs.get(k), change, Double::sum);
      }
    }
    return changes.entrySet().stream()
        .map(change -> new Cost.Share(change.getKey(), change.getValue()))
        .filter(
            share ->
                Math.abs(share.quantity()) > Share.NO_RESPONSE
                    || share.cost().kind() == Cost.Kind.PLAN)
        .toList();
  }
}
