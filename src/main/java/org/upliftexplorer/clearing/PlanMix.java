package org.upliftexplorer.clearing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.market.Demand;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.solver.LinearExpression;
import org.upliftexplorer.solver.LinearProgram;
import org.upliftexplorer.solver.Optimum;
import org.upliftexplorer.solver.Session;
import org.upliftexplorer.solver.Solver;
import org.upliftexplorer.solver.SolverException;
import org.upliftexplorer.solver.duality.DualCone;

/**
 * The market in which units may mix whole plans, solved by column generation. At each round's
 * prices {@link UnitPlanner} finds every unit's best plan. Those plans join the program, and they
 * also give a lower bound, so the gap is proven.
 */
final class PlanMix {
  /** Prices swing wildly while plans are few, so plans are sought near the best prices so far. */
  private static final double STEADINESS = 0.8;

  private static final int MOST_ROUNDS = 5000;

  final MarketModel master;

  private final Market market;
  private final Solver solver;
  private final List<List<Generator>> twins;
  private final Map<Integer, Integer> mixRows = new LinkedHashMap<>();
  private final Set<List<Object>> known = new HashSet<>();
  private final List<Runnable> addedLate = new ArrayList<>();
  private final double farthest;
  private Round best;

  /**
   * Every unit's best plan at some prices. No mix of plans has a lower objective than the bound.
   */
  private record Round(Prices prices, List<UnitPlanner.Plan> plans, double bound) {}

  /** The units that are not planned enter by their relaxation. */
  PlanMix(Market unsorted, Predicate<Generator> planned, Prices guess, Solver solver) {
    this.solver = solver;
    market = MeritOrder.sort(unsorted);
    twins = MeritOrder.twins(market, market.generators());
    master =
        MarketModel.withRelaxedCommitment(
            market.withParticipants(
                market.generators().stream().filter(planned.negate()).toList(), market.demands()));
    IntStream.range(0, twins.size())
        .filter(g -> planned.test(twins.get(g).get(0)))
        .forEach(
            g ->
                mixRows.put(
                    g,
                    master.program.addRow(
                        new LinearExpression(), twins.get(g).size(), twins.get(g).size())));
    farthest = 1000 * Math.max(100, guess.perMwh().stream().map(Math::abs).max().orElse(0));
    for (int row : master.rows.all()) {
      // Until there are plans enough, and within rounding ever after, these keep the program
      // feasible.
      Stream.of(1.0, -1.0)
          .forEach(sign -> master.program.addColumn(10 * farthest, Map.of(row, sign)));
    }
    best = round(guess);
    addPlans(master.program, best, null);
  }

  /** Adds the plans of a schedule, and those that are best at some multiples of the first guess. */
  void seed(@Nullable ClearedMarket cleared, double... multiples) {
    for (int g : cleared == null ? Set.<Integer>of() : mixRows.keySet()) {
      twins
          .get(g)
          .forEach(
              unit ->
                  add(
                      master.program,
                      g,
                      requireNonNull(cleared).schedule().mw(unit),
                      cleared.schedule().reserveMw(unit),
                      cleared.cost(unit)));
    }
    Prices guess = best.prices;
    Arrays.stream(multiples)
        .forEach(
            multiple ->
                addPlans(
                    master.program,
                    consider(
                        master.rows.prices(
                            Arrays.stream(master.rows.duals(guess))
                                .map(price -> multiple * price)
                                .toArray())),
                    null));
  }

  /**
   * Adds plans until the optimum is within a share of a cost of the bound: the bound of its own
   * duals, if asked.
   */
  Optimum generate(double share, DoubleUnaryOperator costForObjective, boolean atOwnDuals) {
    try (Session session = new Session(master.program, null, solver)) {
      for (int count = 0; count < MOST_ROUNDS; count++) {
        Optimum optimum = session.solve();
        Prices duals = master.rows.prices(optimum);
        double tolerance = share * costForObjective.applyAsDouble(optimum.cost());
        boolean close = optimum.cost() - best.bound <= tolerance;
        if (close && !atOwnDuals) {
          return optimum;
        } else if (close || !addPlans(master.program, consider(towards(duals)), optimum)) {
          Round own = consider(duals);
          if (optimum.cost() - own.bound <= tolerance || !addPlans(master.program, own, optimum)) {
            return optimum;
          }
        }
      }
    }
    throw SolverException.numerical("convex hull prices did not settle");
  }

  /** The prices with the highest bound so far. */
  Prices bestPrices() {
    return best.prices;
  }

  double bound(Prices prices) {
    return round(prices).bound;
  }

