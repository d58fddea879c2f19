package org.upliftexplorer.clearing.network;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.apiguardian.api.API;
import org.upliftexplorer.solver.LinearExpression;
import org.upliftexplorer.solver.LinearProgram;
import org.upliftexplorer.tolerance.Numerics;

/**
 * One period of a large network within a program: what enters the lines at each bus, and a row that
 * balances each island. It has no limits until {@link Security} adds them, by shift factors.
 */
@API(status = API.Status.INTERNAL)
public final class InjectionRows implements PeriodFlows {
  /**
   * A limit's row is multiplied by this. An engine drops the smallest shift factors, and over
   * thousands of buses those would otherwise add up to an overload that the audit sees.
   */
  static final double ROW_SCALE = 16;

  private final ShiftFactors factors;
  private final int[] injections;

  public InjectionRows(LinearProgram program, Grid grid) {
    factors = grid.shiftFactors();
    injections = new int[grid.busCount()];
    Map<Integer, LinearExpression> islands = new TreeMap<>();
    for (int bus = 0; bus < injections.length; bus++) {
      injections[bus] = program.addVariable(-LinearProgram.INFINITY, LinearProgram.INFINITY);
      islands
          .computeIfAbsent(grid.reference(bus), first -> new LinearExpression())
          .plus(1, injections[bus]);
    }
    islands.values().forEach(total -> program.require(total, 0, 0));
  }

  @Override
  public LinearExpression into(int bus) {
    return new LinearExpression().plus(-1, injections[bus]);
  }

  @Override
  public LinearExpression flow(FlowLimit limit) {
    LinearExpression flow = LinearExpression.constant(limit.flowMw(factors.loopFlowsMw()));
    for (int bus = 0; bus < injections.length; bus++) {
      double share = limit.share(factors, bus);
      flow.plus(
          ROW_SCALE * Math.abs(share) > Numerics.LEAST_COEFFICIENT ? share : 0, injections[bus]);
    }
    return flow;
  }

  @Override
  public double[] flowsMw(double[] values) {
    return factors.flowsMw(Arrays.stream(injections).mapToDouble(bus -> values[bus]).toArray());
  }
}
