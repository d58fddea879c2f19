package org.upliftexplorer.io.formats.pypsa;

import org.upliftexplorer.market.Series;

/** What is asked of a value that may change from snapshot to snapshot. */
final class Values {
  private Values() {}

  static double least(Series values) {
    return values.stream().min().orElse(0);
  }

  static double most(Series values) {
    return values.stream().max().orElse(0);
  }

  static double mean(Series values) {
    return varies(values) ? values.stream().average().orElse(0) : values.at(0);
  }

  static boolean varies(Series values) {
    return values.stream().anyMatch(value -> Double.compare(value + 0.0, values.at(0) + 0.0) != 0);
  }

  static boolean isZero(Series values) {
    return values.stream().allMatch(value -> value == 0);
  }

  /** Whether a value that may be blank is given for any snapshot. */
  static boolean isGiven(Series values) {
    return values.stream().anyMatch(value -> !Double.isNaN(value));
  }
}
