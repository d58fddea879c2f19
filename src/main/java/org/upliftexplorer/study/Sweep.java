package org.upliftexplorer.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.MarketValidator;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Words;

/** Evenly spaced values of one input, both ends included. */
public record Sweep(SweepInput input, double from, double to, int points) {
  public static final int MOST_POINTS = 2000;
  public static final int USUAL_POINTS = 101;

  /**
   * A first range to try: up to full capacity for total demand, between its own bounds for an input
   * that has some, and else from zero to twice the value.
   */
  public static Sweep around(Market market, SweepInput input) {
    return SweepRange.around(market, input);
  }

  public double value(int point) {
    return BigDecimal.valueOf(from + (to - from) * point / (points - 1))
        .round(new MathContext(12))
        .setScale(12, RoundingMode.HALF_UP)
        .doubleValue();
  }

  /**
   * Why it cannot be run on a market, if it cannot. A point that is merely infeasible is no reason.
   */
  public Optional<String> problem(Market market) {
    if (!input.existsIn(market)) {
      return Optional.of("this case has no input \"" + Words.shorten(input.id(), 60) + "\"");
    } else if (!(Double.isFinite(from) && Double.isFinite(to) && from < to)) {
      return Optional.of(
          "the range must start below its end, but runs from "
              + Numbers.exact(from)
              + " to "
              + Numbers.exact(to));
    } else if (input.equals(SweepInput.TOTAL_DEMAND) && from < 0) {
      return Optional.of(
          "at " + Numbers.exact(from) + " the case is not valid. Total demand cannot be negative");
    } else if (points < 2 || points > MOST_POINTS) {
      return Optional.of("the number of points must be from 2 to " + Numbers.brief(MOST_POINTS));
    }
    DoubleStream telling =
        from < 0 && to > 0 ? DoubleStream.of(from, to, 0) : DoubleStream.of(from, to);
    return telling
        .boxed()
        .flatMap(
            value ->
                MarketValidator.problems(input.set(market, value)).stream()
                    .map(
                        problem ->
                            "at "
                                + Numbers.exact(value)
                                + " the case is not valid. "
                                + problem.describe(market)))
        .findFirst();
  }
}
