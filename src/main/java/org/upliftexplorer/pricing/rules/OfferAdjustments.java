package org.upliftexplorer.pricing.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.MeritOrder;
import org.upliftexplorer.clearing.Schedule;
import org.upliftexplorer.market.Demand;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Participant;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.Step;
import org.upliftexplorer.pricing.PricingRun;
import org.upliftexplorer.solver.LinearExpression;
import org.upliftexplorer.solver.LinearProgram;
import org.upliftexplorer.solver.program.LeastSquares;
import org.upliftexplorer.tolerance.Mw;

/**
 * The quadratic program of {@link GeneralizedUplift}. Each adjustment is a sum of money that raises
 * a participant's costs.
 */
final class OfferAdjustments {

  private final PricingRun run;
  private final ClearedMarket cleared;
  private final Market market;
  private final LinearProgram program = new LinearProgram();
  private final int[] prices;
  private final List<Map.Entry<PriceFloor, LinearExpression>> conditions = new ArrayList<>();
  private final Map<String, LinearExpression> totals = new LinkedHashMap<>();
  private double[] solution = new double[0];

  OfferAdjustments(PricingRun run) {
    this.run = run;
    cleared = run.cleared();
    market = MeritOrder.sort(cleared.market());
    prices = IntStream.range(0, market.periods()).map(t -> free()).toArray();
    market.generators().forEach(this::addUnit);
    market.demands().stream().filter(demand -> !demand.isFixed()).forEach(this::addBuyer);
    LinearExpression all = new LinearExpression();
    totals.values().forEach(total -> all.plus(1, total));
    program.require(all, 0, 0);
  }

  /** The conditions on prices that the least adjustments leave, or nothing if there are none. */
  Optional<List<PriceFloor>> solve() {
    return LeastSquares.minimize(program, prices.length, run.solver())
        .map(
            found -> {
              solution = found;
              Series atOptimum = Series.generate(prices.length, t -> found[prices[t]] / scale(t));
              return conditions.stream()
                  .map(
                      condition -> {
                        PriceFloor floor = condition.getKey();
                        // Rounding must not leave the optimum's own prices outside the conditions.
                        return new PriceFloor(
                            floor.energyMwh(),
                            floor.sum(),
                            Math.min(condition.getValue().valueAt(found), floor.slack(atOptimum)),
                            floor.label(),
                            floor.reason());
                      })
                  .toList();
            });
  }

  /** What a participant pays in all, once solved. */
  double total(String name) {
    return totals.getOrDefault(name, new LinearExpression()).valueAt(solution);
  }

  private void addUnit(Generator unit) {
    LinearExpression[] added = new LinearExpression[market.periods()];
    Arrays.setAll(added, t -> new LinearExpression());
    for (Schedule.Run span : cleared.schedule().runs(unit)) {
      span.periods()
          .forEach(
              t -> {
                double mw = cleared.schedule().mw(unit).at(t);
                if (mw > 0) {
                  added[t].plus(1, adjustment(unit));
                  List<Step> below = unit.offer(t, unit.minMw().at(t), mw - Mw.AT_CORNER);
                  List<Step> above = unit.offer(t, mw + Mw.AT_CORNER, unit.maxMw().at(t));
                  below.stream()
                      .reduce((first, last) -> last)
                      .ifPresent(
                          step ->
                              requireAtMargin(
                                  unit,
                                  t,
                                  1,
                                  step.cost(),
                                  added[t],
                                  "'s marginal cost",
                                  " must not want to produce less."));
                  above.stream()
                      .findFirst()
                      .ifPresent(
                          step ->
                              requireAtMargin(
                                  unit,
                                  t,
                                  -1,
                                  step.cost(),
                                  added[t],
                                  "'s marginal cost",
                                  " must not want to produce more."));
                }
                added[t].plus(1, adjustment(unit));
              });
      if (!unit.isAlwaysOn()) {
        span.periods()
            .forEach(
                first ->
                    IntStream.rangeClosed(first + 1, span.end())
                        .forEach(end -> requireStaying(unit, span, first, end, added)));
      }
    }
    requireWorth(
        unit, 0, market.periods(), cleared.startupCost(unit), added, " must not lose money.");
  }

