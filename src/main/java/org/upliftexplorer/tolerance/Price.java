package org.upliftexplorer.tolerance;

import org.apiguardian.api.API;

/** Tolerances on prices, per MWh. */
@API(status = API.Status.INTERNAL)
public final class Price {
  /** A price that is worked out from others is rounded to this. */
  public static final double DIGITS = 1e-10;

  /** Prices this close, or within this share of their size, are the same. */
  public static final double NOISE = 1e-9;

  /** Two of DPA's moves this close are one move. */
  public static final double SAME_MOVE = 1e-8;

  /** A smaller change between two points of a sweep is none. */
  public static final double NO_JUMP = 1e-7;

  /** A range of valid prices no wider than this is one price. */
  public static final double UNIQUE = 1e-6;

  /** A price this near a floor that a quadratic program gave is at it. */
  public static final double AT_FLOOR = 2e-5;

  /** The terms of an explanation add up to their price within this. */
  public static final double EXPLAINED = 1e-4;

  /** The least step that a search of prices is allowed. */
  public static final double LEAST_STEP = 1e-3;

  private Price() {}
}
