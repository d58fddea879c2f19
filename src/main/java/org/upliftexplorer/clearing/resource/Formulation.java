package org.upliftexplorer.clearing.resource;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.upliftexplorer.clearing.Commitment;
import org.upliftexplorer.clearing.Schedule;
import org.upliftexplorer.clearing.network.PeriodFlows;
import org.upliftexplorer.clearing.network.Security;
import org.upliftexplorer.clearing.resource.unit.UnitModel;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Participant;
import org.upliftexplorer.market.Reserve;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.TransmissionLine;
import org.upliftexplorer.market.UnitRules;
import org.upliftexplorer.solver.LinearExpression;
import org.upliftexplorer.solver.LinearProgram;
import org.upliftexplorer.tolerance.Mw;

/**
 * A program as resources write it: their costs, their positions, and where a schedule is read from.
 */
@API(status = API.Status.INTERNAL)
public final class Formulation {
  private final LinearProgram program = new LinearProgram();
  private final Ledger ledger = new Ledger(program);
  private final Commitment given;
  private final Commitment free;
  private final Map<Product, List<IntFunction<LinearExpression>>> positions = new LinkedHashMap<>();
  private final Map<Schedule.Key, Reading> readings = new HashMap<>();
  private final Map<String, UnitModel> units = new HashMap<>();

  private final LinearExpression avoided = new LinearExpression();
  private Security security = Security.none();
  private List<TransmissionLine> lines = List.of();
  private List<PeriodFlows> flows = List.of();

  /** A quantity of the schedule, and the least that it can be. */
  private record Reading(IntFunction<LinearExpression> quantity, double least) {}

  /**
   * A unit may be any fraction of on where it is free and has a choice. Elsewhere it is as given.
   */
  public Formulation(Commitment given, Commitment free) {
    this.given = given;
    this.free = free;
  }

  public LinearProgram program() {
    return program;
  }

  public Ledger ledger() {
    return ledger;
  }

  public Security security() {
    return security;
  }

  /** What is kept least among equally good dispatches, before anything else is settled. */
  public LinearExpression avoided() {
    return avoided;
  }

  /** What all resources together sell of a product in a period. */
  public LinearExpression net(Product product, int period) {
    LinearExpression net = new LinearExpression();
    positions
        .getOrDefault(product, List.of())
        .forEach(position -> net.plus(1, position.apply(period)));
    return net;
  }

  /** A quantity of the schedule, other than a line's flow: 0 if no resource has it. */
  public LinearExpression quantity(Schedule.Key key, int period) {
    Reading reading = readings.get(key);
    return reading == null ? new LinearExpression() : reading.quantity.apply(period);
  }

  public UnitModel unit(Generator unit) {
    return requireNonNull(units.get(unit.name()));
  }

  /** Every quantity of the schedule in a solution, without an engine's noise. */
  public Map<Schedule.Key, Series> read(double[] values, int periods) {
    Map<Schedule.Key, Series> found = new HashMap<>();
    readings.forEach(
        (key, reading) ->
            found.put(
                key,
                Series.generate(
                    periods,
                    t ->
                        Math.max(
                            reading.least,
                            Mw.withoutNoise(reading.quantity.apply(t).valueAt(values))))));
    List<double[]> flowsMw = flows.stream().map(period -> period.flowsMw(values)).toList();
    IntStream.range(0, lines.size())
        .forEach(
            l ->
                found.put(
                    Schedule.Key.flow(lines.get(l).name()),
                    Series.generate(periods, t -> Mw.withoutNoise(flowsMw.get(t)[l]))));
    return found;
  }

  /** Writes a unit's rows, with its commitment held or relaxed as this program has it. */
  UnitModel addUnit(Market market, Generator unit) {
    UnitRules rules = new UnitRules(market, unit);
    UnitModel model = new UnitModel(program, ledger, market, unit, t -> state(unit, rules, t));
    units.put(unit.name(), model);
    return model;
  }

  Set<Product> products() {
    return positions.keySet();
  }

  Collection<UnitModel> units() {
    return units.values();
  }

  void avoid(LinearExpression quantity) {
    avoided.plus(1, quantity);
  }

  void secure(Security contingencies) {
    security = contingencies;
  }

  /** Sells a reserve, and shows what is held. */
  void hold(Participant holder, Reserve reserve, IntFunction<LinearExpression> mw) {
    sell(Product.of(reserve), mw);
    show(Schedule.Key.reserve(holder, reserve.name()), mw);
  }

  /**
   * Which of the units that are in this program are on in a solution. It is rounded, since engines
   * return values such as 0.9999999.
   */
  public Commitment commitmentAt(double[] values) {
    return (unit, t) -> units.containsKey(unit.name()) && unit(unit).on(t).valueAt(values) > 0.5;
  }

  void sell(Product product, IntFunction<LinearExpression> mw) {
    positions.computeIfAbsent(product, none -> new ArrayList<>()).add(mw);
  }

  void buy(Product product, IntFunction<LinearExpression> mw) {
    sell(product, t -> new LinearExpression().plus(-1, mw.apply(t)));
  }

  /** Says where a quantity that is never negative is read from. */
  void show(Schedule.Key key, IntFunction<LinearExpression> quantity) {
    readings.put(key, new Reading(quantity, 0));
  }

  /** The same for a quantity of either sign. */
  void showSigned(Schedule.Key key, IntFunction<LinearExpression> quantity) {
    readings.put(key, new Reading(quantity, Double.NEGATIVE_INFINITY));
  }

  /** Says where the lines' flows are read from, in each period. */
  void showFlows(List<TransmissionLine> shown, List<PeriodFlows> byPeriod) {
    lines = shown;
    flows = byPeriod;
  }

  private LinearExpression state(Generator unit, UnitRules rules, int t) {
    if (!free.isOn(unit, t)) {
      return LinearExpression.constant(given.isOn(unit, t) ? 1 : 0);
    }
    return rules
        .forced(t)
        .map(on -> LinearExpression.constant(on ? 1 : 0))
        .orElseGet(() -> LinearExpression.of(program.addBinary()));
  }
}
