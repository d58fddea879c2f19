package org.upliftexplorer.clearing;

import org.upliftexplorer.clearing.decomposition.HullPrices;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.solver.Solver;

/**
 * Convex hull prices, under their released name.
 *
 * @deprecated It is kept for programs that were written against it. New ones use {@code
 *     org.upliftexplorer.api}.
 */
@Deprecated
public record ConvexHull(Prices prices, double gap, MarketModel model) {
  public static boolean needsPlans(Market market, Generator unit) {
    return HullPrices.needsPlans(market, unit);
  }

  public static ConvexHull of(ClearedMarket cleared, Prices guess, Solver solver) {
    HullPrices hull = HullPrices.of(cleared, guess, solver);
    return new ConvexHull(hull.prices(), hull.gap(), new MarketModel(hull.program()));
  }
}
