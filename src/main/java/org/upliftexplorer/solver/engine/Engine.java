package org.upliftexplorer.solver.engine;

import org.upliftexplorer.solver.Cancellation;
import org.upliftexplorer.solver.Deadline;
import org.upliftexplorer.solver.IntegerSolution;
import org.upliftexplorer.solver.LinearProgram;
import org.upliftexplorer.solver.program.LinearSolution;

/** A library that solves programs. */
public interface Engine {
  String name();

  /** Solves a program as a linear one, taking no variable as whole. */
  LinearSolution solveLinear(LinearProgram program, Cancellation cancellation);

  /** Searches until the relative gap is proven, or the deadline has passed. */
  IntegerSolution solveInteger(
      LinearProgram program, double gap, Deadline deadline, Cancellation cancellation);
}
