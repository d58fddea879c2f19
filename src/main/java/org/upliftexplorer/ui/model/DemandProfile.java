package org.upliftexplorer.ui.model;

import java.util.List;
import java.util.stream.IntStream;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Place;
import org.upliftexplorer.market.Series;

/**
 * The demand that the profile chart shows and drags: one buyer's, or everyone's.
 *
 * @param buyer a row of the demand table, or {@link #EVERYONE}
 */
public record DemandProfile(Market market, int buyer) {
  public static final int EVERYONE = -1;

  public Series mw() {
    return Series.generate(
        market.periods(),
        t -> buyer == EVERYONE ? market.wantedMw(t) : market.demands().get(buyer).maxMw().at(t));
  }

  /**
   * This market's draft with one period's demand set. Everyone's is shared as it was, to the
   * nearest step, while injections stay as they are.
   */
  public CaseDraft set(CaseDraft draft, int period, double totalMw, double stepMw) {
    List<Integer> rows =
        buyer == EVERYONE
            ? IntStream.range(0, market.demands().size()).boxed().toList()
            : List.of(buyer);
    List<Integer> drawing = rows.stream().filter(row -> mwOf(row, period) >= 0).toList();
    List<Integer> moved = drawing.isEmpty() ? rows : drawing;
    double wanted = moved.stream().mapToDouble(row -> mwOf(row, period)).sum();
    double held = rows.stream().mapToDouble(row -> mwOf(row, period)).sum() - wanted;
    boolean mayInject =
        moved.stream()
            .allMatch(row -> market.demands().get(row).maxMw().stream().anyMatch(mw -> mw < 0));
    double target =
        Numbers.roundTo(mayInject ? totalMw - held : Math.max(0, totalMw - held), stepMw);
    CaseDraft changed = draft;
    double share = 0;
    for (int row : moved) {
      double given = Numbers.roundTo(share * target, stepMw);
      share += wanted == 0 ? 1.0 / moved.size() : mwOf(row, period) / wanted;
      changed =
          changed.with(
              new Place(Field.DEMAND_MW, row, period),
              Numbers.exact(
                  Numbers.roundTo(Numbers.roundTo(share * target, stepMw) - given, stepMw)));
    }
    return changed;
  }

  private double mwOf(int row, int period) {
    return market.demands().get(row).maxMw().at(period);
  }
}
