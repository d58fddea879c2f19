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
 * @param stopsWhenStalled whether a large search ends once further work hardly narrows its gap
 */
public record SearchLimits(
    double gap, double seconds, boolean allRanges, boolean stopsWhenStalled) {
  /** Search until the schedule is proven to be the best. */
  public static final SearchLimits EXACT = new SearchLimits(0, Double.POSITIVE_INFINITY, false);

  private static final double GOOD_GAP = 0.005;
  private static final SearchLimits LARGE = new SearchLimits(0.001, 300, false, true);

  /** Limits under which a search goes on however slowly it gains. */
  public SearchLimits(double gap, double seconds, boolean allRanges) {
    this(gap, seconds, allRanges, false);
  }

  /**
   * Exact for a classroom case. A large one, which could take days, stops at 0.1%, when it stalls,
   * or after five minutes.
   */
  public static SearchLimits usualFor(Market market) {
    return market.isLarge() ? LARGE : EXACT;
  }

  /**
   * The same, but content with a good schedule, which the window shows before it is asked to keep
   * searching.
   */
  @API(status = API.Status.INTERNAL)
  public static SearchLimits firstFor(Market market) {
    return market.isLarge() ? new SearchLimits(GOOD_GAP, LARGE.seconds, false, true) : EXACT;
  }

  /** The limits for searching on from a result: the usual ones, and after those none. */
  @API(status = API.Status.INTERNAL)
  public static SearchLimits beyond(ClearedMarket known) {
    SearchLimits usual = usualFor(known.market());
    return known.gap() > usual.gap && known.stop() != Stop.STALLED ? usual : EXACT;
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
        requireNonNullElse(gap, usual.gap),
        requireNonNullElse(seconds, usual.seconds),
        allRanges,
        usual.stopsWhenStalled);
  }

  public SearchLimits withAllRanges(boolean all) {
    return new SearchLimits(gap, seconds, all, stopsWhenStalled);
  }
}
