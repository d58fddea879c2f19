package org.upliftexplorer.io.tables.layout;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.upliftexplorer.io.tables.grid.Cell;
import org.upliftexplorer.io.tables.grid.Row;
import org.upliftexplorer.io.tables.mapping.Role;
import org.upliftexplorer.io.tables.mapping.TableKind;
import org.upliftexplorer.io.tables.time.Stamp;

/**
 * The kind of table that a row of headings starts.
 *
 * @param across whether the table's headings run down its side
 */
record Shape(TableKind kind, boolean across) {
  private static final Pattern LOAD = Pattern.compile(".*(load|demand|consumption).*");
  private static final Set<Role> LABELS =
      Set.of(Role.NAME, Role.ID, Role.BUS, Role.TECHNOLOGY, Role.FUEL, Role.IN_SERVICE, Role.COUNT);
  static final int MOST_LOOKED_AT = 200;

  /**
   * The shape that a row starts, if it is headings that are known.
   *
   * @param below some of the rows after it
   * @param context the line above it, and its sheet's name
   * @param apart whether it stands apart from any table above, so that less evidence will do
   */
  static Optional<Shape> of(Row row, List<Row> below, String sheet, String context, boolean apart) {
    Cell first = row.first();
    if (first.isNumber() && first.column() == 0) {
      return Optional.empty();
    }
    Optional<TableKind> further =
        row.hasNumber() ? Optional.empty() : FurtherKinds.of(row, below, context, apart);
    if (further.isPresent()) {
      return further.map(kind -> new Shape(kind, false));
    } else if (apart) {
      Optional<Shape> sideways = sideways(row, below);
      if (sideways.isPresent()) {
        return sideways;
      }
    }
    if (!row.hasNumber() || namesRows(first) || first.column() > 0) {
      Optional<Shape> byPeriod = byPeriod(row, below, apart);
      if (byPeriod.isPresent() || row.hasNumber()) {
        return byPeriod;
      }
      return kindOf(row, below, sheet, apart).map(kind -> new Shape(kind, false));
    }
    return Optional.empty();
  }

  /** The cells of a row that could label periods. */
  static List<Cell> periodHeadings(Row row) {
    return row.filled().stream()
        .filter(cell -> Stamp.isLabel(Heading.of(cell.text()).name()))
        .toList();
  }

  private static boolean namesRows(Cell first) {
    if (first.hasDigit()) {
      return false;
    }
    return Stream.of(TableKind.SERIES, TableKind.BUYERS, TableKind.GENERATORS)
            .flatMap(kind -> Vocabulary.role(kind, first.text()).stream())
            .anyMatch(
                role -> role == Role.NAME || role == Role.ID || role == Role.BUS || role.isTime())
        || Heading.of(first.text()).flat().matches("zone|region|area|series");
  }

  private static Optional<Shape> byPeriod(Row row, List<Row> below, boolean apart) {
    if (below.isEmpty()
        || roles(row, TableKind.LINES).containsAll(List.of(Role.FROM, Role.REACTANCE))) {
      return Optional.empty();
    }
    Row next = below.size() > 1 && TableFinder.isUnits(below.get(0)) ? below.get(1) : below.get(0);
    List<Cell> cells = row.filled();
    List<Role> times =
        cells.stream()
            .limit(MOST_LOOKED_AT)
            .flatMap(cell -> Vocabulary.timeRole(cell, next.at(cell.column())).stream())
            .toList();
    if (times.isEmpty() && cells.size() > MOST_LOOKED_AT) {
      Cell last = cells.get(cells.size() - 1);
      times = Vocabulary.timeRole(last, next.at(last.column())).stream().toList();
    }
    if (!times.isEmpty() && (!row.hasNumber() || namesRows(cells.get(0)))) {
      boolean onlyCalendar =
          times.stream().noneMatch(role -> role == Role.HOUR || role == Role.PERIOD);
      boolean ofUnits = measures(row, TableKind.GENERATORS) >= 2 && (onlyCalendar || hasName(row));
      boolean onlyYear = times.stream().allMatch(role -> role == Role.YEAR);
      if (!onlyYear && (!ofUnits || isTimeHeading(cells.get(0), next))) {
        return Optional.of(new Shape(TableKind.SERIES, false));
      }
    }
    List<Cell> periods = periodHeadings(row);
    if (periods.isEmpty()) {
      // Under any heading, or none, a first column of dates and times makes a table by period.
      return Optional.of(new Shape(TableKind.SERIES, false))
          .filter(any -> apart && !row.hasNumber() && cells.size() + next.filled().size() > 3)
          .filter(any -> measures(row, TableKind.GENERATORS) < 2 && !namesRows(cells.get(0)))
          .filter(
              any ->
                  !next.first().isNumber()
                      && Stamp.parse(next.first().text())
                          .filter(at -> at.hasDate() || next.first().text().contains(":"))
                          .isPresent());
    }
    List<Integer> numbers =
        periods.stream()
            .flatMap(cell -> Stamp.periodNumber(Heading.of(cell.text()).name()).stream())
            .toList();
    boolean counts =
        IntStream.range(0, Math.min(2, numbers.size()))
            .allMatch(k -> numbers.get(k) == numbers.get(0) + k);
    boolean bare =
        periods.size() == cells.size()
            && cells.get(0).column() > 0
            && !next.at(cells.get(0).column() - 1).isBlank();
    boolean named =
        namesRows(cells.get(0))
            && (periods.size() > 1 || !periods.get(0).isNumber())
            && measures(row, TableKind.GENERATORS) < 2;
    boolean fromTheStart =
        numbers.isEmpty() || numbers.get(0) <= 1 || (apart && numbers.size() > 2);
    return Optional.of(new Shape(TableKind.SERIES, true))
        .filter(any -> counts && fromTheStart && (bare || named))
        .filter(
            any -> numbers.isEmpty() || apart || numbers.get(numbers.size() - 1) <= cells.size());
  }

