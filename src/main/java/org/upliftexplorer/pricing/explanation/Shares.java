package org.upliftexplorer.pricing.explanation;

import java.util.List;
import java.util.function.Predicate;
import org.apiguardian.api.API;
import org.upliftexplorer.clearing.Cost;
import org.upliftexplorer.clearing.Prices;
import org.upliftexplorer.tolerance.Price;

/** What each share of a marginal MWh's cost stands for. */
@API(status = API.Status.INTERNAL)
public final class Shares {
  private Shares() {}

  /** Whether it is energy that a unit produces or a buyer goes without. */
  public static boolean isEnergy(Cost.Share share) {
    return is(share, Cost.Kind.ENERGY) || is(share, Cost.Kind.BID);
  }

  /** Whether it is energy that a store draws or delivers. */
  public static boolean isStored(Cost.Share share) {
    return is(share, Cost.Kind.CHARGE) || is(share, Cost.Kind.DISCHARGE);
  }

  /** The same, where that costs the store nothing. */
  static boolean isFreeStorage(Cost.Share share) {
    return isStored(share) && share.cost().rate() == 0;
  }

  /** Whether a price is what the last MWh cost, where one more would cost more. */
  public static boolean areOfLastMwh(Prices prices, int period) {
    return prices.high().at(period) - prices.at(period) > Price.UNIQUE;
  }

  public static boolean isShortage(Cost.Share share) {
    return is(share, Cost.Kind.SHORTAGE);
  }

  /** Whether it is a cost of a unit's commitment, or holds such costs. */
  public static boolean isFixed(Cost.Share share) {
    return !isEnergy(share) && !isStored(share) && !isShortage(share);
  }

  public static boolean is(Cost.Share share, Cost.Kind kind) {
    return share.cost().kind() == kind;
  }

  /** The MWh that it puts into the grid in a period. */
  public static double suppliedMwh(Cost.Share share, int period) {
    if (share.cost().period() != period || !(isEnergy(share) || isStored(share))) {
      return 0;
    }
    return is(share, Cost.Kind.CHARGE) ? -share.quantity() : share.quantity();
  }

  public static String name(Cost.Share share) {
    return share.cost().participant().name();
  }

  /** Whose shares of some sort these are, in order and each once. */
  public static List<String> names(List<Cost.Share> shares, Predicate<Cost.Share> sort) {
    return shares.stream().filter(sort).map(Shares::name).distinct().toList();
  }

  /** The periods of some shares, in ascending order. */
  public static List<Integer> periods(List<Cost.Share> shares) {
    return shares.stream().map(share -> share.cost().period()).distinct().sorted().toList();
  }
}
