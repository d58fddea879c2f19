package org.upliftexplorer.ui.controller;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.concurrent.Task;
import org.upliftexplorer.solver.Cancellation;
import org.upliftexplorer.solver.SolverException;
import org.upliftexplorer.study.Unsolved;

/**
 * Runs one kind of work off the window's thread, a job at a time. While it has a job it is among
 * the window's {@link Waits}, where the user sees the time and can cancel.
 */
final class Worker {
  private static final Map<String, String> ACTIVITIES =
      Map.of(
          "solver",
          "Solving",
          "baseline",
          "Pricing the baseline",
          "sweeper",
          "Sweeping",
          "explainer",
          "Explaining",
          "allocator",
          "Working out who pays",
          "incentives",
          "Trying offers",
          "exporter",
          "Exporting",
          "reader",
          "Reading",
          "scenarios",
          "Solving the scenarios",
          "opener",
          "Opening the study");

  /**
   * Nobody waits for the copy of unsaved work or for the spreads of uplift, and a preview, a study
   * and a search for other schedules are cancelled in their own windows.
   */
  private static final Set<String> UNSEEN =
      Set.of("recovery", "spreads", "preview", "study", "firmness");

  private final String name;
  private final Waits waits = Waits.current();

  /** Whom to tell, for each job that has not ended, if it fails. */
  private final Deque<Consumer<Throwable>> unfinished = new ArrayDeque<>();

  private final ExecutorService thread;
  private Cancellation latest = new Cancellation();

  Worker(String name) {
    this.name = name;
    // The thread ends when idle, so a closed window leaves none behind.
    thread =
        new ThreadPoolExecutor(
            0,
            1,
            30,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            job -> {
              Thread worker = new Thread(job, name);
              worker.setDaemon(true);
              return worker;
            });
  }

  /** Work that can be told to stop. */
  interface Job<T> {
    T run(Cancellation cancellation) throws Exception;
  }

  /** Cancels the job before it, whose result is then never delivered. */
  <T> void replace(Job<T> job, Consumer<T> onResult, Consumer<Throwable> onFailure) {
    cancel();
    add(job, onResult, onFailure);
  }

  /** Runs a job after those before it. The result or the failure arrives on the window's thread. */
  <T> void add(Job<T> job, Consumer<T> onResult, Consumer<Throwable> onFailure) {
    Cancellation cancellation = latest;
    Task<T> task =
        new Task<>() {
          @Override
          protected T call() throws Exception {
            cancellation.check();
            return job.run(cancellation);
          }
        };
    task.setOnSucceeded(event -> finish(cancellation, () -> onResult.accept(task.getValue())));
    task.setOnFailed(event -> finish(cancellation, () -> onFailure.accept(task.getException())));
    unfinished.add(onFailure);
    if (!UNSEEN.contains(name)) {
      waits.begin(this);
    }
    thread.execute(task);
  }

  private void finish(Cancellation cancellation, Runnable delivery) {
    if (!cancellation.isCancelled()) {
      unfinished.remove();
      if (unfinished.isEmpty()) {
        waits.end(this);
      }
      delivery.run();
    }
  }

  String activity() {
    return ACTIVITIES.getOrDefault(name, "Working");
  }

  /** Cancels at the user's wish. Each job that has not ended fails with a CancellationException. */
  void abandon() {
    List<Consumer<Throwable>> toTell = List.copyOf(unfinished);
    cancel();
    toTell.forEach(onFailure -> onFailure.accept(new CancellationException("It was cancelled.")));
  }

  /** Ends the running job's search for a schedule, and lets the job go on. */
  void stopSearch() {
    latest.stopSearch();
  }

  void cancel() {
    latest.cancel();
    latest = new Cancellation();
    unfinished.clear();
    waits.end(this);
  }

  /** Lets a job tell the window of its progress, unless it has been cancelled by then. */
  static void report(Cancellation cancellation, Runnable news) {
    Platform.runLater(() -> unless(cancellation, news));
  }

  private static void unless(Cancellation cancellation, Runnable action) {
    if (!cancellation.isCancelled()) {
      action.run();
    }
  }

  /** What to tell the user of a failure. A solver's message is already written for them. */
  static String describe(Throwable failure) {
    return failure instanceof SolverException
        ? requireNonNull(failure.getMessage())
        : Unsolved.unexpected(failure).message();
  }
}
