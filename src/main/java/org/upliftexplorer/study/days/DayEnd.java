package org.upliftexplorer.study.days;

import java.util.Set;
import java.util.stream.Collectors;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.Schedule;
import org.upliftexplorer.market.Direction;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.UnitRules;
import org.upliftexplorer.tolerance.Mw;

/**
 * Makes a day's market end as the schedule of its look-ahead needs: with each store's level, and
 * with outputs from which the next period's can be reached.
 */
final class DayEnd {
  private final ClearedMarket ahead;
  private final Schedule schedule;
  private final int last;
  private final Set<String> availableNext;

  /** Takes the schedule of a day and its look-ahead. */
  DayEnd(ClearedMarket ahead, int dayPeriods) {
    this.ahead = ahead;
    schedule = ahead.schedule();
    last = dayPeriods - 1;
    availableNext =
        ahead.market().generators().stream()
            .filter(unit -> dayPeriods < ahead.market().periods() && unit.isAvailable(dayPeriods))
            .map(Generator::name)
            .collect(Collectors.toSet());
  }

  Market applyTo(Market day) {
    if (day.periods() == ahead.market().periods()) {
      return day;
    }
    return day.withParticipants(
            day.generators().stream().map(this::narrowed).toList(), day.demands())
        .withStorage(
            day.storage().stream()
                .map(store -> store.withLevels(store.startMwh(), schedule.levelMwh(store).at(last)))
                .toList());
  }

  /** The range still holds the output and the reserves that the unit has in the longer schedule. */
  private Generator narrowed(Generator unit) {
    UnitRules rules = new UnitRules(ahead.market(), unit);
    boolean staysOn = schedule.isOn(unit, last + 1);
    // The day's own unit does not know of an outage in the look-ahead.
    if (!schedule.isOn(unit, last) || !availableNext.contains(unit.name())) {
      return unit;
    }
    double nextMw = schedule.mw(unit).at(last + 1);
    double mw = schedule.mw(unit).at(last);
    double leastMw =
        staysOn
            ? Math.min(
                nextMw + schedule.reserveMw(unit).at(last + 1) - rules.rampUpMw(),
                mw - ahead.reserveMw(unit, Direction.DOWN, last))
            : 0;
    double mostMw =
        Math.max(
            staysOn ? nextMw + rules.rampDownMw() : unit.limits().shutdownMaxMw(),
            mw + ahead.reserveMw(unit, Direction.UP, last));
    if (leastMw <= unit.minMw().at(last) + Mw.AT_CORNER
        && mostMw >= unit.maxMw().at(last) - Mw.AT_CORNER) {
      return unit;
    }
    return unit.narrowed(
        Series.generate(
            last + 1, t -> t == last ? Math.max(leastMw, unit.minMw().at(t)) : unit.minMw().at(t)),
        Series.generate(
            last + 1, t -> t == last ? Math.min(mostMw, unit.maxMw().at(t)) : unit.maxMw().at(t)));
  }
}
