package org.upliftexplorer.io.formats.pypsa;

import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.formats.Substitutions;

/**
 * The capacity of each component. A market builds nothing, so an extendable one keeps what PyPSA
 * chose for it, or what it has now if the network was never optimized.
 */
final class Capacities {
  private final Substitutions substitutions;
  private final boolean optimized;
  private boolean undecided;

  Capacities(NetworkFiles files, Substitutions substitutions) throws CaseException {
    this.substitutions = substitutions;
    boolean any = false;
    for (Kind kind : Kind.values()) {
      for (Component part : files.all(kind)) {
        any |= part.bound(kind.nominal + "_opt", 0) > 0;
      }
    }
    optimized = any;
  }

  /** It may be infinite. */
  double of(Component part) throws CaseException {
    String nominal = part.kind().nominal;
    double now = part.bound(nominal, 0);
    if (now < 0) {
      throw part.row().error(nominal, "cannot be negative");
    } else if (!isExtendable(part)) {
      return now;
    } else if (!part.row().isBlank(nominal + "_set")) {
      return part.row().amount(nominal + "_set");
    } else if (optimized) {
      substitutions.add(
          "Extendable " + part.kind().noun,
          "It has the capacity that PyPSA chose, " + nominal + "_opt. Capital costs are left out.",
          part.name());
      return Math.max(0, part.row().number(nominal + "_opt", 0));
    }
    undecided = true;
    substitutions.add(
        "Extendable " + part.kind().noun,
        "Nothing is built: it keeps its "
            + nominal
            + ", brought within "
            + nominal
            + "_min and "
            + nominal
            + "_max. Capital costs are left out.",
        part.name());
    return Math.max(
        part.row().amount(nominal + "_min", 0),
        Math.min(now, part.bound(nominal + "_max", Double.POSITIVE_INFINITY)));
  }

  boolean isExtendable(Component part) throws CaseException {
    return part.flag(part.kind().nominal + "_extendable", false);
  }

  /** Whether some capacity that was asked for is still for PyPSA to choose. */
  boolean areUndecided() {
    return undecided;
  }
}
