package org.upliftexplorer.pricing.dpa;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.network.FlowLimit;
import org.upliftexplorer.clearing.network.Grid;
import org.upliftexplorer.market.Network;
import org.upliftexplorer.solver.LinearExpression;
import org.upliftexplorer.solver.LinearProgram;

/**
 * Holds the DPA's bus prices to the form that a network gives them: an energy price, plus a shadow
 * price of the right sign on each line that binds. Congestion rent is then never negative.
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
    for (FlowLimit limit : grid.limitsFilled(flowsMw, 1)) {
      int shadowPrice = shadowPrice(program, limit.flowMw(flowsMw));
      IntStream.range(0, unexplained.length)
          .forEach(
              bus -> unexplained[bus].plus(limit.share(grid.shiftFactors(), bus), shadowPrice));
    }
    IntStream.range(0, unexplained.length)
        .filter(bus -> grid.reference(bus) != bus)
        .forEach(bus -> program.require(unexplained[bus], 0, 0));
  }

  /** It has the sign of the flow, or either sign where the limit is 0. */
  private static int shadowPrice(LinearProgram program, double flowMw) {
    return program.addVariable(
        flowMw > 0 ? 0 : -LinearProgram.INFINITY, flowMw < 0 ? 0 : LinearProgram.INFINITY);
  }
}
