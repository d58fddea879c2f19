package org.upliftexplorer.io.tables.assembly;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.upliftexplorer.io.tables.time.Horizon;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.Storage;

/**
 * The few figures that make a misreading plain. While a question is open they follow its first
 * answer.
 *
 * @param availablePeriods how many the tables have, of which the user may have kept some
 * @param firstPeriod as the file names it, or nothing
 */
public record Summary(
    int units,
    double capacityMw,
    double leastCost,
    double greatestCost,
    int buyers,
    double peakMw,
    int periods,
    int availablePeriods,
    double periodMinutes,
    String firstPeriod,
    String lastPeriod,
    int buses,
    int lines,
    int links,
    int contingencies,
    int stores,
    double storedMwh,
    int reserves,
    String currency) {

  static final Summary NONE =
      new Summary(0, 0, 0, 0, 0, 0, 0, 0, 0, "", "", 0, 0, 0, 0, 0, 0, 0, "");

  /** The market may be unsound, and what is not a number in it is passed over. */
  static Summary of(Market market, Horizon horizon) {
    List<Series> demands = market.demands().stream().map(buyer -> buyer.maxMw()).toList();
    DoubleSummaryStatistics costs =
        market.generators().stream()
            .flatMapToDouble(
                unit ->
                    unit.blocks().isEmpty()
                        ? unit.marginalCost().stream()
                        : unit.blocks().stream().mapToDouble(block -> block.cost()))
            .filter(Double::isFinite)
            .summaryStatistics();
    int periods = horizon.periods();
    return new Summary(
        market.generators().size(),
        market.generators().stream().mapToDouble(unit -> peak(List.of(unit.maxMw()))).sum(),
        costs.getCount() == 0 ? 0 : costs.getMin(),
        costs.getCount() == 0 ? 0 : costs.getMax(),
        demands.size(),
        peak(demands),
        market.periods(),
        horizon.available(),
        market.periodMinutes(),
        periods == 0 ? "" : horizon.label(0).text(),
        periods == 0 ? "" : horizon.label(periods - 1).text(),
        market.network().buses().size(),
        market.network().lines().size(),
        market.network().links().size(),
        market.network().contingencies().size(),
        market.storage().size(),
        market.storage().stream().mapToDouble(Storage::capacityMwh).filter(Double::isFinite).sum(),
        market.reserves().size(),
        market.currency());
  }

  /** The greatest of their sums in any period. */
  private static double peak(List<Series> all) {
    double[] sums = new double[all.stream().mapToInt(Series::size).max().orElse(0)];
    for (Series series : all) {
      for (int t = 0; t < sums.length; t++) {
        double value = series.at(Math.min(t, series.size() - 1));
        sums[t] += Double.isFinite(value) ? value : 0;
      }
    }
    double peak = 0;
    for (double sum : sums) {
      peak = Math.max(peak, sum);
    }
    return peak;
  }
}
