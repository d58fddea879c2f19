package org.upliftexplorer.solver;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.solver.engine.CrashBasis;
import org.upliftexplorer.solver.engine.Engine;
import org.upliftexplorer.solver.engine.EngineLog;
import org.upliftexplorer.solver.engine.HighsLibrary;
import org.upliftexplorer.solver.engine.HighsModel;
import org.upliftexplorer.solver.engine.NativeLibrary;
import org.upliftexplorer.solver.engine.OjAlgoEngine;
import org.upliftexplorer.solver.engine.OrToolsEngine;
import org.upliftexplorer.solver.program.LinearSolution;

/**
 * Solves programs for one run of work: it picks the engine for each, checks the answers, and stops
 * when the run is cancelled.
 */
public final class Solver {
  /**
   * Up to this many rows, ojAlgo solves a run's programs in less time than OR-Tools takes to load.
   */
  private static final int SMALL_ROW_COUNT = 250;

  /** From this many rows up, HiGHS's presolve and warm starts repay the cost of calling it. */
  private static final int LARGE_ROW_COUNT = 1000;

  private static final Engine OJALGO = new OjAlgoEngine(false);
  private static final Engine OJALGO_PRIMAL = new OjAlgoEngine(true);
  private static final Engine OR_TOOLS = new OrToolsEngine();
  private static final String NO_LIBRARY = "The OR-Tools library cannot load on this computer";

  private final EngineChoice choice;
  private final Cancellation cancellation;
  private final NativeLibrary library;
  private final Set<String> enginesUsed = new ConcurrentSkipListSet<>();
  private volatile boolean fellBack;

  public Solver(EngineChoice choice, Cancellation cancellation) {
    this(choice, cancellation, NativeLibrary.OR_TOOLS);
  }

  @API(status = API.Status.INTERNAL)
  public Solver(EngineChoice choice, Cancellation cancellation, NativeLibrary library) {
    this.choice = choice;
    this.cancellation = cancellation;
    this.library = library;
  }

  /** Loads the native library now, so that no later solve waits for it, and says if it loaded. */
  public static boolean loadNativeEngine() {
    return NativeLibrary.OR_TOOLS.load();
  }

  public EngineChoice choice() {
    return choice;
  }

  public Cancellation cancellation() {
    return cancellation;
  }

  /** The names of the engines that have solved something so far. */
  public List<String> enginesUsed() {
    return List.copyOf(enginesUsed);
  }

  /** What the user should know of how the engine was chosen. */
  public Optional<String> note() {
    return fellBack
        ? Optional.of(
            withAdvice(
                NO_LIBRARY
                    + ", so ojAlgo was used: the results are the same, but large cases take longer."))
        : Optional.empty();
  }

  /** Searches a program with whole variables until the relative gap is proven or time is up. */
  public IntegerSolution search(LinearProgram program, double gap, Deadline deadline) {
    if (program.hasContradiction()) {
      return IntegerSolution.without(IntegerSolution.Status.INFEASIBLE);
    }
    Engine engine = engine(false);
    enginesUsed.add(engine.name());
    return EngineLog.searching(
        engine.searchMethod(),
        program,
        () -> engine.solveInteger(program, gap, deadline, cancellation));
  }

  /** Whether {@link #searchWatched} can be used. */
  public boolean canWatch() {
    return choice != EngineChoice.OJALGO && library.highs().isPresent();
  }

  /**
   * Searches with HiGHS, from a solution if one is given. If the watcher stops it, it returns none.
   */
  public IntegerSolution searchWatched(
      LinearProgram program, double gap, double @Nullable [] start, SearchWatcher watcher) {
    if (program.hasContradiction()) {
      return IntegerSolution.without(IntegerSolution.Status.INFEASIBLE);
    }
    enginesUsed.add(OR_TOOLS.name());
    try (HighsModel model = new HighsModel(library.highs().orElseThrow(), program, true)) {
      return EngineLog.searching("HiGHS", program, () -> model.search(gap, start, watcher));
    }
  }

  /** Whether a program is large enough to be solved warm, and can be. */
  public boolean solvesWarm(LinearProgram program) {
    return program.rows().size() >= LARGE_ROW_COUNT && canWatch();
  }

  /** A checked optimum, with no variable whole, of a program that has one. */
  public Optimum optimum(LinearProgram program) {
    return new Optimum(program, solve(program));
  }

