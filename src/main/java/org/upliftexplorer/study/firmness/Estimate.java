package org.upliftexplorer.study.firmness;

import java.util.Optional;
import org.apiguardian.api.API;
import org.upliftexplorer.solver.Interval;
import org.upliftexplorer.tolerance.Money;

/** A sum of money, and its range over schedules of almost equal cost if that is known. */
@API(status = API.Status.INTERNAL)
public record Estimate(double value, Optional<Interval> range) {
  /** Whether both ranges are known, and have nothing in common. */
  public boolean isApartFrom(Estimate other) {
    return isBelow(other) || other.isBelow(this);
  }

  /** Whether the two differ, but by no more than the choice of schedules could explain. */
  public boolean differsWithinRangeOf(Estimate other) {
    return range.isPresent()
        && other.range.isPresent()
        && !isApartFrom(other)
        && Math.abs(value - other.value) >= Money.HALF_CENT;
  }

  boolean isBelow(Estimate other) {
    return range.isPresent()
        && other.range.isPresent()
        && range.get().high() + Money.HALF_CENT < other.range.get().low();
  }
}
