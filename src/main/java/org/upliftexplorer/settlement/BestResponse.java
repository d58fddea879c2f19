package org.upliftexplorer.settlement;

import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.Prices;
import org.upliftexplorer.clearing.resource.Plan;
import org.upliftexplorer.clearing.resource.Product;
import org.upliftexplorer.clearing.resource.Resource;
import org.upliftexplorer.clearing.resource.Resources;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Participant;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.solver.Cancellation;
import org.upliftexplorer.solver.EngineChoice;
import org.upliftexplorer.solver.Solver;

/**
 * The most that a participant could make alone, taking prices as given and keeping only its own
 * limits, and a plan that makes it. A must-run unit still runs, and a fixed demand is still served.
 */
public record BestResponse(double profit, Series mw) {
  /** A buyer's bill for reserve is taken as it stands. */
  public static BestResponse of(ClearedMarket cleared, Participant participant, Prices prices) {
    return of(cleared, participant, prices, new Solver(EngineChoice.AUTO, new Cancellation()));
  }

  static BestResponse of(
      ClearedMarket cleared, Participant participant, Prices prices, Solver solver) {
    Market market = cleared.market();
    Resource resource = Resources.of(market, participant);
    Plan best = resource.best(prices, solver).and(resource.passedOn(cleared));
    return new BestResponse(
        best.profit(market, prices),
        best.mw(Product.energy(market.busOf(participant)))
            .map(mw -> participant.side() * mw + 0.0));
  }
}
