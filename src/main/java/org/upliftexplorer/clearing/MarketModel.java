package org.upliftexplorer.clearing;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.market.Demand;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Participant;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.UnitRules;
import org.upliftexplorer.solver.LinearExpression;
import org.upliftexplorer.solver.LinearProgram;
import org.upliftexplorer.solver.Optimum;
import org.upliftexplorer.solver.Solver;
import org.upliftexplorer.solver.duality.DualCone;
import org.upliftexplorer.solver.duality.FeasibleSet;
import org.upliftexplorer.solver.duality.Sensitivity;

/**
 * The commitment model, written once: clearing and every pricing run differ only in what they let
 * the commitment be.
 *
 * <p>It minimizes production cost plus the value of bids left unserved, which is the same as
 * maximizing surplus, but keeps the huge value of fixed demand out of the objective. The objective
 * is divided by the length of a period, so that the dual of a balance row is a price per MWh.
 */
public final class MarketModel {
  private static final int HUGE = 60_000;

  final LinearProgram program = new LinearProgram();
  final Ledger ledger = new Ledger(program);
  final MarketRows rows;

  private final Market market;
  private final Map<String, UnitModel> units = new HashMap<>();
  private final Map<String, IntFunction<LinearExpression>> mwByName = new HashMap<>();
  private final List<PowerFlow> flows;
  private @Nullable Optimum optimum;
  private boolean allRelaxed;

  /** States a unit's commitment in a period where it has a choice. */
  private interface CommitmentForm {
    LinearExpression state(LinearProgram program, Generator unit, int period);
  }

  private MarketModel(Market unsorted, CommitmentForm form, boolean heedForced) {
    market = MeritOrder.sort(unsorted);
    for (Generator unit : market.generators()) {
      UnitRules rules = new UnitRules(market, unit);
      UnitModel model =
          new UnitModel(
              program,
              ledger,
              market,
              unit,
              t ->
                  rules
                      .forced(t)
                      .filter(on -> heedForced)
                      .map(MarketModel::held)
                      .orElseGet(() -> form.state(program, unit, t)));
      units.put(unit.name(), model);
      mwByName.put(unit.name(), model::mw);
    }
    for (Demand demand : market.demands()) {
      mwByName.put(
          demand.name(),
          IntStream.range(0, market.periods()).mapToObj(t -> served(demand, t)).toList()::get);
    }
    flows =
        IntStream.range(0, market.hasSeveralBuses() ? market.periods() : 0)
            .mapToObj(t -> new PowerFlow(program, market.network(), LinearProgram.INFINITY))
            .toList();
    rows =
        new MarketRows(
            market,
            IntStream.range(0, market.network().busCount())
                .flatMap(this::balanceSupplyAndDemand)
                .toArray(),
            IntStream.range(0, market.hasReserve() ? market.periods() : 0)
                .map(this::holdReserve)
                .toArray());
  }

  /** Each unit is on or off as given. */
  public static MarketModel withFixedCommitment(Market market, Commitment commitment) {
    return new MarketModel(market, (program, unit, t) -> held(commitment.isOn(unit, t)), false);
  }

  /** Each unit may be any fraction of on. */
  static MarketModel withRelaxedCommitment(Market market) {
    MarketModel model = withRelaxedCommitment(market, (unit, t) -> true);
    model.allRelaxed = true;
    return model;
  }

  /** Each unit may be any fraction of on where it is allowed, and is off elsewhere. */
  public static MarketModel withRelaxedCommitment(Market market, Commitment allowed) {
    return new MarketModel(
        market,
        (program, unit, t) ->
            allowed.isOn(unit, t) ? LinearExpression.of(program.addBinary()) : held(false),
        true);
  }

  /** Each unit has a choice where it is free, and elsewhere is as given, unless it is forced. */
  static MarketModel withSomeFree(Market market, Commitment given, Commitment free) {
    return new MarketModel(
        market,
        (program, unit, t) ->
            free.isOn(unit, t)
                ? LinearExpression.of(program.addBinary())
                : held(given.isOn(unit, t)),
        true);
  }

  /** Every set of prices that is optimal in the dual of this model. */
  public ValidPrices validPrices(Solver solver) {
    return rows.validPrices(
        solver.solvesWarm(program)
            ? new DualCone(
                program,
                optimum(solver),
                rows.all(),
                rows.farthestPrice(optimum(solver)),
                DualCone.Columns.ALL_LISTED,
                solver)
            : FeasibleSet.dualsOf(program, rows.all(), solver));
  }

