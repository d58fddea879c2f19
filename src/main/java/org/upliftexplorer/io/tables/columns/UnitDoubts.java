package org.upliftexplorer.io.tables.columns;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.upliftexplorer.io.tables.columns.Doubts.Answer;
import org.upliftexplorer.io.tables.layout.Column;
import org.upliftexplorer.io.tables.layout.Table;
import org.upliftexplorer.io.tables.mapping.Meaning;
import org.upliftexplorer.io.tables.mapping.Role;
import org.upliftexplorer.io.tables.mapping.Unit;

/**
 * Holds the generators' units against their values, and asks where the two leave room for doubt.
 */
final class UnitDoubts {
  private static final Role[] RAMPS = {Role.RAMP, Role.RAMP_UP, Role.RAMP_DOWN};

  /** Units smaller than this may well have limits below 1 MW. */
  private static final double SMALL_MW = 5;

  private final Claims claims;
  private final Table table;
  private final Doubts doubts;
  private final boolean hourly;

  UnitDoubts(Claims claims) {
    this.claims = claims;
    table = claims.table;
    doubts = claims.doubts;
    hourly = claims.circumstances.periodMinutes() == 60;
  }

  /** In the column's own unit, as limits with no unit would be. */
  static double largestCapacity(Table table) {
    return table.columns(Role.MAXIMUM, Role.TOTAL_CAPACITY).stream()
        .mapToDouble(Column::largest)
        .max()
        .orElse(0);
  }

  /** Whether some unit of 100 MW or more has a cost, but less of it per MW than a threshold. */
  static boolean isTinyBesideCapacity(Table table, Column costs, double perMw) {
    return table.columns(Role.MAXIMUM, Role.TOTAL_CAPACITY).stream()
        .filter(sizes -> sizes.meaning().unit() == Unit.MW)
        .anyMatch(
            sizes ->
                IntStream.range(0, table.rowCount())
                    .anyMatch(
                        row ->
                            sizes.number(row) >= 100
                                && costs.number(row) > 0
                                && costs.number(row) < perMw * sizes.number(row)));
  }

  void settle() {
    doubts.ask(
        unitless(
            column -> isTinyBesideCapacity(table, column, 0.2) && column.largest() < 300,
            Role.STARTUP_COST),
        "no unit is stated, and this is very little for starting so large a unit.",
        Stream.of(Unit.PER_MW, Unit.PER_START, Unit.THOUSANDS).map(Answer::inUnit).toList());
    doubts.ask(
        unitless(
            column -> isTinyBesideCapacity(table, column, 0.02) && column.largest() < 30,
            Role.SHUTDOWN_COST),
        "no unit is stated, and this is very little for stopping so large a unit.",
        Stream.of(Unit.PER_MW, Unit.PER_START, Unit.THOUSANDS).map(Answer::inUnit).toList());
    fractions();
    sizesInAnotherUnit();
    ramps();
    times();
    List<Column> small = unitless(column -> column.largest() < 1, Role.MARGINAL_COST);
    doubts.ask(
        small,
        "no unit is stated, and these are small for costs per MWh.",
        Answer.inUnit(Unit.PER_KWH),
        Answer.inUnit(Unit.PER_MWH));
    unitless(any -> true, Role.HEAT_RATE).forEach(this::heatRate);
    unitless(column -> column.largest() > 1.5, Role.EFFICIENCY)
        .forEach(column -> column.readAs(column.meaning().in(Unit.EFFICIENCY_PERCENT)));
    claims.guessed(Role.EFFICIENCY).stream()
        .filter(
            column ->
                column.meaning().unit() == Unit.EFFICIENCY_PERCENT
                    && column.bareNumbers().allMatch(value -> value <= 1))
        .forEach(column -> column.readAs(column.meaning().in(Unit.EFFICIENCY)));
    doubts.ask(
        unitless(any -> true, Role.STARTUP_FUEL, Role.NO_LOAD_FUEL),
        "no unit is stated for this fuel.",
        Role.STARTUP_FUEL.units().stream().map(Answer::inUnit).toList());
  }

