package org.upliftexplorer.clearing.network;

import java.util.Arrays;
import org.apiguardian.api.API;
import org.upliftexplorer.solver.LinearExpression;
import org.upliftexplorer.solver.LinearProgram;

/** One period's flows and angles within a program, with every line's usual limit. */
@API(status = API.Status.INTERNAL)
public final class FlowRows implements PeriodFlows {
  private final int[] flows;
  private final LinearExpression[] into;

  /** Lines without a limit are held within {@code widestMw}, which may be infinite. */
  public FlowRows(LinearProgram program, Grid grid, double widestMw) {
    LinearExpression[] angles = new LinearExpression[grid.busCount()];
    Arrays.setAll(
        angles,
        bus ->
            grid.reference(bus) == bus
                ? new LinearExpression()
                : LinearExpression.of(
                    program.addVariable(-LinearProgram.INFINITY, LinearProgram.INFINITY)));
    into = new LinearExpression[angles.length];
    Arrays.setAll(into, bus -> new LinearExpression());
    flows = new int[grid.branches().size()];
    for (int l = 0; l < flows.length; l++) {
      Grid.Branch line = grid.branches().get(l);
      if (!line.line().inService()) {
        flows[l] = program.addVariable(0, 0);
        continue;
      }
      double limitMw = Double.isFinite(line.line().limitMw()) ? line.line().limitMw() : widestMw;
      flows[l] = program.addVariable(-limitMw, limitMw);
      program.require(
          new LinearExpression()
              .plus(line.reactance(), flows[l])
              .plus(-line.reactance() * line.offsetMw())
              .plus(-1, angles[line.from()])
              .plus(1, angles[line.to()]),
          0,
          0);
      into[line.from()].plus(-1, flows[l]);
      into[line.to()].plus(1, flows[l]);
    }
  }

  public LinearExpression flow(int line) {
    return LinearExpression.of(flows[line]);
  }

  @Override
  public LinearExpression flow(FlowLimit limit) {
    return limit.lost() == FlowLimit.NONE
        ? flow(limit.line())
        : flow(limit.line()).plus(limit.lostShare(), flows[limit.lost()]);
  }

  @Override
  public LinearExpression into(int bus) {
    return into[bus];
  }

  @Override
  public double[] flowsMw(double[] values) {
    return Arrays.stream(flows).mapToDouble(flow -> values[flow]).toArray();
  }
}