  /** The same, or nothing if none is found. */
  public Optional<Optimum> optimumIfAny(LinearProgram program) {
    return Optional.of(
            program.hasContradiction()
                ? LinearSolution.NONE
                : solvesWarm(program) ? trySolve(program) : solveEveryWay(program))
        .filter(solution -> solution.found)
        .map(solution -> new Optimum(program, solution));
  }

  /**
   * The same for a huge program, given a guess at the duals of the few rows that hold its blocks
   * together.
   */
  public Optional<Optimum> optimumIfAny(LinearProgram program, int[] links, double[] guess) {
    LinearSolution near =
        CrashBasis.of(program, links, guess, highs(program).orElseThrow(), cancellation);
    if (!near.found) {
      EngineLog.event("The crash basis led to no optimum, so the program is solved from nothing");
      return optimumIfAny(program);
    }
    try (Session session = new Session(program, new Optimum(program, near), this)) {
      return Optional.of(session.solve());
    }
  }

  /** HiGHS, if this program would go to the native library. */
  Optional<HighsLibrary> highs(LinearProgram program) {
    Engine engine = engine(size(program) <= SMALL_ROW_COUNT / 4);
    enginesUsed.add(engine.name());
    return engine.equals(OR_TOOLS) ? library.highs() : Optional.empty();
  }

  /** A checked optimum of a linear program that has one. If an engine fails, others are tried. */
  @API(status = API.Status.INTERNAL)
  public LinearSolution solve(LinearProgram program) {
    LinearSolution solution = solveEveryWay(program);
    if (!solution.found) {
      throw SolverException.numerical("no optimum passed its proof");
    }
    return solution;
  }

  /**
   * A checked optimum, or none: the program may be infeasible or unbounded, or the engine wrong.
   */
  @API(status = API.Status.INTERNAL)
  public LinearSolution trySolve(LinearProgram program) {
    if (solvesWarm(program)) {
      try (HighsModel model = new HighsModel(highs(program).orElseThrow(), program, false)) {
        LinearSolution solution = model.solveChecked(cancellation);
        if (solution.found || model.hasNoOptimum()) {
          return solution;
        }
      }
      // An answer that failed its proof does not show that there is none, so GLOP starts afresh.
      EngineLog.event("HiGHS gave no answer that passed its proof, so GLOP is tried");
    }
    return solveAndCheck(engine(size(program) <= SMALL_ROW_COUNT), program);
  }

  private LinearSolution solveEveryWay(LinearProgram program) {
    LinearSolution solution = trySolve(program);
    for (Engine other : solution.found ? List.<Engine>of() : secondOpinions()) {
      if (!solution.found) {
        EngineLog.event("No optimum has been proven, so " + other.linearMethod() + " is tried");
        solution = solveAndCheck(other, program);
      }
    }
    return solution;
  }

  private List<Engine> secondOpinions() {
    if (choice == EngineChoice.NATIVE) {
      return List.of(OR_TOOLS);
    }
    return choice == EngineChoice.AUTO && library.load()
        ? List.of(OR_TOOLS, OJALGO, OJALGO_PRIMAL)
        : List.of(OJALGO_PRIMAL);
  }

  private LinearSolution solveAndCheck(Engine engine, LinearProgram program) {
    enginesUsed.add(engine.name());
    long start = System.nanoTime();
    return Engine.proven(
        engine.linearMethod(), program, engine.solveLinear(program, cancellation), start);
  }

  /** Its rows, unless it has few of those and very many variables. */
  private static int size(LinearProgram program) {
    return Math.max(program.rows().size(), program.variableCount() / 4);
  }

  private String withAdvice(String message) {
    return library.advice().isEmpty() ? message : message + " " + library.advice();
  }

  private Engine engine(boolean smallJob) {
    cancellation.check();
    if (choice == EngineChoice.OJALGO
        || (choice == EngineChoice.AUTO && smallJob && !library.isLoaded())) {
      return OJALGO;
    }
    if (library.load()) {
      return OR_TOOLS;
    }
    if (choice == EngineChoice.NATIVE) {
      throw new SolverException(
          withAdvice(NO_LIBRARY + ". Choose the engine \"auto\" or \"ojalgo\"."));
    }
    if (!fellBack) {
      EngineLog.event("OR-Tools cannot load, so ojAlgo takes its place");
    }
    fellBack = true;
    return OJALGO;
  }
}
