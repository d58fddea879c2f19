package org.upliftexplorer.clearing;

import org.apiguardian.api.API;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.solver.Solver;

/**
 * Why a market has no schedule.
 *
 * @param infeasible true if there is none, and false if none was found in time
 */
public record NoSchedule(boolean infeasible, String message) implements ClearingResult {
  @API(status = API.Status.INTERNAL)
  public static NoSchedule inTime(SearchLimits limits, Solver solver) {
    return new NoSchedule(
        false,
        solver.cancellation().isSearchStopped()
            ? "the search was stopped before it had found a schedule"
            : "no schedule was found within the time limit of "
                + Numbers.brief(limits.seconds())
                + " s, though one may exist");
  }
}
