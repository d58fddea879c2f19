package org.upliftexplorer.io.formats.ucjl;

import org.upliftexplorer.market.validation.Checks;

/** What a value in the file may be. */
enum Range {
  ANY("a number, of at most a billion", -Checks.MAX_MAGNITUDE, Checks.MAX_MAGNITUDE),
  NOT_NEGATIVE("a number from 0 to a billion", 0, Checks.MAX_MAGNITUDE),
  LIMIT("a number that is not negative", 0, Double.POSITIVE_INFINITY),
  SHARE("a number from 0 to 1", 0, 1),
  EFFICIENCY("a number from 0.01 to 1", 0.01, 1),
  FLAG("true or false", 0, 1),
  FLAG_OR_NULL("true, false or null", 0, 1);

  final String words;
  private final double least;
  private final double most;

  Range(String words, double least, double most) {
    this.words = words;
    this.least = least;
    this.most = most;
  }

  boolean isFlag() {
    return this == FLAG || this == FLAG_OR_NULL;
  }

  boolean holds(double value) {
    return value >= least && value <= most && (!isFlag() || value == Math.rint(value));
  }
}
