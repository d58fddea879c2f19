package org.upliftexplorer.market;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Takes a market apart into its fields: the reverse of {@link MarketAssembler}. */
public final class InputValues {
  private InputValues() {}

  /** The number of rows in a section: one, outside the tables. */
  public static int rowCount(Market market, Section section) {
    return switch (section) {
      case GENERATORS -> market.generators().size();
      case DEMANDS -> market.demands().size();
      case BUSES -> market.network().buses().size();
      case LINES -> market.network().lines().size();
      case STORAGE -> market.storage().size();
      case RESERVES -> market.reserves().size();
      case LINKS -> market.network().links().size();
      case CONTINGENCIES -> market.network().contingencies().size();
      case RULES -> market.rules().size();
      case CASE, DPA -> 1;
    };
  }

  /**
   * A String, Double, Series, Boolean, or list of Steps or of names, after the field's kind; or
   * null if the case leaves it out.
   */
  public static @Nullable Object get(Market market, Field field, int row) {
    return switch (field.section()) {
      case CASE, DPA -> setting(market, field);
      case GENERATORS -> get(market.generators().get(row), field);
      case STORAGE -> get(market.storage().get(row), field);
      case DEMANDS -> get(market.demands().get(row), field);
      case RESERVES -> get(market.reserves().get(row), field);
      case BUSES -> bus(market.network(), field, row);
      case LINES -> get(market.network().lines().get(row), field);
      case LINKS -> get(market.network().links().get(row), field);
      case CONTINGENCIES -> market.network().contingencies().get(row);
      case RULES -> get(market.rules().get(row), field);
    };
  }

  private static @Nullable Object bus(Network network, Field field, int row) {
    return switch (field) {
      case BUS_NAME -> network.buses().get(row);
      case BUS_X -> network.coordinatesOf(row).map(Coordinates::x).orElse(null);
      case BUS_Y -> network.coordinatesOf(row).map(Coordinates::y).orElse(null);
      default -> throw foreign(field);
    };
  }

  private static @Nullable Object get(Demand demand, Field field) {
    return switch (field) {
      case DEMAND_NAME -> demand.name();
      case DEMAND_BUS -> demand.bus();
      case BID -> demand.bid();
      case ELASTICITY -> demand.elasticity();
      case DEMAND_MW -> demand.maxMw();
      default -> throw foreign(field);
    };
  }

  private static @Nullable Object get(Storage store, Field field) {
    return switch (field) {
      case STORE_NAME -> store.name();
      case STORE_BUS -> store.bus();
      case STORE_TECHNOLOGY -> unlessBlank(store.technology());
      case CHARGE_MW -> store.chargeMw();
      case DISCHARGE_MW -> store.dischargeMw();
      case CAPACITY_MWH -> store.capacityMwh();
      case MIN_MWH -> unless(0, store.minMwh());
      case INITIAL_MWH -> store.initialMwh();
      case FINAL_MWH -> store.finalMwh();
      case CHARGE_EFFICIENCY -> store.chargeEfficiency();
      case DISCHARGE_EFFICIENCY -> store.dischargeEfficiency();
      case STORE_COST -> unless(0, store.marginalCost());
      default -> throw foreign(field);
    };
  }

  private static @Nullable Object get(Reserve reserve, Field field) {
    return switch (field) {
      case RESERVE_NAME -> reserve.name();
      case REQUIREMENT -> reserve.mw();
      case DIRECTION -> reserve.direction().id();
      case RESERVE_MINUTES -> unless(UnitLimits.NO_LIMIT, reserve.minutes());
      case RESERVE_BUSES -> unlessEmpty(reserve.buses());
      case RESERVE_UNITS -> unlessEmpty(reserve.units());
      case SHORTAGE -> unlessEmpty(reserve.shortage());
      default -> throw foreign(field);
    };
  }

  private static @Nullable Object get(TransmissionLine line, Field field) {
    return switch (field) {
      case LINE_NAME -> line.name();
      case LINE_FROM -> line.from();
      case LINE_TO -> line.to();
      case REACTANCE -> line.reactance();
      case LINE_LIMIT -> unless(UnitLimits.NO_LIMIT, line.limitMw());
      case EMERGENCY_LIMIT -> line.emergencyLimitMw();
      case PHASE_SHIFT -> unless(0, line.shiftDegrees());
      case IN_SERVICE -> line.inService() ? null : false;
      default -> throw foreign(field);
    };
  }

