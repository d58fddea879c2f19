package org.upliftexplorer.clearing.resource.unit;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.clearing.Prices;
import org.upliftexplorer.clearing.Schedule;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Reserve;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.Step;
import org.upliftexplorer.market.UnitRules;

/**
 * Plans a unit's output through one unbroken run, at given prices, by dynamic programming on its
 * output.
 *
 * <p>Spinning reserve is free to hold, so the unit holds all it can: its ceiling, or a ramp above
 * the last period's output, less its output. That makes profit a sum of concave functions of single
 * outputs. So does a {@link ReserveLadder} of named reserves. A unit that holds both has no ramp
 * that binds, and its spinning reserve is then one more rung.
 */
final class RunPlanner {
  private final Generator unit;
  private final UnitRules rules;
  private final Series energyPrice;
  private final Series reservePrice;
  private final boolean spins;
  private final ReserveLadder up;
  private final ReserveLadder down;
  private final int periods;
  private final double hours;
  private final double rampUp;
  private final double rampDown;
  private final double farthest;
  private final @Nullable Concave[] profits;
  private final @Nullable Concave[] reserves;

  /** Takes the prices at the unit's bus. */
  RunPlanner(Market market, Generator unit, Prices prices) {
    this.unit = unit;
    energyPrice = prices.perMwh();
    rules = new UnitRules(market, unit);
    boolean laddered = rules.reserves().stream().anyMatch(Reserve::isUp);
    spins = rules.holdsReserve() && !laddered;
    reservePrice = spins ? prices.reserve() : Series.ZERO;
    up =
        new ReserveLadder(
            market,
            unit,
            laddered
                ? market.allReserves().stream()
                    .filter(each -> each.isUp() && each.isOpenTo(unit))
                    .toList()
                : List.of(),
            prices);
    down =
        new ReserveLadder(
            market, unit, rules.reserves().stream().filter(each -> !each.isUp()).toList(), prices);
    periods = market.periods();
    hours = market.periodHours();
    farthest =
        1
            + unit.maxMw().stream().max().orElse(0)
            + requireNonNullElse(unit.limits().initialMw(), 0.0);
    rampUp = Math.min(rules.rampUpMw(), farthest);
    rampDown = Math.min(rules.rampDownMw(), farthest);
    profits = new Concave[4 * market.periods()];
    reserves = new Concave[2 * market.periods()];
  }

  /**
   * The run's best profit up to a period, by that period's output.
   *
   * @param before the same for the period before, or null if this is the first that is planned
   */
  private Concave step(@Nullable Concave before, int t, boolean starts, boolean stops) {
    Concave from = origin(before, starts);
    return from == null
        ? profit(t, starts, stops)
            .plus(
                Concave.through(
                    mw -> hours * reservePrice.at(t) * rules.ceilingMw(t, starts, stops),
                    0,
                    farthest))
        : withReserve(from, t, stops).spread(rampDown, rampUp).plus(profit(t, false, stops));
  }

  /** Told of a run's best profit, the cost of its stop included, by the period after it. */
  interface RunEnd {
    void accept(int end, double profit);
  }

  /** Goes through the runs that begin in a period, or before the first if that is negative. */
  void eachEnd(int first, int earliestEnd, RunEnd action) {
    Concave upTo = null;
    for (int t = Math.max(0, first);
        t < periods && !rules.isOut(t) && (upTo == null || !upTo.isEmpty());
        t++) {
      if (t + 1 >= earliestEnd || t + 1 == periods || rules.isOut(t + 1)) {
        boolean stops = t + 1 < periods;
        action.accept(
            t + 1, step(upTo, t, t == first, stops).max() - (stops ? unit.shutdownCost() : 0));
      }
      upTo = step(upTo, t, t == first, false);
    }
  }

  /** The best profit of being on in a period, with no regard to any other. */
  double freeProfit(int t) {
    return profit(t, false, false).max() + hours * reservePrice.at(t) * unit.maxMw().at(t);
  }

