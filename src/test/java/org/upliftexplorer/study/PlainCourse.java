package org.upliftexplorer.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Step;
import org.upliftexplorer.market.UnitLimits;

/**
 * One way for a unit to be on and off that its rules allow.
 *
 * @param bits a bit for each period in which it is on
 * @param cost of its starts, its stops and its hours of being on
 */
record PlainCourse(int bits, double cost) {
  static List<PlainCourse> allOf(Market market, Generator unit) {
    return IntStream.range(0, 1 << market.periods())
        .mapToObj(bits -> ifAllowed(market, unit, bits))
        .flatMap(Optional::stream)
        .toList();
  }

  boolean isOn(int t) {
    return (bits >> t) % 2 == 1;
  }

  static Optional<PlainCourse> ifAllowed(Market market, Generator unit, int bits) {
    UnitLimits limits = unit.limits();
    double hours = market.periodMinutes() / 60;
    double cost = 0;
    double changedAt = -limits.initialHours();
    boolean wasOn = unit.initiallyOn();
    for (int t = 0; t < market.periods(); t++) {
      boolean on = (bits >> t) % 2 == 1;
      boolean out = !unit.isAvailable(t);
      double since = t * hours - changedAt;
      Double before = t == 0 ? limits.initialMw() : null;
      boolean mayStop =
          since >= limits.minUpHours() && (before == null || before <= limits.shutdownMaxMw());
      if (on
          ? out || (!wasOn && since < limits.minDownHours())
          : !out && (unit.isAlwaysOn() || (wasOn && !mayStop))) {
        return Optional.empty();
      }
      cost += on ? hours * unit.operatingCost().at(t) : 0;
      if (on != wasOn) {
        cost += on ? startCost(unit, since) : unit.shutdownCost();
        changedAt = t * hours;
      }
      wasOn = on;
    }
    return Optional.of(new PlainCourse(bits, cost));
  }

  static double startCost(Generator unit, double hoursOff) {
    return unit.startupTiers().stream()
        .filter(tier -> tier.size() <= hoursOff || tier.equals(unit.startupTiers().get(0)))
        .mapToDouble(Step::cost)
        .max()
        .orElse(unit.startupCost());
  }
}
