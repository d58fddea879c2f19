package org.upliftexplorer.io.tables.mapping;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.upliftexplorer.io.tables.mapping.Unit.Family;
import org.upliftexplorer.market.Choice;

/** What a column is. */
public enum Role implements Choice {
  IGNORE("Left out", Family.PLAIN, "gbsfnltrkc"),
  NAME("Name", Family.PLAIN, "gbfnltrkc"),
  ID("Id", Family.PLAIN, "gbnltrkc"),
  BUS("Bus", Family.PLAIN, "gbt"),

  PERIOD("Period number", Family.PLAIN, "s"),
  HOUR("Hour", Family.PLAIN, "s"),
  TIME("Date or time", Family.PLAIN, "s"),
  END("End of the period", Family.PLAIN, "s"),
  YEAR("Year", Family.PLAIN, "s"),
  MONTH("Month", Family.PLAIN, "s"),
  DAY("Day", Family.PLAIN, "s"),
  MINUTE("Minute", Family.PLAIN, "s"),
  SERIES_NAME("Name of the series", Family.PLAIN, "s"),
  VALUE("Value of the series", Family.PLAIN, "s"),

  DEMAND("Demand", Family.POWER, "bsn"),
  DEMAND_AT_BUS("Demand at a bus", Family.POWER, "s"),
  BID("Bid", Family.PRICE, "bs"),
  ELASTICITY("Elasticity", Family.PLAIN, "b"),
  RESERVE("Reserve", Family.SIZE, "s"),
  RENEWABLE_OUTPUT("Wind or solar output", Family.POWER, "s"),

  MAXIMUM("Maximum", Family.POWER, "gst"),
  TOTAL_CAPACITY("Row's total capacity", Family.SIZE, "gt"),
  COUNT("Number of units", Family.PLAIN, "gltk"),
  AVAILABILITY("Available share", Family.SHARE, "g"),
  MINIMUM("Minimum", Family.POWER, "gst"),
  MARGINAL_COST("Marginal cost", Family.PRICE, "gst"),
  VARIABLE_COST("Added cost per MWh", Family.PRICE, "gt"),
  QUADRATIC_COST("Cost per MW squared", Family.PLAIN, "g"),
  OPERATING_COST("Operating cost", Family.HOURLY, "gs"),
  STARTUP_COST("Start-up cost", Family.START, "g"),
  COLD_START_COST("Cold start-up cost", Family.START, "g"),
  COLD_AFTER("Cold after", Family.COOLING, "g"),
  HEAT_RATE("Heat rate", Family.HEAT_RATE, "g"),
  EFFICIENCY("Efficiency", Family.YIELD, "g"),
  FUEL("Fuel", Family.PLAIN, "g"),
  FUEL_PRICE("Fuel price", Family.FUEL_PRICE, "gsf"),
  STARTUP_FUEL("Fuel for a start", Family.FUEL, "g"),
  NO_LOAD_FUEL("Fuel for an hour on", Family.FUEL, "g"),
  BLOCKS("Offer blocks", Family.PLAIN, "g"),
  STARTUP_TIERS("Start-up tiers", Family.PLAIN, "g"),
  MIN_UP("Minimum up time", Family.TIME, "g"),
  MIN_DOWN("Minimum down time", Family.TIME, "g"),
  RAMP("Ramp up and down", Family.RAMP, "g"),
  RAMP_UP("Ramp up", Family.RAMP, "g"),
  RAMP_DOWN("Ramp down", Family.RAMP, "g"),
  STARTUP_LIMIT("Start-up limit", Family.POWER, "g"),
  SHUTDOWN_LIMIT("Shut-down limit", Family.POWER, "g"),
  INITIALLY_ON("Initially on", Family.PLAIN, "g"),
  INITIAL_STATUS("Initial time, + on and − off", Family.TIME, "g"),
  INITIAL_TIME("Initial time", Family.TIME, "g"),
  INITIAL_OUTPUT("Initial output", Family.POWER, "g"),
  MUST_RUN("Must run", Family.PLAIN, "g"),
  RENEWABLE("Renewable", Family.PLAIN, "g"),
  TECHNOLOGY("Technology", Family.PLAIN, "gt"),
  STORAGE("Is storage", Family.PLAIN, "g"),