  private static @Nullable Object get(Link link, Field field) {
    return switch (field) {
      case LINK_NAME -> link.name();
      case LINK_FROM -> link.from();
      case LINK_TO -> link.to();
      case LINK_LIMIT -> unless(UnitLimits.NO_LIMIT, link.limitMw());
      case REVERSE_LIMIT -> link.reverseLimitMw();
      default -> throw foreign(field);
    };
  }

  private static @Nullable Object get(Generator unit, Field field) {
    UnitLimits limits = unit.limits();
    return switch (field) {
      case GENERATOR_NAME -> unit.name();
      case GENERATOR_BUS -> unit.bus();
      case MIN_MW -> unit.minMw();
      case MAX_MW -> unit.blocks().isEmpty() ? unit.maxMw() : null;
      case MARGINAL_COST -> unit.blocks().isEmpty() ? unit.marginalCost() : null;
      case OPERATING_COST -> unit.operatingCost();
      case STARTUP_COST -> unit.startupTiers().isEmpty() ? unit.startupCost() : null;
      case BLOCKS -> unlessEmpty(unit.blocks());
      case STARTUP_TIERS -> unlessEmpty(unit.startupTiers());
      case MIN_UP -> unless(0, limits.minUpHours());
      case MIN_DOWN -> unless(0, limits.minDownHours());
      case RAMP_UP -> unless(UnitLimits.NO_LIMIT, limits.rampUpMwPerHour());
      case RAMP_DOWN -> unless(UnitLimits.NO_LIMIT, limits.rampDownMwPerHour());
      case STARTUP_MAX -> unless(UnitLimits.NO_LIMIT, limits.startupMaxMw());
      case SHUTDOWN_MAX -> unless(UnitLimits.NO_LIMIT, limits.shutdownMaxMw());
      case INITIAL_HOURS -> unless(UnitLimits.NO_LIMIT, limits.initialHours());
      case INITIAL_MW -> limits.initialMw();
      case INITIALLY_ON -> unit.initiallyOn();
      case MUST_RUN -> unit.mustRun();
      case RENEWABLE -> unit.renewable();
      case TECHNOLOGY -> unlessBlank(unit.technology());
      case AVAILABLE ->
          unit.traits().available().equals(UnitTraits.NONE.available())
              ? null
              : unit.traits().available();
      case SHUTDOWN_COST -> unless(0, unit.shutdownCost());
      case FAST_START -> unit.traits().fastStart();
      case FIXED_COST -> unit.traits().fixedCostPerMwYear();
      default -> throw foreign(field);
    };
  }

  private static @Nullable Object get(RuleVariant variant, Field field) {
    return switch (field) {
      case RULE_NAME -> variant.name();
      case RULE_KIND -> variant.kind().id();
      case NETTING -> idUnless(Netting.HORIZON, variant.netting());
      case PAYS_LOST_OPPORTUNITY -> variant.paysLostOpportunity();
      case OFFLINE -> variant.offline();
      case RULE_CONDITIONING -> idUnless(null, variant.conditioning());
      case RULE_PENALTY_UP -> variant.penaltyUp();
      case RULE_PENALTY_DOWN -> variant.penaltyDown();
      case RULE_ALLOCATION -> idUnless(null, variant.allocation());
      default -> throw foreign(field);
    };
  }

  private static @Nullable Object setting(Market market, Field field) {
    return switch (field) {
      case CASE_NAME -> market.name();
      case DESCRIPTION -> market.description();
      case PERIODS -> (double) market.periods();
      case PERIOD_MINUTES -> market.periodMinutes();
      case CURRENCY -> market.currency();
      case VALUE_OF_LOST_LOAD -> market.valueOfLostLoad();
      case RESERVE_MW ->
          market.hasReserve() || market.reserveMw().isPerPeriod() ? market.reserveMw() : null;
      case START -> unlessBlank(market.start());
      case BASE_MVA -> unless(Network.DEFAULT_BASE_MVA, market.network().baseMva());
      case PRICE_CHOICE -> idUnless(PriceChoice.LOWEST, market.priceChoice());
      case CONDITIONING -> market.dpa().conditioning().id();
      case PENALTY_UP -> market.dpa().penaltyUp();
      case PENALTY_DOWN -> market.dpa().penaltyDown();
      case ALLOCATION -> market.dpa().allocation().id();
      default -> throw foreign(field);
    };
  }

