package org.upliftexplorer.clearing;

import org.upliftexplorer.market.Participant;

/** One of the rates at which a participant's offer or bid enters the market's objective. */
public record Cost(Participant participant, int period, Kind kind, double rate) {
  /** What the rate is charged on. */
  public enum Kind {
    /** Each MWh produced. */
    ENERGY,
    /** Each hour of being on. */
    OPERATING,
    /** Each start. */
    START,
    /** Each MWh that a buyer goes without. */
    BID,
    /** Each whole plan for the horizon, of which a convex hull mixes several. */
    PLAN,
    /** Each MWh of a unit's schedule that prices must pay for, at its average cost. */
    BREAK_EVEN,
    /** Each stop. */
    STOP,
    /**
     * Each MWh that a store draws. It costs nothing itself, and shows where a store's energy came
     * from.
     */
    CHARGE,
    /** Each MWh that a store delivers. */
    DISCHARGE,
    /**
     * Each MW by which a reserve falls short for an hour. The participant stands for the
     * requirement.
     */
    SHORTAGE
  }

  /** How much of a cost falls on one MWh: so many MWh, hours or starts. */
  public record Share(Cost cost, double quantity) {
    public double amount() {
      return cost.rate * quantity;
    }

    public Share times(double factor) {
      return new Share(cost, quantity * factor);
    }
  }
}
