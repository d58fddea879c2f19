package org.upliftexplorer.clearing.search.large;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.upliftexplorer.clearing.Commitment;
import org.upliftexplorer.clearing.MeritOrder;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Step;
import org.upliftexplorer.market.UnitLimits;
import org.upliftexplorer.market.UnitRules;
import org.upliftexplorer.market.UnitTraits;

/**
 * A market in which identical units are one large unit, of which a whole number of shares is on.
 * That spares a search from trying each order of them (Knueven, Ostrowski and Watson, 2018).
 *
 * <p>Only those are merged for which nothing is lost by it: any counts can be dealt out to the
 * units at no more cost. Start-up tiers are taken off too, for {@link StartMatching} to put back.
 */
final class Fleets {
  private final Market market;
  private final Market merged;

  /** The units that each one of the merged market stands for, by its name. */
  private final Map<String, List<Generator>> members = new HashMap<>();

  private Fleets(Market market, Market merged, List<List<Generator>> groups) {
    this.market = market;
    this.merged = merged;
    groups.forEach(group -> members.put(group.get(0).name(), group));
  }

  /** The market as it is. */
  static Fleets none(Market market) {
    return new Fleets(market, market, market.generators().stream().map(List::of).toList());
  }

  static Fleets of(Market market) {
    Map<Boolean, List<Generator>> units =
        MeritOrder.sort(market).generators().stream()
            .collect(Collectors.partitioningBy(unit -> canMerge(market, unit)));
    List<List<Generator>> groups =
        new ArrayList<>(
            MeritOrder.twins(
                market,
                requireNonNull(units.get(true)).stream()
                    .map(unit -> withoutIdlePast(market, unit))
                    .toList()));
    requireNonNull(units.get(false)).forEach(unit -> groups.add(List.of(unit)));
    return new Fleets(
        market,
        market.withParticipants(
            groups.stream().map(group -> merge(market, group)).toList(), market.demands()),
        groups);
  }

  Market merged() {
    return merged;
  }

  List<Generator> members(Generator fleet) {
    return requireNonNull(members.get(fleet.name()));
  }

  int size(Generator fleet) {
    return members(fleet).size();
  }

  /**
   * Deals out how many of each fleet are on. The unit that stops is the one that started last of
   * those that may, so that a run of one period meets both its limits at once.
   */
  Commitment dealOut(Function<Generator, int[]> countsOf) {
    Map<String, BitSet> on = new HashMap<>();
    for (Generator fleet : merged.generators()) {
      List<Generator> units = members(fleet);
      UnitRules rules = new UnitRules(market, units.get(0));
      int[] counts = countsOf.apply(fleet);
      List<BitSet> runs = Stream.generate(BitSet::new).limit(units.size()).toList();
      int[] freeFrom = new int[units.size()];
      BitSet running = new BitSet();
      running.set(0, units.size(), fleet.initiallyOn());
      for (int t = 0; t < counts.length; t++) {
        int period = t;
        while (running.cardinality() != counts[t]) {
          boolean stopping = running.cardinality() > counts[t];
          int chosen =
              IntStream.range(0, units.size())
                  .filter(k -> running.get(k) == stopping)
                  .boxed()
                  .min(
                      Comparator.<Integer, Boolean>comparing(k -> freeFrom[k] > period)
                          .thenComparingInt(k -> stopping ? -freeFrom[k] : 0)
                          .thenComparingInt(k -> stopping ? -k : k))
                  .orElseThrow();
          running.flip(chosen);
          freeFrom[chosen] = t + (stopping ? rules.minDown() : rules.minUp());
        }
        running.stream().forEach(k -> runs.get(k).set(period));
      }
      IntStream.range(0, units.size()).forEach(k -> on.put(units.get(k).name(), runs.get(k)));
    }
    return (unit, t) -> requireNonNull(on.get(unit.name())).get(t);
  }

  /**
   * A ramp, a tier or an outage would make it matter which unit runs, and so would a named reserve
   * beside a limit on starts or stops.
   */
  private static boolean canMerge(Market market, Generator unit) {
    UnitRules rules = new UnitRules(market, unit);
    double leastLimitMw = Math.min(unit.limits().startupMaxMw(), unit.limits().shutdownMaxMw());
    return !unit.isAlwaysOn()
        && !rules.hasRamps()
        && !rules.hasTiers()
        && !unit.hasOutages()
        && (rules.reserves().isEmpty() || unit.maxMw().stream().allMatch(mw -> mw <= leastLimitMw));
  }

  /** Units that are free from the first period are alike, however long they have been so. */
  private static Generator withoutIdlePast(Market market, Generator unit) {
    UnitLimits was = unit.limits();
    return new UnitRules(market, unit).held() > 0
        ? unit
        : unit.withLimits(
            new UnitLimits(
                was.minUpHours(),
                was.minDownHours(),
                UnitLimits.NO_LIMIT,
                null,
                was.rampUpMwPerHour(),
                was.rampDownMwPerHour(),
                was.startupMaxMw(),
                was.shutdownMaxMw()));
  }

  private static Generator merge(Market market, List<Generator> group) {
    Generator unit = group.get(0);
    int count = group.size();
    if (count == 1 && !StartMatching.suits(market, unit)) {
      return unit;
    }
    UnitLimits was = unit.limits();
    UnitTraits traits = unit.traits();
    return new Generator(
        unit.name(),
        unit.minMw().map(mw -> count * mw),
        unit.maxMw().map(mw -> count * mw),
        unit.marginalCost(),
        unit.operatingCost().map(cost -> count * cost),
        count * unit.startupCostAfter(UnitLimits.NO_LIMIT),
        unit.initiallyOn(),
        unit.mustRun(),
        unit.blocks().stream().map(block -> new Step(count * block.size(), block.cost())).toList(),
        List.of(),
        new UnitLimits(
            was.minUpHours(),
            was.minDownHours(),
            was.initialHours(),
            was.initialMw() == null ? null : count * was.initialMw(),
            count * was.rampUpMwPerHour(),
            count * was.rampDownMwPerHour(),
            count * was.startupMaxMw(),
            count * was.shutdownMaxMw()),
        unit.renewable(),
        unit.bus(),
        new UnitTraits(
            traits.technology(), traits.available(), count * traits.shutdownCost(), null, null));
  }
}