  /** Shares of capacity often go under a heading with no unit, or one that says per cent. */
  private void fractions() {
    boolean large = largestCapacity(table) >= SMALL_MW;
    List<Column> suspects =
        claims
            .guessed(
                Role.MINIMUM,
                Role.AVAILABILITY,
                Role.STARTUP_LIMIT,
                Role.SHUTDOWN_LIMIT,
                Role.INITIAL_OUTPUT,
                Role.RAMP,
                Role.RAMP_UP,
                Role.RAMP_DOWN)
            .stream()
            .filter(column -> column.bareNumbers().anyMatch(value -> value > 0))
            .filter(
                column ->
                    switch (column.meaning().unit()) {
                      case PERCENT -> column.largest() <= 1;
                      case PERCENT_PER_HOUR ->
                          column.largest() < 10
                              || column.bareNumbers().filter(value -> value <= 1).count() * 2
                                  > table.rowCount();
                      case PERCENT_PER_MINUTE -> column.largest() <= 0.2;
                      case MW, MW_PER_HOUR ->
                          large
                              && claims.lacksUnit(column)
                              && column.bareNumbers().allMatch(value -> value <= 1);
                      default -> false;
                    })
            .toList();
    List<String> written =
        suspects.stream()
            .map(column -> column.meaning().unit().label().replaceFirst(" of .*", ""))
            .distinct()
            .toList();
    List<Answer> answers =
        Stream.of(
                new Answer(
                    "Fractions of capacity: 0.4 is 40%",
                    column -> column.meaning().in(asFraction(column.meaning().unit()))),
                new Answer("As they stand, in " + String.join(" and ", written), Column::meaning))
            .toList();
    doubts.ask(
        suspects, "the values are so small that they look like fractions of capacity.", answers);
    unitless(column -> column.largest() <= 100 && exceedsCapacity(column), Role.MINIMUM)
        .forEach(
            column ->
                doubts.ask(
                    List.of(column),
                    "some of these are above the unit's capacity, so they could be per cent of it.",
                    Answer.inUnit(Unit.PERCENT),
                    Answer.inUnit(Unit.MW)));
  }

  private static Unit asFraction(Unit unit) {
    return switch (unit) {
      case MW, PERCENT -> Unit.FRACTION;
      case PERCENT_PER_MINUTE -> Unit.FRACTION_PER_MINUTE;
      default -> Unit.FRACTION_PER_HOUR;
    };
  }

  private boolean exceedsCapacity(Column column) {
    return table.column(Role.MAXIMUM).filter(max -> max.meaning().unit() == Unit.MW).stream()
            .flatMapToInt(
                max ->
                    IntStream.range(0, table.rowCount())
                        .filter(row -> column.number(row) > max.number(row)))
            .count()
        > 1;
  }

  /** If capacity is in kW, a limit with no unit may be too. */
  private void sizesInAnotherUnit() {
    Optional<Unit> unit =
        table.columns(Role.MAXIMUM, Role.TOTAL_CAPACITY).stream()
            .map(column -> column.meaning().unit())
            .filter(size -> size == Unit.KW || size == Unit.GW)
            .findFirst();
    if (unit.isPresent()) {
      Unit ramp = unit.get() == Unit.KW ? Unit.KW_PER_HOUR : Unit.GW_PER_HOUR;
      doubts.ask(
          unitless(
              any -> true,
              Role.MINIMUM,
              Role.STARTUP_LIMIT,
              Role.SHUTDOWN_LIMIT,
              Role.INITIAL_OUTPUT,
              Role.RAMP,
              Role.RAMP_UP,
              Role.RAMP_DOWN),
          "no unit is stated, and the capacity is in " + unit.get().label() + ".",
          new Answer(
              "In " + unit.get().label() + " too",
              column ->
                  column.meaning().in(column.meaning().unit() == Unit.MW ? unit.get() : ramp)),
          new Answer("In MW", Column::meaning));
    }
  }

