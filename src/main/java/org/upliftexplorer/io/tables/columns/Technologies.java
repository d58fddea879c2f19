package org.upliftexplorer.io.tables.columns;

import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.upliftexplorer.io.tables.layout.Column;
import org.upliftexplorer.io.tables.layout.Heading;
import org.upliftexplorer.io.tables.layout.StoreWords;
import org.upliftexplorer.io.tables.layout.Table;
import org.upliftexplorer.io.tables.mapping.Role;

/** What a unit's name or technology says about it. */
public final class Technologies {
  static final Set<String> WIND =
      Set.of("wind", "windfarm", "onshore", "offshore", "onwind", "offwind");
  static final Set<String> SOLAR =
      Set.of("solar", "pv", "photovoltaic", "photovoltaics", "rtpv", "utilitypv");

  private Technologies() {}

  public static boolean isWindOrSolar(String text) {
    return Heading.words(text).stream()
        .anyMatch(word -> WIND.contains(word) || SOLAR.contains(word));
  }

  /** Whether a row of generators is marked as storage by a flag, its technology or its fuel. */
  public static boolean isMarkedAsStore(Table table, int row) {
    return table.columns(Role.STORAGE, Role.ENERGY).stream()
            .filter(
                column ->
                    column.role() == Role.STORAGE || column.heading().flat().equals("storage"))
            .anyMatch(column -> column.number(row) > 0 || column.flag(row).orElse(false))
        || table.columns(Role.TECHNOLOGY, Role.FUEL).stream()
            .anyMatch(column -> StoreWords.areIn(column.cell(row).text()));
  }

  public static boolean isNamedAsStore(Table table, int row) {
    return table
        .column(Role.NAME)
        .filter(column -> StoreWords.areIn(column.cell(row).text()))
        .isPresent();
  }

  /** Whether a row says how much it holds. */
  public static boolean hasEnergy(Table table, int row) {
    return table.columns().stream()
        .anyMatch(column -> column.role().isOfEnergy() && column.number(row) > 0);
  }

  /** Whether a row holds energy and, by its name, its charging or the user's choice, is a store. */
  public static boolean isStoreByItsData(Table table, int row) {
    return !table.has(Role.STORAGE)
        && hasEnergy(table, row)
        && (isNamedAsStore(table, row)
            || table.columns().stream()
                .filter(column -> column.number(row) > 0)
                .anyMatch(
                    column ->
                        column.role().isOfEnergy()
                            ? column.status() != Column.Status.GUESSED
                            : column.role().isOfCharging()
                                && column.number(row) != 1
                                && !StoreWords.isBareEfficiency(column.heading())));
  }

  /** The column that best gives the rows' technologies. */
  public static Optional<Column> column(Table table) {
    return table.columns(Role.TECHNOLOGY, Role.FUEL).stream()
        .filter(
            column ->
                column.isChosen()
                    || column.heading().flat().equals("technology")
                    || (column.numberCount() == 0 && !column.isEmpty()))
        .min(
            Comparator.<Column, Boolean>comparing(column -> column.role() == Role.FUEL)
                .thenComparing(column -> !column.isChosen())
                .thenComparing(
                    column -> !column.heading().flat().matches(".*(tech|carrier|category).*")));
  }

  /** A row's name, technology and fuel. */
  public static String describe(Table table, int row) {
    return String.join(
        " ",
        Stream.of(Role.NAME, Role.TECHNOLOGY, Role.FUEL)
            .flatMap(role -> table.columns(role).stream())
            .map((Column column) -> column.cell(row).text())
            .toList());
  }
}
