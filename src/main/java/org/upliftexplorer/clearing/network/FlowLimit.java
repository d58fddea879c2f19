package org.upliftexplorer.clearing.network;

import org.apiguardian.api.API;
import org.upliftexplorer.tolerance.Mw;

/** A limit on a line's flow, in either direction. The line is known by its index. */
@API(status = API.Status.INTERNAL)
public record FlowLimit(int line, double limitMw) {
  /** The flow that it limits, given every line's. */
  public double flowMw(double[] flowsMw) {
    return flowsMw[line];
  }

  /** What that flow gains from a MW that enters at a bus, and leaves at its island's first. */
  public double share(ShiftFactors factors, int bus) {
    return factors.share(line, bus);
  }

  public boolean isBrokenBy(double[] flowsMw) {
    return Math.abs(flowMw(flowsMw)) > limitMw;
  }

  boolean isFilled(double[] flowsMw, double share) {
    return Math.abs(flowMw(flowsMw)) >= share * limitMw - Mw.AT_LIMIT;
  }
}
