package org.upliftexplorer.market;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/** Every input of a case, with its name in a file and on screen. */
public enum Field {
  CASE_NAME(Section.CASE, "name", "Title", "", Kind.TEXT),
  DESCRIPTION(Section.CASE, "description", "Description", "", Kind.TEXT),
  PERIODS(Section.CASE, "periods", "Periods", "", Kind.NUMBER),
  PERIOD_MINUTES(Section.CASE, "periodMinutes", "Period length", "minutes", Kind.NUMBER),
  CURRENCY(Section.CASE, "currency", "Currency", "", Kind.TEXT),
  VALUE_OF_LOST_LOAD(Section.CASE, "valueOfLostLoad", "Value of lost load", "¤/MWh", Kind.NUMBER),
  RESERVE_MW(Section.CASE, "reserveMw", "Reserve", "MW", Kind.SERIES),
  START(Section.CASE, "start", "Start time", "", Kind.TEXT, 2),
  BASE_MVA(Section.CASE, "baseMva", "Base power", "MVA", Kind.NUMBER, 2),

  GENERATOR_NAME(Section.GENERATORS, "name", "Name", "", Kind.TEXT),
  GENERATOR_BUS(Section.GENERATORS, "bus", "Bus", "", Kind.TEXT),
  MIN_MW(Section.GENERATORS, "minMw", "Minimum", "MW", Kind.SERIES),
  MAX_MW(Section.GENERATORS, "maxMw", "Maximum", "MW", Kind.SERIES),
  MARGINAL_COST(Section.GENERATORS, "marginalCost", "Marginal cost", "¤/MWh", Kind.SERIES),
  OPERATING_COST(Section.GENERATORS, "operatingCost", "Operating cost", "¤/h", Kind.SERIES),
  STARTUP_COST(Section.GENERATORS, "startupCost", "Start-up cost", "¤", Kind.NUMBER),
  BLOCKS(Section.GENERATORS, "blocks", "Offer blocks", "MW @ ¤/MWh", Kind.STEPS),
  STARTUP_TIERS(Section.GENERATORS, "startupTiers", "Start-up tiers", "h off @ ¤", Kind.STEPS),
  MIN_UP(Section.GENERATORS, "minUpHours", "Minimum up time", "h", Kind.NUMBER),
  MIN_DOWN(Section.GENERATORS, "minDownHours", "Minimum down time", "h", Kind.NUMBER),
  RAMP_UP(Section.GENERATORS, "rampUpMwPerHour", "Ramp up", "MW/h", Kind.NUMBER),
  RAMP_DOWN(Section.GENERATORS, "rampDownMwPerHour", "Ramp down", "MW/h", Kind.NUMBER),
  STARTUP_MAX(Section.GENERATORS, "startupMaxMw", "Start-up limit", "MW", Kind.NUMBER),
  SHUTDOWN_MAX(Section.GENERATORS, "shutdownMaxMw", "Shut-down limit", "MW", Kind.NUMBER),
  INITIALLY_ON(Section.GENERATORS, "initiallyOn", "Initially on", "", Kind.FLAG),
  INITIAL_HOURS(Section.GENERATORS, "initialHours", "Initial time", "h", Kind.NUMBER),
  INITIAL_MW(Section.GENERATORS, "initialMw", "Initial output", "MW", Kind.NUMBER),
  MUST_RUN(Section.GENERATORS, "mustRun", "Must run", "", Kind.FLAG),
  RENEWABLE(Section.GENERATORS, "renewable", "Renewable", "", Kind.FLAG),
  TECHNOLOGY(Section.GENERATORS, "technology", "Technology", "", Kind.TEXT, 2),
  AVAILABLE(Section.GENERATORS, "available", "Available", "", Kind.SERIES, 2),
  SHUTDOWN_COST(Section.GENERATORS, "shutdownCost", "Shut-down cost", "¤", Kind.NUMBER, 2),
  FAST_START(Section.GENERATORS, "fastStart", "Fast start", "", Kind.FLAG, 2),
  FIXED_COST(Section.GENERATORS, "fixedCostPerMwYear", "Yearly fixed cost", "¤/MW", Kind.NUMBER, 2),

