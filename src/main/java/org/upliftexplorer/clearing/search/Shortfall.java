package org.upliftexplorer.clearing.search;

import org.apiguardian.api.API;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.tolerance.Money;

/**
 * Cleared energy that suppliers could leave unserved in each period, and the cost that it saves.
 */
@API(status = API.Status.INTERNAL)
public record Shortfall(Series lessMwh, double saved) {
  /** What suppliers gain by it at some prices. */
  double gain(Series prices) {
    double gain = saved;
    for (int t = 0; t < lessMwh.size(); t++) {
      gain -= lessMwh.at(t) * prices.at(t);
    }
    return gain;
  }

  /** Whether it is a real shortfall that gains more than rounding could. */
  boolean pays(Series prices) {
    return !lessMwh.isZero() && gain(prices) > Money.NEGLIGIBLE + Money.TIE_SHARE * Math.abs(saved);
  }
}
