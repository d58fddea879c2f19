package org.upliftexplorer.io.tables.columns;

import java.util.Comparator;
import java.util.List;
import org.upliftexplorer.io.tables.layout.Column;
import org.upliftexplorer.io.tables.mapping.Role;

/** Decides which columns give the buses' coordinates. They change no price, so nothing is asked. */
final class BusRoles {
  private static final String IN_DEGREES = ".*(lo?ng?|lat).*";

  private BusRoles() {}

  static void settle(Claims claims) {
    claims.guessed(Role.X, Role.Y).stream()
        .filter(column -> !claims.isOurs(column) && !column.isOfNumbers())
        .forEach(
            column ->
                column.leaveOut(
                    column.isEmpty()
                        ? Claims.EMPTY
                        : "coordinates are read only as decimal numbers"));
    for (Role role : List.of(Role.X, Role.Y)) {
      List<Column> rivals =
          claims.guessed(role).stream()
              .sorted(Comparator.comparing(column -> !claims.isCalled(column, IN_DEGREES)))
              .toList();
      rivals.stream()
          .skip(1)
          .forEach(
              column -> column.leaveOut(rivals.get(0).head().quoted() + " gives that already"));
    }
    if (!claims.circumstances.pasted() && claims.table.has(Role.X) != claims.table.has(Role.Y)) {
      claims
          .guessed(Role.X, Role.Y)
          .forEach(column -> column.leaveOut("no column gives the other coordinate"));
    }
  }
}
