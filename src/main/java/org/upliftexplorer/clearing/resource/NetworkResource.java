package org.upliftexplorer.clearing.resource;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.Commitment;
import org.upliftexplorer.clearing.Prices;
import org.upliftexplorer.clearing.Schedule;
import org.upliftexplorer.clearing.network.FlowRows;
import org.upliftexplorer.clearing.network.Grid;
import org.upliftexplorer.clearing.network.InjectionRows;
import org.upliftexplorer.clearing.network.MostRent;
import org.upliftexplorer.clearing.network.PeriodFlows;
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
    write(formulation, market.periods(), LinearProgram.INFINITY);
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
    return selling(into);
  }

  /**
   * The periods are independent and have the same limits, so one program serves each in turn, and
   * keeps the contingencies that earlier ones needed.
   */
  @Override
  public Plan best(Prices prices, Solver solver) {
    if (!market.hasSeveralBuses()) {
      return Plan.NONE;
    }
    Grid grid = Grid.of(market.network());
    // Flows without a limit get an ample one, which keeps rounding in the prices from making the
    // rent endless.
    double takenMw =
        IntStream.range(0, market.periods()).mapToDouble(this::grossTakenMw).max().orElse(0);
    double widestMw = grid.ampleMw(takenMw);
    if (grid.isLarge()) {
      try (MostRent lines = new MostRent(grid, widestMw, solver)) {
        return best(prices, price -> intoBuses(lines.flowsMw(price), price, widestMw));
      }
    }
    Formulation alone = new Formulation(Commitment.NONE, Commitment.NONE);
    write(alone, 1, widestMw);
    return best(
        prices,
        price -> {
          double[] values = mostRent(alone, price, solver);
          return IntStream.range(0, price.length)
              .mapToDouble(bus -> alone.net(Product.energy(bus), 0).valueAt(values))
              .toArray();
        });
  }

  /** {@code bestInto} gives what is best brought to each bus, for a period's price at each. */
  private Plan best(Prices prices, UnaryOperator<double[]> bestInto) {
    double[][] into = new double[market.network().busCount()][market.periods()];
    for (int t = 0; t < market.periods(); t++) {
      int period = t;
      double[] price =
          IntStream.range(0, into.length)
              .mapToDouble(bus -> prices.atBus(bus).at(period))
              .toArray();
      // Where all prices are equal, no flow earns anything.
      if (Arrays.stream(price).anyMatch(each -> each != price[0])) {
        double[] mw = bestInto.apply(price);
        IntStream.range(0, into.length).forEach(bus -> into[bus][period] = mw[bus]);
      }
    }
    return selling(into);
  }

  /**
   * What some flows on the lines bring to each bus, with each link full towards the higher price.
   */
  private double[] intoBuses(double[] flowsMw, double[] price, double widestMw) {
    Network network = market.network();
    double[] into = new double[price.length];
    for (int l = 0; l < flowsMw.length; l++) {
      into[network.indexOf(network.lines().get(l).from())] -= flowsMw[l];
      into[network.indexOf(network.lines().get(l).to())] += flowsMw[l];
    }
    for (Link link : network.links()) {
      int from = network.indexOf(link.from());
      int to = network.indexOf(link.to());
      double mw =
          Math.signum(price[to] - price[from])
              * finite(price[to] > price[from] ? link.limitMw() : link.backMw(), widestMw);
      into[from] -= mw;
      into[to] += mw;
    }
    return into;
  }

  private static double[] mostRent(Formulation alone, double[] price, Solver solver) {
    while (true) {
      LinearProgram program = alone.program().copy();
      IntStream.range(0, price.length)
          .forEach(
              bus ->
                  program.addCost(
                      new LinearExpression().plus(-price[bus], alone.net(Product.energy(bus), 0))));
      double[] values = solver.optimum(program).values();
      if (!alone.security().holdBroken(alone.program(), values)) {
        return values;
      }
    }
  }

  private static Plan selling(double[][] mwByBus) {
    Map<Product, Series> positions = new LinkedHashMap<>();
    IntStream.range(0, mwByBus.length)
        .forEach(bus -> positions.put(Product.energy(bus), Series.of(mwByBus[bus])));
    return new Plan(positions, 0);
  }

  private void write(Formulation formulation, int periods, double widestMw) {
    if (!market.hasSeveralBuses()) {
      return;
    }
    Grid grid = Grid.of(market.network());
    List<PeriodFlows> flows =
        IntStream.range(0, periods)
            .mapToObj(
                t ->
                    grid.isLarge()
                        ? new InjectionRows(formulation.program(), grid)
                        : new FlowRows(formulation.program(), grid, widestMw))
            .toList();
    formulation.secure(new Security(grid, flows));
    IntStream.range(0, grid.busCount())
        .forEach(bus -> formulation.sell(Product.energy(bus), t -> flows.get(t).into(bus)));
    formulation.showFlows(market.network().lines(), flows);
    market.network().links().forEach(link -> write(formulation, link, periods, widestMw));
  }

  /** Each way has a variable, so that a link can be left idle where it makes no difference. */
  private void write(Formulation formulation, Link link, int periods, double widestMw) {
    List<LinearExpression> flows = new ArrayList<>();
    for (int t = 0; t < periods; t++) {
      int forth = formulation.program().addVariable(0, finite(link.limitMw(), widestMw));
      int back = formulation.program().addVariable(0, finite(link.backMw(), widestMw));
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

  private static double finite(double limitMw, double widestMw) {
    return Double.isFinite(limitMw) ? limitMw : widestMw;
  }

  private static void carry(Series flowMw, double[] from, double[] to) {
    for (int t = 0; t < from.length; t++) {
      from[t] -= flowMw.at(t);
      to[t] += flowMw.at(t);
    }
  }
}
