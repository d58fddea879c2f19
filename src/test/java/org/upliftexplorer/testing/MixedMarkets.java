package org.upliftexplorer.testing;

import static org.upliftexplorer.testing.RandomMarkets.pick;
import static org.upliftexplorer.testing.RandomMarkets.series;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.upliftexplorer.market.Allocation;
import org.upliftexplorer.market.Conditioning;
import org.upliftexplorer.market.Demand;
import org.upliftexplorer.market.Direction;
import org.upliftexplorer.market.DpaSettings;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Link;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Network;
import org.upliftexplorer.market.Participant;
import org.upliftexplorer.market.Reserve;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.Step;
import org.upliftexplorer.market.Storage;
import org.upliftexplorer.market.TransmissionLine;
import org.upliftexplorer.market.UnitLimits;
import org.upliftexplorer.market.UnitTraits;

/** Invented markets that mix the inputs of case format 2 with every limit of format 1. */
public final class MixedMarkets {
  private static final double NONE = UnitLimits.NO_LIMIT;

  private final SplittableRandom random;
  private final boolean isLong;
  private final int periods;
  private final double minutes;
  private final List<String> buses;

  private MixedMarkets(long seed) {
    random = new SplittableRandom(seed);
    isLong = seed % 5 == 4;
    int busCount = isLong ? 0 : (int) pick(random, 0, 0, 0, 2, 3, 4);
    buses = IntStream.range(0, busCount).mapToObj(bus -> "B" + bus).toList();
    periods = isLong ? 7 : 1 + random.nextInt(busCount == 0 ? 5 : 3);
    minutes = pick(random, 60, 60, 30, 120);
  }

  /**
   * Up to 4 units, 2 stores, 3 reserves, 4 buses and 5 periods, in round numbers that often tie.
   * Every fifth has 7 periods and fewer units, for long runs between outages.
   */
  public static Market of(long seed) {
    return new MixedMarkets(seed).market("Mixed " + seed);
  }

  /**
   * A day-like market on a ring of 6 buses, with a store, reserves, outages, a link, a phase shift
   * and every contingency. It is large from 1,501 unit-periods.
   */
  public static Market daily(int unitCount, int periods, long seed) {
    Market market =
        RandomMarkets.onNetwork(
            RandomMarkets.dailyWithLimits(unitCount, periods, seed)
                .withSheddableDemand(any -> true),
            6,
            seed,
            0.6,
            0.9);
    double mw = Math.rint(0.03 * market.wantedMw(0));
    List<Generator> units = new ArrayList<>(market.generators());
    for (int g = 0; g < unitCount; g += 5) {
      int out = g % periods;
      Series available = Series.generate(periods, t -> t == out ? 0 : 1);
      units.set(g, units.get(g).withTraits(new UnitTraits("", available, 200, null, null)));
    }
    List<TransmissionLine> lines = new ArrayList<>(market.network().lines());
    lines.add(new TransmissionLine("Shifter", "Bus 1", "Bus 4", 0.2, 8 * mw, 5, 9 * mw, true));
    List<Step> shortage = List.of(new Step(mw / 2, 5), new Step(NONE, 300));
    return market
        .withParticipants(units, market.demands())
        .withStorage(
            List.of(
                new Storage("Store", "Bus 2", "", mw, mw, 4 * mw, 0, 2 * mw, null, 0.9, 0.9, 1)))
        .withReserves(
            List.of(
                new Reserve(
                    "Up",
                    Series.constant(mw),
                    Direction.UP,
                    10,
                    List.of("Bus 1", "Bus 2"),
                    List.of(),
                    shortage),
                new Reserve(
                    "Down",
                    Series.constant(mw),
                    Direction.DOWN,
                    10,
                    List.of(),
                    List.of(),
                    List.of())))
        .withNetwork(
            new Network(
                market.network().buses(),
                lines,
                List.of(new Link("Link", "Bus 0", "Bus 3", mw)),
                lines.stream().map(TransmissionLine::name).toList(),
                100));
  }

  private Market market(String name) {
    List<Generator> units = units();
    List<Storage> stores = IntStream.range(0, count(0, 1, 1, 2)).mapToObj(this::store).toList();
    List<String> sellers =
        Stream.<Participant>concat(units.stream(), stores.stream()).map(Participant::name).toList();
    return new Market(
        name,
        "",
        periods,
        minutes,
        "$",
        1000,
        units,
        demands(),
        new DpaSettings(
            any(List.of(Conditioning.values())),
            pick(random, 0.01, 0.01, 300),
            pick(random, 0.01, 0.01, 300),
            any(List.of(Allocation.values()))),
        oneIn(4) ? series(random, periods, 0, 5, 5) : Series.ZERO,
        buses.isEmpty() ? Network.NONE : network(),
        stores,
        IntStream.range(0, count(0, 0, 1, 2, 3)).mapToObj(r -> reserve(r, sellers)).toList(),
        "");
  }

