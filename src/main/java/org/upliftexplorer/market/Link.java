package org.upliftexplorer.market;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.tolerance.Mw;

/**
 * A lossless flow between two buses that the market chooses, such as a direct-current cable. It is
 * positive from {@code from} to {@code to}.
 *
 * @param limitMw in either direction, unless there is a reverse limit; infinite if there is none
 * @param reverseLimitMw the most from {@code to} to {@code from}, so 0 for a one-way link; null if
 *     that is {@code limitMw}
 */
public record Link(
    String name, String from, String to, double limitMw, @Nullable Double reverseLimitMw) {

  /** A link that goes equally far either way. */
  public Link(String name, String from, String to, double limitMw) {
    this(name, from, to, limitMw, null);
  }

  /** The most that it carries from {@code to} to {@code from}. */
  public double backMw() {
    return reverseLimitMw == null ? limitMw : reverseLimitMw;
  }

  /** The limit in the direction of a flow. With no flow, it is that of a way that is open. */
  @API(status = API.Status.INTERNAL)
  public double limitAlongMw(double flowMw) {
    return flowMw < -Mw.AT_LIMIT || (flowMw <= Mw.AT_LIMIT && limitMw == 0) ? backMw() : limitMw;
  }

  /** Whether a flow leaves no room for more towards {@code to}. */
  @API(status = API.Status.INTERNAL)
  public boolean bindsForth(double flowMw) {
    return flowMw >= limitMw - Mw.AT_LIMIT;
  }

  /** Whether a flow leaves no room for more towards {@code from}, as on an idle one-way link. */
  @API(status = API.Status.INTERNAL)
  public boolean bindsBack(double flowMw) {
    return -flowMw >= backMw() - Mw.AT_LIMIT;
  }

  /** Whether it carries all that it can in the direction of a flow. */
  @API(status = API.Status.INTERNAL)
  public boolean isFull(double flowMw) {
    return Math.abs(flowMw) >= limitAlongMw(flowMw) - Mw.AT_LIMIT;
  }
}
