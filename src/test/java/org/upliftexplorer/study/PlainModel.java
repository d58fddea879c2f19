package org.upliftexplorer.study;

import static java.util.Objects.requireNonNullElse;
import static org.upliftexplorer.study.PlainProgram.NO_LIMIT;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.upliftexplorer.clearing.Prices;
import org.upliftexplorer.market.Demand;
import org.upliftexplorer.market.Direction;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Link;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Participant;
import org.upliftexplorer.market.Reserve;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.Step;
import org.upliftexplorer.market.Storage;
import org.upliftexplorer.market.TransmissionLine;
import org.upliftexplorer.market.UnitLimits;
import org.upliftexplorer.study.PlainProgram.Sum;

/**
 * A market's rules, row by row as the manual states them, sharing nothing with the product's
 * models. Add any of its parts, and then either balance them or let them trade at given prices.
 */
final class PlainModel {
  /** Keeps rounding in the prices from making a flow without a limit earn endlessly. */
  private static final double AMPLE_MW = 1e4;

  private static final String SPINNING = "spinning";

  private final Market market;
  private final double hours;
  private final PlainProgram program = new PlainProgram();
  private final Sum one = program.variable(1, 1);
  private final Map<Good, Sum> sold = new LinkedHashMap<>();

  /** Energy at a bus, or a reserve, in one period. */
  private record Good(String name, int period) {}

  PlainModel(Market market) {
    this.market = market;
    hours = market.periodMinutes() / 60;
  }

  /** The greatest surplus at which every good balances, or minus infinity. */
  double balanced() {
    sold.values().forEach(net -> program.require(0, net, 0));
    return program.maximum();
  }

  /** The greatest profit at some prices. */
  double tradingAt(Prices prices) {
    Map<String, Series> byGood = new HashMap<>(prices.products());
    byGood.put(SPINNING, prices.reserve());
    byGood.put("", prices.perMwh());
    List<String> buses = market.network().buses();
    buses.forEach(bus -> byGood.put(bus, prices.atBus(buses.indexOf(bus)).perMwh()));
    sold.forEach(
        (good, net) ->
            program.gain.add(
                hours * byGood.getOrDefault(good.name, Series.ZERO).at(good.period), net));
    return program.maximum();
  }

  /** Demand that is worth nothing. */
  PlainModel withMoreDemand(String bus, int t, double mw) {
    sell(bus, t, -mw, one);
    return this;
  }

  /** Each course has its own copy of the rows, scaled by its weight, which is the convex hull. */
  PlainModel withMix(Generator unit, List<PlainCourse> courses) {
    Sum total = new Sum();
    for (PlainCourse course : courses) {
      Sum weight = program.variable(0, 1);
      total.add(1, weight);
      follow(unit, course, weight);
    }
    program.require(1, total, 1);
    return this;
  }

  PlainModel with(Storage store) {
    double initialMwh = requireNonNullElse(store.initialMwh(), store.minMwh());
    Sum level = new Sum().plus(initialMwh, one);
    for (int t = 0; t < market.periods(); t++) {
      Sum charging = program.variable(0, 1);
      Sum discharging = program.variable(0, 1);
      program.require(0, charging.plus(1, discharging), 1);
      Sum net = new Sum().plus(store.dischargeMw(), discharging).plus(-store.chargeMw(), charging);
      level =
          level
              .plus(hours * store.chargeMw() * store.chargeEfficiency(), charging)
              .plus(-hours * store.dischargeMw() / store.dischargeEfficiency(), discharging);
      Sum up = hold(store, Direction.UP, t, (reserve, mw) -> {});
      Sum down = hold(store, Direction.DOWN, t, (reserve, mw) -> {});
      program.atMost(net.plus(1, up), store.dischargeMw(), one);
      program.atMost(down.plus(-1, net), store.chargeMw(), one);
      program.require(
          store.minMwh(), level.plus(-hours / store.dischargeEfficiency(), up), NO_LIMIT);
      program.atMost(level.plus(hours * store.chargeEfficiency(), down), store.capacityMwh(), one);
      program.gain.add(-hours * store.marginalCost() * store.dischargeMw(), discharging);
      sell(store.bus(), t, 1, net);
    }
    program.require(requireNonNullElse(store.finalMwh(), initialMwh), level, NO_LIMIT);
    return this;
  }

