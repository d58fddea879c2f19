package org.upliftexplorer.clearing.resource;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.Cost;
import org.upliftexplorer.clearing.Prices;
import org.upliftexplorer.clearing.Schedule;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Reserve;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.Storage;
import org.upliftexplorer.solver.LinearExpression;
import org.upliftexplorer.solver.LinearProgram;
import org.upliftexplorer.solver.Solver;

/** A store, which buys and sells energy at its bus, and may hold the named reserves. */
record StoreResource(Market market, Storage store) implements Resource {
  @Override
  public void addTo(Formulation formulation) {
    LinearProgram program = formulation.program();
    int[] charge = variables(program, 0, store.chargeMw());
    int[] discharge = variables(program, 0, store.dischargeMw());
    int[] level = variables(program, store.minMwh(), store.capacityMwh());
    double hours = market.periodHours();
    for (int t = 0; t < level.length; t++) {
      formulation
          .ledger()
          .charge(new Cost(store, t, Cost.Kind.CHARGE, 0), LinearExpression.of(charge[t]));
      formulation
          .ledger()
          .charge(
              new Cost(store, t, Cost.Kind.DISCHARGE, store.marginalCost()),
              LinearExpression.of(discharge[t]));
      formulation.avoid(LinearExpression.of(charge[t]).plus(1, discharge[t]));
      if (store.chargeMw() > 0 && store.dischargeMw() > 0) {
        program.require(
            LinearExpression.of(discharge[t])
                .plus(store.dischargeMw() / store.chargeMw(), charge[t]),
            -LinearProgram.INFINITY,
            store.dischargeMw());
      }
      LinearExpression before =
          t == 0 ? LinearExpression.constant(store.startMwh()) : LinearExpression.of(level[t - 1]);
      program.require(
          before
              .plus(hours * store.chargeEfficiency(), charge[t])
              .plus(-hours / store.dischargeEfficiency(), discharge[t])
              .plus(-1, level[t]),
          0,
          0);
    }
    program.require(
        LinearExpression.of(level[level.length - 1]), store.leastEndMwh(), LinearProgram.INFINITY);
    IntFunction<LinearExpression> net = t -> LinearExpression.of(discharge[t]).plus(-1, charge[t]);
    formulation.sell(energy(), net);
    formulation.showSigned(Schedule.Key.mw(store), net);
    formulation.show(
        Schedule.Key.of(Schedule.Quantity.CHARGE, store.name()),
        t -> LinearExpression.of(charge[t]));
    formulation.show(
        Schedule.Key.of(Schedule.Quantity.DISCHARGE, store.name()),
        t -> LinearExpression.of(discharge[t]));
    formulation.show(
        Schedule.Key.of(Schedule.Quantity.LEVEL, store.name()), t -> LinearExpression.of(level[t]));
    holdReserves(formulation, net, level);
  }

  @Override
  public Plan scheduled(ClearedMarket cleared) {
    Map<Product, Series> positions =
        new LinkedHashMap<>(Map.of(energy(), cleared.schedule().mw(store)));
    reserves()
        .forEach(
            reserve ->
                positions.put(Product.of(reserve), cleared.schedule().reserveMw(store, reserve)));
    return new Plan(positions, cleared.cost(store));
  }

  /** It keeps its initial and final levels. */
  @Override
  public Plan best(Prices prices, Solver solver) {
    return Alone.best(market, this, prices, solver);
  }

  @Override
  public Map<String, Double> costParts(ClearedMarket cleared) {
    return Map.of("Cost of discharging", cleared.cost(store));
  }

  /**
   * It needs the power to move that far from its net output, and the energy or the room to stay
   * there for a period.
   */
  private void holdReserves(
      Formulation formulation, IntFunction<LinearExpression> net, int[] level) {
    LinearProgram program = formulation.program();
    double hours = market.periodHours();
    Map<Reserve, int[]> held = new LinkedHashMap<>();
    reserves().forEach(reserve -> held.put(reserve, variables(program, 0, LinearProgram.INFINITY)));
    held.forEach(
        (reserve, mw) -> formulation.hold(store, reserve, t -> LinearExpression.of(mw[t])));
    for (int t = 0; t < level.length; t++) {
      LinearExpression up = new LinearExpression();
      LinearExpression down = new LinearExpression();
      for (Map.Entry<Reserve, int[]> each : held.entrySet()) {
        (each.getKey().isUp() ? up : down).plus(1, each.getValue()[t]);
      }
      if (!up.isZero()) {
        program.require(net.apply(t).plus(1, up), -LinearProgram.INFINITY, store.dischargeMw());
        program.require(
            LinearExpression.of(level[t]).plus(-hours / store.dischargeEfficiency(), up),
            store.minMwh(),
            LinearProgram.INFINITY);
      }
      if (!down.isZero()) {
        program.require(net.apply(t).plus(-1, down), -store.chargeMw(), LinearProgram.INFINITY);
        program.require(
            LinearExpression.of(level[t]).plus(hours * store.chargeEfficiency(), down),
            -LinearProgram.INFINITY,
            store.capacityMwh());
      }
    }
  }

  private int[] variables(LinearProgram program, double least, double most) {
    return IntStream.range(0, market.periods())
        .map(t -> program.addVariable(least, most))
        .toArray();
  }

  private List<Reserve> reserves() {
    return market.reserves().stream().filter(reserve -> reserve.isOpenTo(store)).toList();
  }

  private Product energy() {
    return Product.energy(market.busOf(store));
  }
}