  DEMAND_NAME(Section.DEMANDS, "name", "Name", "", Kind.TEXT),
  DEMAND_BUS(Section.DEMANDS, "bus", "Bus", "", Kind.TEXT),
  BID(Section.DEMANDS, "bid", "Bid", "¤/MWh", Kind.SERIES),
  ELASTICITY(Section.DEMANDS, "elasticity", "Elasticity", "", Kind.NUMBER),
  DEMAND_MW(Section.DEMANDS, "maxMw", "Demand", "MW", Kind.SERIES),

  BUS_NAME(Section.BUSES, "name", "Bus", "", Kind.TEXT),

  LINE_NAME(Section.LINES, "name", "Name", "", Kind.TEXT),
  LINE_FROM(Section.LINES, "from", "From", "", Kind.TEXT),
  LINE_TO(Section.LINES, "to", "To", "", Kind.TEXT),
  REACTANCE(Section.LINES, "reactance", "Reactance", "", Kind.NUMBER),
  LINE_LIMIT(Section.LINES, "limitMw", "Limit", "MW", Kind.NUMBER),
  EMERGENCY_LIMIT(Section.LINES, "emergencyLimitMw", "Emergency limit", "MW", Kind.NUMBER, 2),
  PHASE_SHIFT(Section.LINES, "shiftDegrees", "Phase shift", "degrees", Kind.NUMBER, 2),
  IN_SERVICE(Section.LINES, "inService", "In service", "", Kind.FLAG, 2),

  CONDITIONING(Section.DPA, "conditioning", "Conditioning", "", Kind.CHOICE),
  PENALTY_UP(Section.DPA, "penaltyUp", "Penalty up", "", Kind.NUMBER),
  PENALTY_DOWN(Section.DPA, "penaltyDown", "Penalty down", "", Kind.NUMBER),
  ALLOCATION(Section.DPA, "allocation", "Allocation", "", Kind.CHOICE),
  STORE_NAME(Section.STORAGE, "name", "Name", "", Kind.TEXT, 2),
  STORE_BUS(Section.STORAGE, "bus", "Bus", "", Kind.TEXT, 2),
  CHARGE_MW(Section.STORAGE, "chargeMw", "Charge limit", "MW", Kind.NUMBER, 2),
  DISCHARGE_MW(Section.STORAGE, "dischargeMw", "Discharge limit", "MW", Kind.NUMBER, 2),
  CAPACITY_MWH(Section.STORAGE, "capacityMwh", "Capacity", "MWh", Kind.NUMBER, 2),
  CHARGE_EFFICIENCY(Section.STORAGE, "chargeEfficiency", "Charge efficiency", "", Kind.NUMBER, 2),
  DISCHARGE_EFFICIENCY(
      Section.STORAGE, "dischargeEfficiency", "Discharge efficiency", "", Kind.NUMBER, 2),
  STORE_COST(Section.STORAGE, "marginalCost", "Marginal cost", "¤/MWh", Kind.NUMBER, 2),
  MIN_MWH(Section.STORAGE, "minMwh", "Minimum level", "MWh", Kind.NUMBER, 2),
  INITIAL_MWH(Section.STORAGE, "initialMwh", "Initial level", "MWh", Kind.NUMBER, 2),
  FINAL_MWH(Section.STORAGE, "finalMwh", "Final level", "MWh", Kind.NUMBER, 2),
  STORE_TECHNOLOGY(Section.STORAGE, "technology", "Technology", "", Kind.TEXT, 2),
  RESERVE_NAME(Section.RESERVES, "name", "Name", "", Kind.TEXT, 2),
  REQUIREMENT(Section.RESERVES, "mw", "Requirement", "MW", Kind.SERIES, 2),
  DIRECTION(Section.RESERVES, "direction", "Direction", "", Kind.CHOICE, 2),
  SHORTAGE(Section.RESERVES, "shortage", "Shortage prices", "MW @ ¤/MWh", Kind.STEPS, 2),
  RESERVE_MINUTES(Section.RESERVES, "minutes", "Response time", "minutes", Kind.NUMBER, 2),
  RESERVE_BUSES(Section.RESERVES, "buses", "Buses", "", Kind.NAMES, 2),
  RESERVE_UNITS(Section.RESERVES, "units", "Units", "", Kind.NAMES, 2),
  LINK_NAME(Section.LINKS, "name", "Name", "", Kind.TEXT, 2),
  LINK_FROM(Section.LINKS, "from", "From", "", Kind.TEXT, 2),
  LINK_TO(Section.LINKS, "to", "To", "", Kind.TEXT, 2),
  LINK_LIMIT(Section.LINKS, "limitMw", "Limit", "MW", Kind.NUMBER, 2),
  REVERSE_LIMIT(Section.LINKS, "reverseLimitMw", "Reverse limit", "MW", Kind.NUMBER, 2),
  CONTINGENCY(Section.CONTINGENCIES, "line", "Line lost", "", Kind.TEXT, 2),

