package org.upliftexplorer.clearing.resource.unit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.upliftexplorer.clearing.Prices;
import org.upliftexplorer.clearing.Schedule;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Reserve;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.UnitRules;

/** Finds exactly what a unit would do alone at given prices, by dynamic programming on its runs. */
@API(status = API.Status.INTERNAL)
public final class SingleUnitCommitment {
  private static final double IMPOSSIBLE = Double.NEGATIVE_INFINITY;
  private static final int BEFORE = -1;

  private final Generator unit;
  private final UnitRules rules;
  private final RunPlanner runs;
  private final int periods;

  /** By the period after a run: the best profit so far, and the run's first period or BEFORE. */
  private final double[] afterRun;

  private final int[] runStart;

  /** By a run's first period: where the best run before it ended, or BEFORE if there was none. */
  private final int[] offSince;

  /** Where the unit had no choice but to run: the end of its latest run, or BEFORE. */
  private int forcedUntil = BEFORE;

  /**
   * A unit's profit at some prices, and the output and reserves that make it. The spinning
   * reserve's name is empty.
   */
  public record Best(double profit, Series mw, Map<String, Series> reserves) {
    public Series reserveMw(String name) {
      return reserves.containsKey(name) ? reserves.get(name) : mw.map(any -> 0);
    }
  }

  private SingleUnitCommitment(Market market, Generator unit, Prices prices) {
    this.unit = unit;
    rules = new UnitRules(market, unit);
    runs = new RunPlanner(market, unit, prices);
    periods = market.periods();
    afterRun = new double[periods + 1];
    runStart = new int[periods + 1];
    offSince = new int[periods];
    Arrays.fill(afterRun, IMPOSSIBLE);
  }

  /**
   * The method fails where the spinning reserve, which a ramp ties to the last period, shares the
   * unit's room with a named one.
   */
  public static boolean canPlan(Market market, Generator unit) {
    UnitRules rules = new UnitRules(market, unit);
    return !rules.holdsReserve()
        || rules.reserves().stream().noneMatch(Reserve::isUp)
        || !rules.hasRamps();
  }

  /**
   * The most profitable plan at the prices of its bus. A unit that is always on stays so. Reserve
   * prices are not negative.
   */
  public static Best best(Market market, Generator unit, Prices prices) {
    return new SingleUnitCommitment(market, unit, prices).plan();
  }

  private Best plan() {
    boolean mayStop = !unit.isAlwaysOn();
    if (unit.initiallyOn()) {
      afterRun[0] =
          (mayStop && rules.held() == 0) || rules.isOut(0) ? 0 - unit.shutdownCost() : IMPOSSIBLE;
      runStart[0] = BEFORE;
    }
    if (!mayStop) {
      planForcedRuns();
    } else if (rules.isSimple()) {
      planSimpleRuns();
    } else if (unit.initiallyOn() || !neverPays()) {
      if (unit.initiallyOn()) {
        planRunsFrom(BEFORE, 0, rules.held());
      }
      for (int first = 0; first < periods; first++) {
        planRunsFrom(first, bestStart(first), first + rules.minUp());
      }
    }
    int end = BEFORE;
    double profit = forcedUntil == BEFORE && !unit.initiallyOn() ? 0 : IMPOSSIBLE;
    for (int k = Math.max(0, forcedUntil); k <= periods; k++) {
      end = afterRun[k] > profit ? k : end;
      profit = Math.max(profit, afterRun[k]);
    }
    double[] mw = new double[periods];
    Map<String, double[]> reserveMw = new HashMap<>();
    for (; end > 0; end = runStart[end] == BEFORE ? BEFORE : offSince[runStart[end]]) {
      runs.fill(
          new Schedule.Run(Math.max(0, runStart[end]), end),
          runStart[end] != BEFORE,
          end < periods,
          mw,
          reserveMw);
    }
    Map<String, Series> reserves = new HashMap<>();
    reserveMw.forEach((name, held) -> reserves.put(name, Series.of(held)));
    return new Best(profit, Series.of(mw), reserves);
  }

  /** A unit that is always on has one run between each outage and the next. */
  private void planForcedRuns() {
    for (int first = 0; first < periods; first++) {
      if (!rules.isOut(first) && first > forcedUntil) {
        boolean starts = first > 0 || !unit.initiallyOn();
        planRunsFrom(starts ? first : BEFORE, starts ? bestStart(first) : 0, periods);
        forcedUntil =
            IntStream.range(first, periods).filter(rules::isOut).findFirst().orElse(periods);
      }
    }
  }

  /**
   * A quick test that spares most idle units the full search: not even with no limits would a start
   * pay.
   */
  private boolean neverPays() {
    double run = 0;
    for (int t = 0; t < periods && run <= unit.startupCostAfter(0); t++) {
      run = Math.max(0, run + runs.freeProfit(t));
    }
    return run <= unit.startupCostAfter(0);
  }

  /** The best profit with which a run can start in a period, its start paid. */
  private double bestStart(int first) {
    double best =
        !unit.initiallyOn() && forcedUntil == BEFORE && first >= rules.held()
            ? -rules.startCost(first, BEFORE)
            : IMPOSSIBLE;
    offSince[first] = BEFORE;
    for (int k = Math.max(0, forcedUntil), latest = first - rules.minDown(); k <= latest; k++) {
      if (afterRun[k] > best && afterRun[k] - rules.startCost(first, k) > best) {
        best = afterRun[k] - rules.startCost(first, k);
        offSince[first] = k;
      }
    }
    return best;
  }

  private void planRunsFrom(int first, double profitBefore, int earliestEnd) {
    if (profitBefore > IMPOSSIBLE) {
      runs.eachEnd(first, earliestEnd, (end, profit) -> record(end, first, profitBefore + profit));
    }
  }

  /** With nothing but a start-up cost to link periods, one pass is enough. */
  private void planSimpleRuns() {
    double running = unit.initiallyOn() ? 0 : IMPOSSIBLE;
    double idle = unit.initiallyOn() ? IMPOSSIBLE : 0;
    for (int t = 0, first = BEFORE, idleSince = BEFORE; t < periods; t++) {
      if (idle - unit.startupCostAfter(0) > running) {
        running = idle - unit.startupCostAfter(0);
        first = t;
        offSince[t] = idleSince;
      }
      idleSince = afterRun[t] > idle ? t : idleSince;
      idle = Math.max(idle, afterRun[t]);
      running += runs.freeProfit(t);
      record(t + 1, first, running);
    }
  }

  private void record(int end, int first, double profit) {
    if (profit > afterRun[end]) {
      afterRun[end] = profit;
      runStart[end] = first;
    }
  }
}
