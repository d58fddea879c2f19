package org.upliftexplorer.io.tables.columns;

import java.util.List;
import org.upliftexplorer.io.tables.columns.Doubts.Answer;
import org.upliftexplorer.io.tables.layout.Column;
import org.upliftexplorer.io.tables.layout.Table;
import org.upliftexplorer.io.tables.mapping.Role;
import org.upliftexplorer.io.tables.mapping.TableKind;
import org.upliftexplorer.io.tables.mapping.Unit;

/** Decides the lines' columns that have rivals, or whose unit is in doubt. */
final class LineRoles {
  /** The names of emergency ratings, with the one that holds longest after a fault first. */
  private static final List<String> RATINGS = List.of("(emer|post|cont|n1).*", "ratec|lte.*", ".*");

  /** No shifter is set to more than this many radians. */
  private static final double MOST_RADIANS = 0.8;

  private LineRoles() {}

  static void settle(Claims claims) {
    Table table = claims.table;
    if (table.has(Role.REACTANCE)) {
      claims
          .guessed(Role.SUSCEPTANCE)
          .forEach(column -> column.leaveOut("the reactance gives that already"));
    }
    claims.guessed(Role.EMERGENCY_LIMIT, Role.PHASE_SHIFT).stream()
        .filter(column -> column.isZero() && !claims.isOurs(column))
        .forEach(column -> column.leaveOut(Claims.EMPTY));
    List<Column> ratings =
        RATINGS.stream()
            .flatMap(
                name ->
                    claims.guessed(Role.EMERGENCY_LIMIT).stream()
                        .filter(column -> claims.isCalled(column, name)))
            .distinct()
            .toList();
    ratings.stream()
        .skip(1)
        .forEach(
            column ->
                column.leaveOut(
                    ratings.get(0).head().quoted() + " is taken as the emergency limit"));
    claims.guessed(Role.PHASE_SHIFT).stream()
        .filter(claims::lacksUnit)
        .forEach(column -> angle(column, claims.doubts));
    claims.guessed(Role.CONTINGENCY).stream()
        .filter(column -> !column.isOfFlags())
        .forEach(claims::forget);
  }

  /** Without a reactance, the rows could be links. This is asked once every column has a role. */
  static void askIfLinks(Claims claims) {
    Table table = claims.table;
    if (table.rowCount() > 0
        && table.has(Role.FROM)
        && !table.has(Role.REACTANCE, Role.SUSCEPTANCE)
        && !claims.circumstances.pasted()) {
      claims.doubts.askKind(
          table,
          "no column gives a reactance, which a line needs. Give a column that role, unless these are links.",
          "They are links, whose flows the market chooses",
          TableKind.LINKS);
    }
  }

  private static void angle(Column column, Doubts doubts) {
    if (column.head().text().contains("°")) {
      return;
    }
    if (column.numbers().allMatch(value -> Math.abs(value) < MOST_RADIANS)) {
      doubts.ask(
          List.of(column),
          "no unit is stated, and these are small enough to be radians.",
          Answer.inUnit(Unit.DEGREES),
          Answer.inUnit(Unit.RADIANS));
    } else {
      doubts.note(column, "no unit is stated, so it is taken as degrees.");
    }
  }
}
