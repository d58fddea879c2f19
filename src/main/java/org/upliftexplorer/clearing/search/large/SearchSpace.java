package org.upliftexplorer.clearing.search.large;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.Commitment;
import org.upliftexplorer.clearing.Prices;
import org.upliftexplorer.clearing.Relaxation;
import org.upliftexplorer.clearing.formulation.MarketProgram;
import org.upliftexplorer.clearing.resource.Resources;
import org.upliftexplorer.clearing.search.Knapsack;
import org.upliftexplorer.clearing.search.LineLimits;
import org.upliftexplorer.clearing.search.SearchProgram;
import org.upliftexplorer.market.Demand;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Network;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.solver.LinearProgram;
import org.upliftexplorer.solver.Optimum;
import org.upliftexplorer.solver.Solver;

/**
 * A large market as it is searched: on one bus, in {@link Fleets}, with its relaxation solved and
 * each decision's regret known. Both lanes of a search share it, and neither changes it.
 */
final class SearchSpace {
  /**
   * From this many commitments, with more units than periods, the relaxation is found from a guess.
   * It is then the one that ELMP uses, with no fleets and no cuts.
   */
  private static final int HUGE = 15_000;

  private static final LineLimits.Margin MARGIN = new LineLimits.Margin(0.95, 0, 25);

  private final Market market;
  private final Fleets fleets;
  private final MarketProgram model;
  private final LineLimits lines;
  private final LinearProgram whole;
  private final RootRelaxation root;
  private final UnitCounts counts;
  private final List<State> states = new ArrayList<>();

  private @Nullable List<Decision> decisions;

  /** The variables for how many of a fleet are on in a period, and for its blocks of output. */
  record State(int on, int period, List<Integer> blocks) {}

  private SearchSpace(
      Market market,
      Fleets fleets,
      MarketProgram model,
      LinearProgram plain,
      LineLimits lines,
      RootRelaxation root) {
    this.market = market;
    this.fleets = fleets;
    this.model = model;
    this.lines = lines;
    this.root = root;
    whole = SearchProgram.of(model, plain, fleets::size);
    root.cuts().forEach(whole::addRow);
    counts = new UnitCounts(whole, model, fleets);
    for (Generator fleet : choosers()) {
      for (int t = 0; t < market.periods(); t++) {
        for (int on : UnitCounts.variableOf(model.on(fleet, t)).toArray()) {
          states.add(
              new State(
                  on,
                  t,
                  UnitCounts.variableOf(model.mw(fleet, t))
                      .filter(block -> block != on)
                      .boxed()
                      .toList()));
        }
      }
    }
  }

  /** Nothing if even the relaxation has no solution. */
  static Optional<SearchSpace> of(Market market, Relaxation relaxation, double gap, Solver solver) {
    Market oneBus = market.withNetwork(Network.NONE);
    boolean huge = isHuge(market);
    Fleets fleets = huge ? Fleets.none(oneBus) : Fleets.of(oneBus);
    MarketProgram model =
        (huge && !market.hasSeveralBuses() ? relaxation : new Relaxation(fleets.merged()))
            .program();
    LinearProgram plain = model.program().copy();
    for (Generator fleet : huge ? List.<Generator>of() : model.market().generators()) {
      Generator unit = fleets.members(fleet).get(0);
      if (StartMatching.suits(market, unit)) {
        StartMatching.add(plain, market, unit, model.unit(fleet));
      }
    }
    Optional<Optimum> found = huge ? model.tryOptimum(solver) : Optional.empty();
    if (huge && found.isEmpty()) {
      return Optional.empty();
    }
    LineLimits lines = new LineLimits(market, model, plain, MARGIN);
    List<Knapsack> knapsacks =
        IntStream.range(0, huge ? 0 : market.periods())
            .mapToObj(t -> new Knapsack(model, t, fleets::size))
            .toList();
    Optional<RootRelaxation> solved =
        huge && !market.hasSeveralBuses()
            ? found.map(optimum -> RootRelaxation.of(plain, optimum, List.of(), List.of()))
            : RootRelaxation.solve(plain, lines, knapsacks, gap, found.orElse(null), solver);
    return solved.map(root -> new SearchSpace(market, fleets, model, plain, lines, root));
  }

