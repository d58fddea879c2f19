package org.upliftexplorer.tolerance;

import org.apiguardian.api.API;

/** Tolerances on ratios, which have no unit. */
@API(status = API.Status.INTERNAL)
public final class Share {
  /** A smaller shift factor is 0. */
  public static final double NO_FLOW = 1e-12;

  /** A smaller change for one more MWh is none. */
  public static final double NO_RESPONSE = 1e-10;

  /** Ratios this close are the same, and a smaller gap is none. */
  public static final double NOISE = 1e-9;

  /** The gap to which a large market's convex hull prices are proven. */
  public static final double HULL_GAP = 1e-7;

  /** A commitment, or a part of one MWh, this near a whole number is whole. */
  public static final double WHOLE = 1e-6;

  /** The gap of the rough hull prices from which a huge relaxation starts. */
  public static final double ROUGH_HULL_GAP = 1e-5;

  /** The share of production cost at which the primal-dual search stops. */
  public static final double PRIMAL_DUAL_GAP = 1e-4;

  /** A total in a user's table is its parts' sum or product if it is within this share of it. */
  public static final double TYPED_TOTAL = 1e-3;

  private Share() {}
}
