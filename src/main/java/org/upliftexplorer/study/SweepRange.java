package org.upliftexplorer.study;

import static java.util.Objects.requireNonNullElse;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.MarketValidator;
import org.upliftexplorer.market.Place;
import org.upliftexplorer.market.Storage;
import org.upliftexplorer.tolerance.Mw;

/** Chooses the first range over which to sweep an input. */
final class SweepRange {
  private static final double LEAST_EFFICIENCY = 0.5;
  private static final double MOST_DEGREES = 10;
  private static final int STEPS_IN = 20;

  private final Market market;
  private final SweepInput input;
  private final double now;

  private SweepRange(Market market, SweepInput input) {
    this.market = market;
    this.input = input;
    now = input.valueIn(market);
  }

  static Sweep around(Market market, SweepInput input) {
    SweepRange range = new SweepRange(market, input);
    return input.place(market).map(range::of).orElseGet(() -> range.upTo(range.capacityMw()));
  }

  private Sweep of(Place place) {
    return switch (place.field()) {
      case CHARGE_EFFICIENCY, DISCHARGE_EFFICIENCY -> within(Math.min(LEAST_EFFICIENCY, now), 1);
      case MIN_MWH -> {
        Storage store = market.storage().get(place.row());
        yield within(0, requireNonNullElse(store.initialMwh(), store.capacityMwh()));
      }
      case INITIAL_MWH, FINAL_MWH -> within(0, market.storage().get(place.row()).capacityMwh());
      case CAPACITY_MWH, CHARGE_MW -> within(0, now > 0 ? 2 * now : 100);
      case PHASE_SHIFT -> {
        double most = Math.max(MOST_DEGREES, Math.abs(now));
        yield within(-most, most);
      }
      // A reactance may not pass through 0.
      case REACTANCE -> now < 0 ? within(2 * now, now / 2) : upTo(2 * now);
      default -> upTo(2 * Math.abs(now));
    };
  }

  /**
   * An end that the case would refuse, such as a minimum above the maximum, is drawn in to where it
   * stands.
   */
  private Sweep upTo(double size) {
    double to = size >= 1 && Double.isFinite(size) ? size : 100;
    DoubleUnaryOperator allowed = end -> isAllowed(end) ? end : Double.isFinite(now) ? now : 1;
    return new Sweep(
        input,
        allowed.applyAsDouble(now < 0 ? -to : 0),
        allowed.applyAsDouble(to),
        Sweep.USUAL_POINTS);
  }

  /**
   * An end that the case would refuse, such as a level out of reach, is drawn in a step at a time.
   */
  private Sweep within(double from, double to) {
    DoubleUnaryOperator allowed =
        end ->
            IntStream.range(0, STEPS_IN)
                .mapToDouble(k -> Mw.withoutNoise(end + (now - end) * k / STEPS_IN))
                .filter(this::isAllowed)
                .findFirst()
                .orElse(now);
    return new Sweep(
        input, allowed.applyAsDouble(from), allowed.applyAsDouble(to), Sweep.USUAL_POINTS);
  }

  private boolean isAllowed(double value) {
    return MarketValidator.problems(input.set(market, value)).isEmpty();
  }

  /** The most that can be supplied in any period. */
  private double capacityMw() {
    return IntStream.range(0, market.periods())
        .mapToDouble(
            t ->
                market.participants().stream()
                    .filter(each -> !(each instanceof Generator unit) || unit.isAvailable(t))
                    .mapToDouble(each -> Math.max(0, each.side() * each.maxMw().at(t)))
                    .sum())
        .max()
        .orElse(0);
  }
}
