package org.upliftexplorer.solver.engine;

import java.lang.System.Logger.Level;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.upliftexplorer.solver.IntegerSolution;
import org.upliftexplorer.solver.LinearProgram;

/**
 * Tells a {@link System.Logger} what the engines did, and keeps the latest lines for diagnostics.
 * Solves are logged at TRACE and other events at DEBUG, so by default nothing is printed. A line
 * gives sizes, times and outcomes, and never a name or a number from a case.
 */
public final class EngineLog {
  /** The logger's name. */
  public static final String NAME = "org.upliftexplorer.solver";

  /** How many solves are kept, and how many other events. */
  static final int KEPT = 100;

  private static final System.Logger LOGGER = System.getLogger(NAME);
  private static final long START_NANOS = System.nanoTime();

  // The two are kept apart, so that a sweep's thousands of solves do not push out a fall-back.
  private static final Deque<Line> SOLVES = new ArrayDeque<>();
  private static final Deque<Line> EVENTS = new ArrayDeque<>();

  private record Line(long nanos, String text) {}

  private EngineLog() {}

  /** Something out of the ordinary: a library was loaded, or an engine gave way to another. */
  public static void event(String text) {
    add(EVENTS, Level.DEBUG, text);
  }

  /** A linear program was solved, by work that began at a reading of {@link System#nanoTime}. */
  public static void solved(String engine, LinearProgram program, String outcome, long startNanos) {
    add(
        SOLVES,
        Level.TRACE,
        engine + ": " + size(program) + ": " + outcome + " in " + since(startNanos));
  }

  /** Runs a search, and logs its start as well as its end, since it may be long. */
  public static IntegerSolution searching(
      String engine, LinearProgram program, Supplier<IntegerSolution> search) {
    String job = engine + ": " + size(program) + " (" + program.wholeCount() + " whole): ";
    add(SOLVES, Level.TRACE, job + "searching");
    long start = System.nanoTime();
    String outcome = "failed";
    try {
      IntegerSolution solution = search.get();
      outcome =
          switch (solution.status()) {
            case PROVEN -> "proven";
            case STOPPED -> "stopped with a solution";
            case NONE_IN_TIME -> "stopped with no proof";
            case INFEASIBLE -> "infeasible";
          };
      return solution;
    } catch (CancellationException e) {
      outcome = "cancelled";
      throw e;
    } finally {
      add(SOLVES, Level.TRACE, job + outcome + " in " + since(start));
    }
  }

  /** The lines that are kept, oldest first, each after the time since the log began. */
  public static synchronized List<String> recent() {
    return Stream.concat(EVENTS.stream(), SOLVES.stream())
        .sorted(Comparator.comparingLong(Line::nanos))
        .map(line -> String.format(Locale.ROOT, "%9.3f s  %s", line.nanos() / 1e9, line.text()))
        .toList();
  }

  /** Words such as "12.3 ms", for the time since a reading of {@link System#nanoTime}. */
  static String since(long startNanos) {
    long tenths = (System.nanoTime() - startNanos) / 100_000;
    return tenths / 10 + "." + tenths % 10 + " ms";
  }

  private static String size(LinearProgram program) {
    return program.rows().size() + " rows x " + program.variableCount() + " variables";
  }

  private static void add(Deque<Line> lines, Level level, String text) {
    synchronized (EngineLog.class) {
      if (lines.size() == KEPT) {
        lines.removeFirst();
      }
      lines.addLast(new Line(System.nanoTime() - START_NANOS, text));
    }
    LOGGER.log(level, text);
  }
}
