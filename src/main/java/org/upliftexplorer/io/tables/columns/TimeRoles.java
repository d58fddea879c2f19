package org.upliftexplorer.io.tables.columns;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.upliftexplorer.io.tables.layout.Column;
import org.upliftexplorer.io.tables.layout.Column.Status;
import org.upliftexplorer.io.tables.layout.Table;
import org.upliftexplorer.io.tables.layout.Vocabulary;
import org.upliftexplorer.io.tables.mapping.Meaning;
import org.upliftexplorer.io.tables.mapping.Role;
import org.upliftexplorer.io.tables.mapping.TableKind;
import org.upliftexplorer.io.tables.time.Stamp;

/** Finds the columns of a table by period that say which period a row is, and whose. */
public final class TimeRoles {
  private static final String IDS =
      ".*(id|name)|bus|node|zone|area|region|unit|gen|generator|buyer|series|variable|location";

  private TimeRoles() {}

  /** Says whether the table is in the long layout, with a row for each period of each series. */
  public static boolean settle(Table table) {
    if (table.rowCount() == 0) {
      return false;
    }
    List<Column> open = undecided(table);
    if (table.across() && times(table).isEmpty() && open.contains(table.columns().get(0))) {
      Column labels = table.columns().get(0);
      boolean hours =
          (labels.head().text() + labels.cell(0).text())
              .matches("(?is)(.*(hour|hr)|.*h[e_ ]?\\d).*");
      labels.readAs(Meaning.of(hours ? Role.HOUR : Role.PERIOD));
    }
    for (Column column : table.across() ? List.<Column>of() : open) {
      Vocabulary.timeRole(column.head(), column.cell(0))
          .or(
              () ->
                  Stamp.parse(column.cell(0).text())
                      .filter(any -> !column.cell(0).isNumber())
                      .map(any -> Role.TIME))
          .ifPresent(role -> column.readAs(Meaning.of(role)));
    }
    // Beside a column of hours, one called T or H is more likely a buyer.
    times(table).stream()
        .filter(
            column ->
                column.status() == Status.GUESSED
                    && column.heading().flat().length() == 1
                    && !column.isCounter())
        .filter(
            column ->
                times(table).stream()
                        .anyMatch(
                            other ->
                                !other.equals(column) && other.role().compareTo(Role.TIME) <= 0)
                    && column.largest() > 1)
        .filter(
            column ->
                column.numbers().min().orElse(0) > 1
                    || column.numbers().anyMatch(value -> value != Math.rint(value)))
        .forEach(column -> column.set(Meaning.IGNORED, Status.UNDECIDED));
    if (times(table).isEmpty() && table.columns().size() > 1) {
      undecided(table).stream()
          .filter(column -> column.isCounter() && column.number(0) <= 1)
          .findFirst()
          .ifPresent(column -> column.readAs(Meaning.of(Role.PERIOD)));
    }
    return !times(table).isEmpty() && isLong(table);
  }

  public static List<Column> times(Table table) {
    return table.columns().stream().filter(column -> column.role().isTime()).toList();
  }

  private static boolean isLong(Table table) {
    List<Column> keys = new ArrayList<>(times(table));
    List<Column> labels =
        undecided(table).stream()
            .filter(
                column ->
                    column.heading().flat().matches(IDS)
                        || (column.isText() && !column.isOfFlags()))
            .filter(column -> !isOfUnits(column))
            .toList();
    if (!table.has(Role.SERIES_NAME) && !labels.isEmpty()) {
      // A few periods come twice when clocks change. In the long layout, most do.
      long periods = distinct(table, keys);
      for (Column label : 3 * periods <= 2L * table.rowCount() ? labels : List.<Column>of()) {
        long before = distinct(table, keys);
        keys.add(label);
        if (distinct(table, keys) > before) {
          label.readAs(Meaning.of(Role.SERIES_NAME));
        }
      }
      Optional<Column> lone =
          labels.stream()
              .filter(label -> label.isText() && distinct(table, List.of(label)) == 1)
              .findFirst();
      if (!table.has(Role.SERIES_NAME)
          && undecided(table).stream()
              .anyMatch(column -> column.heading().flat().matches("values?|mw"))) {
        lone.ifPresent(label -> label.readAs(Meaning.of(Role.SERIES_NAME)));
      }
    }
    if (!table.has(Role.SERIES_NAME)) {
      return false;
    }
    for (Column column : undecided(table)) {
      if (labels.contains(column)
          || (column.isText()
              && !(column.isOfFlags() && column.heading().flat().matches("avail.*|.*outage")))
          || Vocabulary.irrelevance(TableKind.SERIES, column.heading()).isPresent()
          || (column.isCounter() && column.heading().flat().matches("|index|unnamed0"))) {
        column.leaveOut(Claims.DESCRIPTIONS);
      } else if (column.isEmpty()) {
        column.leaveOut(Claims.EMPTY);
      } else {
        column.readAs(Meaning.of(Role.VALUE));
      }
    }
    return true;
  }

  private static boolean isOfUnits(Column column) {
    return column.cell(0).text().matches("(?i)[kmg]wh?")
        && column.heading().flat().matches("units?|uom");
  }

  private static long distinct(Table table, List<Column> columns) {
    return IntStream.range(0, table.rowCount())
        .mapToObj(
            row -> columns.stream().map(column -> column.cell(row).text()).collect(joining("\n")))
        .distinct()
        .count();
  }

  private static List<Column> undecided(Table table) {
    return table.columns().stream().filter(column -> column.status() == Status.UNDECIDED).toList();
  }
}