  private static boolean isTimeHeading(Cell heading, Row next) {
    return Vocabulary.timeRole(heading, next.at(heading.column()))
        .filter(role -> role != Role.YEAR)
        .isPresent();
  }

  /** Units side by side, or fuels, with the headings down the first column. */
  private static Optional<Shape> sideways(Row row, List<Row> below) {
    if (below.isEmpty() || row.filled().size() + below.get(0).filled().size() < 3) {
      return Optional.empty();
    }
    int column = below.get(0).first().column();
    List<String> side =
        IntStream.range(0, below.size())
            .takeWhile(k -> below.get(k).index() == row.index() + k + 1)
            .mapToObj(below::get)
            .filter(Row::hasNumber)
            .map(line -> line.at(column).text())
            .toList();
    Row turned = Row.of("", 0, side);
    if (Heading.of(row.at(column).text()).flat().matches("fuels?")
        && side.size() == 1
        && measures(turned, TableKind.FUELS) == 1) {
      return Optional.of(new Shape(TableKind.FUELS, true));
    }
    return Optional.of(new Shape(TableKind.GENERATORS, true))
        .filter(
            any ->
                (measures(turned, TableKind.GENERATORS) >= 2
                        || FurtherKinds.describesStores(turned))
                    && measures(row, TableKind.GENERATORS) < 2)
        .filter(any -> Vocabulary.role(TableKind.SERIES, row.first().text()).isEmpty());
  }

  private static Optional<TableKind> kindOf(Row row, List<Row> below, String sheet, boolean apart) {
    List<Cell> cells = row.filled();
    String first = Heading.of(cells.get(0).text()).flat();
    boolean ofLoads =
        apart
            && !below.isEmpty()
            && below.get(0).filled().stream().allMatch(Cell::isNumber)
            && cells.stream()
                .allMatch(cell -> LOAD.matcher(Heading.of(cell.text()).flat()).matches());
    if (cells.size() < 2 || ofLoads) {
      return ofLoads
          ? Optional.of(TableKind.SERIES)
          : Optional.of(TableKind.BUSES).filter(any -> first.matches("bus(name)?"));
    } else if (roles(row, TableKind.LINES).containsAll(List.of(Role.FROM, Role.TO))) {
      return Optional.of(TableKind.LINES);
    } else if (cells.size() == 2
        && first.matches("settings?|parameter")
        && Heading.of(cells.get(1).text()).flat().equals("value")) {
      return Optional.of(TableKind.SETTINGS);
    }
    Set<Role> asUnits = roles(row, TableKind.GENERATORS);
    Set<Role> asBuyers = roles(row, TableKind.BUYERS);
    boolean hasSize =
        Stream.of(Role.MAXIMUM, Role.TOTAL_CAPACITY, Role.BLOCKS).anyMatch(asUnits::contains);
    boolean fuelish =
        asUnits.contains(Role.FUEL) || first.matches("fuels?") || sheet.matches("(?is).*fuel.*");
    if (!hasSize
        && fuelish
        && roles(row, TableKind.FUELS).containsAll(List.of(Role.NAME, Role.FUEL_PRICE))
        && measures(row, TableKind.GENERATORS) < 2) {
      return Optional.of(TableKind.FUELS);
    }
    boolean busFirst =
        Vocabulary.role(TableKind.BUYERS, cells.get(0).text()).equals(Optional.of(Role.BUS));
    boolean ofPlaces =
        roles(row, TableKind.BUSES).containsAll(List.of(Role.X, Role.Y))
            && !asBuyers.contains(Role.DEMAND)
            && measures(row, TableKind.GENERATORS) == 0;
    if (apart
        && !hasSize
        && (busFirst || sheet.matches("(?i)bus(es)?|nodes?"))
        && !asBuyers.contains(Role.BID)
        && (ofPlaces || !asBuyers.contains(Role.NAME))
        && !roles(row, TableKind.BUSES).isEmpty()) {
      return Optional.of(TableKind.BUSES);
    }
    boolean buyerSheet =
        sheet.matches("(?is).*(demand|load|buyer).*")
            || first.matches("(buyer|consumer|customer)s?");
    if (Math.max(asUnits.size(), asBuyers.size()) < 2) {
      return Optional.empty();
    } else if (asBuyers.size() > asUnits.size()
        || (asBuyers.size() == asUnits.size()
            && (buyerSheet
                || (!hasSize
                    && asBuyers.contains(Role.BID)
                    && cells.stream().anyMatch(cell -> cell.text().matches("(?is)bid.*")))))) {
      return Optional.of(TableKind.BUYERS);
    }
    return Optional.of(TableKind.GENERATORS).filter(any -> measures(row, TableKind.GENERATORS) > 0);
  }

  private static boolean hasName(Row row) {
    return roles(row, TableKind.GENERATORS).contains(Role.NAME);
  }

  /** How many different quantities a row's cells name. */
  static long measures(Row row, TableKind kind) {
    return roles(row, kind).stream()
        .filter(role -> !LABELS.contains(role) && !role.isOfFormatTwo())
        .count();
  }

  static Set<Role> roles(Row row, TableKind kind) {
    return row.filled().stream()
        .limit(MOST_LOOKED_AT)
        .filter(cell -> !cell.isNumber())
        .flatMap(cell -> Vocabulary.role(kind, cell.text()).stream())
        .collect(Collectors.toSet());
  }
}
