package org.upliftexplorer.clearing;

import static java.util.Objects.requireNonNullElse;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.market.Market;

/**
 * How much work to spend on a case.
 *
 * @param gap the surplus that may be left unproven, as a share of production cost
 * @param seconds how long the search for a schedule may take
 * @param allRanges whether to find the valid range of each price even in a very large case
 */
public record SearchLimits(double gap, double seconds, boolean allRanges) {
  /** Search until the schedule is proven to be the best. */
  public static final SearchLimits EXACT = new SearchLimits(0, Double.POSITIVE_INFINITY, false);

  private static final SearchLimits LARGE = new SearchLimits(0.001, 300, false);

  /**
   * Exact for a classroom case. A large one, which could take days, stops at 0.1% or after five
   * minutes.
   */
  public static SearchLimits usualFor(Market market) {
    return market.isLarge() ? LARGE : EXACT;
  }

  /**
   * The limits that a user asks for. Without a gap, whatever is not given is the usual; with one,
   * there is no time limit unless it is given.
   */
  @API(status = API.Status.INTERNAL)
  public static SearchLimits asked(
      Market market, @Nullable Double gap, @Nullable Double seconds, boolean allRanges) {
    SearchLimits usual = gap == null ? usualFor(market) : EXACT;
    return new SearchLimits(
        requireNonNullElse(gap, usual.gap), requireNonNullElse(seconds, usual.seconds), allRanges);
  }

  public SearchLimits withAllRanges(boolean all) {
    return new SearchLimits(gap, seconds, all);
  }
}
