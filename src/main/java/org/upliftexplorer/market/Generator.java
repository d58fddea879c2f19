package org.upliftexplorer.market;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.tolerance.Mw;
import org.upliftexplorer.tolerance.Time;

/**
 * A generating unit and its offer.
 *
 * @param maxMw with blocks, the sum of their sizes
 * @param marginalCost per MWh produced; with blocks it is added to each block's, and is zero in a
 *     case file
 * @param operatingCost per hour of being on, whatever the output
 * @param startupCost per start; with tiers, it is zero
 * @param initiallyOn whether it was on before the first period, and so needs no start there
 * @param blocks its offer from zero upwards, or nothing for one block of its whole capacity
 * @param startupTiers the cost of a start by time off, from hot to cold, or nothing
 * @param renewable whether it holds no reserve, as wind and sun cannot be called on
 */
public record Generator(
    String name,
    Series minMw,
    Series maxMw,
    Series marginalCost,
    Series operatingCost,
    double startupCost,
    boolean initiallyOn,
    boolean mustRun,
    List<Step> blocks,
    List<Step> startupTiers,
    UnitLimits limits,
    boolean renewable,
    String bus,
    UnitTraits traits)
    implements Participant {

  public Generator {
    blocks = List.copyOf(blocks);
    startupTiers = List.copyOf(startupTiers);
  }

  /** A unit of the talk's model. */
  public Generator(
      String name,
      Series minMw,
      Series maxMw,
      Series marginalCost,
      Series operatingCost,
      double startupCost,
      boolean initiallyOn,
      boolean mustRun) {
    this(
        name,
        minMw,
        maxMw,
        marginalCost,
        operatingCost,
        startupCost,
        initiallyOn,
        mustRun,
        List.of(),
        List.of(),
        UnitLimits.NONE,
        false,
        "");
  }

  /** A unit of case format 1. */
  public Generator(
      String name,
      Series minMw,
      Series maxMw,
      Series marginalCost,
      Series operatingCost,
      double startupCost,
      boolean initiallyOn,
      boolean mustRun,
      List<Step> blocks,
      List<Step> startupTiers,
      UnitLimits limits,
      boolean renewable,
      String bus) {
    this(
        name,
        minMw,
        maxMw,
        marginalCost,
        operatingCost,
        startupCost,
        initiallyOn,
        mustRun,
        blocks,
        startupTiers,
        limits,
        renewable,
        bus,
        UnitTraits.NONE);
  }

  /** The capacity of some blocks, added as decimals so that 0.1 and 0.2 make 0.3. */
  public static double capacityOf(List<Step> blocks) {
    return blocks.stream().allMatch(block -> Double.isFinite(block.size()))
        ? blocks.stream()
            .map(block -> BigDecimal.valueOf(block.size()))
            .reduce(BigDecimal.ZERO, BigDecimal::add)
            .doubleValue()
        : Double.NaN;
  }

  /**
   * Whether switching it on is a real choice: it has a minimum, a fixed cost, or a wait before it
   * may start.
   */
  public boolean isLumpy() {
    return startupCost != 0
        || shutdownCost() != 0
        || (limits.minDownHours() > 0 && hasOutages())
        || !minMw.isZero()
        || !operatingCost.isZero()
        || (!startupTiers.isEmpty() && startupTiers.get(startupTiers.size() - 1).cost() != 0)
        || (!initiallyOn && limits.minDownHours() > limits.initialHours());
  }

  /** Whether it is on whenever it is available: it must run, or it has nothing lumpy about it. */
  public boolean isAlwaysOn() {
    return mustRun || !isLumpy();
  }

  /** The blocks of its offer in a period that lie between two outputs, cut to fit. */
  public List<Step> offer(int period, double fromMw, double toMw) {
    if (blocks.isEmpty()) {
      return toMw > fromMw ? List.of(new Step(toMw - fromMw, marginalCost.at(period))) : List.of();
    }
    List<Step> steps = new ArrayList<>();
    double edge = 0;
    for (Step block : blocks) {
      double size = Math.min(toMw, edge + block.size()) - Math.max(fromMw, edge);
      if (size > Mw.NO_BLOCK) {
        steps.add(new Step(size, block.cost() + marginalCost.at(period)));
      }
      edge += block.size();
    }
    return steps;
  }

  /** What an output costs for an hour, apart from being on. */
  public double energyCostPerHour(int period, double mw) {
    double cost = 0;
    for (Step step : offer(period, 0, mw)) {
      cost += step.size() * step.cost();
    }
    return cost;
  }

  /** What a start costs after some hours off. The first tier also covers any shorter time. */
  public double startupCostAfter(double hoursOff) {
    double cost = startupTiers.isEmpty() ? startupCost : startupTiers.get(0).cost();
    for (Step tier : startupTiers) {
      cost = hoursOff >= tier.size() - Time.NOISE ? tier.cost() : cost;
    }
    return cost;
  }

  @Override
  public String technology() {
    return traits.technology();
  }

  @API(status = API.Status.INTERNAL)
  @Override
  public boolean holdsReserveUnasked() {
    return !renewable;
  }

  /** Whether it may run in a period, or is on outage. */
  public boolean isAvailable(int period) {
    return traits.available().at(period) != 0;
  }

  /** Whether it is marked as fast to start, or else has a minimum up time of at most an hour. */
  @API(status = API.Status.INTERNAL)
  public boolean isFastStart() {
    return requireNonNullElse(traits.fastStart(), limits.minUpHours() <= 1);
  }

  public boolean hasOutages() {
    return traits.available().hasZero();
  }

  /** What each stop costs, one that an outage forces included. */
  public double shutdownCost() {
    return traits.shutdownCost();
  }

  @API(status = API.Status.INTERNAL)
  public Generator withTraits(UnitTraits newTraits) {
    return new Generator(
        name,
        minMw,
        maxMw,
        marginalCost,
        operatingCost,
        startupCost,
        initiallyOn,
        mustRun,
        blocks,
        startupTiers,
        limits,
        renewable,
        bus,
        newTraits);
  }

  public Generator withLimits(UnitLimits newLimits) {
    return new Generator(
        name,
        minMw,
        maxMw,
        marginalCost,
        operatingCost,
        startupCost,
        initiallyOn,
        mustRun,
        blocks,
        startupTiers,
        newLimits,
        renewable,
        bus,
        traits);
  }

  /** The same unit with another state before the first period. */
  @API(status = API.Status.INTERNAL)
  public Generator beginning(boolean on, double forHours, @Nullable Double atMw) {
    UnitLimits begun =
        new UnitLimits(
            limits.minUpHours(),
            limits.minDownHours(),
            forHours,
            atMw,
            limits.rampUpMwPerHour(),
            limits.rampDownMwPerHour(),
            limits.startupMaxMw(),
            limits.shutdownMaxMw());
    return new Generator(
        name,
        minMw,
        maxMw,
        marginalCost,
        operatingCost,
        startupCost,
        on,
        mustRun,
        blocks,
        startupTiers,
        begun,
        renewable,
        bus,
        traits);
  }

  /**
   * The same unit within a narrower range, and as free to be off as it was. It is for solving and
   * not for saving.
   */
  @API(status = API.Status.INTERNAL)
  public Generator narrowed(Series newMinMw, Series newMaxMw) {
    return new Generator(
        name,
        newMinMw,
        newMaxMw,
        marginalCost,
        operatingCost,
        startupCost,
        initiallyOn,
        isAlwaysOn(),
        blocks,
        startupTiers,
        limits,
        renewable,
        bus,
        traits);
  }

  /** The same unit at other running costs. It is for solving and not for saving. */
  @API(status = API.Status.INTERNAL)
  public Generator withCosts(Series newMarginalCost, Series newOperatingCost) {
    return new Generator(
        name,
        minMw,
        maxMw,
        newMarginalCost,
        newOperatingCost,
        startupCost,
        initiallyOn,
        mustRun,
        blocks,
        startupTiers,
        limits,
        renewable,
        bus,
        traits);
  }

  /** The same unit with no minimum and no fixed costs, at another marginal cost. */
  public Generator asConvex(Series newMarginalCost) {
    return new Generator(
        name,
        Series.ZERO,
        maxMw,
        newMarginalCost,
        Series.ZERO,
        0,
        initiallyOn,
        mustRun,
        blocks,
        List.of(),
        limits,
        renewable,
        bus,
        traits.withFreeStops());
  }
}
