package org.upliftexplorer.clearing.search.large;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.upliftexplorer.clearing.formulation.MarketProgram;
import org.upliftexplorer.clearing.resource.unit.UnitModel;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.solver.LinearExpression;
import org.upliftexplorer.solver.LinearProgram;
import org.upliftexplorer.solver.program.Row;
import org.upliftexplorer.tolerance.Share;

/**
 * A fleet's states, starts and stops are shares from 0 to 1 in its model, and whole numbers of
 * units for an engine. This turns the one into the other.
 */
final class UnitCounts {
  private final LinearProgram whole;

  /** For each variable, the whole steps into which its 1 is divided. */
  private final int[] steps;

  UnitCounts(LinearProgram whole, MarketProgram model, Fleets fleets) {
    this.whole = whole;
    steps = new int[whole.variableCount()];
    Arrays.fill(steps, 1);
    for (Generator fleet : model.market().generators()) {
      UnitModel unit = model.unit(fleet);
      Stream.concat(
              IntStream.range(0, model.market().periods()).mapToObj(unit::on), unit.switches())
          .flatMapToInt(UnitCounts::variableOf)
          .forEach(variable -> steps[variable] = fleets.size(fleet));
    }
  }

  /**
   * The variables of an expression. A state, start or stop has one, or none if it is a constant.
   */
  static IntStream variableOf(LinearExpression expression) {
    return Arrays.stream(expression.between(0, 0).variables);
  }

  /** The number of steps between a variable's 0 and its 1. */
  int steps(int variable) {
    return steps[variable];
  }

  /** A program as an engine takes it, with each fleet counted in whole units. */
  LinearProgram inUnits(LinearProgram program) {
    LinearProgram counted = program.copy();
    for (int variable = 0; variable < steps.length; variable++) {
      counted.setBounds(
          variable,
          inUnits(variable, program.lower(variable)),
          inUnits(variable, program.upper(variable)));
      counted.setCost(variable, program.cost(variable) / steps[variable]);
    }
    counted.rows().replaceAll(this::inUnits);
    return counted;
  }

  private Row inUnits(Row row) {
    double[] coefficients = row.coefficients.clone();
    for (int k = 0; k < coefficients.length; k++) {
      coefficients[k] /= steps[row.variables[k]];
    }
    return new Row(row.variables, coefficients, row.lower, row.upper);
  }

  /** A solution as an engine takes it. */
  double[] inUnits(double[] values) {
    return IntStream.range(0, steps.length)
        .mapToDouble(variable -> inUnits(variable, values[variable]))
        .toArray();
  }

  /** The reverse. */
  double[] inShares(double[] counted) {
    return IntStream.range(0, steps.length)
        .mapToDouble(
            variable ->
                (whole.isWhole(variable) ? Math.rint(counted[variable]) : counted[variable])
                    / steps[variable])
        .toArray();
  }

  private double inUnits(int variable, double share) {
    double units = share * steps[variable];
    return steps[variable] > 1 && Math.abs(units - Math.rint(units)) < Share.NOISE
        ? Math.rint(units)
        : units;
  }
}
