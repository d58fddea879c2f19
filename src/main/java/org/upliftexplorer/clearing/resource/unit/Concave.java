package org.upliftexplorer.clearing.resource.unit;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.upliftexplorer.tolerance.Mw;

/** A concave, piecewise-linear function on an interval, which may be one point or empty. */
final class Concave {
  private static final Concave EMPTY = new Concave(new double[0], new double[0], 0);

  private final double[] xs;
  private final double[] ys;
  private final int size;

  private Concave(double[] xs, double[] ys, int size) {
    this.xs = xs;
    this.ys = ys;
    this.size = size;
  }

  /** Through the given corners, which are in ascending order and hold every kink. */
  static Concave through(DoubleUnaryOperator function, double... corners) {
    if (corners[0] > corners[corners.length - 1] + Mw.NOISE) {
      return EMPTY;
    }
    double[] values = new double[corners.length];
    Arrays.setAll(values, k -> function.applyAsDouble(corners[k]));
    return new Concave(corners, values, corners.length);
  }

  boolean isEmpty() {
    return size == 0;
  }

  /** Minus infinity if it is empty. */
  double max() {
    return size == 0 ? Double.NEGATIVE_INFINITY : ys[peak()];
  }

  /** Where it is greatest between two limits. */
  double bestWithin(double low, double high) {
    return Math.max(low, Math.min(high, xs[peak()]));
  }

  /** The sum, where both are defined. */
  Concave plus(Concave other) {
    if (size == 0 || other.size == 0) {
      return EMPTY;
    }
    double x = Math.max(xs[0], other.xs[0]);
    double end = Math.min(xs[size - 1], other.xs[other.size - 1]);
    if (x > end + Mw.NOISE) {
      return EMPTY;
    }
    double[] sumXs = new double[size + other.size];
    double[] sumYs = new double[sumXs.length];
    int count = 0;
    for (int mine = 0, theirs = 0; count == 0 || sumXs[count - 1] < end - Mw.NOISE; count++) {
      mine = firstBeyond(mine, x);
      theirs = other.firstBeyond(theirs, x);
      sumXs[count] = x;
      sumYs[count] = valueBefore(mine, x) + other.valueBefore(theirs, x);
      x =
          Math.min(
              end,
              Math.min(mine < size ? xs[mine] : end, theirs < other.size ? other.xs[theirs] : end));
    }
    return new Concave(sumXs, sumYs, count);
  }

  /**
   * At each point, the best value from which a fall or a rise of at most these sizes leads there.
   */
  Concave spread(double fall, double rise) {
    if (size == 0) {
      return this;
    }
    int peak = peak();
    double[] newXs = new double[size + 1];
    double[] newYs = new double[size + 1];
    for (int k = 0; k <= size; k++) {
      newXs[k] = k <= peak ? xs[k] - fall : xs[k - 1] + rise;
      newYs[k] = ys[k <= peak ? k : k - 1];
    }
    return new Concave(newXs, newYs, size + 1);
  }

  private int firstBeyond(int from, double x) {
    int corner = from;
    while (corner < size && xs[corner] <= x + Mw.NOISE) {
      corner++;
    }
    return corner;
  }

  private double valueBefore(int corner, double x) {
    if (corner == 0 || corner == size) {
      return ys[corner == 0 ? 0 : size - 1];
    }
    return ys[corner - 1]
        + (ys[corner] - ys[corner - 1])
            * Math.max(0, x - xs[corner - 1])
            / (xs[corner] - xs[corner - 1]);
  }

  private int peak() {
    int peak = 0;
    for (int k = 1; k < size; k++) {
      peak = ys[k] > ys[peak] ? k : peak;
    }
    return peak;
  }
}
