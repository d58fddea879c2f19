package org.upliftexplorer.clearing;

import java.util.Optional;
import org.upliftexplorer.clearing.search.NoLossSearch;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.solver.Solver;

/**
 * The search for a schedule in which no unit loses, under its released name.
 *
 * @deprecated It is kept for programs that were written against it. New ones use {@code
 *     org.upliftexplorer.api}.
 */
@Deprecated
public final class NoLossMarket {
  private final NoLossSearch search;

  public NoLossMarket(Market market, Solver solver) {
    search = new NoLossSearch(market, solver);
  }

  public Optional<ClearedMarket> bestSchedule(Series prices) {
    return search.bestSchedule(prices);
  }

  public Optional<MarketModel> pricingModel(ClearedMarket schedule) {
    return search.pricingModel(schedule).map(MarketModel::new);
  }
}
