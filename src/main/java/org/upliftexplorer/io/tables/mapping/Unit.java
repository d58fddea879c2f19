package org.upliftexplorer.io.tables.mapping;

import java.util.EnumSet;
import java.util.List;
import org.upliftexplorer.market.Choice;

/** A unit that a column's numbers may be in, and how to turn them into the case's own. */
public enum Unit implements Choice {
  NONE("none", "", 1, Scale.ONE, ""),

  MW("MW", "MW", 1, Scale.ONE, "mw|mva"),
  KW("kW", "kW", 1e-3, Scale.ONE, "kw|kva"),
  GW("GW", "GW", 1e3, Scale.ONE, "gw"),
  MWH("MWh", "MWh a period", 1, Scale.PER_PERIOD, "mwh(perperiod)?"),
  KWH("kWh", "kWh a period", 1e-3, Scale.PER_PERIOD, "kwh(perperiod)?"),
  GWH("GWh", "GWh a period", 1e3, Scale.PER_PERIOD, "gwh(perperiod)?"),
  FRACTION("fraction", "fraction of capacity", 1, Scale.CAPACITY, "pu|mwpermw"),
  PERCENT("percent", "% of capacity", 0.01, Scale.CAPACITY, "percent"),

  PER_MWH("per-MWh", "¤/MWh", 1, Scale.ONE, "(per)?mwh?"),
  PER_KWH("per-kWh", "¤/kWh", 1e3, Scale.ONE, "(per)?kwh"),
  CENTS_PER_KWH("cents-per-kWh", "cents/kWh", 10, Scale.ONE, "cent(per)?kwh"),
  PER_GWH("per-GWh", "¤/GWh", 1e-3, Scale.ONE, "(per)?gwh"),
  THOUSANDS_PER_MWH("thousands-per-MWh", "thousand ¤/MWh", 1e3, Scale.ONE, "thousandpermwh"),

  PER_HOUR("per-hour", "¤/h", 1, Scale.ONE, "(per)?h"),
  PER_PERIOD("per-period", "¤ a period", 1, Scale.PER_PERIOD, "perperiod"),
  THOUSANDS_PER_HOUR("thousands-per-hour", "thousand ¤/h", 1e3, Scale.ONE, "thousand(per)?h"),
  PER_MW_HOUR("per-MW-hour", "¤/h per MW of capacity", 1, Scale.CAPACITY, "permwperh|perhpermw"),
  PER_KW_HOUR("per-kW-hour", "¤/h per kW of capacity", 1e3, Scale.CAPACITY, "perkwperh|perhperkw"),

  PER_START("per-start", "¤", 1, Scale.ONE, "(per)?start"),
  THOUSANDS("thousands", "thousand ¤", 1e3, Scale.ONE, "thousand(perstart)?"),
  PER_MW("per-MW", "¤ per MW of capacity", 1, Scale.CAPACITY, "(perstart)?(per)?mw((per)?start)?"),
  PER_KW(
      "per-kW", "¤ per kW of capacity", 1e3, Scale.CAPACITY, "(perstart)?(per)?kw((per)?start)?"),

  HOURS("hours", "hours", 1, Scale.ONE, "h"),
  MINUTES("minutes", "minutes", 1.0 / 60, Scale.ONE, "min"),
  DAYS("days", "days", 24, Scale.ONE, "day"),
  PERIODS("periods", "periods", 1, Scale.PERIODS, "period"),

  MW_PER_HOUR("MW-per-hour", "MW/h", 1, Scale.ONE, "mw(per)?h"),
  MW_PER_MINUTE("MW-per-minute", "MW/min", 60, Scale.ONE, "(mw(per)?|per)min"),
  MW_PER_PERIOD("MW-per-period", "MW a period", 1, Scale.PER_PERIOD, "(mw)?perperiod"),
  KW_PER_HOUR("kW-per-hour", "kW/h", 1e-3, Scale.ONE, "kw(per)?h"),
  KW_PER_MINUTE("kW-per-minute", "kW/min", 0.06, Scale.ONE, "kw(per)?min"),
  GW_PER_HOUR("GW-per-hour", "GW/h", 1e3, Scale.ONE, "gw(per)?h"),
  GW_PER_MINUTE("GW-per-minute", "GW/min", 6e4, Scale.ONE, "gw(per)?min"),
  FRACTION_PER_HOUR(
      "fraction-per-hour", "fraction of capacity an hour", 1, Scale.CAPACITY, "pu((per)?h)?"),
  PERCENT_PER_HOUR(
      "percent-per-hour", "% of capacity an hour", 0.01, Scale.CAPACITY, "percent((per)?h)?"),
  FRACTION_PER_PERIOD(
      "fraction-per-period",
      "fraction of capacity a period",
      1,
      Scale.CAPACITY_PER_PERIOD,
      "puperperiod"),
  PERCENT_PER_PERIOD(
      "percent-per-period",
      "% of capacity a period",
      0.01,
      Scale.CAPACITY_PER_PERIOD,
      "percentperperiod"),
  FRACTION_PER_MINUTE(
      "fraction-per-minute", "fraction of capacity a minute", 60, Scale.CAPACITY, "pu(per)?min"),
  PERCENT_PER_MINUTE(
      "percent-per-minute", "% of capacity a minute", 0.6, Scale.CAPACITY, "percent(per)?min"),

