package org.upliftexplorer.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.upliftexplorer.clearing.Commitment;
import org.upliftexplorer.clearing.Prices;
import org.upliftexplorer.market.Demand;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Participant;
import org.upliftexplorer.market.Storage;

/**
 * Answers questions about a small market from its units' listed courses and a {@link PlainModel}.
 */
final class PlainMarket {
  private final Market market;
  private final Map<Generator, List<PlainCourse>> courses = new HashMap<>();

  PlainMarket(Market market) {
    this(market, unit -> PlainCourse.allOf(market, unit));
  }

  private PlainMarket(Market market, Function<Generator, List<PlainCourse>> coursesOf) {
    this.market = market;
    market.generators().forEach(unit -> courses.put(unit, coursesOf.apply(unit)));
  }

  /** Each unit has only the course that it is committed to, and none if its rules forbid that. */
  static PlainMarket held(Market market, Commitment commitment) {
    return new PlainMarket(
        market,
        unit -> {
          int bits =
              IntStream.range(0, market.periods())
                  .map(t -> commitment.isOn(unit, t) ? 1 << t : 0)
                  .sum();
          return PlainCourse.ifAllowed(market, unit, bits).stream().toList();
        });
  }

  /** The greatest surplus over every combination of courses, or minus infinity. */
  double bestSurplus() {
    return bestFrom(0, Double.NEGATIVE_INFINITY);
  }

  /** The whole market, in which each unit may mix its courses. */
  PlainModel hull() {
    PlainModel model = new PlainModel(market).withRequirements().withNetwork();
    market.participants().forEach(each -> add(model, each));
    return model;
  }

  /** A buyer's is before its bill for reserve. */
  double bestProfit(Participant participant, Prices prices) {
    return add(new PlainModel(market), participant).tradingAt(prices);
  }

  /** A mix is at least as good as any one course, so a poor mix rules out all of its courses. */
  private double bestFrom(int index, double toBeat) {
    double bound = hull().balanced();
    if (bound <= toBeat + 1e-7 || index == market.generators().size()) {
      return Math.max(bound, toBeat);
    }
    Generator unit = market.generators().get(index);
    List<PlainCourse> all = courses.get(unit);
    double best = toBeat;
    for (PlainCourse course : all) {
      courses.put(unit, List.of(course));
      best = best >= bound - 1e-7 ? best : bestFrom(index + 1, best);
    }
    courses.put(unit, all);
    return best;
  }

  private PlainModel add(PlainModel model, Participant participant) {
    if (participant instanceof Generator unit) {
      return model.withMix(unit, courses.get(unit));
    }
    return participant instanceof Storage store
        ? model.with(store)
        : model.with((Demand) participant);
  }
}
