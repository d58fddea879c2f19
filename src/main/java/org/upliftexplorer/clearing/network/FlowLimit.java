package org.upliftexplorer.clearing.network;

import org.apiguardian.api.API;
import org.upliftexplorer.tolerance.Mw;
import org.upliftexplorer.tolerance.Share;

/**
 * A limit on a line's flow in either direction, as it is or after another line is lost. Lines are
 * known by their index.
 *
 * @param lost the line that is lost, or {@link #NONE}
 * @param lostShare the share of that line's flow that moves to this one: its outage distribution
 *     factor
 */
@API(status = API.Status.INTERNAL)
public record FlowLimit(int line, int lost, double lostShare, double limitMw) {
  public static final int NONE = -1;

  static FlowLimit usual(int line, double limitMw) {
    return new FlowLimit(line, NONE, 0, limitMw);
  }

  /** The flow that it limits, given every line's. */
  public double flowMw(double[] flowsMw) {
    return flowsMw[line] + (lost == NONE ? 0 : lostShare * flowsMw[lost]);
  }

  /** What that flow gains from a MW that enters at a bus, and leaves at its island's first. */
  public double share(ShiftFactors factors, int bus) {
    double share =
        factors.share(line, bus) + (lost == NONE ? 0 : lostShare * factors.share(lost, bus));
    // The two terms often cancel, and what rounding leaves of them would be taken for a limit.
    return Math.abs(share) < Share.NO_FLOW ? 0 : share;
  }

  public boolean isBrokenBy(double[] flowsMw) {
    return Math.abs(flowMw(flowsMw)) > limitMw + (lost == NONE ? 0 : Mw.NOISE);
  }

  /** By how much some flows pass it: negative if they stay within it. */
  double excessMw(double[] flowsMw) {
    return Math.abs(flowMw(flowsMw)) - limitMw;
  }

  boolean isFilled(double[] flowsMw, double share) {
    return Math.abs(flowMw(flowsMw)) >= share * limitMw - Mw.AT_LIMIT;
  }
}