  BUS_X(Section.BUSES, "x", "X", "", Kind.NUMBER, 2),
  BUS_Y(Section.BUSES, "y", "Y", "", Kind.NUMBER, 2),
  PRICE_CHOICE(Section.CASE, "priceChoice", "Price choice", "", Kind.CHOICE, 2),

  RULE_NAME(Section.RULES, "name", "Name", "", Kind.TEXT, 2),
  RULE_KIND(Section.RULES, "rule", "Rule", "", Kind.CHOICE, 2),
  NETTING(Section.RULES, "netting", "Netting", "", Kind.CHOICE, 2),
  PAYS_LOST_OPPORTUNITY(
      Section.RULES, "paysLostOpportunity", "Pays lost opportunity", "", Kind.FLAG, 2),
  OFFLINE(Section.RULES, "offline", "Offline units", "", Kind.FLAG, 2),
  RULE_CONDITIONING(Section.RULES, "conditioning", "Conditioning", "", Kind.CHOICE, 2),
  RULE_PENALTY_UP(Section.RULES, "penaltyUp", "Penalty up", "", Kind.NUMBER, 2),
  RULE_PENALTY_DOWN(Section.RULES, "penaltyDown", "Penalty down", "", Kind.NUMBER, 2),
  RULE_ALLOCATION(Section.RULES, "allocation", "Allocation", "", Kind.CHOICE, 2);

  /** What a field holds. A series is a number that may vary by period. */
  public enum Kind {
    TEXT,
    NUMBER,
    SERIES,
    STEPS,
    FLAG,
    CHOICE,
    /** A list of the names of other rows. */
    NAMES
  }

  private static final Map<Section, List<Field>> BY_SECTION =
      Arrays.stream(values())
          .collect(Collectors.groupingBy(Field::section, Collectors.toUnmodifiableList()));

  private final Section section;
  private final String key;
  private final String label;
  private final String unit;
  private final Kind kind;
  private final int format;

  Field(Section section, String key, String label, String unit, Kind kind) {
    this(section, key, label, unit, kind, 1);
  }

  Field(Section section, String key, String label, String unit, Kind kind, int format) {
    this.format = format;
    this.section = section;
    this.key = key;
    this.label = label;
    this.unit = unit;
    this.kind = kind;
  }

  /** The fields of a section, in the order of its columns. */
  public static List<Field> of(Section section) {
    return requireNonNull(BY_SECTION.get(section));
  }

  /** The field that holds the names of a section's rows. */
  public static Field nameIn(Section section) {
    return of(section).get(0);
  }

  public Section section() {
    return section;
  }

  /** Its name in a case file. */
  public String key() {
    return key;
  }

  public String label() {
    return label;
  }

  /** Its unit in the given currency, or nothing. */
  public String unit(String currency) {
    return unit.replace("¤", currency);
  }

  public Kind kind() {
    return kind;
  }

  /** The first case format that has it. */
  public int format() {
    return format;
  }

  /** Whether it is a series of yes and no, which is held as 1 and 0. */
  public boolean isYesOrNoSeries() {
    return this == AVAILABLE;
  }

  /** Whether it is a flag for which a blank does not mean no. */
  public boolean isOptionalFlag() {
    return this == FAST_START || this == IN_SERVICE;
  }

