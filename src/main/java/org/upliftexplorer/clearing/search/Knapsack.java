package org.upliftexplorer.clearing.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.apiguardian.api.API;
import org.upliftexplorer.clearing.Schedule;
import org.upliftexplorer.clearing.formulation.MarketProgram;
import org.upliftexplorer.clearing.resource.unit.UnitModel;
import org.upliftexplorer.market.Demand;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Reserve;
import org.upliftexplorer.market.Storage;
import org.upliftexplorer.solver.LinearExpression;

/**
 * One period's need for capacity: the ceilings of the units that are on, with what others can give,
 * must cover demand and upward reserve. Other rows imply it, but it yields the cuts that close most
 * of the gap.
 */
@API(status = API.Status.INTERNAL)
public final class Knapsack {
  /**
   * For each fleet, the states that one of its units can be in: off, starting, stopping, fully on
   * and so on.
   */
  private final List<List<Level>> fleets = new ArrayList<>();

  private final List<Supply> others = new ArrayList<>();
  private double neededMw;

  /**
   * How many of a fleet's units have a ceiling. A fleet's counts are whole, and add up to its size.
   */
  public record Level(double mw, LinearExpression count) {}

  /**
   * What a store, a buyer who goes without or a shortfall of reserve gives, which need not be
   * whole.
   */
  public record Supply(LinearExpression mw, double leastMw, double mostMw) {}

  public Knapsack(MarketProgram model, int t, ToIntFunction<Generator> sizeOf) {
    Market market = model.market();
    List<Reserve> upward = market.reserves().stream().filter(Reserve::isUp).toList();
    neededMw = market.reserveMw().at(t);
    market
        .generators()
        .forEach(unit -> add(model.unit(unit), t, unit.maxMw().at(t), sizeOf.applyAsInt(unit)));
    for (Storage store : market.storage()) {
      LinearExpression mw = new LinearExpression().plus(1, model.mw(store, t));
      upward.forEach(
          reserve -> mw.plus(1, model.quantity(Schedule.Key.reserve(store, reserve.name()), t)));
      add(new Supply(mw, -store.chargeMw(), store.dischargeMw()));
    }
    for (Demand demand : market.demands()) {
      add(
          new Supply(
              new LinearExpression().plus(-1, model.mw(demand, t)), -demand.maxMw().at(t), 0));
    }
    for (Reserve reserve : upward) {
      neededMw += reserve.mw().at(t);
      add(
          new Supply(
              model.quantity(Schedule.Key.of(Schedule.Quantity.SHORTFALL, reserve.name()), t),
              0,
              reserve.mw().at(t) - reserve.firmMw(t)));
    }
  }

  public List<List<Level>> fleets() {
    return fleets;
  }

  public List<Supply> others() {
    return others;
  }

  /** What the fleets and the others must give, beyond what is certain. */
  public double neededMw() {
    return neededMw;
  }

  /** It is never negative. */
  LinearExpression spareMw() {
    LinearExpression spare = LinearExpression.constant(-neededMw);
    fleets.forEach(levels -> levels.forEach(level -> spare.plus(level.mw, level.count)));
    others.forEach(supply -> spare.plus(1, supply.mw));
    return spare;
  }

  private void add(Supply supply) {
    if (supply.mw.isConstant()) {
      neededMw -= supply.mw.constantTerm();
    } else {
      others.add(supply);
    }
  }

  private void add(UnitModel unit, int t, double maxMw, int size) {
    List<Level> levels = new ArrayList<>();
    LinearExpression full = new LinearExpression().plus(size, unit.on(t));
    levels.add(new Level(0, LinearExpression.constant(size).plus(-size, unit.on(t))));
    for (UnitModel.Loss loss : unit.ceilingLosses(t)) {
      levels.add(
          new Level((maxMw - loss.mw()) / size, new LinearExpression().plus(size, loss.when())));
      full.plus(-size, loss.when());
    }
    levels.add(new Level(maxMw / size, full));
    if (levels.stream().allMatch(level -> level.count.isConstant())) {
      levels.forEach(level -> neededMw -= level.mw * level.count.constantTerm());
    } else {
      fleets.add(levels);
    }
  }
}
