package org.upliftexplorer.market;

import org.apiguardian.api.API;

/** Frees the commitments of a market whose units were all made to run. */
@API(status = API.Status.INTERNAL)
public final class MustRun {
  private MustRun() {}

  /** How many units must run. */
  public static long count(Market market) {
    return market.generators().stream().filter(Generator::mustRun).count();
  }

  /** The same market, in which no unit must run. */
  public static Market cleared(Market market) {
    return market.withParticipants(
        market.generators().stream().map(MustRun::cleared).toList(), market.demands());
  }

  private static Generator cleared(Generator unit) {
    return new Generator(
        unit.name(),
        unit.minMw(),
        unit.maxMw(),
        unit.marginalCost(),
        unit.operatingCost(),
        unit.startupCost(),
        unit.initiallyOn(),
        false,
        unit.blocks(),
        unit.startupTiers(),
        unit.limits(),
        unit.renewable(),
        unit.bus(),
        unit.traits());
  }

  /** What the user is told once this many units have been freed. */
  public static String note(long freed) {
    return freed == 0
        ? "No unit must run, so the commitments were free already."
        : "The commitments are freed: Must run is cleared for "
            + Words.count(freed, "unit")
            + ", and the market chooses which are on.";
  }
}