  /** Writes the best outputs and reserves of a run, which must be possible. */
  void fill(
      Schedule.Run run,
      boolean starts,
      boolean stops,
      double[] mw,
      Map<String, double[]> reserveMw) {
    List<Concave> upTo = new ArrayList<>();
    IntPredicate last = t -> stops && t == run.end() - 1;
    run.periods()
        .forEach(
            t ->
                upTo.add(
                    step(
                        upTo.isEmpty() ? null : upTo.get(upTo.size() - 1),
                        t,
                        starts && t == run.first(),
                        last.test(t))));
    mw[run.end() - 1] = upTo.get(upTo.size() - 1).bestWithin(0, farthest);
    for (int t = run.end() - 1; t >= run.first(); t--) {
      Concave from = origin(t == run.first() ? null : upTo.get(t - 1 - run.first()), starts);
      double before =
          from == null
              ? farthest
              : withReserve(from, t, last.test(t)).bestWithin(mw[t] - rampUp, mw[t] + rampDown);
      double ceiling = rules.ceilingMw(t, starts && t == run.first(), last.test(t));
      int period = t;
      BiConsumer<String, Double> hold =
          (name, held) ->
              reserveMw.computeIfAbsent(name, none -> new double[mw.length])[period] = held;
      if (spins) {
        hold.accept("", Math.max(0, Math.min(ceiling, before + rampUp) - mw[t]));
      }
      up.fill(t, ceiling - mw[t], hold);
      down.fill(t, mw[t] - unit.minMw().at(t), hold);
      if (t > run.first()) {
        mw[t - 1] = before;
      }
    }
  }

  private @Nullable Concave origin(@Nullable Concave before, boolean starts) {
    Double initialMw = unit.limits().initialMw();
    return before != null || starts || initialMw == null
        ? before
        : Concave.through(mw -> 0, initialMw);
  }

  private Concave withReserve(Concave before, int t, boolean stops) {
    if (reservePrice.at(t) == 0) {
      return before;
    }
    return before.plus(
        cached(
            reserves,
            2 * t + (stops ? 1 : 0),
            () -> {
              double ceiling = rules.ceilingMw(t, false, stops);
              return Concave.through(
                  mw -> hours * reservePrice.at(t) * Math.min(ceiling, mw + rampUp),
                  0,
                  Math.max(0, ceiling - rampUp),
                  farthest);
            }));
  }

  /** A period's profit by its output, less the reserve that the output displaces. */
  private Concave profit(int t, boolean starts, boolean stops) {
    return cached(
        profits,
        4 * t + (starts ? 2 : 0) + (stops ? 1 : 0),
        () -> {
          double minMw = unit.minMw().at(t);
          double ceiling = rules.ceilingMw(t, starts, stops);
          List<Step> blocks = unit.offer(t, minMw, ceiling);
          double[] corners = new double[Math.max(2, blocks.size() + 1)];
          Arrays.setAll(
              corners,
              k ->
                  k == 0
                      ? minMw
                      : k == corners.length - 1
                          ? ceiling
                          : corners[k - 1] + blocks.get(k - 1).size());
          Concave ofEnergy =
              Concave.through(
                  mw ->
                      hours
                          * ((energyPrice.at(t) - reservePrice.at(t)) * mw
                              - unit.energyCostPerHour(t, mw)
                              - unit.operatingCost().at(t)),
                  corners);
          return ofEnergy.isEmpty() || (up.isEmpty() && down.isEmpty())
              ? ofEnergy
              : ofEnergy.plus(ofRoom(t, minMw, Math.max(minMw, ceiling)));
        });
  }

  /** What the room above and below an output earns from the ladders. */
  private Concave ofRoom(int t, double minMw, double ceiling) {
    DoubleStream kinks =
        DoubleStream.concat(
            up.kinks(t).map(room -> ceiling - room), down.kinks(t).map(room -> minMw + room));
    return Concave.through(
        mw -> hours * (up.earnings(t, ceiling - mw) + down.earnings(t, mw - minMw)),
        DoubleStream.concat(
                DoubleStream.of(minMw, ceiling), kinks.filter(mw -> mw > minMw && mw < ceiling))
            .sorted()
            .toArray());
  }

  private static Concave cached(@Nullable Concave[] cache, int index, Supplier<Concave> maker) {
    Concave known = cache[index];
    if (known == null) {
      known = maker.get();
      cache[index] = known;
    }
    return known;
  }
}
