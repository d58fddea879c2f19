package org.upliftexplorer.clearing.resource.unit;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.upliftexplorer.clearing.Prices;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.UnitRules;

/**
 * How much less than its best profit a unit would make, at some prices, if it had to be on, be off,
 * start or stop in a period. What it cannot do at all has an infinite regret.
 *
 * <p>At the relaxation's prices, a schedule costs at least the relaxation plus its units' regrets.
 * So they serve as reduced costs, and are far larger than a linear program's.
 *
 * @param stop by the first period after the run
 */
@API(status = API.Status.INTERNAL)
@SuppressWarnings("ArrayRecordComponent")
public record Regrets(double[] on, double[] off, double[] start, double[] stop) {
  /** The work grows with the square of the periods. */
  private static final int MOST_PERIODS = 400;

  private static final double IMPOSSIBLE = Double.NEGATIVE_INFINITY;

  /** What a unit is paid beside the prices for being on, starting and stopping, by period. */
  public record Premiums(Series on, Series start, Series stop) {}

  /**
   * Takes the prices at the unit's bus. Where they cannot be found they are 0, which rules nothing
   * out.
   */
  public static Regrets of(Market market, Generator unit, Prices prices, Premiums premiums) {
    int periods = market.periods();
    return unit.isAlwaysOn()
            || periods > MOST_PERIODS
            || !SingleUnitCommitment.canPlan(market, unit)
        ? new Regrets(
            new double[periods], new double[periods], new double[periods], new double[periods])
        : new Plans(market, unit, prices, premiums).regrets();
  }

  /**
   * The best profits before and after each start and each stop. A run is known by its first period,
   * or -1 if it began earlier, and the period after it.
   */
  private static final class Plans {
    private final Generator unit;
    private final UnitRules rules;
    private final Premiums premiums;
    private final int periods;
    private final double[][] runProfits;
    private final double[] toStart;
    private final double[] toStop;
    private final double[] fromStart;
    private final double[] fromStop;

    Plans(Market market, Generator unit, Prices prices, Premiums premiums) {
      this.premiums = premiums;
      this.unit = unit;
      rules = new UnitRules(market, unit);
      periods = market.periods();
      RunPlanner planner = new RunPlanner(market, unit, prices);
      runProfits =
          IntStream.range(-1, periods)
              .mapToObj(first -> runsFrom(first, planner))
              .toArray(double[][]::new);
      toStart = impossible();
      toStop = impossible();
      fromStart = impossible();
      fromStop = new double[periods + 1];
      lookBack();
      lookAhead();
    }

    private double[] impossible() {
      double[] profits = new double[periods + 1];
      Arrays.fill(profits, IMPOSSIBLE);
      return profits;
    }

    private double[] runsFrom(int first, RunPlanner planner) {
      double[] profits = impossible();
      if (first < 0 && !unit.initiallyOn()) {
        return profits;
      } else if (first < 0 && (rules.held() == 0 || rules.isOut(0))) {
        profits[0] = -unit.shutdownCost();
      }
      planner.eachEnd(
          first,
          first < 0 ? rules.held() : first + rules.minUp(),
          (end, profit) -> profits[end] = profit);
      double earned = first < 0 ? 0 : premiums.start.at(first);
      for (int end = Math.max(0, first); end < periods; end++) {
        profits[end] += earned + premiums.stop.at(end);
        earned += premiums.on.at(end);
      }
      profits[periods] += earned;
      return profits;
    }

    /** What a start earns after a stop, or after none at -1: less than nothing. */
    private double starting(int first, int stopped) {
      boolean may =
          stopped < 0
              ? !unit.initiallyOn() && first >= rules.held()
              : first - stopped >= rules.minDown();
      return may ? -rules.startCost(first, stopped) : IMPOSSIBLE;
    }

    private double upToStart(int first) {
      return first < 0 ? 0 : toStart[first];
    }

    private double upToStop(int stopped) {
      return stopped >= 0 ? toStop[stopped] : unit.initiallyOn() ? IMPOSSIBLE : 0;
    }

    private void lookBack() {
      for (int t = 0; t <= periods; t++) {
        for (int before = -1; before < t; before++) {
          toStop[t] = Math.max(toStop[t], upToStart(before) + runProfits[before + 1][t]);
          toStart[t] = Math.max(toStart[t], upToStop(before) + starting(t, before));
        }
      }
    }

    private void lookAhead() {
      for (int t = periods - 1; t >= 0; t--) {
        for (int after = t + 1; after <= periods; after++) {
          fromStart[t] = Math.max(fromStart[t], runProfits[t + 1][after] + fromStop[after]);
          fromStop[t] = Math.max(fromStop[t], starting(after, t) + fromStart[after]);
        }
      }
    }

    Regrets regrets() {
      double[] on = impossible();
      double[] off = impossible();
      for (int first = -1; first < periods; first++) {
        // The best of the runs, and of the rests, that begin here and last beyond t.
        double run = IMPOSSIBLE;
        double rest = 0;
        for (int t = periods - 1; t >= Math.max(0, first); t--) {
          run = Math.max(run, runProfits[first + 1][t + 1] + fromStop[t + 1]);
          rest = Math.max(rest, starting(t + 1, first) + fromStart[t + 1]);
          on[t] = Math.max(on[t], upToStart(first) + run);
          off[t] = Math.max(off[t], upToStop(first) + rest);
        }
      }
      double best = Math.max(on[0], off[0]);
      Function<IntToDoubleFunction, double[]> regret =
          profit ->
              IntStream.range(0, periods)
                  .mapToDouble(t -> Math.max(0, best - profit.applyAsDouble(t)))
                  .toArray();
      return new Regrets(
          regret.apply(t -> on[t]),
          regret.apply(t -> off[t]),
          regret.apply(t -> toStart[t] + fromStart[t]),
          regret.apply(t -> toStop[t] + fromStop[t]));
    }
  }
}
