package org.upliftexplorer.clearing.search;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.upliftexplorer.clearing.Schedule;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.UnitRules;
import org.upliftexplorer.tolerance.Mw;

/**
 * Makes many shortfalls from one other schedule. Suppliers can follow it for a stretch of periods,
 * and the cleared schedule outside that, wherever the units' limits allow the two joins.
 */
final class Stretches {

  /** What one unit does in each period. */
  private final class Course {
    final Generator unit;
    final UnitRules rules;
    final boolean[] on = new boolean[market.periods()];
    final Series mw;

    Course(Generator unit, Schedule schedule) {
      this.unit = unit;
      rules = new UnitRules(market, unit);
      mw = schedule.mw(unit);
      IntStream.range(0, on.length).forEach(t -> on[t] = schedule.isOn(unit, t));
    }

    double runningCost(int t) {
      return on[t] ? unit.operatingCost().at(t) + unit.energyCostPerHour(t, mw.at(t)) : 0;
    }

    /**
     * The cost of its starts if it follows another course from {@code first} up to {@code end}. It
     * is infinite if that breaks a limit that links periods, and those are to be checked.
     */
    double startCost(Course other, int first, int end, boolean checked) {
      Double initialMw = unit.limits().initialMw();
      boolean wasOn = unit.initiallyOn();
      double before = initialMw == null ? Double.NaN : initialMw;
      int since = -1;
      double cost = 0;
      for (int t = 0; t < on.length; t++) {
        Course course = t >= first && t < end ? other : this;
        boolean isOn = course.on[t];
        double now = course.mw.at(t);
        if (checked
            && (isOn == wasOn
                ? isOn && isTooSteep(before, now)
                : !maySwitch(t, since, isOn, before, now))) {
          return Double.POSITIVE_INFINITY;
        }
        if (isOn != wasOn) {
          cost += isOn ? rules.startCost(t, since) : 0;
          since = t;
        }
        wasOn = isOn;
        before = now;
      }
      return cost;
    }

    /** An output that is not known is NaN, and limits nothing. */
    private boolean isTooSteep(double before, double now) {
      return now - before > rules.rampUpMw() + Mw.NO_CHANGE
          || before - now > rules.rampDownMw() + Mw.NO_CHANGE;
    }

    /** {@code since} is the period of its last switch, or -1 if it has made none. */
    private boolean maySwitch(int t, int since, boolean toOn, double before, double now) {
      int earliest = since < 0 ? rules.held() : since + (toOn ? rules.minDown() : rules.minUp());
      return t >= earliest
          && (toOn
              ? now <= unit.limits().startupMaxMw() + Mw.NO_CHANGE
              : t == 0 || before <= unit.limits().shutdownMaxMw() + Mw.NO_CHANGE);
    }
  }

  private final Market market;
  private final List<Course> cleared;
  private final boolean simple;

  Stretches(Market market, Schedule cleared) {
    this.market = market;
    this.cleared = courses(cleared);
    simple = market.hasOnlySimpleLinks();
  }

  /** The shortfall of following a schedule throughout. It must be within the units' limits. */
  Shortfall whole(Schedule choice) {
    List<Course> chosen = courses(choice);
    int periods = market.periods();
    return new Shortfall(
        Series.generate(periods, t -> lessMwh(chosen, t)),
        IntStream.range(0, periods).mapToDouble(t -> runningSaved(chosen, t)).sum()
            + startCost(chosen, 0, 0, false)
            - startCost(chosen, 0, periods, false));
  }

  /**
   * From each period, the stretch that pays best, if one pays. None goes past a point where it can
   * end and the two schedules share their starts, as its two parts say more than their sum.
   */
  List<Shortfall> paying(Schedule choice, Series prices) {
    List<Course> chosen = courses(choice);
    int periods = market.periods();
    Series less = Series.generate(periods, t -> lessMwh(chosen, t));
    Series running = Series.generate(periods, t -> runningSaved(chosen, t));
    double usualStarts = startCost(chosen, 0, 0, false);
    List<Shortfall> found = new ArrayList<>();
    for (int first = 0; first < periods; first++) {
      double[] lessMwh = new double[periods];
      double saved = 0;
      Shortfall best = null;
      for (int t = first; t < periods; t++) {
        lessMwh[t] = less.at(t);
        saved += running.at(t);
        double startsSaved = usualStarts - startCost(chosen, first, t + 1, !simple);
        if (Double.isFinite(startsSaved)) {
          Shortfall stretch = new Shortfall(Series.of(lessMwh), saved + startsSaved);
          if (stretch.pays(prices) && (best == null || stretch.gain(prices) > best.gain(prices))) {
            best = stretch;
          }
          if (!differsAcross(chosen, t)) {
            break;
          }
        }
      }
      if (best != null) {
        found.add(best);
      }
    }
    return found;
  }

  /** Whether some unit's commitment differs from the cleared one in a period and in the next. */
  private boolean differsAcross(List<Course> chosen, int t) {
    for (int g = 0; g < chosen.size() && t + 1 < market.periods(); g++) {
      boolean[] on = chosen.get(g).on;
      if (on[t] != cleared.get(g).on[t] && on[t + 1] != cleared.get(g).on[t + 1]) {
        return true;
      }
    }
    return false;
  }

  private double lessMwh(List<Course> chosen, int t) {
    double mw = 0;
    for (int g = 0; g < chosen.size(); g++) {
      mw += cleared.get(g).mw.at(t) - chosen.get(g).mw.at(t);
    }
    return mw < Mw.NO_CHANGE ? 0 : mw * market.periodHours();
  }

  private double runningSaved(List<Course> chosen, int t) {
    double saved = 0;
    for (int g = 0; g < chosen.size(); g++) {
      saved += cleared.get(g).runningCost(t) - chosen.get(g).runningCost(t);
    }
    return saved * market.periodHours();
  }

  private double startCost(List<Course> chosen, int first, int end, boolean checked) {
    double cost = 0;
    for (int g = 0; g < chosen.size() && Double.isFinite(cost); g++) {
      cost += cleared.get(g).startCost(chosen.get(g), first, end, checked);
    }
    return cost;
  }

  private List<Course> courses(Schedule schedule) {
    return market.generators().stream().map(unit -> new Course(unit, schedule)).toList();
  }
}