  /**
   * For each bus and period, the costs that one more MWh there incurs. They add up to its price,
   * which must be one that {@link #validPrices} chose. The list is empty where no cost bears on the
   * price.
   */
  public BiFunction<Integer, Integer, List<Cost.Share>> margins(Prices prices, Solver solver) {
    Sensitivity sensitivity =
        new Sensitivity(program, optimum(solver), rows.all(), rows.duals(prices), solver);
    return (bus, t) ->
        sensitivity.response(rows.balance(bus, t)).map(ledger::sharesAlong).orElse(List.of());
  }

  /** The optimum with no variable whole, which is found once. */
  synchronized Optional<Optimum> tryOptimum(Solver solver) {
    if (optimum == null) {
      // Mixing plans takes about as many rounds as there are periods, so it pays only with more
      // units than that.
      boolean guessFirst =
          allRelaxed
              && isHuge()
              && market.generators().size() > market.periods()
              && solver.solvesWarm(program)
              && !program.hasContradiction();
      optimum =
          (guessFirst
                  ? solver.optimumIfAny(
                      program, rows.all(), rows.duals(ConvexHull.roughly(market, solver)))
                  : solver.optimumIfAny(program))
              .orElse(null);
      if (guessFirst) {
        // The heap gives the planners' room back only after a full collection, and the search needs
        // it for native memory.
        System.gc();
      }
    }
    return Optional.ofNullable(optimum);
  }

  Optimum optimum(Solver solver) {
    return tryOptimum(solver).orElseGet(() -> solver.optimum(program));
  }

  /** Whether an engine would take minutes over it, unaided. */
  boolean isHuge() {
    return program.variableCount() > HUGE;
  }

  /** The market, in merit order. */
  Market market() {
    return market;
  }

  /** A copy of the program, free to be changed. */
  LinearProgram program() {
    return program.copy();
  }

  UnitModel unit(Generator unit) {
    return requireNonNull(units.get(unit.name()));
  }

  LinearExpression on(Generator unit, int period) {
    return unit(unit).on(period);
  }

  LinearExpression mw(Participant participant, int period) {
    return requireNonNull(mwByName.get(participant.name())).apply(period);
  }

  LinearExpression reserveMw(Generator unit, int period) {
    return unit(unit).reserveMw(period);
  }

  /** The commitment in a solution, rounded, since engines return values such as 0.9999999. */
  Commitment commitmentAt(double[] values) {
    return (unit, t) -> on(unit, t).valueAt(values) > 0.5;
  }

  /** The schedule in a solution, without an engine's noise. */
  Schedule scheduleAt(Market unsorted, double[] values) {
    Function<IntFunction<LinearExpression>, Series> read =
        quantity ->
            Series.generate(
                market.periods(),
                t -> Math.max(0, Math.rint(quantity.apply(t).valueAt(values) * 1e9) / 1e9));
    return new Schedule(
        unsorted,
        commitmentAt(values),
        participant -> read.apply(t -> mw(participant, t)),
        unit -> read.apply(t -> reserveMw(unit, t)),
        line ->
            Series.generate(
                market.periods(),
                t -> Math.rint(flows.get(t).flow(line).valueAt(values) * 1e9) / 1e9 + 0.0));
  }

  private static LinearExpression held(boolean on) {
    return LinearExpression.constant(on ? 1 : 0);
  }

  private LinearExpression served(Demand demand, int t) {
    LinearExpression served = LinearExpression.constant(demand.maxMw().at(t));
    if (!demand.isFixed()) {
      int unserved = program.addVariable(0, demand.maxMw().at(t));
      ledger.charge(
          new Cost(demand, t, Cost.Kind.BID, market.valuePerMwh(demand, t)),
          LinearExpression.of(unserved));
      served.plus(-1, unserved);
    }
    return served;
  }

  private IntStream balanceSupplyAndDemand(int bus) {
    List<Participant> here =
        market.participants().stream().filter(each -> market.busOf(each) == bus).toList();
    return IntStream.range(0, market.periods())
        .map(
            t -> {
              LinearExpression excess =
                  flows.isEmpty() ? new LinearExpression() : flows.get(t).into(bus);
              here.forEach(each -> excess.plus(each instanceof Generator ? 1 : -1, mw(each, t)));
              return program.addRow(excess, 0, 0);
            });
  }

  private int holdReserve(int t) {
    LinearExpression held = new LinearExpression();
    market.generators().forEach(unit -> held.plus(1, reserveMw(unit, t)));
    return program.addRow(held, market.reserveMw().at(t), LinearProgram.INFINITY);
  }
}
