package org.upliftexplorer.clearing.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.upliftexplorer.clearing.formulation.MarketProgram;
import org.upliftexplorer.clearing.network.Grid;
import org.upliftexplorer.clearing.resource.Product;
import org.upliftexplorer.market.Demand;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.InputValues;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Place;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.UnitLimits;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.solver.Deadline;
import org.upliftexplorer.solver.IntegerSolution;
import org.upliftexplorer.solver.LinearExpression;
import org.upliftexplorer.solver.LinearProgram;
import org.upliftexplorer.solver.Solver;
import org.upliftexplorer.tolerance.Mw;

/**
 * Says why a market has no schedule when no single period shows it. It finds the first period that
 * cannot be balanced, and then lifts limits one by one to find those that the failure needs: a
 * deletion filter.
 */
final class IrreducibleInfeasibleSet {
  private static final List<Field> LIMITS =
      List.of(
          Field.MUST_RUN,
          Field.MIN_UP,
          Field.MIN_DOWN,
          Field.STARTUP_MAX,
          Field.SHUTDOWN_MAX,
          Field.RAMP_DOWN,
          Field.RAMP_UP,
          Field.AVAILABLE,
          Field.FINAL_MWH,
          Field.RESERVE_MINUTES,
          Field.REQUIREMENT,
          Field.RESERVE_MW,
          Field.CONTINGENCY,
          Field.PHASE_SHIFT,
          Field.REVERSE_LIMIT,
          Field.LINK_LIMIT,
          Field.EMERGENCY_LIMIT,
          Field.LINE_LIMIT,
          Field.IN_SERVICE);

  /** What lifts the limits that a blank would not. */
  private static final Map<Field, Double> LIFTED_TO =
      Map.of(
          Field.FINAL_MWH,
          0.0,
          Field.REQUIREMENT,
          0.0,
          Field.EMERGENCY_LIMIT,
          UnitLimits.NO_LIMIT,
          Field.REVERSE_LIMIT,
          UnitLimits.NO_LIMIT);

  /** Each trial of these states the network anew, so too many are named as a whole. */
  private static final Set<Field> OF_LINES =
      Set.of(Field.CONTINGENCY, Field.EMERGENCY_LIMIT, Field.LINE_LIMIT);

  private static final int MANY = 200;

  /**
   * Once its trials have had this many rows in all, limits are named by their kind. Work is
   * counted, so that the message is the same on any machine.
   */
  private static final long MOST_ROWS = 400_000;

  /** This only ends a trial that is far harder than its size suggests. */
  private static final double SECONDS = 60;

  private final Solver solver;
  private final Deadline deadline;
  private long rowsTried;

  IrreducibleInfeasibleSet(Solver solver) {
    this.solver = solver;
    deadline = Deadline.after(SECONDS, solver.cancellation());
  }

  String explain(Market whole) {
    Optional<String> overloads =
        Grid.of(whole.network()).isLarge() ? Overloads.explain(whole, solver) : Optional.empty();
    return overloads.orElseGet(() -> byLifting(whole));
  }

  private String byLifting(Market whole) {
    int sound = 0;
    int failing = whole.periods();
    while (failing - sound > 1) {
      int middle = (sound + failing) / 2;
      if (isInfeasible(whole.firstPeriods(middle))) {
        failing = middle;
      } else {
        sound = middle;
      }
    }
    Market market = whole.firstPeriods(failing);
    if (!isInfeasible(market)) {
      return "no combination of units meets demand within their limits";
    }
    String symptom = market.periodName(failing - 1) + symptom(market);
    List<String> clashing = new ArrayList<>();
    for (Field field : LIMITS) {
      List<Place> set = new ArrayList<>();
      for (int row = 0; row < InputValues.rowCount(market, field.section()); row++) {
        if (field == Field.FINAL_MWH || InputValues.isSet(market, field, row)) {
          set.add(Place.of(field, row));
        }
      }
      market = lift(market, set, clashing);
    }
    List<Demand> injecting = market.demands().stream().filter(Demand::injects).toList();
    if (injecting.size() > 1 && isInfeasible(withCurtailment(market, injecting))) {
      injecting = List.of();
    }
    for (Demand demand : injecting) {
      Market lifted = withCurtailment(market, List.of(demand));
      if (isInfeasible(lifted)) {
        market = lifted;
      } else {
        clashing.add(demand.name() + "'s negative demand");
      }
    }
    return symptom
        + ", because of "
        + (clashing.isEmpty()
            ? "the units' minimums and maximums"
                + (whole.storage().isEmpty() ? "" : ", and the energy that the stores can hold")
            : Words.list(Words.firstFew(clashing, 5), "and"));
  }