  private static IllegalArgumentException foreign(Field field) {
    return new IllegalArgumentException(field + " has no value here");
  }

  private static @Nullable String idUnless(@Nullable Choice blank, @Nullable Choice choice) {
    return choice == null || choice.equals(blank) ? null : choice.id();
  }

  private static @Nullable String unlessBlank(String text) {
    return text.isEmpty() ? null : text;
  }

  private static @Nullable List<?> unlessEmpty(List<?> list) {
    return list.isEmpty() ? null : list;
  }

  private static @Nullable Double unless(double blank, double value) {
    return value == blank ? null : value;
  }

  /** Whether the case gives an input, and for a flag whether it is set. */
  public static boolean isSet(Market market, Field field, int row) {
    Object value = get(market, field, row);
    return value != null && (field.isOptionalFlag() || !value.equals(false)) && !value.equals("");
  }

  /** The inputs of one row that are {@linkplain #isSet set}. */
  @API(status = API.Status.INTERNAL)
  public static Map<Field, Object> given(Market market, Section section, int row) {
    Map<Field, Object> values = new EnumMap<>(Field.class);
    Field.of(section).stream()
        .filter(field -> isSet(market, field, row))
        .forEach(field -> values.put(field, requireNonNull(get(market, field, row))));
    return values;
  }

  /** The first case format that can hold a market. */
  public static int format(Market market) {
    boolean needsSecond =
        market.network().lines().stream().anyMatch(line -> line.reactance() < 0)
            || market.demands().stream().anyMatch(Demand::injects)
            || Arrays.stream(Field.values())
                .filter(field -> field.format() == 2)
                .anyMatch(
                    field ->
                        IntStream.range(0, rowCount(market, field.section()))
                            .anyMatch(row -> isSet(market, field, row)));
    return needsSecond ? 2 : 1;
  }

  /** One of those values in one period, as a table shows it: a Double, or else a String. */
  public static Object cell(@Nullable Object value, int period) {
    if (value instanceof Series series) {
      return series.at(period);
    }
    if (value instanceof List<?> items) {
      return NameList.write(items.stream().map(Object::toString).toList());
    }
    return value instanceof Boolean flag ? (flag ? "yes" : "no") : requireNonNullElse(value, "");
  }

  /** The name of a row of a table. */
  public static String name(Market market, Section table, int row) {
    return String.valueOf(get(market, Field.nameIn(table), row));
  }

  /** Words such as "B: Minimum (MW), hour 3". */
  public static String describe(Market market, Place place) {
    Section section = place.field().section();
    return (section.isTable()
            ? name(market, section, place.row()) + ": "
            : section == Section.DPA ? "DPA: " : "")
        + place.field().heading(market.currency())
        + (place.period() == Place.ALL_PERIODS ? "" : ", " + market.periodName(place.period()));
  }

  /** The market with one number changed. It may no longer be valid. */
  public static Market with(Market market, Place changed, double value) {
    return MarketAssembler.assemble(new Changed(market, changed, value, Set.of()));
  }

  /** The market with some inputs left blank. */
  public static Market without(Market market, Set<Place> blanks) {
    return MarketAssembler.assemble(new Changed(market, null, 0, blanks));
  }

  private record Changed(Market market, @Nullable Place changed, double value, Set<Place> blanks)
      implements HeldInputs {
    @Override
    public @Nullable Object held(Place place) {
      return blanks.contains(place) ? null : get(market, place.field(), place.row());
    }

    @Override
    public int rowCount(Section table) {
      return InputValues.rowCount(market, table);
    }

    @Override
    public Optional<Double> number(Place place) {
      return place.equals(changed) ? Optional.of(value) : HeldInputs.super.number(place);
    }

    @Override
    public Optional<Series> series(Place place) {
      if (place.equals(changed)) {
        return Optional.of(Series.constant(value));
      }
      return HeldInputs.super
          .series(place)
          .map(
              old ->
                  changed != null && place.equals(changed.inPeriod(Place.ALL_PERIODS))
                      ? Series.generate(
                          market.periods(), t -> t == changed.period() ? value : old.at(t))
                      : old);
    }

    @Override
    public void reject(Place place, String cause) {}
  }
}
