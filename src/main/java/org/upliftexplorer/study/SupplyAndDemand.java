package org.upliftexplorer.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.upliftexplorer.clearing.AverageCost;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.MeritOrder;
import org.upliftexplorer.market.Demand;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Participant;
import org.upliftexplorer.market.Storage;
import org.upliftexplorer.tolerance.Mw;

/**
 * One period's offers and bids as curves. What cleared comes first in each, so that the two meet at
 * the cleared quantity even where a lumpy unit has jumped the queue.
 *
 * <p>A store makes no offer for one period alone, so only what it is scheduled to do is shown: its
 * discharging as an offer at its marginal cost, and its charging like a fixed demand. An injection
 * is an offer at 0.
 */
public record SupplyAndDemand(List<Step> offers, List<Step> bids, double clearedMw) {
  /**
   * A stretch of a curve.
   *
   * @param breakEven the price at which it neither gains nor loses: a cleared offer's average cost,
   *     or else its price
   * @param canLose whether a price past that is a loss. It is not for a store, which gains or loses
   *     only over several periods, nor for an injection, which takes any price
   */
  public record Step(
      Participant participant,
      double fromMw,
      double toMw,
      double price,
      double breakEven,
      boolean cleared,
      boolean canLose) {
    /** A stretch of a unit's offer or of a buyer's bid. */
    public Step(
        Participant participant,
        double fromMw,
        double toMw,
        double price,
        double breakEven,
        boolean cleared) {
      this(participant, fromMw, toMw, price, breakEven, cleared, true);
    }

    private static Step asScheduled(Participant participant, double mw, double price) {
      return new Step(participant, 0, mw, price, price, true, false);
    }

    /** What it loses on each MWh at a price, or 0. */
    public double lossPerMwh(double marketPrice) {
      return cleared && canLose ? Math.max(0, participant.side() * (breakEven - marketPrice)) : 0;
    }

    private Step startingAt(double mw) {
      return new Step(participant, mw, mw + toMw - fromMw, price, breakEven, cleared, canLose);
    }
  }

  public static SupplyAndDemand in(ClearedMarket cleared, int t) {
    Market market = MeritOrder.sort(cleared.market());
    List<Step> offers = new ArrayList<>();
    for (Generator unit : market.generators()) {
      double mw = cleared.schedule().mw(unit).at(t);
      double fixedPerMwh = mw > 0 ? new AverageCost(cleared, unit).perMwh(t) : 0;
      double average = mw > 0 ? fixedPerMwh + unit.energyCostPerHour(t, mw) / mw : 0;
      unit.offer(t, 0, mw)
          .forEach(
              block -> offers.add(new Step(unit, 0, block.size(), block.cost(), average, true)));
      unit.offer(t, mw, unit.isAvailable(t) ? unit.maxMw().at(t) : 0)
          .forEach(
              block ->
                  offers.add(new Step(unit, 0, block.size(), block.cost(), block.cost(), false)));
    }
    List<Step> bids = new ArrayList<>();
    double clearedMw = cleared.servedMw(t);
    for (Demand demand : market.demands()) {
      double mw = cleared.schedule().mw(demand).at(t);
      double price = market.valuePerMwh(demand, t);
      bids.add(new Step(demand, 0, mw, price, price, true));
      bids.add(new Step(demand, mw, demand.maxMw().at(t), price, price, false));
      offers.add(Step.asScheduled(demand, -mw, 0));
      clearedMw += Math.max(0, -mw);
    }
    for (Storage store : market.storage()) {
      double mw = cleared.schedule().mw(store).at(t);
      offers.add(Step.asScheduled(store, mw, store.marginalCost()));
      bids.add(Step.asScheduled(store, -mw, market.valueOfLostLoad()));
      clearedMw += Math.max(0, -mw);
    }
    return new SupplyAndDemand(curve(offers, 1), curve(bids, -1), clearedMw);
  }

  /** Steps of no size, or of less, are left out. */
  private static List<Step> curve(List<Step> steps, int direction) {
    List<Step> curve = new ArrayList<>();
    steps.stream()
        .filter(step -> step.toMw - step.fromMw > Mw.AT_CORNER)
        .sorted(
            Comparator.<Step, Boolean>comparing(step -> !step.cleared)
                .thenComparingDouble(step -> direction * step.price))
        .forEach(
            step ->
                curve.add(step.startingAt(curve.isEmpty() ? 0 : curve.get(curve.size() - 1).toMw)));
    return List.copyOf(curve);
  }
}
