package org.upliftexplorer.study.days;

import org.apiguardian.api.API;
import org.upliftexplorer.market.Words;

/** Estimates how long the rest of a study will take, from the days that this run has solved. */
@API(status = API.Status.INTERNAL)
public final class TimeLeft {
  private long lastNanos = System.nanoTime();
  private long solvingNanos;
  private int solved;

  /** Counts a finished day. One that was only read from the folder says nothing of the time. */
  public void count(boolean wasSolved) {
    long now = System.nanoTime();
    if (wasSolved) {
      solvingNanos += now - lastNanos;
      solved++;
    }
    lastNanos = now;
  }

  /** ", with about 3 minutes left", or nothing if that cannot be told or no day is left. */
  public String words(int daysLeft) {
    if (solved == 0 || daysLeft == 0) {
      return "";
    }
    double seconds = solvingNanos / 1e9 / solved * daysLeft;
    return ", with about "
        + (seconds < 90
            ? Words.count(Math.max(1, Math.round(seconds)), "second")
            : seconds < 2 * 3600
                ? Words.count(Math.round(seconds / 60), "minute")
                : Words.count(Math.round(seconds / 3600), "hour"))
        + " left";
  }
}
