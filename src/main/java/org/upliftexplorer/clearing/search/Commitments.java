package org.upliftexplorer.clearing.search;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.upliftexplorer.clearing.Commitment;
import org.upliftexplorer.clearing.formulation.MarketProgram;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.UnitRules;
import org.upliftexplorer.solver.Deadline;
import org.upliftexplorer.solver.IntegerSolution;
import org.upliftexplorer.solver.LinearProgram;
import org.upliftexplorer.solver.Optimum;
import org.upliftexplorer.solver.Solver;

/** Tries, in one market, commitments that may have been made for another. */
final class Commitments {
  private static final int SHORT_STEPS = 500;

  private final Market market;
  private final Solver solver;

  /**
   * A commitment that fits the market, and the least objective of a {@link MarketProgram} with it.
   */
  record Costed(Commitment commitment, double cost) {}

  Commitments(Market market, Solver solver) {
    this.market = market;
    this.solver = solver;
  }

  /**
   * Another market's commitment, matched by name. A unit or period that it lacks is off, and a unit
   * with no choice here does as it must.
   */
  Commitment carriedFrom(Market other, Commitment theirs) {
    Map<String, Generator> namesakes = new HashMap<>();
    other.generators().forEach(unit -> namesakes.put(unit.name(), unit));
    Map<String, BitSet> on = new HashMap<>();
    for (Generator unit : market.generators()) {
      UnitRules rules = new UnitRules(market, unit);
      Generator namesake = namesakes.get(unit.name());
      BitSet periods = new BitSet();
      for (int t = 0; t < market.periods(); t++) {
        periods.set(
            t,
            rules
                .forced(t)
                .orElse(namesake != null && t < other.periods() && theirs.isOn(namesake, t)));
      }
      on.put(unit.name(), periods);
    }
    BitSet never = new BitSet();
    return (unit, t) -> on.getOrDefault(unit.name(), never).get(t);
  }

  boolean areSame(Commitment one, Commitment other) {
    return areSame(one, other, market.periods());
  }

  /** The same question for the first few periods. */
  boolean areSame(Commitment one, Commitment other, int periods) {
    return market.generators().stream()
        .allMatch(
            unit ->
                IntStream.range(0, periods)
                    .allMatch(t -> one.isOn(unit, t) == other.isOn(unit, t)));
  }

  /** The cost of a commitment that heeds the forced states, if it fits in every other way too. */
  Optional<Costed> costed(Commitment commitment) {
    return market.generators().stream().allMatch(unit -> keepsMinimumTimes(unit, commitment))
        ? MarketProgram.held(market, commitment)
            .tryOptimum(solver)
            .map(Optimum::cost)
            .map(cost -> new Costed(commitment, cost))
        : Optional.empty();
  }

  /** The best commitment that a short search finds by changing only what is free. */
  Optional<Costed> bestNear(Commitment given, Commitment free) {
    MarketProgram model = new MarketProgram(market, given, free);
    Optional<double[]> found = searchBriefly(model.program());
    while (found.isPresent() && model.security().holdBroken(model.program(), found.get())) {
      found = searchBriefly(model.program());
    }
    return found.flatMap(values -> costed(carriedFrom(market, model.commitmentAt(values))));
  }

  private Optional<double[]> searchBriefly(LinearProgram program) {
    return Optional.of(
            BriefSearch.run(
                program,
                SHORT_STEPS,
                null,
                Deadline.after(LinearProgram.INFINITY, solver.cancellation()),
                solver))
        .filter(IntegerSolution::hasValues)
        .map(IntegerSolution::values);
  }

  private boolean keepsMinimumTimes(Generator unit, Commitment commitment) {
    UnitRules rules = new UnitRules(market, unit);
    boolean wasOn = unit.initiallyOn();
    int freeFrom = unit.isAlwaysOn() ? 0 : rules.held();
    for (int t = 0; t < market.periods(); t++) {
      if (commitment.isOn(unit, t) != wasOn) {
        if (t < freeFrom && !rules.isOut(t)) {
          return false;
        }
        wasOn = !wasOn;
        freeFrom = t + (wasOn ? rules.minUp() : rules.minDown());
      }
    }
    return true;
  }
}