  /** Whether it only places a bus on the network's chart. */
  public boolean isCoordinate() {
    return this == BUS_X || this == BUS_Y;
  }

  /** What it may be, if it is a choice. */
  @API(status = API.Status.INTERNAL)
  public List<Choice> choices() {
    return switch (this) {
      case CONDITIONING, RULE_CONDITIONING -> List.of(Conditioning.values());
      case ALLOCATION, RULE_ALLOCATION -> List.of(Allocation.values());
      case DIRECTION -> List.of(Direction.values());
      case PRICE_CHOICE -> List.of(PriceChoice.values());
      case RULE_KIND -> List.of(RuleKind.values());
      case NETTING -> List.of(Netting.values());
      default -> List.of();
    };
  }

  /** The fields that must be blank when this one is given. */
  public List<Field> replaces() {
    return this == BLOCKS
        ? List.of(MAX_MW, MARGINAL_COST)
        : this == STARTUP_TIERS ? List.of(STARTUP_COST) : List.of();
  }

  /** What a blank stands for, as the tables show it. */
  public String blankMeans() {
    return switch (this) {
      case BID -> "fixed";
      case MIN_MW,
          OPERATING_COST,
          STARTUP_COST,
          RESERVE_MW,
          SHUTDOWN_COST,
          PHASE_SHIFT,
          STORE_COST,
          MIN_MWH ->
          "0";
      case CHARGE_EFFICIENCY, DISCHARGE_EFFICIENCY -> "1";
      case BASE_MVA -> "100";
      case AVAILABLE, IN_SERVICE -> "yes";
      case FAST_START -> "by up time";
      case EMERGENCY_LIMIT, REVERSE_LIMIT -> "the limit";
      case INITIAL_MWH -> "minimum";
      case FINAL_MWH -> "initial";
      case DIRECTION -> "up";
      case PRICE_CHOICE -> "lowest";
      case NETTING -> "horizon";
      case RULE_CONDITIONING, RULE_PENALTY_UP, RULE_PENALTY_DOWN, RULE_ALLOCATION -> "the case's";
      case SHORTAGE -> "firm";
      case RESERVE_BUSES, RESERVE_UNITS -> "all";
      case MAX_MW, MARGINAL_COST -> "in blocks";
      case INITIAL_HOURS -> "long";
      default -> "none";
    };
  }

