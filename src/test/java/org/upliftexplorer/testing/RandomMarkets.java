package org.upliftexplorer.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.upliftexplorer.market.Allocation;
import org.upliftexplorer.market.Conditioning;
import org.upliftexplorer.market.Demand;
import org.upliftexplorer.market.DpaSettings;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Network;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.Step;
import org.upliftexplorer.market.TransmissionLine;
import org.upliftexplorer.market.UnitLimits;
import org.upliftexplorer.study.SweepInput;

/** Invented markets, each made from a seed. */
public final class RandomMarkets {
  private RandomMarkets() {}

  /**
   * Up to 4 units and 3 periods. Round numbers from short lists make ties, twins and exact fits
   * common, since that is where prices stop being unique.
   */
  public static Market small(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int periods = 1 + random.nextInt(3);
    List<Generator> units = new ArrayList<>();
    for (int g = 0, count = 1 + random.nextInt(4); g < count; g++) {
      Generator like = g > 0 && random.nextInt(5) == 0 ? units.get(g - 1) : unit(random, periods);
      units.add(copy(like, "G" + g, ""));
    }
    List<Demand> demands = new ArrayList<>();
    for (int d = 0, count = 1 + random.nextInt(3); d < count; d++) {
      demands.add(
          new Demand(
              "D" + d,
              Series.generate(periods, t -> pick(random, 0, 10, 20, 20, 30, 40, 47.5)),
              random.nextInt(3) == 0 ? null : series(random, periods, 20, 30, 35, 50, 80, 200),
              random.nextBoolean() ? null : pick(random, 0.1, -0.5, 2)));
    }
    DpaSettings dpa =
        new DpaSettings(
            List.of(Conditioning.values()).get(random.nextInt(2)),
            pick(random, 0, 0.01, 0.01, 300, 600, 10_000),
            pick(random, 0, 0.01, 0.01, 300, 10_000),
            List.of(Allocation.values()).get(random.nextInt(3)));
    return new Market(
        "Seed " + seed,
        "",
        periods,
        pick(random, 60, 60, 60, 15),
        "$",
        pick(random, 10_000, 10_000, 45),
        units,
        demands,
        dpa);
  }

  /**
   * Up to 3 units and 4 periods with every kind of limit. Times are fractional or longer than the
   * horizon, periods are not always hours, and every MW is a multiple of 10, so that enumeration is
   * exact.
   */
  public static Market limited(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int periods = 2 + random.nextInt(3);
    double minutes = pick(random, 60, 60, 30);
    List<Generator> units = new ArrayList<>();
    for (int g = 0, count = 1 + random.nextInt(2); g < count; g++) {
      units.add(
          copy(
              g > 0 && random.nextInt(6) == 0
                  ? units.get(0)
                  : limitedUnit(random, periods, minutes),
              "G" + g,
              ""));
    }
    if (random.nextInt(3) > 0) {
      units.add(
          new Generator(
              "Spare",
              Series.ZERO,
              series(random, periods, 10, 20, 30),
              Series.constant(pick(random, 0, 45, 70)),
              Series.ZERO,
              0,
              false,
              false,
              List.of(),
              List.of(),
              UnitLimits.NONE,
              random.nextInt(3) == 0,
              ""));
    }
    List<Demand> demands =
        new ArrayList<>(
            List.of(
                new Demand(
                    "D0",
                    Series.generate(periods, t -> pick(random, 0, 10, 20, 30, 50)),
                    series(random, periods, 15, 60, 200),
                    null)));
    if (random.nextBoolean()) {
      demands.add(
          new Demand("D1", Series.generate(periods, t -> pick(random, 0, 10, 20)), null, null));
    }
    return new Market(
        "Limited " + seed,
        "",
        periods,
        minutes,
        "$",
        1000,
        units,
        demands,
        DpaSettings.DEFAULT,
        random.nextInt(3) == 0 ? series(random, periods, 0, 10, 10) : Series.ZERO,
        Network.NONE);
  }

  /** One period, one fixed demand, and two or three units with whole numbers of MW. */
  public static Market onePeriod(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Generator> units =
        IntStream.range(0, 2 + random.nextInt(2))
            .mapToObj(
                g ->
                    Markets.unit(
                        "G" + g,
                        pick(random, 0, 0, 2, 4),
                        pick(random, 5, 7, 10),
                        pick(random, 2, 3, 5, 7),
                        0,
                        pick(random, 0, 6, 15, 30)))
            .toList();
    return Markets.market(units, Markets.load(4 + random.nextInt(7)))
        .withWords("One period " + seed, "");
  }

