package org.upliftexplorer.clearing.search;

import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.upliftexplorer.clearing.Relaxation;
import org.upliftexplorer.clearing.formulation.Dispatch;
import org.upliftexplorer.clearing.formulation.MarketProgram;
import org.upliftexplorer.clearing.network.FlowLimit;
import org.upliftexplorer.clearing.network.Grid;
import org.upliftexplorer.clearing.network.Security;
import org.upliftexplorer.market.Link;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Network;
import org.upliftexplorer.market.Participant;
import org.upliftexplorer.solver.Deadline;
import org.upliftexplorer.solver.IntegerSolution;
import org.upliftexplorer.solver.LinearExpression;
import org.upliftexplorer.solver.LinearProgram;
import org.upliftexplorer.solver.Solver;

/**
 * An engine's searches of one market's commitments.
 *
 * <p>Engines are several times quicker on a network without its angles. So the market is modelled
 * as one bus, and a line's limit is added, by shift factors, only for the periods in which it is
 * seen to matter. A search is repeated until its solution overloads no line.
 */
final class CommitmentSearch {
  /** A line this full is limited too, since an overload found later costs a whole search. */
  private static final double NEARLY_FULL = 0.7;

  private static final int NEARBY_PERIODS = 2;

  private final Market market;
  private final Solver solver;
  private final Deadline deadline;
  private final MarketProgram model;
  private final LinearProgram program;
  private final Grid grid;

  /** The limits that searches are held to, with the periods in which each is. */
  private final Map<FlowLimit, BitSet> held =
      new TreeMap<>(Comparator.comparingInt(FlowLimit::line).thenComparingInt(FlowLimit::lost));

  /** Each link's flow in each period. */
  private final Map<Link, int[]> links = new LinkedHashMap<>();

  CommitmentSearch(Market market, Relaxation relaxation, Solver solver, Deadline deadline) {
    this.market = market;
    this.solver = solver;
    this.deadline = deadline;
    model = MarketProgram.relaxed(market.withNetwork(Network.NONE));
    program = SearchProgram.of(model);
    grid = Grid.of(market.network());
    market
        .network()
        .links()
        .forEach(
            link ->
                links.put(
                    link,
                    IntStream.range(0, market.periods())
                        .map(t -> program.addVariable(-link.limitMw(), link.limitMw()))
                        .toArray()));
    balanceIslands();
    if (market.network().lines().stream()
        .anyMatch(line -> Double.isFinite(Math.min(line.limitMw(), line.limitAfterLossMw())))) {
      MarketProgram relaxed = relaxation.program();
      relaxed
          .tryOptimum(solver)
          .map(optimum -> relaxed.scheduleAt(market, optimum.values()))
          .ifPresent(schedule -> holdWhereFull(t -> schedule.flowsMw(market.network(), t)));
    }
  }

  /** The market in merit order, as one bus. */
  MarketProgram model() {
    return model;
  }

  /** A copy of the program, to be changed and searched. */
  LinearProgram program() {
    return program.copy();
  }

  boolean isOutOfTime() {
    return deadline.hasPassed();
  }

  /**
   * The commitment in the solution, if there is one, can be dispatched within the lines' limits.
   */
  IntegerSolution search(LinearProgram changed, double gap) {
    IntegerSolution fallback = IntegerSolution.without(IntegerSolution.Status.NONE_IN_TIME);
    while (true) {
      IntegerSolution found = solver.search(withLimits(changed), gap, deadline);
      if (!found.hasValues()) {
        return found.status() == IntegerSolution.Status.INFEASIBLE ? found : fallback;
      }
      double[] values = found.values();
      if (!overloads(values)) {
        return found;
      }
      if (MarketProgram.held(market, model.commitmentAt(values)).tryOptimum(solver).isPresent()) {
        fallback = found.unproven();
      }
      if (isOutOfTime()) {
        return fallback;
      }
      holdWhereFull(t -> flowsMw(values, t));
    }
  }

  Dispatch dispatch(IntegerSolution found) {
    return Dispatch.of(market, model.commitmentAt(found.values()), solver);
  }

  private boolean overloads(double[] values) {
    return IntStream.range(0, market.network().lines().isEmpty() ? 0 : market.periods())
        .anyMatch(
            t -> {
              double[] flowsMw = flowsMw(values, t);
              return nearlyFull(flowsMw).stream()
                  .anyMatch(
                      limit ->
                          limit.isBrokenBy(flowsMw)
                              && !held.getOrDefault(limit, new BitSet()).get(t));
            });
  }

  private void holdWhereFull(IntFunction<double[]> flowsMw) {
    for (int t = 0; t < market.periods(); t++) {
      for (FlowLimit limit : nearlyFull(flowsMw.apply(t))) {
        held.computeIfAbsent(limit, none -> new BitSet())
            .set(
                Math.max(0, t - NEARBY_PERIODS),
                Math.min(market.periods(), t + NEARBY_PERIODS + 1));
      }
    }
  }

  private List<FlowLimit> nearlyFull(double[] flowsMw) {
    return Stream.concat(
            grid.limitsFilled(flowsMw, NEARLY_FULL).stream(),
            grid.worstEmergencies(flowsMw, Security.NEAR).stream())
        .toList();
  }

  private double[] flowsMw(double[] values, int t) {
    double[] injectionsMw = new double[grid.busCount()];
    for (Participant each : model.market().participants()) {
      injectionsMw[market.busOf(each)] += each.side() * model.mw(each, t).valueAt(values);
    }
    links.forEach(
        (link, flow) -> {
          injectionsMw[market.network().indexOf(link.from())] -= values[flow[t]];
          injectionsMw[market.network().indexOf(link.to())] += values[flow[t]];
        });
    return grid.shiftFactors().flowsMw(injectionsMw);
  }

  private LinearProgram withLimits(LinearProgram changed) {
    LinearProgram limited = changed.copy();
    held.forEach(
        (limit, periods) ->
            periods.stream()
                .forEach(
                    t ->
                        limited.require(
                            injection(bus -> limit.share(grid.shiftFactors(), bus), t)
                                .plus(limit.flowMw(grid.shiftFactors().loopFlowsMw())),
                            -limit.limitMw(),
                            limit.limitMw())));
    return limited;
  }

  /** The first island is in balance once the whole and the others are. */
  private void balanceIslands() {
    for (int first :
        IntStream.range(1, grid.busCount()).filter(bus -> grid.reference(bus) == bus).toArray()) {
      for (int t = 0; t < market.periods(); t++) {
        program.require(injection(bus -> grid.reference(bus) == first ? 1 : 0, t), 0, 0);
      }
    }
  }

  /** What enters the lines, weighted by bus. */
  private LinearExpression injection(IntToDoubleFunction weightOfBus, int t) {
    LinearExpression sum = new LinearExpression();
    for (Participant each : model.market().participants()) {
      sum.plus(each.side() * weightOfBus.applyAsDouble(market.busOf(each)), model.mw(each, t));
    }
    links.forEach(
        (link, flow) ->
            sum.plus(
                weightOfBus.applyAsDouble(market.network().indexOf(link.to()))
                    - weightOfBus.applyAsDouble(market.network().indexOf(link.from())),
                flow[t]));
    return sum;
  }
}