  PlainModel with(Demand demand) {
    Series bid = requireNonNullElse(demand.bid(), Series.constant(market.valueOfLostLoad()));
    for (int t = 0; t < market.periods(); t++) {
      double mw = demand.maxMw().at(t);
      Sum served = program.variable(demand.bid() == null ? mw : 0, mw);
      program.gain.add(mw > 0 ? hours * bid.at(t) : 0, served);
      sell(demand.bus(), t, -1, served);
    }
    return this;
  }

  PlainModel withRequirements() {
    for (int t = 0; t < market.periods(); t++) {
      sell(SPINNING, t, -market.reserveMw().at(t), one);
      for (Reserve reserve : market.reserves()) {
        Sum bought = new Sum().plus(reserve.mw().at(t), one);
        for (Step step : reserve.shortage()) {
          Sum missing = program.variable(0, step.size());
          bought.add(-1, missing);
          program.gain.add(-hours * step.cost(), missing);
        }
        program.require(0, bought, NO_LIMIT);
        sell(reserve.name(), t, -1, bought);
      }
    }
    return this;
  }

  /**
   * Each contingency has its own angles and flows, which must bring each bus what the whole network
   * does.
   */
  PlainModel withNetwork() {
    List<TransmissionLine> lines =
        market.network().lines().stream().filter(TransmissionLine::inService).toList();
    for (int t = 0; t < market.periods(); t++) {
      Map<String, Sum> usual = inflows(lines, false);
      for (TransmissionLine lost : lines) {
        List<TransmissionLine> rest = lines.stream().filter(line -> !line.equals(lost)).toList();
        if (market.network().contingencies().contains(lost.name())
            && joins(rest, lost.from(), lost.to())) {
          inflows(rest, true)
              .forEach((bus, into) -> program.require(0, into.plus(-1, usual.get(bus)), 0));
        }
      }
      for (String bus : market.network().buses()) {
        sell(bus, t, 1, usual.get(bus));
      }
      for (Link link : market.network().links()) {
        Sum flow =
            program.variable(
                -Math.min(link.backMw(), AMPLE_MW), Math.min(link.limitMw(), AMPLE_MW));
        sell(link.from(), t, -1, flow);
        sell(link.to(), t, 1, flow);
      }
    }
    return this;
  }

  private Map<String, Sum> inflows(List<TransmissionLine> lines, boolean emergency) {
    Map<String, Sum> angles = new HashMap<>();
    Map<String, Sum> into = new HashMap<>();
    for (String bus : market.network().buses()) {
      angles.put(bus, program.variable(-NO_LIMIT, NO_LIMIT));
      into.put(bus, new Sum());
    }
    for (TransmissionLine line : lines) {
      Sum flow =
          flow(
              emergency
                  ? requireNonNullElse(line.emergencyLimitMw(), line.limitMw())
                  : line.limitMw());
      // Angles are in radians times the base power.
      double shift = market.network().baseMva() * Math.toRadians(line.shiftDegrees());
      program.require(
          shift,
          angles.get(line.from()).plus(-1, angles.get(line.to())).plus(-line.reactance(), flow),
          shift);
      into.get(line.from()).add(-1, flow);
      into.get(line.to()).add(1, flow);
    }
    return into;
  }

  private Sum flow(double limitMw) {
    double mostMw = limitMw < NO_LIMIT ? limitMw : AMPLE_MW;
    return program.variable(-mostMw, mostMw);
  }

