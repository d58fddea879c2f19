package org.upliftexplorer.tolerance;

import org.apiguardian.api.API;

/** Tolerances on time. */
@API(status = API.Status.INTERNAL)
public final class Time {
  /** A count of hours or periods this near a whole number is that number. */
  public static final double NOISE = 1e-9;

  /** Two lengths of a period this close are the same. */
  public static final double SAME_MINUTES = 1e-6;

  private Time() {}
}
