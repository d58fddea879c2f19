package org.upliftexplorer.clearing.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import org.apiguardian.api.API;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.Clearing;
import org.upliftexplorer.clearing.Relaxation;
import org.upliftexplorer.clearing.SearchLimits;
import org.upliftexplorer.clearing.formulation.Dispatch;
import org.upliftexplorer.clearing.search.large.LargeSearch;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.solver.Solver;
import org.upliftexplorer.solver.engine.SpareMemory;

/**
 * Finds other schedules that cost almost the same as a known one. Each is the best schedule of a
 * market in which every unit's cost of being on is nudged up or down at random, dispatched again at
 * the true costs. They are a sample, and the same one every time.
 */
@API(status = API.Status.INTERNAL)
public final class NearSchedules {
  private static final int WANTED = 4;
  private static final int MOST_TRIES = 6;
  private static final int MOST_TRIES_IF_LARGE = 3;

  private final ClearedMarket known;
  private final Market market;
  private final int periods;

  private NearSchedules(ClearedMarket known, int periods) {
    this.known = known;
    this.periods = periods;
    market = known.market();
  }

  /**
   * Each differs from the known schedule, and from the others, in some unit's commitment.
   *
   * @param periods how many of the first periods matter
   * @param share how much worse a schedule may be, as a share of production cost
   * @param seconds how long each search may take
   */
  public static List<ClearedMarket> of(
      ClearedMarket known, int periods, double share, double seconds, Solver solver) {
    return new NearSchedules(known, periods).find(share, seconds, solver);
  }

  private List<ClearedMarket> find(double share, double seconds, Solver solver) {
    long choices =
        market.generators().stream().filter(unit -> !unit.isAlwaysOn()).count() * periods;
    double cost = Math.max(1, Math.abs(known.productionCost()));
    double nudge = share * cost / Math.sqrt((double) choices) / market.periodHours();
    int tries = choices == 0 ? 0 : market.isLarge() ? MOST_TRIES_IF_LARGE : MOST_TRIES;
    SearchLimits each =
        new SearchLimits(market.isLarge() ? share : share / 2, seconds, false, market.isLarge());
    Commitments commitments = new Commitments(market, solver);
    List<ClearedMarket> found = new ArrayList<>(List.of(known));
    for (int seed = 0; seed < tries && found.size() <= WANTED; seed++) {
      Market nudged = nudged(nudge, seed);
      if (market.isLarge()) {
        SpareMemory.release();
      }
      if (!(Clearing.clear(nudged, new Relaxation(nudged), each, solver, LargeSearch.NO_LISTENER)
          instanceof ClearedMarket best)) {
        continue;
      }
      if (found.stream()
          .anyMatch(earlier -> commitments.areSame(earlier.schedule(), best.schedule(), periods))) {
        nudge *= 3;
        continue;
      }
      ClearedMarket other =
          known.with(market, Dispatch.of(market, best.schedule(), solver).schedule());
      double worse = known.surplus() - other.surplus();
      if (worse > share * cost) {
        nudge /= 2;
      } else {
        found.add(
            new ClearedMarket(
                market, other.schedule(), true, Math.max(0, known.gapMoney() + worse) / cost));
      }
    }
    return found.subList(1, found.size());
  }

  private Market nudged(double mostPerHour, int seed) {
    return market.withParticipants(
        market.generators().stream()
            .map(unit -> unit.isAlwaysOn() ? unit : nudged(unit, mostPerHour, seed))
            .toList(),
        market.demands());
  }

  /**
   * Units that are alike get the same nudges, so that a search can still merge them. An operating
   * cost cannot be negative, so the marginal cost takes what it cannot.
   */
  private Generator nudged(Generator unit, double mostPerHour, int seed) {
    SplittableRandom random =
        new SplittableRandom(
            Objects.hash(
                seed, unit.minMw(), unit.maxMw(), unit.marginalCost(), unit.operatingCost()));
    double lasting = random.nextDouble(-0.5, 0.5);
    Series perHour =
        Series.generate(
            market.periods(),
            t ->
                unit.operatingCost().at(t)
                    + (t < periods ? mostPerHour * (lasting + random.nextDouble(-0.5, 0.5)) : 0));
    return unit.withCosts(
        Series.generate(
            market.periods(),
            t ->
                unit.marginalCost().at(t)
                    + Math.min(0, perHour.at(t)) / Math.max(1, unit.maxMw().at(t))),
        perHour.map(each -> Math.max(0, each)));
  }
}