  private static boolean joins(List<TransmissionLine> lines, String from, String to) {
    return from.equals(to)
        || lines.stream()
            .filter(line -> line.from().equals(from) || line.to().equals(from))
            .anyMatch(
                line ->
                    joins(
                        lines.stream().filter(other -> !other.equals(line)).toList(),
                        line.from().equals(from) ? line.to() : line.from(),
                        to));
  }

  private void follow(Generator unit, PlainCourse course, Sum weight) {
    UnitLimits limits = unit.limits();
    program.gain.add(-course.cost(), weight);
    Double initialMw = limits.initialMw();
    Sum before = initialMw == null ? null : new Sum().plus(initialMw, weight);
    for (int t = 0; t < market.periods(); t++) {
      if (!course.isOn(t)) {
        continue;
      }
      Sum mw = output(unit, t, weight);
      Sum spinning = program.variable(0, unit.renewable() ? 0 : NO_LIMIT);
      sell(unit.bus(), t, 1, mw);
      sell(SPINNING, t, 1, spinning);
      Sum up = holdWithin(unit, Direction.UP, limits.rampUpMwPerHour(), t, weight);
      Sum down = holdWithin(unit, Direction.DOWN, limits.rampDownMwPerHour(), t, weight);
      Sum reach = mw.plus(1, spinning).plus(1, up);
      program.atMost(reach, unit.maxMw().at(t), weight);
      program.atMost(down.plus(-1, mw), -unit.minMw().at(t), weight);
      if (!(t == 0 ? unit.initiallyOn() : course.isOn(t - 1))) {
        program.atMost(reach, limits.startupMaxMw(), weight);
      } else if (before != null) {
        program.atMost(
            mw.plus(1, spinning).plus(-1, before), hours * limits.rampUpMwPerHour(), weight);
        program.atMost(before.plus(-1, mw), hours * limits.rampDownMwPerHour(), weight);
      }
      if (t + 1 < market.periods() && !course.isOn(t + 1) && unit.isAvailable(t + 1)) {
        program.atMost(reach, limits.shutdownMaxMw(), weight);
      }
      before = mw;
    }
  }

  private Sum output(Generator unit, int t, Sum weight) {
    Sum mw = new Sum();
    for (Step block : unit.blocks().isEmpty() ? List.of(new Step(NO_LIMIT, 0)) : unit.blocks()) {
      Sum part = program.variable(0, NO_LIMIT);
      program.atMost(part, block.size(), weight);
      program.gain.add(-hours * (block.cost() + unit.marginalCost().at(t)), part);
      mw.add(1, part);
    }
    return mw;
  }

  private Sum holdWithin(Generator unit, Direction way, double mwPerHour, int t, Sum weight) {
    return hold(
        unit,
        way,
        t,
        (reserve, mw) ->
            program.atMost(
                mw,
                reserve.minutes() == NO_LIMIT ? NO_LIMIT : mwPerHour * reserve.minutes() / 60,
                weight));
  }

  /** All that a seller holds in one direction. */
  private Sum hold(Participant seller, Direction way, int t, BiConsumer<Reserve, Sum> limit) {
    Sum total = new Sum();
    for (Reserve reserve : market.reserves()) {
      if (reserve.direction() == way
          && (reserve.buses().isEmpty() || reserve.buses().contains(seller.bus()))
          && (reserve.units().isEmpty()
              ? !(seller instanceof Generator unit && unit.renewable())
              : reserve.units().contains(seller.name()))) {
        Sum mw = program.variable(0, NO_LIMIT);
        limit.accept(reserve, mw);
        sell(reserve.name(), t, 1, mw);
        total.add(1, mw);
      }
    }
    return total;
  }

  private void sell(String good, int t, double factor, Sum mw) {
    sold.computeIfAbsent(new Good(good, t), none -> new Sum()).add(factor, mw);
  }
}
