package org.upliftexplorer.clearing;

import java.util.ArrayList;
import java.util.List;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Series;

/**
 * A unit's operating and start-up costs, stated on the energy that it is scheduled to produce. A
 * period bears its own operating cost. A run's start and stop, and its periods with no output, are
 * spread over the whole run.
 */
public final class AverageCost {
  private final List<List<Cost.Share>> parts = new ArrayList<>();

  public AverageCost(ClearedMarket cleared, Generator unit) {
    Series mw = cleared.schedule().mw(unit);
    for (int t = 0; t < cleared.market().periods(); t++) {
      parts.add(new ArrayList<>());

      if (mw.at(t) > 0) {
        add(t, operating(unit, t), 1 / mw.at(t));
      }
    }
    for (Schedule.Run run : cleared.schedule().runs(unit)) {
      double energyMwh = run.periods().mapToDouble(t -> cleared.energyMwh(unit, t)).sum();
      int[] idle = run.periods().filter(t -> mw.at(t) == 0).toArray();
      double start = cleared.startupCost(unit, run.first());
      for (int t = run.first(); t < run.end() && energyMwh > 0; t++) {
        add(t, new Cost(unit, run.first(), Cost.Kind.START, start), 1 / energyMwh);
        if (run.end() < cleared.market().periods()) {
          add(t, new Cost(unit, run.end(), Cost.Kind.STOP, unit.shutdownCost()), 1 / energyMwh);
        }
        for (int other : idle) {
          add(t, operating(unit, other), cleared.market().periodHours() / energyMwh);
        }
      }
    }
  }

  public double perMwh(int period) {
    return parts.get(period).stream().mapToDouble(Cost.Share::amount).sum();
  }

  /** What that is made of. */
  public List<Cost.Share> parts(int period) {
    return List.copyOf(parts.get(period));
  }

  private void add(int period, Cost cost, double quantity) {
    if (cost.rate() != 0) {
      parts.get(period).add(new Cost.Share(cost, quantity));
    }
  }

  private static Cost operating(Generator unit, int period) {
    return new Cost(unit, period, Cost.Kind.OPERATING, unit.operatingCost().at(period));
  }
}
