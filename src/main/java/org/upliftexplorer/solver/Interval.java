package org.upliftexplorer.solver;

import org.upliftexplorer.tolerance.Numerics;

/** The numbers from {@code low} to {@code high}. Either end may be infinite. */
public record Interval(double low, double high) {

  /** Whether it holds one number only, but for rounding. */
  public boolean isPoint() {
    return Double.isFinite(low) && high - low <= Numerics.POINT_WIDTH * Math.max(1, Math.abs(low));
  }
}