  /**
   * A market's participants spread over a ring of buses with some chords. Limits are shares of peak
   * demand.
   */
  public static Market onNetwork(Market market, int busCount, long seed, double... limitShares) {
    SplittableRandom random = new SplittableRandom(seed);
    List<String> buses = IntStream.range(0, busCount).mapToObj(bus -> "Bus " + bus).toList();
    double peakMw = Math.max(10, SweepInput.TOTAL_DEMAND.valueIn(market));
    List<TransmissionLine> lines =
        IntStream.range(0, busCount + busCount / 2)
            .mapToObj(
                l ->
                    new TransmissionLine(
                        "Line " + l,
                        buses.get(l % busCount),
                        buses.get(
                            (l + 1 + (l < busCount ? 0 : random.nextInt(busCount - 1))) % busCount),
                        pick(random, 0.1, 0.1, 0.2, 0.05),
                        Math.rint(peakMw * pick(random, limitShares))))
            .toList();
    return new Market(
        market.name(),
        "",
        market.periods(),
        market.periodMinutes(),
        "$",
        market.valueOfLostLoad(),
        market.generators().stream()
            .map(unit -> copy(unit, unit.name(), buses.get(random.nextInt(busCount))))
            .toList(),
        market.demands().stream()
            .map(
                demand ->
                    new Demand(
                        demand.name(),
                        demand.maxMw(),
                        demand.bid(),
                        demand.elasticity(),
                        buses.get(random.nextInt(busCount))))
            .toList(),
        market.dpa(),
        market.reserveMw(),
        new Network(buses, lines));
  }

  /**
   * A day-like market whose units have blocks, minimum times, ramps and start-up tiers, with a
   * reserve.
   */
  public static Market dailyWithLimits(int unitCount, int periods, long seed) {
    Market plain = daily(unitCount, periods, seed);
    List<Generator> units = new ArrayList<>();
    for (Generator unit : plain.generators()) {
      double minMw = unit.minMw().at(0);
      double maxMw = unit.maxMw().at(0);
      double cost = unit.marginalCost().at(0);
      boolean base = units.size() < unitCount / 2;
      double hours = base ? 5 : 2;
      units.add(
          new Generator(
              unit.name(),
              unit.minMw(),
              unit.maxMw(),
              Series.ZERO,
              unit.operatingCost(),
              0,
              base,
              false,
              List.of(new Step(maxMw - 20, cost), new Step(20, cost + 4)),
              List.of(
                  new Step(hours, unit.startupCost()), new Step(hours + 4, 2 * unit.startupCost())),
              new UnitLimits(
                  hours,
                  hours,
                  UnitLimits.NO_LIMIT,
                  null,
                  Math.rint(0.3 * maxMw),
                  Math.rint(0.3 * maxMw),
                  minMw + 20,
                  minMw + 20),
              false,
              ""));
    }
    return new Market(
        "",
        "",
        periods,
        60,
        "$",
        10_000,
        units,
        plain.demands(),
        plain.dpa(),
        Series.generate(periods, t -> Math.rint(0.03 * plain.wantedMw(t))),
        Network.NONE);
  }

  static Generator limitedUnit(SplittableRandom random, int periods, double minutes) {
    double none = UnitLimits.NO_LIMIT;
    boolean on = random.nextBoolean();
    double cost = pick(random, -5, 20, 20, 30);
    List<Step> blocks =
        random.nextInt(3) == 0
            ? List.of(
                new Step(pick(random, 10, 20), cost), new Step(20, cost + pick(random, 0, 15)))
            : List.of();
    List<Step> tiers =
        random.nextInt(3) == 0
            ? List.of(
                new Step(pick(random, 0, 1), 50),
                new Step(pick(random, 1.25, 2), pick(random, 50, 200)),
                new Step(pick(random, 3, 9), 400))
            : List.of();
    boolean ramps = random.nextBoolean();
    return new Generator(
        "",
        series(random, periods, 0, 10, 10, 20),
        blocks.isEmpty()
            ? series(random, periods, 20, 30, 40)
            : Series.constant(Generator.capacityOf(blocks)),
        blocks.isEmpty() ? Series.constant(cost) : Series.ZERO,
        series(random, periods, 0, 100),
        tiers.isEmpty() ? pick(random, 0, 150) : 0,
        on,
        random.nextInt(12) == 0,
        blocks,
        tiers,
        new UnitLimits(
            pick(random, 0, 0, 1, 1.25, 2, 3, 9),
            pick(random, 0, 0, 0.75, 1.5, 2, 9),
            pick(random, none, none, 0, 0.5, 1),
            on && random.nextBoolean() ? pick(random, 10, 20, 40) : null,
            ramps ? pick(random, none, 0, 10, 10, 20) * 60 / minutes : none,
            ramps ? pick(random, none, 10, 10, 20) * 60 / minutes : none,
            pick(random, none, none, 10, 20, 30),
            pick(random, none, none, 10, 20, 30)),
        false,
        "");
  }

