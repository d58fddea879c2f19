package org.upliftexplorer.api;

import org.upliftexplorer.study.Unsolved;

/** A case has no result. The message says why, in words for a user. */
public final class UnsolvedException extends Exception {
  private final Unsolved.Reason reason;

  UnsolvedException(Unsolved.Reason reason, String message) {
    super(message);
    this.reason = reason;
  }

  /** Whether the case is infeasible, time ran out, or the solver failed. */
  public Unsolved.Reason reason() {
    return reason;
  }
}