  // Fuel is counted in MMBtu. One is 1.05505585262 GJ, and one MWh is 3.6 GJ.
  MMBTU_PER_MWH("MMBtu-per-MWh", "MMBtu/MWh", 1, Scale.ONE, "mmbtu(per)?mwh"),
  BTU_PER_KWH("Btu-per-kWh", "Btu/kWh", 1e-3, Scale.ONE, "btu(per)?kwh"),
  GJ_PER_MWH("GJ-per-MWh", "GJ/MWh", 1 / Fuel.GJ, Scale.ONE, "gj(per)?mwh|mj(per)?kwh"),
  KJ_PER_KWH("kJ-per-kWh", "kJ/kWh", 1e-3 / Fuel.GJ, Scale.ONE, "kj(per)?kwh|mj(per)?mwh"),
  MWH_PER_MWH("MWh-per-MWh", "MWh of fuel/MWh", Fuel.MWH, Scale.ONE, "mwhpermwh"),
  EFFICIENCY("fraction", "fraction", Fuel.MWH, Scale.INVERSE, "pu|mwhpermwh"),
  EFFICIENCY_PERCENT("percent", "%", 100 * Fuel.MWH, Scale.INVERSE, "percent"),
  PER_MMBTU("per-MMBtu", "¤/MMBtu", 1, Scale.ONE, "(per)?mmbtu"),
  PER_GJ("per-GJ", "¤/GJ", Fuel.GJ, Scale.ONE, "(per)?gj"),
  PER_MWH_OF_FUEL("per-MWh", "¤/MWh of fuel", 1 / Fuel.MWH, Scale.ONE, "(per)?mwh"),
  MMBTU("MMBtu", "MMBtu", 1, Scale.ONE, "mmbtu(per(start|h))?"),
  GJ("GJ", "GJ", 1 / Fuel.GJ, Scale.ONE, "gj(per(start|h))?"),
  MMBTU_PER_MW(
      "MMBtu-per-MW", "MMBtu per MW of capacity", 1, Scale.CAPACITY, "mmbtupermw(perstart)?"),
  GJ_PER_MW(
      "GJ-per-MW", "GJ per MW of capacity", 1 / Fuel.GJ, Scale.CAPACITY, "gjpermw(perstart)?"),

  HOURS_OFF("hours-off", "hours off", 1, Scale.ONE, "h"),
  HOURS_PAST_MINIMUM("hours-past-minimum", "hours past the minimum down time", 1, Scale.ONE, "-"),

  STORED_MWH("MWh", "MWh", 1, Scale.ONE, "mwh"),
  STORED_KWH("kWh", "kWh", 1e-3, Scale.ONE, "kwh"),
  STORED_GWH("GWh", "GWh", 1e3, Scale.ONE, "gwh"),

  RATIO("fraction", "fraction", 1, Scale.ONE, "pu|mwhpermwh"),
  RATIO_PERCENT("percent", "%", 0.01, Scale.ONE, "percent"),

  PER_MW_YEAR("per-MW-year", "¤/MW a year", 1, Scale.ONE, "(per)?mw(per)?year"),
  PER_KW_YEAR("per-kW-year", "¤/kW a year", 1e3, Scale.ONE, "(per)?kw(per)?year"),

  DEGREES("degrees", "degrees", 1, Scale.ONE, "deg"),
  RADIANS("radians", "radians", 180 / Math.PI, Scale.ONE, "rad"),

  RESPONSE_MINUTES("minutes", "minutes", 1, Scale.ONE, "min"),
  RESPONSE_SECONDS("seconds", "seconds", 1.0 / 60, Scale.ONE, "sec"),
  RESPONSE_HOURS("hours", "hours", 60, Scale.ONE, "h");