  /** A small market whose sizes run from 0.001 to 50,000 MW, and whose bids reach a million. */
  public static Market badlyScaled(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int periods = 1 + random.nextInt(4);
    List<Generator> units = new ArrayList<>();
    for (int g = 0, count = 2 + random.nextInt(4); g < count; g++) {
      double maxMw = pick(random, 0.001, 0.5, 80, 1200, 50_000);
      units.add(
          Markets.unit(
              "G" + g,
              maxMw * pick(random, 0, 0, 0.3, 1),
              maxMw,
              pick(random, 0, 0.01, 31.7, 55, 9000),
              pick(random, 0, 0.5, 100, 80_000),
              pick(random, 0, 3, 900, 2e6)));
    }
    return Markets.market(
        units,
        Markets.buyer(
            "Keen",
            pick(random, 200, 1e4, 1e6),
            Series.generate(periods, t -> pick(random, 0.002, 70, 1000, 42_000)).stream()
                .toArray()),
        Markets.buyer(
            "Cool",
            pick(random, 0.5, 60, 1e6),
            Series.generate(periods, t -> pick(random, 0, 0.001, 25, 9000)).stream().toArray()));
  }

  /**
   * A day-like market: base load to peakers, one fixed and one bidding demand with a daily shape.
   */
  public static Market daily(int unitCount, int periods, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Generator> units = new ArrayList<>();
    double capacity = 0;
    for (int g = 0; g < unitCount; g++) {
      double dearness = (double) g / unitCount;
      double maxMw = Math.rint(400 - 340 * dearness + random.nextDouble(-30, 30));
      capacity += maxMw;
      units.add(
          Markets.unit(
              "Unit " + (g + 1),
              Math.rint(maxMw * random.nextDouble(0.2, 0.5)),
              maxMw,
              Math.rint(10 * (18 + 50 * dearness + random.nextDouble(6))) / 10,
              Math.rint(maxMw * random.nextDouble(1, 3)),
              Math.rint(maxMw * random.nextDouble(4, 14))));
    }
    double peak = 0.9 * capacity;
    double[] shape = new double[periods];
    Arrays.setAll(
        shape,
        t ->
            peak
                * (0.72
                    - 0.25 * Math.cos(2 * Math.PI * (t - 0.15 * periods) / periods)
                    + random.nextDouble(0.03)));
    return Markets.market(
        units,
        Markets.load(Arrays.stream(shape).map(mw -> Math.rint(0.9 * mw)).toArray()),
        Markets.buyer(
            "Industry", 75, Arrays.stream(shape).map(mw -> Math.rint(0.1 * mw)).toArray()));
  }

  /**
   * All-or-nothing units of awkward sizes and nearly equal costs, which no engine proves quickly.
   */
  public static Market hard() {
    SplittableRandom random = new SplittableRandom(1);
    List<Generator> units = new ArrayList<>();
    for (int g = 0; g < 40; g++) {
      double mw = Math.rint(random.nextDouble(50_000, 150_000)) / 1000;
      units.add(
          Markets.unit(
              "Block " + g, mw, mw, 30 + random.nextDouble(0.01), 0, random.nextDouble(50, 60)));
    }
    return Markets.market(
        units, Markets.buyer("Load", 100, random.doubles(24, 1000, 3000).toArray()));
  }

  private static Generator unit(SplittableRandom random, int periods) {
    return new Generator(
        "",
        series(random, periods, 0, 0, 10, 20),
        series(random, periods, 20, 30, 40, 60),
        series(random, periods, -10, 0, 20, 20, 30, 30, 50, 33.3),
        series(random, periods, 0, 0, 100, 200),
        pick(random, 0, 0, 100, 200, 600),
        random.nextInt(5) == 0,
        random.nextInt(10) == 0);
  }

  static Series series(SplittableRandom random, int periods, double... choices) {
    return random.nextInt(5) == 0
        ? Series.generate(periods, t -> pick(random, choices))
        : Series.constant(pick(random, choices));
  }

  static double pick(SplittableRandom random, double... choices) {
    return choices[random.nextInt(choices.length)];
  }

  static Generator copy(Generator unit, String name, String bus) {
    return new Generator(
        name,
        unit.minMw(),
        unit.maxMw(),
        unit.marginalCost(),
        unit.operatingCost(),
        unit.startupCost(),
        unit.initiallyOn(),
        unit.mustRun(),
        unit.blocks(),
        unit.startupTiers(),
        unit.limits(),
        unit.renewable(),
        bus);
  }
}
