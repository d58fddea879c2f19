package org.upliftexplorer.clearing.resource;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.Commitment;
import org.upliftexplorer.clearing.Prices;
import org.upliftexplorer.clearing.Schedule;
import org.upliftexplorer.clearing.network.FlowRows;
import org.upliftexplorer.clearing.network.Grid;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Network;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.TransmissionLine;
import org.upliftexplorer.solver.LinearProgram;
import org.upliftexplorer.solver.Solver;

/**
 * The network, which buys energy at some buses and sells it at others. Its profit is the congestion
 * rent.
 */
record NetworkResource(Market market) implements Resource {
  @Override
  public void addTo(Formulation formulation) {
    write(formulation, t -> LinearProgram.INFINITY);
  }

  @Override
  public Plan scheduled(ClearedMarket cleared) {
    return carrying(cleared.schedule()::get);
  }

  @Override
  public Plan best(Prices prices, Solver solver) {
    if (market.network().lines().isEmpty()) {
      return Plan.NONE;
    }
    Formulation alone = new Formulation(Commitment.NONE, Commitment.NONE);
    // No line can carry more than all demand. The bound keeps rounding in the prices from making
    // the rent endless.
    write(alone, t -> market.wantedMw(t) + 1);
    alone.earn(market, prices);
    Map<Schedule.Key, Series> flows =
        alone.read(solver.optimum(alone.program()).values(), market.periods());
    return carrying(key -> requireNonNull(flows.get(key)));
  }

  private void write(Formulation formulation, IntToDoubleFunction widestMw) {
    if (!market.hasSeveralBuses()) {
      return;
    }
    Grid grid = Grid.of(market.network());
    List<FlowRows> flows =
        IntStream.range(0, market.periods())
            .mapToObj(t -> new FlowRows(formulation.program(), grid, widestMw.applyAsDouble(t)))
            .toList();
    IntStream.range(0, grid.busCount())
        .forEach(bus -> formulation.sell(Product.energy(bus), t -> flows.get(t).into(bus)));
    List<TransmissionLine> lines = market.network().lines();
    IntStream.range(0, lines.size())
        .forEach(
            l ->
                formulation.showSigned(
                    Schedule.Key.flow(lines.get(l).name()), t -> flows.get(t).flow(l)));
  }

  private Plan carrying(Function<Schedule.Key, Series> schedule) {
    Network network = market.network();
    double[][] into = new double[network.buses().size()][market.periods()];
    for (TransmissionLine line : network.lines()) {
      carry(
          schedule.apply(Schedule.Key.flow(line.name())),
          into[network.indexOf(line.from())],
          into[network.indexOf(line.to())]);
    }
    Map<Product, Series> positions = new LinkedHashMap<>();
    IntStream.range(0, into.length)
        .forEach(bus -> positions.put(Product.energy(bus), Series.of(into[bus])));
    return new Plan(positions, 0);
  }

  private static void carry(Series flowMw, double[] from, double[] to) {
    for (int t = 0; t < from.length; t++) {
      from[t] -= flowMw.at(t);
      to[t] += flowMw.at(t);
    }
  }
}