  private interface Fuel {
    double GJ = 1.05505585262;
    double MWH = 3.6 / GJ;
  }

  /** What else a number is multiplied by. */
  private enum Scale {
    ONE,
    CAPACITY,
    CAPACITY_PER_PERIOD,
    PER_PERIOD,
    PERIODS,
    INVERSE
  }

  /** The units of each kind of quantity, with the usual one first. */
  enum Family {
    PLAIN,
    SIZE,
    POWER,
    SHARE,
    PRICE,
    HOURLY,
    START,
    TIME,
    RAMP,
    HEAT_RATE,
    YIELD,
    FUEL_PRICE,
    FUEL,
    COOLING,
    ENERGY,
    LEVEL,
    RATIO,
    YEARLY,
    ANGLE,
    RESPONSE;

    List<Unit> units() {
      return switch (this) {
        case PLAIN -> List.of(NONE);
        case SIZE -> between(MW, GW);
        case POWER -> between(MW, PERCENT);
        case SHARE -> between(FRACTION, PERCENT);
        case PRICE -> between(PER_MWH, THOUSANDS_PER_MWH);
        case HOURLY -> between(PER_HOUR, PER_KW_HOUR);
        case START -> between(PER_START, PER_KW);
        case TIME -> between(HOURS, PERIODS);
        case RAMP -> between(MW_PER_HOUR, PERCENT_PER_MINUTE);
        case HEAT_RATE -> between(MMBTU_PER_MWH, MWH_PER_MWH);
        case YIELD -> between(EFFICIENCY, EFFICIENCY_PERCENT);
        case FUEL_PRICE -> between(PER_MMBTU, PER_MWH_OF_FUEL);
        case FUEL -> between(MMBTU, GJ_PER_MW);
        case COOLING -> between(HOURS_OFF, HOURS_PAST_MINIMUM);
        case ENERGY -> between(STORED_MWH, STORED_GWH);
        case LEVEL -> List.of(STORED_MWH, STORED_KWH, STORED_GWH, FRACTION, PERCENT);
        case RATIO -> between(Unit.RATIO, RATIO_PERCENT);
        case YEARLY -> between(PER_MW_YEAR, PER_KW_YEAR);
        case ANGLE -> between(DEGREES, RADIANS);
        case RESPONSE -> between(RESPONSE_MINUTES, RESPONSE_HOURS);
      };
    }

    private static List<Unit> between(Unit first, Unit last) {
      return List.copyOf(EnumSet.range(first, last));
    }
  }

  private final String id;
  private final String label;
  private final double factor;
  private final Scale scale;
  private final String spellings;

  Unit(String id, String label, double factor, Scale scale, String spellings) {
    this.id = id;
    this.label = label;
    this.factor = factor;
    this.scale = scale;
    this.spellings = spellings;
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public String label() {
    return label.replace("¤", "$");
  }

  /** Its label in a currency. */
  public String label(String currency) {
    return label.replace("¤", currency);
  }

  /** Whether some words, in the form that {@link UnitWords} gives them, name it. */
  boolean isSpelt(String words) {
    return words.matches(spellings);
  }

  public boolean needsCapacity() {
    return scale == Scale.CAPACITY || scale == Scale.CAPACITY_PER_PERIOD;
  }

  /** A number in MW, hours, MMBtu and plain money. One that is in those already is untouched. */
  public double convert(double number, double capacityMw, double periodHours) {
    if (factor == 1 && scale == Scale.ONE) {
      return number;
    }
    return tidy(
        switch (scale) {
          case ONE -> factor * number;
          case CAPACITY -> factor * number * capacityMw;
          case CAPACITY_PER_PERIOD -> factor * number * capacityMw / periodHours;
          case PER_PERIOD -> factor * number / periodHours;
          case PERIODS -> factor * number * periodHours;
          case INVERSE -> number == 0 ? 0 : factor / number;
        });
  }

  /** A number that is not yet rounded, nor scaled by any capacity or period. */
  public double exactly(double number) {
    return scale != Scale.INVERSE ? factor * number : number == 0 ? 0 : factor / number;
  }

  /** Drops the stray digits of arithmetic, so that 0.1 times 3 shows as 0.3. */
  public static double tidy(double value) {
    double places = Math.abs(value) < 1e5 ? 1e9 : 1e5;
    return Math.rint(value * places) / places + 0.0;
  }
}
