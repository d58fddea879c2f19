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
import org.upliftexplorer.tolerance.Mw;

/**
 * One period's offers and bids as curves. What cleared comes first in each, so that the two meet at
 * the cleared quantity even where a lumpy unit has jumped the queue.
 */
public record SupplyAndDemand(List<Step> offers, List<Step> bids, double clearedMw) {
  /**
   * A stretch of a curve.
   *
   * @param breakEven the price at which it neither gains nor loses: a cleared offer's average cost,
   *     or else its price
   */
  public record Step(
      Participant participant,
      double fromMw,
      double toMw,
      double price,
      double breakEven,
      boolean cleared) {
    /** What it loses on each MWh at a price, or 0. */
    public double lossPerMwh(double marketPrice) {
      return cleared ? Math.max(0, participant.side() * (breakEven - marketPrice)) : 0;
    }

    private Step startingAt(double mw) {
      return new Step(participant, mw, mw + toMw - fromMw, price, breakEven, cleared);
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
      unit.offer(t, mw, unit.maxMw().at(t))
          .forEach(
              block ->
                  offers.add(new Step(unit, 0, block.size(), block.cost(), block.cost(), false)));
    }
    List<Step> bids = new ArrayList<>();
    for (Demand demand : market.demands()) {
      double mw = cleared.schedule().mw(demand).at(t);
      double price = market.valuePerMwh(demand, t);
      bids.add(new Step(demand, 0, mw, price, price, true));
      bids.add(new Step(demand, mw, demand.maxMw().at(t), price, price, false));
    }
    return new SupplyAndDemand(curve(offers, 1), curve(bids, -1), cleared.servedMw(t));
  }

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
