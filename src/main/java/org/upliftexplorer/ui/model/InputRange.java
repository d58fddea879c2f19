package org.upliftexplorer.ui.model;

import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.MarketValidator;
import org.upliftexplorer.market.Place;
import org.upliftexplorer.market.Section;
import org.upliftexplorer.market.Storage;
import org.upliftexplorer.study.Sweep;
import org.upliftexplorer.study.SweepInput;

/** The range over which the window first slides or sweeps an input. */
public final class InputRange {
  private static final double USUAL_LEAST_EFFICIENCY = 0.5;
  private static final double USUAL_MOST_DEGREES = 30;

  private InputRange() {}

  /** From zero to twice the value suits most inputs, but not those with bounds of their own. */
  public static Sweep around(Market market, Place place) {
    Sweep usual = Sweep.around(market, SweepInput.of(market, place));
    if (place.field() == Field.PHASE_SHIFT) {
      double most =
          Math.max(
              USUAL_MOST_DEGREES,
              Math.abs(market.network().lines().get(place.row()).shiftDegrees()));
      return between(usual, -most, most);
    } else if (place.field().section() != Section.STORAGE) {
      return usual;
    }
    Storage store = market.storage().get(place.row());
    Sweep bounded =
        switch (place.field()) {
          case CHARGE_EFFICIENCY, DISCHARGE_EFFICIENCY ->
              between(usual, Math.min(USUAL_LEAST_EFFICIENCY, usual.input().valueIn(market)), 1);
          case CAPACITY_MWH ->
              between(usual, Math.max(store.startMwh(), store.leastEndMwh()), usual.to());
          case MIN_MWH ->
              between(
                  usual, 0, store.initialMwh() == null ? store.capacityMwh() : store.startMwh());
          case INITIAL_MWH -> between(usual, store.minMwh(), store.capacityMwh());
          case FINAL_MWH -> between(usual, 0, store.capacityMwh());
          default -> usual;
        };
    // Near either end the final level may be out of reach, and that end then stays as usual.
    return between(
        usual,
        isAllowed(market, usual, bounded.from()) ? bounded.from() : usual.from(),
        isAllowed(market, usual, bounded.to()) ? bounded.to() : usual.to());
  }

  private static boolean isAllowed(Market market, Sweep sweep, double value) {
    return MarketValidator.problems(sweep.input().set(market, value)).isEmpty();
  }

  private static Sweep between(Sweep sweep, double from, double to) {
    return new Sweep(sweep.input(), from, to, sweep.points());
  }
}
