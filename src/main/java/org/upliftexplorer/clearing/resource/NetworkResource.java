package org.upliftexplorer.clearing.resource;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.Prices;
import org.upliftexplorer.clearing.Schedule;
import org.upliftexplorer.clearing.network.FlowRows;
import org.upliftexplorer.clearing.network.Grid;
import org.upliftexplorer.clearing.network.Security;
import org.upliftexplorer.market.Link;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Network;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.TransmissionLine;
import org.upliftexplorer.solver.LinearExpression;
import org.upliftexplorer.solver.LinearProgram;
import org.upliftexplorer.solver.Solver;

/**
 * The lines and links, which buy energy at some buses and sell it at others. Their profit is the
 * congestion rent.
 */
record NetworkResource(Market market) implements Resource {
  @Override
  public void addTo(Formulation formulation) {
    write(formulation, t -> LinearProgram.INFINITY);
  }

  @Override
  public Plan scheduled(ClearedMarket cleared) {
    Network network = market.network();
    double[][] into = new double[network.buses().size()][market.periods()];
    for (TransmissionLine line : network.lines()) {
      carry(
          cleared.schedule().flowMw(line),
          into[network.indexOf(line.from())],
          into[network.indexOf(line.to())]);
    }
    for (Link link : network.links()) {
      carry(
          cleared.schedule().flowMw(link),
          into[network.indexOf(link.from())],
          into[network.indexOf(link.to())]);
    }
    Map<Product, Series> positions = new LinkedHashMap<>();
    IntStream.range(0, into.length)
        .forEach(bus -> positions.put(Product.energy(bus), Series.of(into[bus])));
    return new Plan(positions, 0);
  }

  /**
   * Flows without a limit are given an ample one, which keeps rounding in the prices from making
   * the rent endless.
   */
  @Override
  public Plan best(Prices prices, Solver solver) {
    Network network = market.network();
    return network.lines().isEmpty() && network.links().isEmpty()
        ? Plan.NONE
        : Alone.best(
            market,
            this,
            alone -> write(alone, t -> Grid.of(network).ampleMw(grossTakenMw(t))),
            prices,
            solver);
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
    formulation.secure(new Security(grid, flows));
    IntStream.range(0, grid.busCount())
        .forEach(bus -> formulation.sell(Product.energy(bus), t -> flows.get(t).into(bus)));
    List<TransmissionLine> lines = market.network().lines();
    IntStream.range(0, lines.size())
        .forEach(
            l ->
                formulation.showSigned(
                    Schedule.Key.flow(lines.get(l).name()), t -> flows.get(t).flow(l)));
    market.network().links().forEach(link -> write(formulation, link, widestMw));
  }

  /** Each way has a variable, so that a link can be left idle where it makes no difference. */
  private void write(Formulation formulation, Link link, IntToDoubleFunction widestMw) {
    List<LinearExpression> flows = new ArrayList<>();
    for (int t = 0; t < market.periods(); t++) {
      double limitMw = Double.isFinite(link.limitMw()) ? link.limitMw() : widestMw.applyAsDouble(t);
      int forth = formulation.program().addVariable(0, limitMw);
      int back = formulation.program().addVariable(0, limitMw);
      formulation.avoid(LinearExpression.of(forth).plus(1, back));
      flows.add(LinearExpression.of(forth).plus(-1, back));
    }
    formulation.buy(Product.energy(market.network().indexOf(link.from())), flows::get);
    formulation.sell(Product.energy(market.network().indexOf(link.to())), flows::get);
    formulation.showSigned(Schedule.Key.flow(link.name()), flows::get);
  }

  /** The most that can be taken from the grid, with no injection set against it. */
  private double grossTakenMw(int t) {
    return market.mostTakenMw(t)
        - market.demands().stream().mapToDouble(demand -> Math.min(0, demand.maxMw().at(t))).sum();
  }

  private static void carry(Series flowMw, double[] from, double[] to) {
    for (int t = 0; t < from.length; t++) {
      from[t] -= flowMw.at(t);
      to[t] += flowMw.at(t);
    }
  }
}
