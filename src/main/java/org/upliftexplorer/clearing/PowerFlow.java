package org.upliftexplorer.clearing;

import org.upliftexplorer.clearing.resource.Resources;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.solver.Solver;

/**
 * The network's best plan, under its released name.
 *
 * @deprecated It is kept for programs that were written against it. New ones use {@code
 *     org.upliftexplorer.api}.
 */
@Deprecated
public final class PowerFlow {
  private PowerFlow() {}

  /** The most congestion rent that any flows within the limits would earn at these prices. */
  public static double mostRent(Market market, Prices prices, Solver solver) {
    return Resources.network(market).best(prices, solver).profit(market, prices);
  }
}
