package org.upliftexplorer.pricing.dpa;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.network.FlowLimit;
import org.upliftexplorer.clearing.network.Grid;
import org.upliftexplorer.market.Link;
import org.upliftexplorer.market.Network;
import org.upliftexplorer.solver.LinearExpression;
import org.upliftexplorer.solver.LinearProgram;

/**
 * Holds the DPA's bus prices to the form that a network gives them: an energy price, plus a shadow
 * price of the right sign on each limit that binds: of a line, of a line after a loss, or of a
 * link. Congestion rent is then never negative, unless a phase shift forces a flow.
 */
final class NetworkForm {
  private NetworkForm() {}

  /** {@code priceAt} gives a bus's price, in any one unit. */
  static void require(
      LinearProgram program, ClearedMarket cleared, int t, IntFunction<LinearExpression> priceAt) {
    Network network = cleared.market().network();
    Grid grid = Grid.of(network);
    double[] flowsMw = cleared.schedule().flowsMw(network, t);
    LinearExpression[] unexplained = new LinearExpression[grid.busCount()];
    Arrays.setAll(
        unexplained,
        bus ->
            new LinearExpression()
                .plus(1, priceAt.apply(bus))
                .plus(-1, priceAt.apply(grid.reference(bus))));
    for (FlowLimit limit : grid.binding(flowsMw)) {
      double flowMw = limit.flowMw(flowsMw);
      int shadowPrice = shadowPrice(program, flowMw >= 0, flowMw <= 0);
      IntStream.range(0, unexplained.length)
          .forEach(
              bus -> unexplained[bus].plus(limit.share(grid.shiftFactors(), bus), shadowPrice));
    }
    IntStream.range(0, unexplained.length)
        .filter(bus -> grid.reference(bus) != bus)
        .forEach(bus -> program.require(unexplained[bus], 0, 0));
    for (Link link : network.links()) {
      double flowMw = cleared.schedule().flowMw(link).at(t);
      LinearExpression rise =
          new LinearExpression()
              .plus(1, priceAt.apply(network.indexOf(link.to())))
              .plus(-1, priceAt.apply(network.indexOf(link.from())));
      boolean forth = link.bindsForth(flowMw);
      boolean back = link.bindsBack(flowMw);
      program.require(
          forth || back ? rise.plus(-1, shadowPrice(program, forth, back)) : rise, 0, 0);
    }
  }

  /** It may be positive if the limit binds forwards, and negative if it binds backwards. */
  private static int shadowPrice(LinearProgram program, boolean forth, boolean back) {
    return program.addVariable(
        back ? -LinearProgram.INFINITY : 0, forth ? LinearProgram.INFINITY : 0);
  }
}
