package org.upliftexplorer.solver;

import org.apiguardian.api.API;

/** Follows a long search, from the search's own thread, and says when it may stop. */
public interface SearchWatcher {
  /** A solution better than any that this search found before. */
  void found(double[] values);

  /** No solution of the searched program has a lower objective than this. */
  void proved(double bound);

  /** The search has taken one more step, and this many simplex iterations and nodes in all. */
  @API(status = API.Status.INTERNAL)
  default void stepped(long iterations, long nodes) {}

  boolean hasEnough();
}
