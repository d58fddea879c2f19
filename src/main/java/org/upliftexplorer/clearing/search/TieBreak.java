package org.upliftexplorer.clearing.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.upliftexplorer.clearing.Commitment;
import org.upliftexplorer.clearing.Schedule;
import org.upliftexplorer.clearing.formulation.Dispatch;
import org.upliftexplorer.clearing.formulation.MarketProgram;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.solver.IntegerSolution;
import org.upliftexplorer.solver.LinearExpression;
import org.upliftexplorer.solver.LinearProgram;

/**
 * Applies the rule for ties of {@link Clearing} to an engine's optimum. It first finds the few
 * commitments on which equally good schedules disagree, so that the rule's one search for each is a
 * small one. If time runs out, the optimum in hand stands.
 */
final class TieBreak {
  private final MarketProgram model;
  private final CommitmentSearch search;

  private final double leastObjective;
  private final double[] optimumValues;
  private final List<Cell> cells = new ArrayList<>();
  private Schedule best;

  private record Cell(Generator unit, int period) {
    boolean isOnIn(Commitment commitment) {
      return commitment.isOn(unit, period);
    }
  }

  TieBreak(CommitmentSearch search, Dispatch optimum, double[] optimumValues) {
    this.search = search;
    this.optimumValues = optimumValues;
    model = search.model();
    leastObjective = optimum.objective();
    best = optimum.schedule();
    List<Generator> dearestFirst = new ArrayList<>(model.market().generators());
    dearestFirst.removeIf(Generator::isAlwaysOn);
    Collections.reverse(dearestFirst);
    for (int t = 0; t < model.market().periods(); t++) {
      for (Generator unit : dearestFirst) {
        cells.add(new Cell(unit, t));
      }
    }
  }

  Schedule settle() {
    Set<Cell> agreed = agreedCells();
    LinearProgram program = search.program();
    agreed.forEach(cell -> hold(program, cell));
    for (Cell cell : cells) {
      if (!agreed.contains(cell)) {
        if (cell.isOnIn(best)) {
          trySwitchingOff(program.copy(), cell);
        }
        hold(program, cell);
      }
    }
    return best;
  }

  /** Rewards any departure from the optimum, until none is found in the cells that are left. */
  private Set<Cell> agreedCells() {
    // Large enough for an engine to see. It may lure in a worse schedule, which costs only time.
    double reward = 200 * Dispatch.tieTolerance(leastObjective);
    Set<Cell> agreed = new LinkedHashSet<>(cells);
    while (!agreed.isEmpty() && !search.isOutOfTime()) {
      LinearProgram program = search.program();
      agreed.forEach(
          cell ->
              program.addCost(
                  new LinearExpression().plus(cell.isOnIn(best) ? reward : -reward, on(cell))));

      program.startFrom(optimumValues);
      IntegerSolution found = search.search(program, 0);
      if (!found.hasValues()) {
        break;
      }
      Commitment other = model.commitmentAt(found.values());
      if (!agreed.removeIf(cell -> cell.isOnIn(other) != cell.isOnIn(best))) {
        break;
      }
    }
    return agreed;
  }

  private void trySwitchingOff(LinearProgram program, Cell cell) {
    if (search.isOutOfTime()) {
      return;
    }
    program.require(on(cell), 0, 0);
    IntegerSolution found = search.search(program, 0);
    if (found.hasValues()) {
      Dispatch other = search.dispatch(found);
      if (other.objective() <= leastObjective + Dispatch.tieTolerance(leastObjective)) {
        best = other.schedule();
      }
    }
  }

  private void hold(LinearProgram program, Cell cell) {
    int state = cell.isOnIn(best) ? 1 : 0;
    program.require(on(cell), state, state);
  }

  private LinearExpression on(Cell cell) {
    return model.on(cell.unit(), cell.period());
  }
}
