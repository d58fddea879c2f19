package org.upliftexplorer.clearing;

import java.util.Locale;
import org.apiguardian.api.API;
import org.upliftexplorer.solver.Cancellation;

/** What ended a search before it had proven the gap that was asked of it. */
public enum Stop {
  /** Nothing did. */
  NONE,

  /** Further work hardly narrowed the gap. The same case and settings stop at the same schedule. */
  STALLED,

  /** Time ran out, so another run may end with another schedule. */
  TIME_LIMIT,

  /** The user stopped it, so another run may end with another schedule. */
  USER;

  /** Why a search's deadline passed. */
  @API(status = API.Status.INTERNAL)
  public static Stop atDeadline(Cancellation cancellation) {
    return cancellation.isSearchStopped() ? USER : TIME_LIMIT;
  }

  /** Its name in a result file. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
