package org.upliftexplorer.solver;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.apiguardian.api.API;

/** Lets one thread stop the solving that another does. Once cancelled, it stays so. */
public final class Cancellation {
  private static final long REPEAT_MILLIS = 10;

  /** How to interrupt each engine that is running, and whether it is a search. */
  private final Map<Runnable, Boolean> stoppers = new HashMap<>();

  private volatile boolean cancelled;
  private volatile boolean searchStopped;

  /** Asks the work to stop, and returns at once. The work then throws a CancellationException. */
  public synchronized void cancel() {
    cancelled = true;
    startStopping();
  }

  /** Ends the search for a schedule as if its time were up. The rest of the work goes on. */
  public synchronized void stopSearch() {
    searchStopped = true;
    startStopping();
  }

  public boolean isSearchStopped() {
    return searchStopped;
  }

  private void startStopping() {
    if (!dueToStop().isEmpty()) {
      Cores.start(this::keepStopping);
    }
  }

  private List<Runnable> dueToStop() {
    return stoppers.entrySet().stream()
        .filter(stopper -> cancelled || (searchStopped && stopper.getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }

  public boolean isCancelled() {
    return cancelled;
  }

  /** Throws a CancellationException if cancelled. */
  public void check() {
    if (cancelled) {
      throw new CancellationException();
    }
  }

  /** Runs an engine, which {@code stop} interrupts. It is never called once this has returned. */
  @API(status = API.Status.INTERNAL)
  public <T> T run(Supplier<T> engine, Runnable stop, boolean isSearch) {
    synchronized (this) {
      check();
      stoppers.put(stop, isSearch);
      if (searchStopped) {
        startStopping();
      }
    }
    try {
      T result = engine.get();
      check();
      return result;
    } finally {
      synchronized (this) {
        stoppers.remove(stop);
      }
    }
  }

  /** An engine forgets an interrupt that comes just before it starts, so one is not enough. */
  private synchronized void keepStopping() {
    try {
      while (!dueToStop().isEmpty()) {
        dueToStop().forEach(Runnable::run);
        wait(REPEAT_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