  /**
   * All optimal prices, for an optimum that no plan improves. Plans are still added as the set is
   * explored.
   */
  Prices lowestValid(Optimum optimum, ClearedMarket cleared) {
    Prices prices =
        master
            .rows
            .validPrices(
                new DualCone(
                    master.program,
                    optimum,
                    master.rows.all(),
                    farthest,
                    (cone, duals) -> addPlans(cone, round(master.rows.prices(duals)), duals),
                    solver))
            .lowest(cleared, true);
    addedLate.forEach(Runnable::run);
    return prices;
  }

  /**
   * Part of the way from the best prices to others. No price moves by more than the size of the
   * largest.
   */
  private Prices towards(Prices duals) {
    double[] from = master.rows.duals(best.prices);
    double[] to = master.rows.duals(duals);
    double size = Math.max(1e-3, Arrays.stream(from).map(Math::abs).max().orElse(0));
    double share =
        Math.min(
            1 - STEADINESS,
            size
                / IntStream.range(0, to.length)
                    .mapToDouble(k -> Math.abs(to[k] - from[k]))
                    .max()
                    .orElse(0));
    return master.rows.prices(
        IntStream.range(0, to.length)
            .mapToDouble(k -> from[k] + share * (to[k] - from[k]))
            .toArray());
  }

  private Prices seenBy(int group, Prices prices) {
    return prices.atBus(market.busOf(twins.get(group).get(0)));
  }

  private Round consider(Prices prices) {
    Round round = round(prices);
    best = round.bound > best.bound ? round : best;
    return round;
  }

  private Round round(Prices prices) {
    solver.cancellation().check();
    List<UnitPlanner.Plan> plans =
        (market.isLarge() ? twins.parallelStream() : twins.stream())
            .map(
                same ->
                    UnitPlanner.best(
                        market,
                        same.get(0),
                        prices.atBus(market.busOf(same.get(0))).perMwh(),
                        prices.reserve()))
            .toList();
    double bound =
        -IntStream.range(0, plans.size())
                .mapToDouble(g -> twins.get(g).size() * plans.get(g).profit())
                .sum()
            / market.periodHours();
    bound -= PowerFlow.mostRent(market, prices, solver) / market.periodHours();
    for (int t = 0; t < market.periods(); t++) {
      bound += prices.reserve().at(t) * market.reserveMw().at(t);
      for (Demand demand : market.demands()) {
        double price = prices.atBus(market.busOf(demand)).at(t);
        bound +=
            demand.maxMw().at(t)
                * (demand.isFixed() ? price : Math.min(price, market.valuePerMwh(demand, t)));
      }
    }
    return new Round(prices, plans, bound);
  }

  /** Adds those of a round's plans that would improve on an optimum, and says if there were any. */
  private boolean addPlans(LinearProgram program, Round round, @Nullable Optimum optimum) {
    Prices duals = optimum == null ? round.prices : master.rows.prices(optimum);
    boolean added = false;
    for (Map.Entry<Integer, Integer> group : mixRows.entrySet()) {
      UnitPlanner.Plan plan = round.plans.get(group.getKey());
      double cost =
          seenBy(group.getKey(), round.prices).revenue(plan.mw(), plan.reserveMw(), market)
              - plan.profit();
      double paid =
          optimum == null
              ? Double.POSITIVE_INFINITY
              : seenBy(group.getKey(), duals).revenue(plan.mw(), plan.reserveMw(), market)
                  + optimum.dual(group.getValue()) * market.periodHours();
      added |=
          Double.isFinite(cost)
              && paid - cost > 1e-7 + 1e-11 * Math.abs(cost)
              && add(program, group.getKey(), plan.mw(), plan.reserveMw(), cost);
    }
    return added;
  }

  private boolean add(LinearProgram program, int group, Series mw, Series reserveMw, double cost) {
    double[] amounts =
        master.rows.values(
            bus -> bus == market.busOf(twins.get(group).get(0)) ? mw : Series.ZERO, reserveMw);
    if (!known.add(
        List.of(
            group,
            Series.of(amounts).map(amount -> Math.rint(1e9 * amount)),
            Math.rint(1e4 * cost)))) {
      return false;
    }
    Map<Integer, Double> column = new HashMap<>(Map.of(requireNonNull(mixRows.get(group)), 1.0));
    int[] rows = master.rows.all();
    IntStream.range(0, rows.length)
        .filter(k -> amounts[k] > 1e-9)
        .forEach(k -> column.put(rows[k], amounts[k]));
    Runnable toMaster =
        () ->
            master.ledger.charge(
                new Cost(twins.get(group).get(0), 0, Cost.Kind.PLAN, cost),
                new LinearExpression()
                    .plus(1 / market.periodHours(), master.program.addColumn(0, column)));
    if (program.equals(master.program)) {
      toMaster.run();
    } else {
      program.addColumn(cost / market.periodHours(), column);
      addedLate.add(toMaster);
    }
    return true;
  }
}
