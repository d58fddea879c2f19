package org.upliftexplorer.study;

import java.util.Map;
import java.util.stream.Collectors;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.Schedule;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Participant;
import org.upliftexplorer.market.Place;
import org.upliftexplorer.market.Reserve;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.Step;
import org.upliftexplorer.market.Storage;
import org.upliftexplorer.pricing.PricingRule;
import org.upliftexplorer.pricing.RuleResult;
import org.upliftexplorer.settlement.Settlement;
import org.upliftexplorer.settlement.Uplift;
import org.upliftexplorer.tolerance.Mw;

/**
 * What is kept of one solved point of a sweep: a whole result for each would fill the memory.
 *
 * @param failure why it has no result, or nothing
 * @param regime a digest of who is off, at a limit, or between limits, and of each shortage of
 *     reserve, which changes at a jump
 */
public record SweepPoint(
    int index, String failure, long regime, Map<PricingRule, Figures> figures) {
  /**
   * One rule's numbers.
   *
   * @param consumerCost what buyers pay in all, as {@link Settlement#consumerCost}
   * @param consumerUplift the part of that which they pay as uplift
   */
  public record Figures(
      Series prices,
      double meanPrice,
      double makeWhole,
      double lostOpportunity,
      double consumerCost,
      double consumerUplift) {
    /** Figures in which what buyers pay is not known, and so is NaN. */
    public Figures(Series prices, double meanPrice, double makeWhole, double lostOpportunity) {
      this(prices, meanPrice, makeWhole, lostOpportunity, Double.NaN, Double.NaN);
    }

    /** The part of {@link #consumerCost} that buyers pay through prices. */
    public double consumerBill() {
      return consumerCost - consumerUplift;
    }

    /** One period's price, or the mean for {@link Place#ALL_PERIODS}. */
    public double price(int period) {
      return period == Place.ALL_PERIODS ? meanPrice : prices.at(period);
    }

    public double uplift(Uplift measure) {
      return measure == Uplift.MAKE_WHOLE ? makeWhole : lostOpportunity;
    }
  }

  static SweepPoint of(int index, Outcome outcome) {
    if (!(outcome instanceof Comparison comparison)) {
      return new SweepPoint(index, ((Unsolved) outcome).message(), 0, Map.of());
    }
    return new SweepPoint(
        index,
        "",
        regime(comparison.cleared()),
        comparison.priced().stream()
            .collect(
                Collectors.toUnmodifiableMap(
                    RuleResult::rule,
                    priced -> {
                      Settlement settlement = priced.settlement();
                      return new Figures(
                          settlement.prices().perMwh(),
                          settlement.meanPrice(),
                          settlement.makeWhole(),
                          settlement.lostOpportunity(),
                          settlement.consumerCost(),
                          settlement.consumerUplift());
                    })));
  }

  private static long regime(ClearedMarket cleared) {
    Market market = cleared.market();
    Schedule schedule = cleared.schedule();
    long digest = 0;
    for (Participant participant : market.participants()) {
      for (int t = 0; t < market.periods(); t++) {
        double least = participant instanceof Generator unit ? unit.minMw().at(t) : 0;
        boolean off = participant instanceof Generator unit && !schedule.isOn(unit, t);
        digest =
            31 * digest
                + (off
                    ? 0
                    : state(schedule.mw(participant).at(t), least, participant.maxMw().at(t)));
      }
    }
    for (int t = 0; t < market.periods(); t++) {
      for (Storage store : market.storage()) {
        digest = 31 * digest + state(schedule.chargeMw(store).at(t), 0, store.chargeMw());
        digest =
            31 * digest
                + state(schedule.levelMwh(store).at(t), store.minMwh(), store.capacityMwh());
      }
      for (Reserve reserve : market.reserves()) {
        double leftMw = schedule.shortMw(reserve).at(t);
        for (Step step : reserve.shortageSteps(t)) {
          digest = 31 * digest + state(leftMw, 0, step.size());
          leftMw -= step.size();
        }
      }
    }
    return digest;
  }

  /** Whether a quantity is at its least, at its most, or between them. */
  private static int state(double value, double least, double most) {
    return value < least + Mw.AT_CORNER ? 1 : value > most - Mw.AT_CORNER ? 2 : 3;
  }
}
