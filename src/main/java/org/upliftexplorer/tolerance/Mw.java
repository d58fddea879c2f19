package org.upliftexplorer.tolerance;

import org.apiguardian.api.API;

/** Tolerances on power and energy, in MW or MWh. */
@API(status = API.Status.INTERNAL)
public final class Mw {

  /** A demand that a sweep has scaled is rounded to this. */
  public static final double SCALED_DIGITS = 1e-12;

  /** A block of an offer no larger than this is left by rounding, and is dropped. */
  public static final double NO_BLOCK = 1e-10;

  /** An engine's noise. Schedules are rounded to it. */
  public static final double NOISE = 1e-9;

  /** Two schedules that differ by less than this are the same. */
  public static final double NO_CHANGE = 1e-8;

  /** An output this near a minimum, a maximum or the edge of a block is at it. */
  public static final double AT_CORNER = 1e-7;

  /** A flow or an output this near a limit is at it, and a smaller quantity is not shown. */
  public static final double AT_LIMIT = 1e-6;

  /** The step either side of a jump in a curve of cost. */
  public static final double JUMP = 1e-5;

  /** The least that is worth telling of, or drawing. */
  public static final double VISIBLE = 1e-3;

  /** An imbalance of this share of demand is put down to rounding. */
  public static final double IMBALANCE_SHARE = 1e-13;

  private Mw() {}

  /** A quantity rounded to {@link #NOISE}, and never -0.0. */
  public static double withoutNoise(double mw) {
    return Math.rint(mw * 1e9) / 1e9 + 0.0;
  }

  /** The imbalance that is put down to rounding, at some demand. */
  public static double imbalance(double demandMw) {
    return IMBALANCE_SHARE * Math.max(100, demandMw);
  }
}