  /** Lifts those limits that the failure does not need, by halves, and names the rest. */
  private Market lift(Market market, List<Place> limits, List<String> clashing) {
    Market lifted = InputValues.without(market, Set.copyOf(limits));
    for (Place place : limits) {
      Double value = LIFTED_TO.get(place.field());
      lifted = value == null ? lifted : InputValues.with(lifted, place, value);
    }
    if (limits.isEmpty() || isInfeasible(lifted)) {
      return lifted;
    } else if (limits.size() == 1) {
      clashing.add(name(market, limits.get(0)));
      return market;
    }
    Field field = limits.get(0).field();
    if (rowsTried > MOST_ROWS
        || deadline.hasPassed()
        || (limits.size() > MANY && OF_LINES.contains(field))) {
      String all =
          field == Field.CONTINGENCY
              ? "the possible loss of some line"
              : "some " + field.section().noun() + "'s " + field.label().toLowerCase(Locale.ROOT);
      if (!clashing.contains(all)) {
        clashing.add(all);
      }
      return market;
    }
    int half = limits.size() / 2;
    return lift(
        lift(market, limits.subList(0, half), clashing),
        limits.subList(half, limits.size()),
        clashing);
  }

  /** The market with a buyer beside each of some negative demands, who may take all of it. */
  private static Market withCurtailment(Market market, List<Demand> injecting) {
    List<Demand> demands = new ArrayList<>(market.demands());
    for (Demand demand : injecting) {
      // No name in a case has a line break, so this one is free.
      demands.add(
          new Demand(
              demand.name() + "\n",
              demand.maxMw().map(mw -> Math.max(0, -mw)),
              Series.ZERO,
              null,
              demand.bus()));
    }
    return market.withParticipants(market.generators(), demands);
  }

  private static String name(Market market, Place place) {
    Field field = place.field();
    if (field == Field.CONTINGENCY) {
      return "the possible loss of " + market.network().contingencies().get(place.row());
    } else if (field == Field.AVAILABLE) {
      return market.generators().get(place.row()).name() + "'s outage";
    } else if (field == Field.IN_SERVICE) {
      return market.network().lines().get(place.row()).name() + " being out of service";
    }
    Object value =
        field == Field.FINAL_MWH
            ? market.storage().get(place.row()).leastEndMwh()
            : InputValues.cell(InputValues.get(market, field, place.row()), market.periods() - 1);
    return (field.section().isTable()
            ? InputValues.name(market, field.section(), place.row()) + "'s "
            : "the ")
        + field.label().toLowerCase(Locale.ROOT)
        + (value instanceof Double number
            ? " (" + Numbers.brief(number) + " " + field.unit("") + ")"
            : " rule");
  }

  /**
   * By how little the last period's balance can miss, if everything else is kept. Of two equal
   * misses, it names the shortfall.
   */
  private String symptom(Market market) {
    MarketProgram model = MarketProgram.relaxed(market);
    LinearProgram program = model.program().withoutCosts();
    LinearExpression shortfall = new LinearExpression();
    LinearExpression excess = new LinearExpression();
    for (int bus = 0; bus < market.network().busCount(); bus++) {
      int row = model.rows().row(Product.energy(bus), market.periods() - 1);
      shortfall.plus(1, program.addColumn(1, Map.of(row, 1.0)));
      excess.plus(1, program.addColumn(1.01, Map.of(row, -1.0)));
    }
    IntegerSolution found =
        program.hasContradiction() ? null : model.security().search(program, deadline, solver);
    if (found == null || found.status() != IntegerSolution.Status.PROVEN) {
      return " cannot be scheduled";
    }
    double[] values = found.values();
    return shortfall.valueAt(values) > Mw.AT_LIMIT
        ? " is " + Numbers.brief(shortfall.valueAt(values)) + " MW short"
        : " has " + Numbers.brief(excess.valueAt(values)) + " MW too much";
  }

  private boolean isInfeasible(Market market) {
    MarketProgram model = MarketProgram.relaxed(market);
    LinearProgram program = model.program().withoutCosts();
    rowsTried += program.rows().size();
    return program.hasContradiction()
        || (!deadline.hasPassed()
            && model.security().search(program, deadline, solver).status()
                == IntegerSolution.Status.INFEASIBLE);
  }
}
