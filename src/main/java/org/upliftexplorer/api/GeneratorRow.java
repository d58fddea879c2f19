package org.upliftexplorer.api;

import java.util.List;
import java.util.Map;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.Section;
import org.upliftexplorer.market.Step;

/** A generator's inputs. */
public final class GeneratorRow extends Row<GeneratorRow> {
  GeneratorRow(Map<Field, Object> values) {
    super(Section.GENERATORS, values);
  }

  public GeneratorRow bus(String text) {
    return set(Field.GENERATOR_BUS, text);
  }

  public GeneratorRow minMw(double... values) {
    return series(Field.MIN_MW, values);
  }

  public GeneratorRow maxMw(double... values) {
    return series(Field.MAX_MW, values);
  }

  public GeneratorRow marginalCost(double... values) {
    return series(Field.MARGINAL_COST, values);
  }

  public GeneratorRow operatingCost(double... values) {
    return series(Field.OPERATING_COST, values);
  }

  public GeneratorRow startupCost(double value) {
    return set(Field.STARTUP_COST, value);
  }

  public GeneratorRow blocks(Step... steps) {
    return set(Field.BLOCKS, List.of(steps));
  }

  public GeneratorRow startupTiers(Step... steps) {
    return set(Field.STARTUP_TIERS, List.of(steps));
  }

  public GeneratorRow minUpHours(double value) {
    return set(Field.MIN_UP, value);
  }

  public GeneratorRow minDownHours(double value) {
    return set(Field.MIN_DOWN, value);
  }

  public GeneratorRow rampUpMwPerHour(double value) {
    return set(Field.RAMP_UP, value);
  }

  public GeneratorRow rampDownMwPerHour(double value) {
    return set(Field.RAMP_DOWN, value);
  }

  public GeneratorRow startupMaxMw(double value) {
    return set(Field.STARTUP_MAX, value);
  }

  public GeneratorRow shutdownMaxMw(double value) {
    return set(Field.SHUTDOWN_MAX, value);
  }

  public GeneratorRow initiallyOn(boolean value) {
    return set(Field.INITIALLY_ON, value);
  }

  public GeneratorRow initialHours(double value) {
    return set(Field.INITIAL_HOURS, value);
  }

  public GeneratorRow initialMw(double value) {
    return set(Field.INITIAL_MW, value);
  }

  public GeneratorRow mustRun(boolean value) {
    return set(Field.MUST_RUN, value);
  }

  public GeneratorRow renewable(boolean value) {
    return set(Field.RENEWABLE, value);
  }

  public GeneratorRow technology(String text) {
    return set(Field.TECHNOLOGY, text);
  }

  /** 1 where it may run, and 0 where it is on outage. */
  public GeneratorRow available(double... values) {
    return series(Field.AVAILABLE, values);
  }

  public GeneratorRow shutdownCost(double value) {
    return set(Field.SHUTDOWN_COST, value);
  }

  public GeneratorRow fastStart(boolean value) {
    return set(Field.FAST_START, value);
  }

  public GeneratorRow fixedCostPerMwYear(double value) {
    return set(Field.FIXED_COST, value);
  }
}
