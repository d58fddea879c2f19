package org.upliftexplorer.study.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.Schedule;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.Step;
import org.upliftexplorer.market.UnitRules;
import org.upliftexplorer.tolerance.Mw;

/**
 * What a unit can do in one period while it keeps its schedule in every other. Its cost is that of
 * the period, plus whatever switching changes in the cost of later starts and stops.
 *
 * @param offCost infinite if it cannot be off
 * @param onCost the cost of being on at {@code lowMw}: infinite if it cannot be on
 * @param steps the MW that it can add to that, and the cost of each for the period
 */
record UnitChoice(boolean isOn, double offCost, double onCost, double lowMw, List<Step> steps) {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  static UnitChoice of(ClearedMarket cleared, Generator unit, int t) {
    Market market = cleared.market();
    Schedule schedule = cleared.schedule();
    UnitRules rules = new UnitRules(market, unit);
    Series mw = schedule.mw(unit);
    boolean isOn = schedule.isOn(unit, t);
    boolean onBefore = t == 0 ? unit.initiallyOn() : schedule.isOn(unit, t - 1);
    boolean last = t + 1 == market.periods();
    boolean onAfter = !last && schedule.isOn(unit, t + 1);
    Double before = t == 0 ? unit.limits().initialMw() : Double.valueOf(mw.at(t - 1));
    double low = unit.minMw().at(t);
    double high = rules.ceilingMw(t, !onBefore, !last && !onAfter);
    boolean canBeOff = true;
    if (onBefore && before != null) {
      low = Math.max(low, before - rules.rampDownMw());
      high = Math.min(high, before + rules.rampUpMw());
      canBeOff = before <= unit.limits().shutdownMaxMw() + Mw.AT_LIMIT;
    }
    if (onAfter) {
      low = Math.max(low, mw.at(t + 1) - rules.rampUpMw());
      high = Math.min(high, mw.at(t + 1) + rules.rampDownMw());
      canBeOff &= mw.at(t + 1) <= unit.limits().startupMaxMw() + Mw.AT_LIMIT;
    }
    if (isOn) {
      low = Math.min(low, mw.at(t));
      high = Math.max(high, mw.at(t));
    }
    double kept = changeCost(cleared, unit, t);
    double switched =
        rules.forced(t).isEmpty() && (isOn ? canBeOff : low <= high + Mw.AT_LIMIT)
            ? kept
                + changes(market, unit, s -> schedule.isOn(unit, s) != (s == t))
                - cleared.startupCost(unit)
                - cleared.shutdownCost(unit)
            : NEVER;
    double hours = market.periodHours();
    return new UnitChoice(
        isOn,
        isOn ? switched : kept,
        (isOn ? kept : switched)
            + hours * (unit.operatingCost().at(t) + unit.energyCostPerHour(t, low)),
        low,
        unit.offer(t, low, high).stream()
            .map(step -> new Step(step.size(), hours * step.cost()))
            .toList());
  }

  /** What the schedule has a unit pay to start or to stop in a period. */
  static double changeCost(ClearedMarket cleared, Generator unit, int t) {
    return cleared.schedule().stops(unit, t) ? unit.shutdownCost() : cleared.startupCost(unit, t);
  }

  boolean canSwitch() {
    return Double.isFinite(offCost) && Double.isFinite(onCost);
  }

  /** The same unit, kept on or off as scheduled. */
  UnitChoice held() {
    return new UnitChoice(isOn, isOn ? NEVER : offCost, isOn ? onCost : NEVER, lowMw, steps);
  }

  /** What it would gain by switching, if each MW earned so much. */
  double gainBySwitching(double perMw) {
    double on =
        perMw * lowMw
            - onCost
            + steps.stream()
                .mapToDouble(step -> step.size() * Math.max(0, perMw - step.cost()))
                .sum();
    return (isOn ? -1 : 1) * (on + offCost);
  }

  /** The corners of its cost, from the least output up. */
  List<Point> corners() {
    List<Point> corners = new ArrayList<>();
    if (Double.isFinite(offCost)) {
      corners.add(new Point(0, offCost));
    }
    if (Double.isFinite(onCost)) {
      Point corner = new Point(lowMw, onCost);
      corners.add(corner);
      for (Step step : steps) {
        corner = new Point(corner.mw() + step.size(), corner.cost() + step.size() * step.cost());
        corners.add(corner);
      }
    }
    return corners;
  }

  /**
   * What a unit's starts and stops cost under a commitment: infinite if it breaks a minimum time.
   * An outage may cut a run short.
   */
  private static double changes(Market market, Generator unit, IntPredicate on) {
    UnitRules rules = new UnitRules(market, unit);
    double cost = 0;
    boolean was = unit.initiallyOn();
    int since = -1;
    for (int t = 0; t < market.periods(); t++) {
      if (on.test(t) != was) {
        if (since >= 0
            && unit.isAvailable(t)
            && t - since < (was ? rules.minUp() : rules.minDown())) {
          return NEVER;
        }
        cost += was ? unit.shutdownCost() : rules.startCost(t, since);
        was = !was;
        since = t;
      }
    }
    return cost;
  }
}
