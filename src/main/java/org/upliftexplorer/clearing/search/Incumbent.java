package org.upliftexplorer.clearing.search;

import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.formulation.Dispatch;
import org.upliftexplorer.clearing.formulation.MarketProgram;
import org.upliftexplorer.market.Market;

/**
 * The best solution and the best bound that several searches of one model have found between them.
 */
final class Incumbent {
  private static final long REPORT_NANOS = 500_000_000;

  private final Market market;
  private final MarketProgram model;
  private final Consumer<ClearedMarket> listener;
  private double @Nullable [] values;
  private double objective = Double.POSITIVE_INFINITY;
  private double bound = Double.NEGATIVE_INFINITY;
  private @Nullable ClearedMarket best;
  private double costScale = 1;
  private long reported = System.nanoTime();

  Incumbent(Market market, MarketProgram model, Consumer<ClearedMarket> listener) {
    this.market = market;
    this.model = model;
    this.listener = listener;
  }

  synchronized void offer(double[] solution) {
    double cost = model.program().costAt(solution);
    if (cost < objective - Dispatch.tieTolerance(cost)) {
      values = solution;
      objective = cost;
      best = new ClearedMarket(market, model.scheduleAt(market, solution), false, 0);
      costScale = Math.max(1, Math.abs(best.productionCost())) / market.periodHours();
      report();
    }
  }

  synchronized void raiseBound(double proven) {
    if (proven > bound) {
      bound = proven;
      if (System.nanoTime() - reported > REPORT_NANOS) {
        report();
      }
    }
  }

  synchronized Optional<double[]> values() {
    return Optional.ofNullable(values);
  }

  synchronized double bound() {
    return bound;
  }

  /** Infinite until there is both a solution and a bound. */
  synchronized double gap() {
    return Math.max(0, objective - bound) / costScale;
  }

  private void report() {
    reported = System.nanoTime();
    if (best != null) {
      listener.accept(new ClearedMarket(market, best.schedule(), false, gap()));
    }
  }
}
