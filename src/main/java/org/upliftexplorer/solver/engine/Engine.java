package org.upliftexplorer.solver.engine;

import org.upliftexplorer.solver.Cancellation;
import org.upliftexplorer.solver.Deadline;
import org.upliftexplorer.solver.IntegerSolution;
import org.upliftexplorer.solver.LinearProgram;
import org.upliftexplorer.solver.program.LinearSolution;
import org.upliftexplorer.solver.program.OptimalityCheck;

/** A library that solves programs. */
public interface Engine {
  String name();

  /** The part of it that solves linear programs, as the log calls it. */
  String linearMethod();

  /** The part of it that searches, as the log calls it. */
  String searchMethod();

  /** Solves a program as a linear one, taking no variable as whole. */
  LinearSolution solveLinear(LinearProgram program, Cancellation cancellation);

  /** Searches until the relative gap is proven, or the deadline has passed. */
  IntegerSolution solveInteger(
      LinearProgram program, double gap, Deadline deadline, Cancellation cancellation);

  /** An engine's answer if it passes its proof, and else none. Either way the solve is logged. */
  static LinearSolution proven(
      String method, LinearProgram program, LinearSolution answer, long startNanos) {
    boolean passes = answer.found && OptimalityCheck.passes(program, answer);
    EngineLog.solved(
        method,
        program,
        passes ? "optimal" : answer.found ? "failed its proof" : "no optimum",
        startNanos);
    return passes ? answer : LinearSolution.NONE;
  }
}