  private List<Generator> units() {
    List<Generator> units = new ArrayList<>();
    for (int g = 0, count = isLong ? 1 : count(1, 2, 2, 3); g < count; g++) {
      if (g > 0 && oneIn(6)) {
        Generator twin = units.get(0);
        units.add(RandomMarkets.copy(twin, "G" + g, twin.bus()).withTraits(twin.traits()));
      } else {
        Generator unit = RandomMarkets.limitedUnit(random, periods, minutes);
        units.add(
            RandomMarkets.copy(oneIn(4) ? unit.withLimits(UnitLimits.NONE) : unit, "G" + g, bus())
                .withTraits(traits(pick(random, 0, 0, 80))));
      }
    }
    if (!oneIn(4)) {
      double ramp = pick(random, NONE, NONE, 20);
      units.add(
          new Generator(
              "Spare",
              Series.ZERO,
              series(random, periods, 20, 30, 60),
              series(random, periods, -20, 0, 45, 70),
              Series.ZERO,
              0,
              random.nextBoolean(),
              false,
              List.of(),
              List.of(),
              new UnitLimits(
                  pick(random, 0, 0, 2), pick(random, 0, 0, 2), NONE, null, ramp, ramp, NONE, NONE),
              oneIn(3),
              bus(),
              traits(0)));
    }
    return units;
  }

  private UnitTraits traits(double shutdownCost) {
    Series available =
        oneIn(isLong ? 2 : 3)
            ? Series.generate(periods, t -> oneIn(isLong ? 5 : 3) ? 0 : 1)
            : Series.constant(1);
    return new UnitTraits("", available, shutdownCost, null, null);
  }

  private List<Demand> demands() {
    List<Demand> demands = new ArrayList<>();
    for (int d = 0, count = count(1, 1, 2); d < count; d++) {
      demands.add(
          new Demand(
              "D" + d,
              Series.generate(periods, t -> pick(random, 0, 10, 20, 30, 50)),
              series(random, periods, 15, 60, 200),
              random.nextBoolean() ? null : 0.5,
              bus()));
    }
    if (random.nextBoolean()) {
      demands.add(
          new Demand(
              "Fixed",
              Series.generate(periods, t -> pick(random, -10, -5, 0, 5, 10, 20)),
              null,
              null,
              bus()));
    }
    return demands;
  }

  private Storage store(int index) {
    double chargeMw = pick(random, 0, 5, 10, 10, 20);
    double capacityMwh = pick(random, 5, 10, 20, 40);
    double minMwh = pick(random, 0, 0, 2);
    double initialMwh = pick(random, minMwh, capacityMwh / 2, capacityMwh);
    double higherMwh = Math.min(capacityMwh, initialMwh + chargeMw / 4);
    return new Storage(
        "S" + index,
        bus(),
        "",
        chargeMw,
        pick(random, 0, 5, 10, 10, 20),
        capacityMwh,
        minMwh,
        initialMwh,
        random.nextBoolean() ? null : pick(random, 0, higherMwh),
        pick(random, 1, 0.8, 0.5),
        pick(random, 1, 1, 0.8),
        pick(random, 0, 0, 3));
  }

  private Reserve reserve(int index, List<String> sellers) {
    return new Reserve(
        "R" + index,
        series(random, periods, 0, 3, 5, 10, 20),
        oneIn(3) ? Direction.DOWN : Direction.UP,
        pick(random, NONE, NONE, 10, 30),
        oneIn(3) ? most(buses) : List.of(),
        oneIn(3) ? most(sellers) : List.of(),
        any(
            List.of(
                List.of(),
                List.of(new Step(4, 10)),
                List.of(new Step(NONE, 25)),
                List.of(new Step(NONE, 500)),
                List.of(new Step(2, 0), new Step(5, 40), new Step(NONE, 300)),
                List.of(new Step(4, 8), new Step(30, 90)))));
  }

  /** A ring with chords. No sum of these reactances, or of their inverses, comes to 0. */
  private Network network() {
    List<TransmissionLine> lines = new ArrayList<>();
    for (int l = 0, count = buses.size() + count(-1, 0, 0, 1, 2); l < count; l++) {
      int from = l % buses.size();
      double limitMw = pick(random, 5, 10, 20, 30, NONE);
      lines.add(
          new TransmissionLine(
              "L" + l,
              buses.get(from),
              l < buses.size() ? buses.get((from + 1) % buses.size()) : otherThan(from),
              l == 1 && oneIn(3) ? -0.023 : pick(random, 0.1, 0.1, 0.2, 0.4),
              limitMw,
              oneIn(8) ? pick(random, -1, 0.5) : 0,
              oneIn(2) ? null : pick(random, 1.5 * limitMw, 1.5 * limitMw, 15, NONE),
              !oneIn(8)));
    }
    List<Link> links = new ArrayList<>();
    for (int k = 0, count = count(0, 0, 1, 2); k < count; k++) {
      int from = random.nextInt(buses.size());
      // Those from the first two buses are one-way and lopsided.
      links.add(
          new Link(
              "K" + k,
              buses.get(from),
              otherThan(from),
              pick(random, 0, 5, 10, NONE),
              from < 2 ? Double.valueOf(3 * from) : null));
    }
    List<String> lost = most(lines.stream().map(TransmissionLine::name).toList());
    return new Network(buses, lines, links, oneIn(3) ? List.of() : lost, pick(random, 100, 50));
  }

  private String bus() {
    return buses.isEmpty() ? "" : any(buses);
  }

  private String otherThan(int bus) {
    return buses.get((bus + 1 + random.nextInt(buses.size() - 1)) % buses.size());
  }

  private List<String> most(List<String> names) {
    return names.stream().filter(name -> !oneIn(3)).toList();
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private int count(double... choices) {
    return (int) pick(random, choices);
  }

  private boolean oneIn(int chances) {
    return random.nextInt(chances) == 0;
  }
}
