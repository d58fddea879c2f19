package org.upliftexplorer.clearing.search;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.upliftexplorer.clearing.Commitment;
import org.upliftexplorer.clearing.formulation.MarketProgram;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.solver.LinearProgram;
import org.upliftexplorer.tolerance.Share;

/**
 * Small parts of a large commitment problem, each made by holding most commitments where they are.
 * As in relaxation induced neighbourhood search (RINS), what a solution and the relaxation agree on
 * is held.
 */
final class RinsNeighbourhoods {
  /** The greatest reach of {@link #aroundRelaxation}, at which only what is fully on stays held. */
  static final int WIDEST = 2;

  /** About how many commitments a neighbourhood frees, beside those in dispute. */
  private static final int SIZE = 900;

  private final MarketProgram model;
  private final List<Generator> units;
  private final int periods;
  private final double[] relaxed;
  private final SplittableRandom random = new SplittableRandom(1);
  private int made;

  private final LinearProgram whole;

  RinsNeighbourhoods(MarketProgram model, LinearProgram whole, double[] relaxed) {
    this.whole = whole;
    this.model = model;
    this.relaxed = relaxed;
    units = model.market().generators().stream().filter(unit -> !unit.isAlwaysOn()).toList();
    periods = model.market().periods();
  }

  /** Frees the fractional commitments; at reach 1, all of a unit that has any. */
  LinearProgram aroundRelaxation(int reach) {
    Set<Generator> unsettled = unitsWhere(this::isFractional);
    return holding(
        relaxed,
        (unit, t) ->
            isFractional(unit, t)
                || (reach >= 1 && unsettled.contains(unit))
                || (reach >= WIDEST && on(unit, t, relaxed) < 0.5));
  }

  /**
   * Frees what a solution and the relaxation disagree on, and in turn those whole units, a stretch
   * of time, or random units.
   */
  LinearProgram around(double[] solution) {
    Commitment disputed =
        (unit, t) -> Math.abs(on(unit, t, solution) - on(unit, t, relaxed)) > Share.WHOLE;
    Set<Generator> inDispute = unitsWhere(disputed);
    int turn = made++;
    if (turn == 0) {
      return holding(solution, (unit, t) -> inDispute.contains(unit));
    }
    int length =
        turn % 2 == 0 ? periods : Math.min(periods, Math.max(periods / 4, SIZE / units.size()));
    int first = Math.max(0, Math.min(periods - length, random.nextInt(periods) - length / 2));
    double share = (double) SIZE / length / units.size();
    Set<Generator> chosen =
        units.stream()
            .filter(unit -> random.nextDouble() < share * (inDispute.contains(unit) ? 2 : 0.8))
            .collect(Collectors.toSet());
    return holding(
        solution, (unit, t) -> chosen.contains(unit) && t >= first && t < first + length);
  }

  /** Frees nothing. */
  LinearProgram at(Commitment held) {
    return holding(held, (unit, t) -> false);
  }

  /** Frees each unit on which a commitment and the relaxation disagree. */
  LinearProgram towardsRelaxation(Commitment held) {
    Set<Generator> inDispute =
        unitsWhere(
            (unit, t) ->
                Math.abs((held.isOn(unit, t) ? 1 : 0) - on(unit, t, relaxed)) > Share.WHOLE);
    return holding(held, (unit, t) -> inDispute.contains(unit));
  }

  private LinearProgram holding(double[] values, Commitment free) {
    return holding(model.commitmentAt(values), free);
  }

  private LinearProgram holding(Commitment held, Commitment free) {
    LinearProgram program = whole.copy();
    for (Generator unit : units) {
      for (int t = 0; t < periods; t++) {
        if (!free.isOn(unit, t)) {
          double state = held.isOn(unit, t) ? 1 : 0;
          program.require(model.on(unit, t), state, state);
        }
      }
    }
    return program;
  }

  private Set<Generator> unitsWhere(Commitment test) {
    return units.stream()
        .filter(unit -> IntStream.range(0, periods).anyMatch(t -> test.isOn(unit, t)))
        .collect(Collectors.toSet());
  }

  private boolean isFractional(Generator unit, int t) {
    return Math.abs(on(unit, t, relaxed) - 0.5) < 0.5 - Share.WHOLE;
  }

  private double on(Generator unit, int t, double[] values) {
    return model.on(unit, t).valueAt(values);
  }
}
