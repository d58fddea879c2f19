package org.upliftexplorer.solver;

import org.apiguardian.api.API;

/** A moment by which a search must stop. It may be infinitely far off. */
public final class Deadline {
  private final long startNanos = System.nanoTime();
  private final double seconds;

  private final Cancellation user;

  private Deadline(double seconds, Cancellation user) {
    this.seconds = seconds;
    this.user = user;
  }

  public static Deadline after(double seconds) {
    return after(seconds, new Cancellation());
  }

  /** It also passes as soon as the user stops the search. */
  public static Deadline after(double seconds, Cancellation user) {
    return new Deadline(seconds, user);
  }

  @API(status = API.Status.INTERNAL)
  public double secondsLeft() {
    return user.isSearchStopped()
        ? 0
        : Math.max(0, seconds - (System.nanoTime() - startNanos) / 1e9);
  }

  public boolean hasPassed() {
    return secondsLeft() == 0;
  }
}
