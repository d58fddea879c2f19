package org.upliftexplorer.market;

import org.upliftexplorer.tolerance.Mw;

/**
 * A line between two buses, by their names. A flow is positive from {@code from} to {@code to}.
 *
 * @param reactance in any unit, since only the ratios between lines matter
 * @param limitMw in either direction; infinite if there is none
 */
public record TransmissionLine(
    String name, String from, String to, double reactance, double limitMw) {
  /** Whether a flow is at the limit. */
  public boolean binds(double flowMw) {
    return Math.abs(flowMw) >= limitMw - Mw.AT_LIMIT;
  }
}
