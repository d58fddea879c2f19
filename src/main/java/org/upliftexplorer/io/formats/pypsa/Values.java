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

  /**
   * Rounds off the noise of binary arithmetic. It is quick enough for millions, and lets an
   * overflow through to be refused.
   */
  static double tidy(double value) {
    return Math.abs(value) < 1e6 ? Math.rint(value * 1e9) / 1e9 + 0.0 : value;
  }

  /** Whether a value that may be blank is given for any snapshot. */
  static boolean isGiven(Series values) {
    return values.stream().anyMatch(value -> !Double.isNaN(value));
  }
}
