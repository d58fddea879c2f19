package org.upliftexplorer.tolerance;

import org.apiguardian.api.API;

/** Tolerances on sums of money. A share is of the size of the sums that are compared. */
@API(status = API.Status.INTERNAL)
public final class Money {
  /** A participant's profit no larger than this is 0. */
  public static final double NOISE = 1e-8;

  /** What a few sums and products may be off by. */
  public static final double ROUNDING = 1e-7;

  /** What a sum over a whole market may be off by. */
  public static final double NEGLIGIBLE = 1e-6;

  /** Two plans with the same positions and costs this close are one plan. */
  public static final double SAME_PLAN = 1e-4;

  /** Figures add up as they are shown if they miss by less than this. */
  public static final double SHOWN_SUM = 1e-3;

  /** Anything less is shown as 0. */
  public static final double HALF_CENT = 0.005;

  /** The share lost in one subtraction of large sums. */
  public static final double NOISE_SHARE = 1e-12;

  /** The share that goes with {@link #ROUNDING}. */
  public static final double ROUNDING_SHARE = 1e-11;

  /** The share that goes with {@link #NEGLIGIBLE}. */
  public static final double NEGLIGIBLE_SHARE = 1e-10;

  /** Two objectives within this share of each other are equally good. */
  public static final double TIE_SHARE = 1e-9;

  /** The least share of an objective that an engine weighs reliably. */
  public static final double VISIBLE_SHARE = 1e-5;

  private Money() {}
}
