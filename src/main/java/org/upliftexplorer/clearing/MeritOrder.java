package org.upliftexplorer.clearing;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.upliftexplorer.market.Demand;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.Storage;
import org.upliftexplorer.market.UnitLimits;
import org.upliftexplorer.market.UnitRules;

/**
 * The order in which participants enter every model and win every tie. It comes from their data
 * alone, so the order of a case's rows changes nothing.
 */
public final class MeritOrder {
  private MeritOrder() {}

  /** The same market with the cheapest generator and the highest bidder first. */
  public static Market sort(Market market) {
    Comparator<Generator> cheapestFirst = byOffer(market).thenComparing(Generator::name);
    Comparator<Demand> keenestFirst =
        Comparator.<Demand>comparingDouble(
                demand -> -total(market, t -> market.valuePerMwh(demand, t)))
            .thenComparingDouble(demand -> -total(market, demand.maxMw()::at))
            .thenComparing(Demand::name);
    return market
        .withParticipants(
            market.generators().stream().sorted(cheapestFirst).toList(),
            market.demands().stream().sorted(keenestFirst).toList())
        .withStorage(
            market.storage().stream()
                .sorted(
                    Comparator.comparingDouble(Storage::marginalCost).thenComparing(Storage::name))
                .toList());
  }

  /** Units in merit order, grouped with those that differ from them in nothing but name. */
  @API(status = API.Status.INTERNAL)
  public static List<List<Generator>> twins(Market market, List<Generator> sorted) {
    UnaryOperator<Series> inFull =
        series -> Series.generate(market.periods(), t -> series.at(t) + 0.0);
    Function<Generator, List<Object>> offer =
        unit ->
            List.of(
                inFull.apply(unit.minMw()),
                inFull.apply(unit.maxMw()),
                inFull.apply(unit.marginalCost()),
                inFull.apply(unit.operatingCost()),
                unit.startupCostAfter(UnitLimits.NO_LIMIT) + 0.0,
                unit.mustRun(),
                unit.initiallyOn(),
                unit.blocks(),
                unit.startupTiers(),
                unit.limits(),
                unit.renewable(),
                unit.bus(),
                unit.shutdownCost() + 0.0,
                inFull.apply(unit.traits().available()),
                new UnitRules(market, unit).reserves());
    return List.copyOf(
        sorted.stream()
            .collect(Collectors.groupingBy(offer, LinkedHashMap::new, Collectors.toList()))
            .values());
  }

  /** The marginal cost, averaged over any blocks. */
  private static double meanCost(Generator unit, int t) {
    double maxMw = unit.maxMw().at(t);
    return unit.blocks().isEmpty() || maxMw == 0
        ? unit.marginalCost().at(t)
        : unit.energyCostPerHour(t, maxMw) / maxMw;
  }

  private static Comparator<Generator> byOffer(Market market) {
    IdentityHashMap<Generator, Double> costs = new IdentityHashMap<>();
    market.generators().forEach(unit -> costs.put(unit, total(market, t -> meanCost(unit, t))));
    return Comparator.<Generator>comparingDouble(unit -> requireNonNull(costs.get(unit)))
        .thenComparingDouble(unit -> total(market, unit.operatingCost()::at))
        .thenComparingDouble(unit -> unit.startupCostAfter(UnitLimits.NO_LIMIT) + 0.0)
        .thenComparingDouble(unit -> -total(market, unit.maxMw()::at))
        .thenComparing(Generator::minMw, periodByPeriod(market))
        .thenComparing(Generator::maxMw, periodByPeriod(market))
        .thenComparing(Generator::marginalCost, periodByPeriod(market))
        .thenComparing(Generator::operatingCost, periodByPeriod(market))
        .thenComparingDouble(Generator::shutdownCost)
        .thenComparing(unit -> unit.traits().available(), periodByPeriod(market))
        .thenComparing(unit -> !unit.mustRun())
        .thenComparing(unit -> !unit.initiallyOn())
        // Any fixed order would do for the rest, but saved cases have their ties settled by this
        // one.
        .thenComparing(
            unit ->
                List.of(
                        unit.blocks(),
                        unit.startupTiers(),
                        unit.limits(),
                        unit.renewable(),
                        unit.bus())
                    .toString());
  }

  private static Comparator<Series> periodByPeriod(Market market) {
    return (first, second) -> {
      for (int t = 0; t < market.periods(); t++) {
        if (first.at(t) != second.at(t)) {
          return Double.compare(first.at(t), second.at(t));
        }
      }
      return 0;
    };
  }

  private static double total(Market market, IntToDoubleFunction valueAt) {
    double sum = 0;
    for (int t = 0; t < market.periods(); t++) {
      sum += valueAt.applyAsDouble(t);
    }
    return sum;
  }
}