  /** What it means, where its label does not say enough. */
  public String meaning() {
    return switch (this) {
      case PERIOD_MINUTES -> "Prices stay per MWh, whatever the length";
      case CURRENCY -> "A sign or a code; nothing is converted";
      case VALUE_OF_LOST_LOAD -> "What a demand without a bid is worth";
      case RESERVE_MW -> "Spare capacity that running units must hold. Buyers pay for it";
      case MIN_MW -> "The least that it can produce while on";
      case OPERATING_COST ->
          "The cost of each hour of being on, whatever the output: the no-load cost";
      case BLOCKS ->
          "Sizes from zero and their costs, such as 100 @ 65; 50 @ 110. They replace the maximum and the marginal cost";
      case STARTUP_TIERS ->
          "The cost of a start by hours off, such as 1 @ 500; 8 @ 900. They replace the start-up cost";
      case MIN_UP, MIN_DOWN -> "Rounded up to whole periods";
      case RAMP_UP, RAMP_DOWN -> "Binds between two periods that are both on. Blank is no limit";
      case STARTUP_MAX -> "The most in a run's first period. Blank is no limit";
      case SHUTDOWN_MAX -> "The most in a run's last period. Blank is no limit";
      case INITIALLY_ON -> "Whether it was on before the first period";
      case INITIAL_HOURS -> "How long it has been on, or off. Blank is long enough to be free";
      case INITIAL_MW ->
          "Its output just before the first period. Blank leaves that period free of ramps";
      case RENEWABLE -> "It holds no reserve. Give it a maximum by hour for the wind or the sun";
      case BID -> "The most that it will pay. Blank is a fixed demand, which must be served";
      case REACTANCE ->
          "Flows divide between paths in inverse proportion to it. Any unit will do, unless a line shifts its phase: then it is per unit";
      case LINE_LIMIT -> "The most that it carries, either way. Blank is no limit";
      case LINK_LIMIT ->
          "The most that it carries, either way unless it has a reverse limit. Blank is no limit";
      case REVERSE_LIMIT -> "The most that it carries back, from To to From. With 0 it is one-way";
      case ELASTICITY -> "Used only to share out charges by Ramsey-Boiteux";
      case CONDITIONING, RULE_CONDITIONING ->
          "Whether DPA may move each period's price alone (per-period), or must move all in proportion (uniform)";
      case PENALTY_UP, RULE_PENALTY_UP ->
          "The side payments that it is worth making to avoid doubling the LMP";
      case PENALTY_DOWN, RULE_PENALTY_DOWN ->
          "The side payments that it is worth making to avoid a fall from the LMP to zero";
      case ALLOCATION, RULE_ALLOCATION -> "Who is charged for the side payments that remain";
      case START -> "The date and time of the first period, such as 2025-07-01 00:00";
      case BASE_MVA -> "The power of which reactances are per unit. Only phase shifts need it";
      case TECHNOLOGY, STORE_TECHNOLOGY ->
          "Any word, such as Wind or Gas. Charts and tables group by it";
      case AVAILABLE -> "No is an outage: the unit is off, and coming back is a start";
      case SHUTDOWN_COST -> "The cost of each stop";
      case FAST_START ->
          "Whether the fast-start rules let its fixed costs set the price. Blank is yes if its minimum up time is at most an hour";
      case PRICE_CHOICE ->
          "Which prices are shown where a rule allows several: the lowest, the highest, or those nearest to their own mean";
      case RULE_KIND -> "The id of the built-in rule that it is a variant of, such as lmp or dpa";
      case NETTING ->
          "Whether a unit's gains offset its losses over the whole case (horizon), or only within each unbroken run (run)";
      case PAYS_LOST_OPPORTUNITY ->
          "The side payment is the lost opportunity, where that is more than the loss";
      case OFFLINE -> "Fast-start units that are off may set the price too";
      case FIXED_COST ->
          "What each MW costs a year, whether or not it runs. A study compares margins with it, and it changes no price";
      case BUS_X ->
          "Its longitude, or how far east it is in any unit. It places the bus on the chart, and changes no price";
      case BUS_Y ->
          "Its latitude, or how far north it is in the unit of X. It places the bus on the chart, and changes no price";
      case EMERGENCY_LIMIT -> "The most that it carries after another line is lost";
      case PHASE_SHIFT -> "It is taken from the difference of angles that drives the flow";
      case IN_SERVICE -> "A line that is not in service carries nothing";
      case CHARGE_MW -> "The most that it draws from the grid";
      case DISCHARGE_MW -> "The most that it delivers to the grid";
      case CAPACITY_MWH -> "The most energy that it holds";
      case CHARGE_EFFICIENCY -> "The share of the energy drawn that is stored, such as 0.9";
      case DISCHARGE_EFFICIENCY ->
          "The share of the energy taken out that reaches the grid, such as 0.9";
      case STORE_COST -> "The cost of each MWh discharged, apart from charging it";
      case INITIAL_MWH -> "What it holds before the first period. Blank is its minimum level";
      case FINAL_MWH -> "The least that it holds after the last period. Blank is its initial level";
      case DIRECTION -> "Whether it is room to raise output (up) or to lower it (down)";
      case SHORTAGE ->
          "Rising penalties for falling short, such as 20 @ 300; rest @ 850. Blank is a firm requirement";
      case RESERVE_MINUTES ->
          "A unit holds at most what its ramp gives in this time. Blank is no limit";
      case RESERVE_BUSES ->
          "The zone whose units hold it and whose buyers pay for it, such as North; South";
      case RESERVE_UNITS ->
          "Who may hold it. Blank is every store, and every running unit that is not renewable";
      case CONTINGENCY ->
          "If this line were lost, every other must stay within its emergency limit";
      default -> "";
    };
  }

  /** "Minimum (MW)". */
  public String heading(String currency) {
    return unit.isEmpty() ? label : label + " (" + unit(currency) + ")";
  }
}
