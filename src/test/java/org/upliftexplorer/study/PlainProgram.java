package org.upliftexplorer.study;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPModelRequest;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariableProto;
import java.util.HashMap;
import java.util.Map;
import org.upliftexplorer.solver.Solver;

/** A linear program that goes straight to GLOP, past the product's presolve and engines. */
final class PlainProgram {
  static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  static {
    // The product knows where its native library is, and a process can load only one copy.
    Solver.loadNativeEngine();
  }

  /** What is maximized. */
  final Sum gain = new Sum();

  private final MPModelProto.Builder model = MPModelProto.newBuilder().setMaximize(true);

  /** A sum of multiples of variables. */
  static final class Sum {
    private final Map<Integer, Double> terms = new HashMap<>();

    /** Changes this sum. */
    void add(double factor, Sum other) {
      other.terms.forEach((variable, size) -> terms.merge(variable, factor * size, Double::sum));
    }

    /** Makes a new sum. */
    Sum plus(double factor, Sum other) {
      Sum sum = new Sum();
      sum.add(1, this);
      sum.add(factor, other);
      return sum;
    }
  }

  Sum variable(double least, double most) {
    Sum alone = new Sum();
    alone.terms.put(model.getVariableCount(), 1.0);
    model.addVariable(MPVariableProto.newBuilder().setLowerBound(least).setUpperBound(most));
    return alone;
  }

  void require(double least, Sum sum, double most) {
    MPConstraintProto.Builder row =
        MPConstraintProto.newBuilder().setLowerBound(least).setUpperBound(most);
    sum.terms.forEach((variable, size) -> row.addVarIndex(variable).addCoefficient(size));
    model.addConstraint(row);
  }

  /** Holds a sum to a multiple of another, unless that multiple is infinite. */
  void atMost(Sum sum, double factor, Sum other) {
    if (factor < NO_LIMIT) {
      require(-NO_LIMIT, sum.plus(-factor, other), 0);
    }
  }

  /** The greatest gain, or minus infinity if nothing meets the rows. */
  double maximum() {
    gain.terms.forEach(
        (variable, size) -> model.getVariableBuilder(variable).setObjectiveCoefficient(size));
    MPSolutionResponse response =
        MPSolver.solveWithProto(
            MPModelRequest.newBuilder()
                .setModel(model)
                .setSolverType(MPModelRequest.SolverType.GLOP_LINEAR_PROGRAMMING)
                .setSolverSpecificParameters("use_preprocessing: false")
                .build());
    return switch (response.getStatus()) {
      case MPSOLVER_OPTIMAL -> response.getObjectiveValue();
      case MPSOLVER_INFEASIBLE -> -NO_LIMIT;
      default -> throw new AssertionError(response);
    };
  }
}
