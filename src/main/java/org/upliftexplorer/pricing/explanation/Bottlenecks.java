package org.upliftexplorer.pricing.explanation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.upliftexplorer.clearing.Prices;
import org.upliftexplorer.clearing.network.FlowLimit;
import org.upliftexplorer.clearing.network.Grid;
import org.upliftexplorer.market.Link;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Network;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.TransmissionLine;
import org.upliftexplorer.solver.LinearExpression;
import org.upliftexplorer.solver.LinearProgram;
import org.upliftexplorer.solver.Solver;
import org.upliftexplorer.tolerance.Mw;
import org.upliftexplorer.tolerance.Price;

/**
 * Says what holds buses' prices apart: a full line or link, or a line that would overload if
 * another were lost. It reads the flows of the rule's own pricing run.
 */
final class Bottlenecks {
  /** So high that a difference in price is left unexplained only where it is rounding. */
  private static final double UNEXPLAINED = 1e4;

  private final Market market;
  private final Network network;
  private final Prices prices;
  private final PricedDispatch dispatch;
  private final Solver solver;

  Bottlenecks(Market market, Prices prices, PricedDispatch dispatch, Solver solver) {
    this.market = market;
    this.prices = prices;
    this.dispatch = dispatch;
    this.solver = solver;
    network = market.network();
  }

  /** A sentence for each that has a price, in the part of the network that a bus trades with. */
  Optional<String> around(int bus, int t) {
    if (!market.hasSeveralBuses()) {
      return Optional.empty();
    }
    int[] markets = network.markets();
    Predicate<String> near = name -> markets[network.indexOf(name)] == markets[bus];
    List<String> sentences = new ArrayList<>();
    for (Link link : network.links()) {
      if (near.test(link.from())
          && differ(network.indexOf(link.from()), network.indexOf(link.to()), t)) {
        sentences.add(sentence(link, t));
      }
    }
    pricedLimits(bus, t).stream()
        .filter(limit -> near.test(network.lines().get(limit.line()).from()))
        .forEach(limit -> sentences.add(sentence(limit, t)));
    return sentences.isEmpty()
        ? Optional.empty()
        : Optional.of(
            String.join(" ", Sentences.firstFew(sentences, "other limits are reached too."))
                + " That is why prices differ between buses.");
  }

  private String sentence(Link link, int t) {
    return dispatch.sentence(
        schedule -> schedule.flowMw(link).at(t),
        flowMw ->
            Math.abs(flowMw) < Mw.AT_LIMIT && !link.isFull(flowMw)
                ? "the link %s is idle, as it only goes from %s to %s."
                    .formatted(
                        link.name(),
                        link.limitMw() > 0 ? link.from() : link.to(),
                        link.limitMw() > 0 ? link.to() : link.from())
                : "the link %s is full, at %s."
                    .formatted(link.name(), flow(flowMw, link.from(), link.to())));
  }

  private String sentence(FlowLimit limit, int t) {
    TransmissionLine line = network.lines().get(limit.line());
    return dispatch.sentence(
        schedule -> limit.flowMw(schedule.flowsMw(network, t)),
        flowMw ->
            limit.lost() == FlowLimit.NONE
                ? "the line %s is full, at %s."
                    .formatted(line.name(), flow(flowMw, line.from(), line.to()))
                : "if %s were lost, %s would be at its %slimit of %s, and any more would overload it."
                    .formatted(
                        network.lines().get(limit.lost()).name(),
                        line.name(),
                        line.emergencyLimitMw() == null ? "" : "emergency ",
                        flow(flowMw, line.from(), line.to())));
  }

  private static String flow(double mw, String from, String to) {
    return Math.abs(mw) < Mw.AT_LIMIT
        ? "0 MW"
        : "%s MW from %s to %s"
            .formatted(Numbers.brief(Math.abs(mw)), mw > 0 ? from : to, mw > 0 ? to : from);
  }

  /**
   * A limit can be reached and yet have no price. These are the ones whose shadow prices make up
   * the differences between buses, with those that bear most on one bus first.
   */
  private List<FlowLimit> pricedLimits(int bus, int t) {
    Grid grid = Grid.of(network);
    if (IntStream.range(0, grid.busCount()).noneMatch(at -> differ(at, grid.reference(at), t))) {
      return List.of();
    }
    double[] flowsMw = dispatch.inRun().flowsMw(network, t);
    List<FlowLimit> limits = grid.binding(flowsMw);
    LinearProgram program = new LinearProgram();
    List<LinearExpression> shadows = new ArrayList<>();
    for (FlowLimit limit : limits) {
      // Earlier limits weigh a little less, so that no engine has a tie to break.
      double weight = 1 + 0.1 * shadows.size() / limits.size();
      double flowMw = limit.flowMw(flowsMw);
      shadows.add(signed(program, weight, flowMw > -Mw.AT_LIMIT, flowMw < Mw.AT_LIMIT));
    }
    for (int at = 0; at < grid.busCount(); at++) {
      LinearExpression fall = signed(program, UNEXPLAINED, true, true);
      for (int k = 0; k < limits.size(); k++) {
        fall.plus(limits.get(k).share(grid.shiftFactors(), at), shadows.get(k));
      }
      double gap = prices.atBus(grid.reference(at)).at(t) - prices.atBus(at).at(t);
      program.require(fall, gap, gap);
    }
    double[] values = solver.optimum(program).values();
    return IntStream.range(0, limits.size())
        .filter(k -> Math.abs(shadows.get(k).valueAt(values)) > Price.EXPLAINED)
        .boxed()
        .sorted(
            Comparator.comparingDouble(
                k ->
                    -Math.abs(
                        shadows.get(k).valueAt(values)
                            * limits.get(k).share(grid.shiftFactors(), bus))))
        .map(limits::get)
        .toList();
  }

  /** A new quantity, whose size costs so much. */
  private static LinearExpression signed(
      LinearProgram program, double cost, boolean mayRise, boolean mayFall) {
    int rise = program.addVariable(0, mayRise ? LinearProgram.INFINITY : 0);
    int fall = program.addVariable(0, mayFall ? LinearProgram.INFINITY : 0);
    program.addCost(new LinearExpression().plus(cost, rise).plus(cost, fall));
    return LinearExpression.of(rise).plus(-1, fall);
  }

  private boolean differ(int bus, int other, int t) {
    return Math.abs(prices.atBus(bus).at(t) - prices.atBus(other).at(t)) > Price.EXPLAINED;
  }
}
