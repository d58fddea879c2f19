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

  boolean isBelow(Estimate other) {
    return range.isPresent()
        && other.range.isPresent()
        && range.get().high() + Money.HALF_CENT < other.range.get().low();
  }
}
