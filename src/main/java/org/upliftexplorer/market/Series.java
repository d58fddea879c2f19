package org.upliftexplorer.market;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** A quantity over the periods: either one number for all of them, or one number each. */
public final class Series {
  /** Zero in every period. */
  public static final Series ZERO = constant(0);

  private final double[] values;
  private final boolean perPeriod;

  private Series(double[] values, boolean perPeriod) {
    this.values = values;
    this.perPeriod = perPeriod;
  }

  public static Series constant(double value) {
    return new Series(new double[] {value}, false);
  }

  public static Series of(double... values) {
    return new Series(values.clone(), true);
  }

  public static Series generate(int periods, IntToDoubleFunction valueAt) {
    double[] values = new double[periods];
    Arrays.setAll(values, valueAt);
    return new Series(values, true);
  }

  /** The value in a period, counted from zero. */
  public double at(int period) {
    return values[perPeriod ? period : 0];
  }

  /** Each of its numbers changed in the same way. */
  public Series map(DoubleUnaryOperator change) {
    return new Series(stream().map(change).toArray(), perPeriod);
  }

  /** Whether this was given as a list, even one of equal numbers. */
  public boolean isPerPeriod() {
    return perPeriod;
  }

  public boolean isZero() {
    for (double value : values) {
      if (value != 0) {
        return false;
      }
    }
    return true;
  }

  boolean hasZero() {
    for (double value : values) {
      if (value == 0) {
        return true;
      }
    }
    return false;
  }

  /** How many numbers were given. */
  public int size() {
    return values.length;
  }

  /** The numbers as given: a single one for a constant. */
  public DoubleStream stream() {
    return Arrays.stream(values);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Series that
        && perPeriod == that.perPeriod
        && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return perPeriod ? Arrays.toString(values) : Double.toString(values[0]);
  }
}
