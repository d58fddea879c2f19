package org.upliftexplorer.market;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.upliftexplorer.tolerance.Mw;

/**
 * A line between two buses, by their names. A flow is positive from {@code from} to {@code to}.
 *
 * @param reactance in any unit, since only the ratios between lines matter; per unit if any line
 *     shifts its phase. A series capacitor's is negative
 * @param limitMw in either direction; infinite if there is none
 * @param emergencyLimitMw its limit after another line is lost, or null for the usual one
 */
public record TransmissionLine(
    String name,
    String from,
    String to,
    double reactance,
    double limitMw,
    double shiftDegrees,
    @Nullable Double emergencyLimitMw,
    boolean inService) {
  /** A line of case format 1. */
  public TransmissionLine(String name, String from, String to, double reactance, double limitMw) {
    this(name, from, to, reactance, limitMw, 0, null, true);
  }

  /** Its limit after another line is lost. */
  public double limitAfterLossMw() {
    return requireNonNullElse(emergencyLimitMw, limitMw);
  }

  /** Whether a flow is at the limit. */
  public boolean binds(double flowMw) {
    return inService && Math.abs(flowMw) >= limitMw - Mw.AT_LIMIT;
  }
}
