package org.upliftexplorer.clearing;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.clearing.decomposition.HullPrices;
import org.upliftexplorer.clearing.formulation.MarketProgram;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.solver.Cores;
import org.upliftexplorer.solver.Solver;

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

  /** Begins to solve it on another core, which a search leaves idle at first. */
  @API(status = API.Status.INTERNAL)
  public void solveMeanwhile(Solver solver) {
    Cores.start(
        () -> {
          try {
            program().tryOptimum(solver);
          } catch (RuntimeException | OutOfMemoryError e) {
            // Whoever needs the optimum tries again, and reports the failure.
          }
        });
  }

  /**
   * @deprecated See {@link MarketModel}.
   */
  @Deprecated
  public MarketModel model() {
    return new MarketModel(program());
  }
}