  boolean isHuge() {
    return isHuge(market);
  }

  private static boolean isHuge(Market market) {
    long units = market.generators().stream().filter(unit -> !unit.isAlwaysOn()).count();
    return units > market.periods() && units * market.periods() > HUGE;
  }

  Market market() {
    return market;
  }

  /** A copy of the program, without the lines. */
  LinearProgram program() {
    return whole.copy();
  }

  /** A copy of the limits that the relaxation needed. */
  LineLimits lines() {
    return new LineLimits(lines);
  }

  UnitCounts counts() {
    return counts;
  }

  Optimum relaxed() {
    return root.optimum();
  }

  double objective(double[] values) {
    return whole.costAt(values);
  }

  /** The rise of the relaxation's cost for each unit by which a variable rises. */
  double reducedCost(int variable) {
    return root.reducedCosts()[variable];
  }

  /** The fleets that have a choice to make. */
  List<Generator> choosers() {
    return model.market().generators().stream().filter(unit -> !unit.isAlwaysOn()).toList();
  }

  /** Each fleet in each period in which it has a choice. */
  List<State> states() {
    return states;
  }

  /** Every decision, with its regrets. They are found when first needed. */
  synchronized List<Decision> decisions() {
    if (decisions == null) {
      Prices prices = model.rows().prices(root.optimum());
      List<Generator> choosers = choosers();
      decisions =
          IntStream.range(0, choosers.size())
              .parallel()
              .mapToObj(
                  index -> {
                    Generator fleet = choosers.get(index);
                    double[] congestion = lines.congestionAt(market.busOf(fleet), root.lineDuals());
                    Prices atBus =
                        Prices.withoutRanges(
                                Series.generate(
                                    market.periods(), t -> prices.at(t) + congestion[t]),
                                Series.ZERO)
                            .withReservesOf(prices);
                    return Decision.allOf(
                        market,
                        fleets.members(fleet),
                        index,
                        model.unit(fleet),
                        atBus,
                        root.cutEarnings());
                  })
              .flatMap(List::stream)
              .toList();
    }
    return decisions;
  }

  /** The states of a commitment, as a solution in which nothing else is filled in. */
  double[] statesOf(Commitment commitment) {
    double[] values = new double[whole.variableCount()];
    for (Generator fleet : choosers()) {
      for (int t = 0; t < market.periods(); t++) {
        int period = t;
        double on =
            (double)
                fleets.members(fleet).stream()
                    .filter(unit -> commitment.isOn(unit, period))
                    .count();
        UnitCounts.variableOf(model.on(fleet, t))
            .forEach(variable -> values[variable] = on / fleets.size(fleet));
      }
    }
    return values;
  }

  Commitment commitmentAt(double[] values) {
    return fleets.dealOut(
        fleet ->
            IntStream.range(0, market.periods())
                .map(t -> (int) Math.round(model.on(fleet, t).valueAt(values) * fleets.size(fleet)))
                .toArray());
  }

  /**
   * A solution's production cost on the objective's scale, and at least 1 so that a free schedule
   * has a gap.
   */
  double costScale(double[] values) {
    Market merged = model.market();
    double others = 0;
    if (!merged.reserves().isEmpty() || !merged.demands().stream().allMatch(Demand::isFixed)) {
      ClearedMarket cleared = new ClearedMarket(merged, model.scheduleAt(merged, values), false, 0);
      others =
          cleared.penalties()
              + merged.demands().stream()
                  .mapToDouble(
                      demand -> Resources.of(merged, demand).scheduled(cleared).objective())
                  .sum();
    }
    return Math.max(1, Math.abs(whole.costAt(values) * market.periodHours() - others))
        / market.periodHours();
  }
}