  private void ramps() {
    // "Ramp (MW)" says no more of the time that it takes than "Ramp" does.
    List<Column> untimed =
        claims.guessed(RAMPS).stream()
            .filter(column -> claims.lacksUnit(column) || claims.unitWords(column).equals("mw"))
            .toList();
    boolean slow =
        table.column(Role.MAXIMUM).or(() -> table.column(Role.TOTAL_CAPACITY)).stream()
            .anyMatch(
                max ->
                    untimed.stream()
                        .anyMatch(
                            ramp ->
                                IntStream.range(0, table.rowCount())
                                    .noneMatch(row -> ramp.number(row) >= 0.1 * max.number(row))));
    if (slow || !hourly) {
      doubts.ask(
          untimed,
          "no time is stated for the ramp" + (slow ? ", and it is slow for an hour." : "."),
          Stream.of(Unit.MW_PER_MINUTE, Unit.MW_PER_HOUR, Unit.MW_PER_PERIOD)
              .filter(unit -> !hourly || unit != Unit.MW_PER_PERIOD)
              .map(Answer::inUnit)
              .toList());
    } else {
      untimed.forEach(claims::acceptUnit);
      doubts.note(untimed, "no time is stated for the ramp, so it is taken as MW an hour.");
    }
    doubts.ask(
        claims.guessed(RAMPS).stream()
            .filter(column -> !hourly && claims.unitWords(column).matches("pu|percent"))
            .toList(),
        "no time is stated for the ramp, and the periods are not hours.",
        new Answer("An hour", Column::meaning),
        new Answer(
            "A minute",
            column ->
                column
                    .meaning()
                    .in(
                        column.meaning().unit() == Unit.PERCENT_PER_HOUR
                            ? Unit.PERCENT_PER_MINUTE
                            : Unit.FRACTION_PER_MINUTE)),
        new Answer(
            "A period",
            column ->
                column
                    .meaning()
                    .in(
                        column.meaning().unit() == Unit.PERCENT_PER_HOUR
                            ? Unit.PERCENT_PER_PERIOD
                            : Unit.FRACTION_PER_PERIOD)));
  }

  private void times() {
    List<Column> times =
        unitless(any -> true, Role.MIN_UP, Role.MIN_DOWN, Role.INITIAL_STATUS, Role.INITIAL_TIME);
    boolean likeMinutes =
        times.stream().anyMatch(column -> column.largest() >= 60)
            && times.stream().flatMapToDouble(Column::numbers).allMatch(value -> value % 15 == 0);
    if (likeMinutes || !hourly) {
      doubts.ask(
          times,
          "no unit is stated"
              + (hourly ? ", and these look like minutes." : ", and the periods are not hours."),
          Stream.of(Unit.HOURS, Unit.MINUTES, Unit.PERIODS)
              .filter(unit -> !hourly || unit != Unit.PERIODS)
              .map(Answer::inUnit)
              .toList());
    }
  }

  /** A plant burns some 6 to 17 MMBtu for a MWh, which is 6,000 to 17,000 Btu for a kWh. */
  private void heatRate(Column column) {
    double largest = column.largest();
    if ((largest >= 5 && largest <= 40) || largest >= 5000) {
      Meaning meaning = column.meaning().in(largest <= 40 ? Unit.MMBTU_PER_MWH : Unit.BTU_PER_KWH);
      column.readAs(meaning);
      doubts.note(
          column,
          "no unit is stated, so by its size it is taken as " + meaning.unit().label() + ".");
    } else {
      doubts.ask(
          List.of(column),
          "no unit is stated for the heat rate.",
          Role.HEAT_RATE.units().stream().map(Answer::inUnit).toList());
    }
  }

  private List<Column> unitless(Predicate<Column> test, Role... roles) {
    return claims.guessed(roles).stream().filter(claims::lacksUnit).filter(test).toList();
  }
}
