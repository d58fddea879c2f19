package org.upliftexplorer.io.tables.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.upliftexplorer.io.tables.columns.Doubts.Answer;
import org.upliftexplorer.io.tables.layout.Column;
import org.upliftexplorer.io.tables.layout.Table;
import org.upliftexplorer.io.tables.mapping.Meaning;
import org.upliftexplorer.io.tables.mapping.Role;
import org.upliftexplorer.io.tables.mapping.Unit;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.tolerance.Share;

/** Decides the generators' columns whose headings could mean several things: states and sizes. */
final class GeneratorRoles {
  private final Claims claims;
  private final Table table;
  private final Doubts doubts;

  GeneratorRoles(Claims claims) {
    this.claims = claims;
    table = claims.table;
    doubts = claims.doubts;
  }

  void settle() {
    claims.guessed(Role.INITIALLY_ON).stream()
        .filter(column -> !claims.isOurs(column))
        .forEach(this::status);
    claims.guessed(Role.INITIAL_TIME).stream()
        .filter(column -> column.numbers().anyMatch(hours -> hours < 0))
        .forEach(column -> claims.recast(column, Role.INITIAL_STATUS));
    claims.guessed(Role.MAXIMUM).stream()
        .filter(column -> column.meaning().unit().needsCapacity())
        .forEach(column -> claims.recast(column, Role.AVAILABILITY));
    claims.guessed(Role.AVAILABILITY).forEach(this::availability);
    new CostRoles(claims).settleKinds();
    capacity();
    claims.guessed(Role.IN_SERVICE).stream()
        .filter(this::isOfOutages)
        .forEach(column -> column.readAs(Meaning.of(Role.AVAILABLE)));
    // With no unit, a yearly cost could be the whole plant's.
    claims.guessed(Role.YEARLY_COST).stream().filter(claims::lacksUnit).forEach(claims::forget);
  }

  /** In this product's own tables, a unit that is not available stays in the case. */
  private boolean isOfOutages(Column column) {
    return column.head().text().equals(Field.AVAILABLE.label())
        && (claims.circumstances.exported()
            || claims.circumstances.pasted()
            || column.cells().stream().anyMatch(cell -> cell.text().matches("by (hour|period)")));
  }

  /** A status may be on or off at the outset, hours with a sign, or in or out of service. */
  private void status(Column column) {
    boolean bare = claims.isCalled(column, "status|state|online|onperoff");
    boolean timed = Role.INITIAL_STATUS.unitSpelt(claims.unitWords(column)).isPresent();
    if (column.isText() && !column.isOfFlags()) {
      if (claims.isCalled(column, "state")) {
        column.leaveOut(Claims.DESCRIPTIONS);
      } else if (bare) {
        column.readAs(Meaning.of(Role.IN_SERVICE));
      }
    } else if (timed
        || (column.numbers().anyMatch(value -> value < 0)
            && column.numbers().anyMatch(value -> Math.abs(value) > 1))) {
      column.readAs(
          Meaning.of(
              Role.INITIAL_STATUS,
              Role.INITIAL_STATUS.unitSpelt(claims.unitWords(column)).orElse(Unit.HOURS)));
    } else if (!column.isOfFlags()) {
      doubts.ask(
          List.of(column),
          "these are more than yes and no. They could be the hours for which each unit has been on, or off if negative.",
          Answer.of("Hours on (+) or off (−)", Meaning.of(Role.INITIAL_STATUS)),
          Answer.of("On if positive, and long enough to be free", Meaning.of(Role.INITIALLY_ON)),
          Answer.leaveOut(List.of(column)));
    } else if (bare && !column.isEmpty()) {
      doubts.ask(
          List.of(column),
          "this could say which units exist for the market, or which are running at the outset.",
          Answer.of("In service: leave out the units marked 0", Meaning.of(Role.IN_SERVICE)),
          Answer.of("Initially on", Meaning.of(Role.INITIALLY_ON)));
    }
  }

  private void availability(Column column) {
    boolean alone = !table.has(Role.MAXIMUM, Role.TOTAL_CAPACITY);
    if (claims.hasOddUnit(column)
        || (alone && claims.unitWords(column).isEmpty() && column.largest() > 1)) {
      claims.recast(column, Role.MAXIMUM);
    } else if (column.isZero()) {
      column.leaveOut(Claims.EMPTY);
    } else if (claims.lacksUnit(column) && column.bareNumbers().anyMatch(value -> value > 1)) {
      doubts.ask(
          List.of(column),
          "this could be in per cent of capacity, or in MW.",
          Answer.inUnit(Unit.PERCENT),
          Answer.of("MW: it is the maximum", Meaning.of(Role.MAXIMUM)));
    }
  }

  /** A row may stand for several units, and give the size of each or of them all. */
  void capacity() {
    claims.guessed(Role.MAXIMUM, Role.TOTAL_CAPACITY).stream()
        .filter(column -> claims.hasOddUnit(column) && column.isZero())
        .forEach(column -> column.leaveOut(Claims.EMPTY));
    claims.withoutIdle(table.columns(Role.MAXIMUM));
    // Nothing built, beside the size of a unit that could be, is a real disagreement.
    if (table.columns(Role.MAXIMUM, Role.TOTAL_CAPACITY).stream()
        .anyMatch(
            column ->
                column.isChosen() || (column.role() == Role.MAXIMUM && column.largest() <= 0))) {
      claims.withoutIdle(table.columns(Role.MAXIMUM, Role.TOTAL_CAPACITY));
    }
    Optional<Column> size = table.column(Role.MAXIMUM);
    Optional<Column> whole = claims.guessed(Role.TOTAL_CAPACITY).stream().findFirst();
    Optional<Column> count =
        table.column(Role.COUNT).filter(column -> column.numbers().anyMatch(value -> value != 1));
    if (whole.isEmpty()
        || (size.isEmpty() && (count.isEmpty() || claims.isCalled(whole.get(), "total.*")))) {
      return;
    } else if (size.isPresent() && isProduct(whole.get(), size.get(), count)) {
      whole.get().leaveOut("it is the units' number times their size");
      return;
    }
    Column total = whole.get();
    List<Answer> answers = new ArrayList<>();
    answers.add(
        new Answer(
            "Each row is one unit, of " + total.head().quoted(),
            column -> column.equals(total) ? total.meaning() : Meaning.IGNORED));
    count.ifPresent(
        units ->
            answers.add(
                new Answer(
                    total.head().quoted() + " is shared by " + units.head().quoted() + " units",
                    column -> column.role() == Role.MAXIMUM ? Meaning.IGNORED : column.meaning())));
    Column each = size.orElse(total);
    answers.add(
        new Answer(
            "Each "
                + (count.isPresent() ? "of a row's units" : "unit")
                + " is of "
                + each.head().quoted(),
            column ->
                column.equals(each)
                    ? Meaning.of(Role.MAXIMUM, each.meaning().unit())
                    : column.equals(total) ? Meaning.IGNORED : column.meaning()));
    doubts.ask(
        Stream.of(whole, count, size).flatMap(Optional::stream).toList(),
        size.isPresent()
            ? "these disagree on a row's capacity."
            : "the capacity could be each unit's, or the whole row's.",
        answers);
  }

  private static boolean isProduct(Column total, Column size, Optional<Column> count) {
    return total.meaning().unit() == size.meaning().unit()
        && IntStream.range(0, total.cells().size())
            .allMatch(
                row ->
                    Math.abs(
                            size.number(row) * count.map(units -> units.number(row)).orElse(1.0)
                                - total.number(row))
                        <= Share.TYPED_TOTAL * total.number(row));
  }
}
