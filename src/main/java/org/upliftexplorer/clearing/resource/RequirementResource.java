package org.upliftexplorer.clearing.resource;

import java.util.Map;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.Prices;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.solver.LinearExpression;
import org.upliftexplorer.solver.Solver;

/**
 * The market's need for a reserve. It buys the reserve, and its bill is passed on to the buyers.
 */
record RequirementResource(Market market) implements Resource {
  @Override
  public void addTo(Formulation formulation) {
    formulation.buy(Product.SPINNING, t -> LinearExpression.constant(market.reserveMw().at(t)));
  }

  @Override
  public Plan scheduled(ClearedMarket cleared) {
    return needed();
  }

  @Override
  public Plan best(Prices prices, Solver solver) {
    return needed();
  }

  private Plan needed() {
    return new Plan(Map.of(Product.SPINNING, market.reserveMw().map(mw -> -mw)), 0);
  }
}
