package org.upliftexplorer.clearing;

import org.upliftexplorer.market.Generator;

/** Which units are on in which periods. */
@FunctionalInterface
public interface Commitment {
  /** No unit, in any period. */
  Commitment NONE = (unit, period) -> false;

  /** Every unit, in every period. */
  Commitment ALL = (unit, period) -> true;

  boolean isOn(Generator unit, int period);

  /** Whether the unit is on in this period and was off just before it. */
  default boolean starts(Generator unit, int period) {
    return isOn(unit, period) && !(period == 0 ? unit.initiallyOn() : isOn(unit, period - 1));
  }

  /** Whether the unit is off in this period and was on just before it. */
  default boolean stops(Generator unit, int period) {
    return !isOn(unit, period) && (period == 0 ? unit.initiallyOn() : isOn(unit, period - 1));
  }
}
