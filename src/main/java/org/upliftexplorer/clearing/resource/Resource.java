package org.upliftexplorer.clearing.resource;

import java.util.Map;
import org.apiguardian.api.API;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.Prices;
import org.upliftexplorer.solver.Solver;

/**
 * Anything that takes positions in a market's products: a participant, a reserve requirement or the
 * network. Programs, settlement and the convex hull work through this, and never ask its kind.
 */
@API(status = API.Status.INTERNAL)
public interface Resource {
  /** Writes its variables, rows, costs and positions into a program. */
  void addTo(Formulation formulation);

  /** What it does in a schedule. */
  Plan scheduled(ClearedMarket cleared);

  /**
   * Its most profitable plan alone, if it takes these prices as given and keeps only its own
   * limits.
   */
  Plan best(Prices prices, Solver solver);

  /** The positions that the market passes on to it, whatever it plans. */
  default Plan passedOn(ClearedMarket cleared) {
    return Plan.NONE;
  }

  /** The part of its scheduled positions that it is never made whole for. */
  default Plan atOwnRisk(ClearedMarket cleared) {
    return Plan.NONE;
  }

  /** What it is paid or billed for. */
  default Plan settled(ClearedMarket cleared) {
    return scheduled(cleared).and(passedOn(cleared));
  }

  /** The parts of its scheduled cost, by their names for people. */
  default Map<String, Double> costParts(ClearedMarket cleared) {
    return Map.of();
  }
}
