package org.upliftexplorer.clearing.search.large;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.clearing.SearchLimits;
import org.upliftexplorer.clearing.formulation.Dispatch;

/**
 * What two lanes of a search have found, in an order that no clock affects.
 *
 * <p>Each lane counts its own work, and stamps what it finds with that count. A lane sees only what
 * the other had found by a count somewhat behind its own, and waits until the other has got that
 * far. The search ends at the first stamp at which the finds of both are enough. So the outcome is
 * the same on one core or many, idle or busy.
 *
 * <p>Work is counted in units that take about a second on the benchmark's machine.
 */
final class Scoreboard {

  /**
   * A search has stalled when the gap keeps {@link #STALLED_SHARE} of its size over the latter half
   * of its work, and over at least this much.
   */
  private static final double STALLED_WORK = 15;

  private static final double STALLED_SHARE = 0.8;

  /** The gap is met with a little to spare, as the final dispatch measures it afresh. */
  private static final double SPARE = 0.999;

  /** A solution, its objective, and its production cost on the same scale. */
  @SuppressWarnings("ArrayRecordComponent")
  record Solution(double[] values, double objective, double scale) {}

  /**
   * The best solution if there is one, and a bound, which is infinite if it is proven that there is
   * none.
   */
  record Standing(@Nullable Solution best, double bound) {
    Standing with(Standing other) {
      boolean better =
          other.best != null && (best == null || other.best.objective < best.objective);
      return new Standing(better ? other.best : best, Math.max(bound, other.bound));
    }

    double gap() {
      return best == null
          ? Double.POSITIVE_INFINITY
          : Math.max(0, best.objective - bound) / best.scale;
    }

    /** The bound at which a gap would be proven. */
    double boundNeeded(double gap) {
      return best == null
          ? Double.POSITIVE_INFINITY
          : best.objective
              - Math.max(SPARE * gap * best.scale, Dispatch.tieTolerance(best.objective) / 2);
    }
  }

  /** How the search ended by itself. */
  record Verdict(Standing standing, boolean stalled) {}

  private final SearchLimits limits;
  private final double[] work = new double[2];

  /** For each lane, how its own finds stood after each count of work. */
  private final List<NavigableMap<Double, Standing>> finds =
      List.of(new TreeMap<>(), new TreeMap<>());

  /** The counts at which the standing of both lanes is still to be judged. */
  private final NavigableSet<Double> unjudged = new TreeSet<>();

  private @Nullable Verdict verdict;
  private boolean closed;
  private boolean heldOpen;
  private double judgedFrom;

  /** One that is held open reaches no verdict until a lane releases it. */
  Scoreboard(SearchLimits limits, double bound, boolean heldOpen) {
    this.limits = limits;
    this.heldOpen = heldOpen;
    finds.forEach(lane -> lane.put(Double.NEGATIVE_INFINITY, new Standing(null, bound)));
  }

  synchronized void release(int lane) {
    heldOpen = false;
    judgedFrom = work[lane];
  }

  synchronized void post(int lane, Standing found) {
    Standing before = own(lane, work[lane]);
    if (!before.with(found).equals(before)) {
      finds.get(lane).put(work[lane], before.with(found));
    }
  }

  /** Counts more work for a lane, and judges what both lanes have now passed. */
  synchronized void advance(int lane, double more) {
    unjudged.add(work[lane]);
    work[lane] += more;
    double settled = Math.min(work[0], work[1]);
    while (!isOver() && !heldOpen && !unjudged.isEmpty() && unjudged.first() < settled) {
      judge(requireNonNull(unjudged.pollFirst()));
    }
    notifyAll();
  }

  synchronized double work(int lane) {
    return work[lane];
  }

  /** What a lane knows: its own finds, and the other's up to some work before now. */
  synchronized Standing seenBy(int lane, double lag) {
    double until = work[lane] - lag;
    while (work[1 - lane] <= until && !isOver()) {
      pause(0);
    }
    return own(lane, work[lane]).with(own(1 - lane, until));
  }

  /** All that has been found by this moment, which does depend on the clock. */
  synchronized Standing latest() {
    return both(Double.POSITIVE_INFINITY);
  }

  /** Waits up to some time for the search to be over, and says if it is. */
  synchronized boolean awaitEnd(long millis) {
    long end = System.nanoTime() + millis * 1_000_000;
    for (long left = millis; left > 0 && !isOver(); left = (end - System.nanoTime()) / 1_000_000) {
      pause(left);
    }
    return isOver();
  }

  synchronized Optional<Verdict> verdict() {
    return Optional.ofNullable(verdict);
  }

  synchronized void close() {
    closed = true;
    notifyAll();
  }

  synchronized boolean isOver() {
    return closed || verdict != null;
  }

  private void judge(double at) {
    if (at < judgedFrom) {
      return;
    }
    Standing now = both(at);
    if (now.bound >= now.boundNeeded(limits.gap())) {
      verdict = new Verdict(now, false);
    } else if (limits.stopsWhenStalled()
        && now.best != null
        && now.gap() > STALLED_SHARE * both(Math.min(at / 2, at - STALLED_WORK)).gap()
        && at >= STALLED_WORK) {
      verdict = new Verdict(now, true);
    }
  }

  private Standing both(double at) {
    return own(0, at).with(own(1, at));
  }

  private Standing own(int lane, double at) {
    return requireNonNull(finds.get(lane).floorEntry(at)).getValue();
  }

  @SuppressWarnings("WaitNotInLoop") // Each caller loops.
  private void pause(long millis) {
    try {
      wait(millis);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      closed = true;
    }
  }
}