  FROM("From", Family.PLAIN, "lk"),
  TO("To", Family.PLAIN, "lk"),
  REACTANCE("Reactance", Family.PLAIN, "l"),
  SUSCEPTANCE("One over the reactance", Family.PLAIN, "l"),
  TAP_RATIO("Tap ratio", Family.PLAIN, "l"),
  LIMIT("Limit", Family.SIZE, "lk"),
  IN_SERVICE("In service", Family.PLAIN, "gbltk"),
  AVAILABLE("Available: yes or no", Family.PLAIN, "gs"),
  OUTAGE("On outage: yes or no", Family.PLAIN, "s"),
  SHUTDOWN_COST("Shut-down cost", Family.START, "g"),
  FAST_START("Fast start", Family.PLAIN, "g"),
  YEARLY_COST("Yearly fixed cost", Family.YEARLY, "g"),
  EMERGENCY_LIMIT("Emergency limit", Family.SIZE, "l"),
  PHASE_SHIFT("Phase shift", Family.ANGLE, "l"),
  CONTINGENCY("Is a contingency", Family.PLAIN, "l"),
  REVERSE_LIMIT("Reverse limit", Family.SIZE, "k"),
  LINE_LOST("Line lost", Family.PLAIN, "c"),
  X("X or longitude", Family.PLAIN, "n"),
  Y("Y or latitude", Family.PLAIN, "n"),
  REQUIREMENT("Requirement", Family.SIZE, "rs"),
  RESERVE_UP("Another reserve, up", Family.SIZE, "s"),
  RESERVE_DOWN("Another reserve, down", Family.SIZE, "s"),
  DIRECTION("Direction", Family.PLAIN, "r"),
  SHORTAGE("Shortage prices", Family.PRICE, "r"),
  RESPONSE_TIME("Response time", Family.RESPONSE, "r"),
  BUSES("Buses", Family.PLAIN, "r"),
  UNITS("Units", Family.PLAIN, "r"),
  ENERGY("Energy capacity", Family.ENERGY, "gt"),
  DURATION("Duration at full power", Family.TIME, "gt"),
  POWER_TO_ENERGY("Power over energy", Family.PLAIN, "gt"),
  CHARGE_LIMIT("Charge limit", Family.SIZE, "gt"),
  DISCHARGE_LIMIT("Discharge limit", Family.SIZE, "gt"),
  CHARGE_EFFICIENCY("Charge efficiency", Family.RATIO, "gt"),
  DISCHARGE_EFFICIENCY("Discharge efficiency", Family.RATIO, "gt"),
  ROUND_TRIP("Round-trip efficiency", Family.RATIO, "gt"),
  EACH_WAY("Efficiency each way", Family.RATIO, "gt"),
  MIN_LEVEL("Minimum level", Family.LEVEL, "gt"),
  MAX_LEVEL("Maximum level", Family.LEVEL, "gt"),
  INITIAL_LEVEL("Initial level", Family.LEVEL, "gt"),
  FINAL_LEVEL("Final level", Family.LEVEL, "gt");

  private final String label;
  private final Family family;

  /** A letter for each kind of table, as {@link #suits} lists them. */
  private final String tables;

  Role(String label, Family family, String tables) {
    this.label = label;
    this.family = family;
    this.tables = tables;
  }

  @Override
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  @Override
  public String label() {
    return label;
  }

  public boolean suits(TableKind kind) {
    return tables.contains(
        switch (kind) {
          case GENERATORS -> "g";
          case BUYERS -> "b";
          case SERIES -> "s";
          case FUELS -> "f";
          case BUSES -> "n";
          case LINES -> "l";
          case STORAGE -> "t";
          case RESERVES -> "r";
          case LINKS -> "k";
          case CONTINGENCIES -> "c";
          case SETTINGS, IGNORED -> "-";
        });
  }

  /** The units that it may be in. The first is the case's own. */
  public List<Unit> units() {
    return family.units();
  }

  public boolean hasUnit() {
    return family != Family.PLAIN;
  }

  /** The unit of this role that some words from {@link UnitWords} name. */
  public Optional<Unit> unitSpelt(String words) {
    return units().stream().filter(unit -> unit.isSpelt(words)).findFirst();
  }

  /** Whether it says which period a row is. */
  public boolean isTime() {
    return compareTo(PERIOD) >= 0 && compareTo(MINUTE) <= 0;
  }

  /** Whether a series with this role must say whose it is. */
  public boolean needsOwner() {
    return switch (this) {
      case DEMAND_AT_BUS,
          BID,
          MAXIMUM,
          MINIMUM,
          MARGINAL_COST,
          OPERATING_COST,
          FUEL_PRICE,
          AVAILABLE,
          OUTAGE,
          REQUIREMENT ->
          true;
      default -> false;
    };
  }

  /** Whether it gives an input that case format 1 lacks. */
  public boolean isOfFormatTwo() {
    return compareTo(AVAILABLE) >= 0;
  }

  /** Whether only a store has it. */
  public boolean isOfStores() {
    return compareTo(ENERGY) >= 0;
  }

  /** Whether it says how much a store holds. */
  public boolean isOfEnergy() {
    return this == ENERGY || this == DURATION || this == POWER_TO_ENERGY;
  }

  /** Whether it shows that a row draws power, which a reservoir does not. */
  public boolean isOfCharging() {
    return this == CHARGE_LIMIT || this == CHARGE_EFFICIENCY || this == ROUND_TRIP;
  }
}
