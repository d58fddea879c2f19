package org.upliftexplorer.market;

import org.jspecify.annotations.Nullable;

/**
 * What case format 2 adds to a generator.
 *
 * @param available 1 where it may run, and 0 where it is on outage
 * @param fastStart null to judge by its minimum up time
 */
public record UnitTraits(
    String technology,
    Series available,
    double shutdownCost,
    @Nullable Boolean fastStart,
    @Nullable Double fixedCostPerMwYear) {
  public static final UnitTraits NONE = new UnitTraits("", Series.constant(1), 0, null, null);

  UnitTraits withFreeStops() {
    return new UnitTraits(technology, available, 0, fastStart, fixedCostPerMwYear);
  }
}
