package org.upliftexplorer.market;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A buyer. A fixed demand may be negative, and is then an injection that must be taken.
 *
 * @param bid the most that it will pay per MWh, or null for a fixed demand, which must be served
 * @param elasticity its price elasticity, of either sign; only the Ramsey allocation reads it
 */
public record Demand(
    String name, Series maxMw, @Nullable Series bid, @Nullable Double elasticity, String bus)
    implements Participant {

  /** A buyer in a market of one bus. */
  public Demand(String name, Series maxMw, @Nullable Series bid, @Nullable Double elasticity) {
    this(name, maxMw, bid, elasticity, "");
  }

  @Override
  public boolean isBuyer() {
    return true;
  }

  public boolean isFixed() {
    return bid == null;
  }

  /** Whether it is negative in some period. */
  public boolean injects() {
    return maxMw.stream().anyMatch(mw -> mw < 0);
  }

  public Demand withMaxMw(Series mw) {
    return new Demand(name, mw, bid, elasticity, bus);
  }

  @API(status = API.Status.INTERNAL)
  @Override
  public boolean holdsReserveUnasked() {
    return false;
  }
}
