package org.upliftexplorer.market;

import java.util.Optional;
import org.upliftexplorer.tolerance.Time;

/** A unit's limits, turned from hours into a market's periods. Times round up to whole periods. */
public final class UnitRules {
  private final Generator unit;
  private final UnitLimits limits;
  private final double hours;
  private final int periods;
  private final boolean alwaysOn;
  private final boolean holdsReserve;

  public UnitRules(Market market, Generator unit) {
    this.unit = unit;
    limits = unit.limits();
    hours = market.periodHours();
    periods = market.periods();
    alwaysOn = unit.isAlwaysOn();
    holdsReserve = !unit.renewable() && market.hasReserve();
  }

  /** The fewest periods in a run that starts and stops within the horizon. */
  public int minUp() {
    return Math.max(1, toPeriods(limits.minUpHours()));
  }

  public int minDown() {
    return Math.max(1, toPeriods(limits.minDownHours()));
  }

  /** For how many periods it must stay as it was at the outset. */
  public int held() {
    Double initialMw = limits.initialMw();
    boolean tooHighToStop =
        unit.initiallyOn() && initialMw != null && initialMw > limits.shutdownMaxMw();
    return Math.max(
        tooHighToStop ? 1 : 0,
        toPeriods(
            (unit.initiallyOn() ? limits.minUpHours() : limits.minDownHours())
                - limits.initialHours()));
  }

  /** Whether it is on in a period, if it has no choice there. */
  public Optional<Boolean> forced(int period) {
    return alwaysOn
        ? Optional.of(true)
        : period < held() ? Optional.of(unit.initiallyOn()) : Optional.empty();
  }

  /** The most by which output may rise from one period to the next. Reserve counts as a rise. */
  public double rampUpMw() {
    return limits.rampUpMwPerHour() * hours;
  }

  public double rampDownMw() {
    return limits.rampDownMwPerHour() * hours;
  }

  /**
   * The most that output and reserve together may be in a period that starts a run, ends one, or
   * neither.
   */
  public double ceilingMw(int period, boolean starts, boolean stops) {
    return Math.min(
        unit.maxMw().at(period),
        Math.min(
            starts ? limits.startupMaxMw() : UnitLimits.NO_LIMIT,
            stops ? limits.shutdownMaxMw() : UnitLimits.NO_LIMIT));
  }

  /**
   * What a start costs if the unit has been off since a period, or since before the first if that
   * is negative.
   */
  public double startCost(int period, int offSince) {
    return unit.startupCostAfter(
        offSince < 0 ? limits.initialHours() + period * hours : (period - offSince) * hours);
  }

  public boolean holdsReserve() {
    return holdsReserve;
  }

  /** Whether a ramp limit could ever bind. */
  public boolean hasRamps() {
    Double initialMw = limits.initialMw();
    double highest =
        Math.max(unit.maxMw().stream().max().orElse(0), initialMw == null ? 0 : initialMw);
    double lowest =
        Math.min(
            unit.minMw().stream().min().orElse(0),
            initialMw == null || !unit.initiallyOn() ? highest : initialMw);
    return Math.min(rampUpMw(), rampDownMw()) < highest - lowest;
  }

  /** Whether the cost of a start depends on the time off. */
  public boolean hasTiers() {
    return unit.startupCostAfter(0) != unit.startupCostAfter(UnitLimits.NO_LIMIT);
  }

  /** Whether nothing links its periods but one start-up cost, as in the talk's model. */
  public boolean isSimple() {
    return minUp() == 1
        && minDown() == 1
        && held() == 0
        && !hasRamps()
        && !hasTiers()
        && Math.min(limits.startupMaxMw(), limits.shutdownMaxMw())
            >= unit.maxMw().stream().max().orElse(0);
  }

  private int toPeriods(double time) {
    return (int) Math.max(0, Math.min(periods + 1, Math.ceil(time / hours - Time.NOISE)));
  }
}
