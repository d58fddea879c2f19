package org.upliftexplorer.clearing.network;

import org.apiguardian.api.API;
import org.upliftexplorer.solver.LinearExpression;

/** One period's flows within a program. */
@API(status = API.Status.INTERNAL)
public interface PeriodFlows {
  /** What the lines bring to a bus, net. */
  LinearExpression into(int bus);

  /** The flow that a limit holds. */
  LinearExpression flow(FlowLimit limit);

  /** Every line's flow in a solution. */
  double[] flowsMw(double[] values);
}
