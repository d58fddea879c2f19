package org.upliftexplorer.clearing;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.clearing.decomposition.HullPrices;
import org.upliftexplorer.clearing.formulation.MarketProgram;
import org.upliftexplorer.market.Market;

/**
 * A market's program with every commitment relaxed. It is built and solved once for all who need
 * it.
 */
public final class Relaxation {
  private final Market market;
  private @Nullable MarketProgram program;

  public Relaxation(Market market) {
    this.market = market;
  }

  @API(status = API.Status.INTERNAL)
  public synchronized MarketProgram program() {
    if (program == null) {
      program = MarketProgram.relaxed(market, solver -> HullPrices.roughly(market, solver));
    }
    return program;
  }

  /**
   * @deprecated See {@link MarketModel}.
   */
  @Deprecated
  public MarketModel model() {
    return new MarketModel(program());
  }
}