  /**
   * Sitting out a whole run saves its start. Sitting out its middle, or the head of one that needed
   * no start, costs one.
   */
  private void requireStaying(
      Generator unit, Schedule.Run span, int first, int end, LinearExpression[] added) {
    boolean restarts =
        end < span.end() && (first > span.first() || !cleared.schedule().starts(unit, first));
    double startsSaved =
        restarts
            ? -unit.startupCostAfter(0)
            : first == span.first() && end == span.end() ? cleared.startupCost(unit, first) : 0;
    requireWorth(
        unit,
        first,
        end,
        startsSaved,
        added,
        " must not gain by sitting out "
            + market.periodNames(IntStream.range(first, end).boxed().toList())
            + ".");
  }

  private void requireWorth(
      Generator unit,
      int first,
      int end,
      double startCost,
      LinearExpression[] added,
      String reason) {
    LinearExpression adjustments = new LinearExpression();
    double cost = startCost;
    for (int t = first; t < end; t++) {
      adjustments.plus(1, added[t]);
      cost +=
          market.periodHours()
              * (unit.energyCostPerHour(t, cleared.schedule().mw(unit).at(t))
                  + (cleared.schedule().isOn(unit, t) ? unit.operatingCost().at(t) : 0));
    }
    require(
        new PriceFloor(
            Series.generate(
                prices.length, t -> t >= first && t < end ? cleared.energyMwh(unit, t) : 0),
            cost,
            0,
            unit.name() + "'s costs",
            unit.name() + reason),
        adjustments);
  }

  /**
   * A buyer is a seller of the energy that it goes without, so its signs are the other way round.
   */
  private void addBuyer(Demand demand) {
    IntStream.range(0, market.periods())
        .filter(t -> cleared.energyMwh(demand, t) > 0)
        .forEach(
            t -> {
              LinearExpression lowered = new LinearExpression().plus(-1, adjustment(demand));
              requireAtMargin(
                  demand,
                  t,
                  -1,
                  market.valuePerMwh(demand, t),
                  lowered,
                  "'s bid",
                  " must not want to buy less.");
              if (cleared.schedule().mw(demand).at(t) < demand.maxMw().at(t) - Mw.AT_CORNER) {
                requireAtMargin(
                    demand,
                    t,
                    1,
                    market.valuePerMwh(demand, t),
                    lowered,
                    "'s bid",
                    " must not want to buy more.");
              }
            });
  }

  /** The price is at least (sign 1) or at most (sign -1) an adjusted rate. */
  private void requireAtMargin(
      Participant who,
      int period,
      int sign,
      double rate,
      LinearExpression adjustment,
      String what,
      String reason) {
    double mwh = sign * cleared.energyMwh(who, period);
    require(
        new PriceFloor(
            Series.generate(prices.length, t -> t == period ? mwh : 0),
            mwh * rate,
            0,
            who.name() + what,
            who.name() + reason),
        new LinearExpression().plus(sign, adjustment));
  }

  private void require(PriceFloor floor, LinearExpression adjustments) {
    LinearExpression worth = new LinearExpression().plus(-1, adjustments);
    IntStream.range(0, prices.length)
        .forEach(t -> worth.plus(floor.energyMwh().at(t) / scale(t), prices[t]));
    program.require(worth, floor.sum(), LinearProgram.INFINITY);
    conditions.add(Map.entry(floor, adjustments));
  }

  private int adjustment(Participant who) {
    int variable = free();
    totals.computeIfAbsent(who.name(), name -> new LinearExpression()).plus(1, variable);
    return variable;
  }

  private int free() {
    return program.addVariable(-LinearProgram.INFINITY, LinearProgram.INFINITY);
  }

  /** A price's variable is the period's turnover, so that it is money like the others. */
  private double scale(int t) {
    return Math.max(1, cleared.servedMw(t) * market.periodHours());
  }
}
