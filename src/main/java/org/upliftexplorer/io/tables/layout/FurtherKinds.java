package org.upliftexplorer.io.tables.layout;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.upliftexplorer.io.tables.grid.Cell;
import org.upliftexplorer.io.tables.grid.Row;
import org.upliftexplorer.io.tables.mapping.Remarks;
import org.upliftexplorer.io.tables.mapping.Role;
import org.upliftexplorer.io.tables.mapping.TableKind;
import org.upliftexplorer.io.tables.mapping.UnitWords;

/**
 * Recognizes tables of stores, reserves, links and contingencies. Their headings are much like
 * those of generators and lines, so their titles and their rows count too.
 */
final class FurtherKinds {
  private static final Set<Role> OF_PLANTS =
      Set.of(Role.STORAGE, Role.HEAT_RATE, Role.STARTUP_COST, Role.MIN_UP, Role.BLOCKS);
  private static final Set<Role> OF_POWER =
      Set.of(Role.MAXIMUM, Role.TOTAL_CAPACITY, Role.CHARGE_LIMIT, Role.DISCHARGE_LIMIT);

  private FurtherKinds() {}

  /**
   * The kind of table that a row of words starts. Stores are among the generators until {@link
   * #holdsOnlyStores} has seen all their rows.
   *
   * @param context the line above it and its sheet's name
   */
  static Optional<TableKind> of(Row row, List<Row> below, String context, boolean apart) {
    String title = context + " " + row.first().text();
    if (row.filled().size() < 2 || isByPeriod(row, below)) {
      return Optional.of(TableKind.CONTINGENCIES)
          .filter(any -> apart && row.filled().size() == 1 && isOfContingencies(row, below, title));
    }
    Set<Role> asLines = Shape.roles(row, TableKind.LINES);
    if (asLines.containsAll(List.of(Role.FROM, Role.TO))) {
      return Optional.of(TableKind.LINKS).filter(any -> isOfLinks(row, title));
    } else if (row.filled().stream().anyMatch(FurtherKinds::isDemand)) {
      return Optional.empty();
    } else if (describesStores(row)) {
      return Optional.of(TableKind.GENERATORS);
    } else if (isOfReserves(row, title)) {
      return Optional.of(TableKind.RESERVES);
    }
    return Optional.of(TableKind.CONTINGENCIES)
        .filter(any -> apart && isOfContingencies(row, below, title));
  }

  /** Whether some headings give a store's power, and something else that only stores have. */
  static boolean describesStores(Row heading) {
    Set<Role> roles = Shape.roles(heading, TableKind.STORAGE);
    return roles.stream().anyMatch(OF_POWER::contains)
        && heading.filled().stream()
            .filter(cell -> !StoreWords.isBareEfficiency(Heading.of(cell.text())))
            .anyMatch(cell -> storeRole(cell).filter(Role::isOfStores).isPresent());
  }

  /**
   * Whether every row of a table of units is a store, by its words or by its values. One whose
   * energy the user leaves out is not read as stores.
   */
  static boolean holdsOnlyStores(Row heading, List<Row> rows, String context, Remarks remarks) {
    List<Cell> energies =
        heading.filled().stream()
            .limit(Shape.MOST_LOOKED_AT)
            .filter(cell -> storeRole(cell).filter(Role::isOfEnergy).isPresent())
            .toList();
    if (!describesStores(heading)
        || (!energies.isEmpty()
            && energies.stream().map(Cell::text).allMatch(remarks::leavesOut))) {
      return false;
    }
    String title = context + " " + heading.first().text();
    boolean titled =
        (StoreWords.areIn(title) || says(title, "stores?|ess"))
            && !says(title, "generators?|generation|plants?|fleet");
    boolean ofPlants =
        heading.filled().stream()
            .skip(1)
            .flatMap(cell -> Vocabulary.role(TableKind.GENERATORS, cell.text()).stream())
            .anyMatch(OF_PLANTS::contains);
    List<Cell> telling =
        heading.filled().stream()
            .filter(cell -> !ofPlants && !StoreWords.isBareEfficiency(Heading.of(cell.text())))
            .filter(
                cell ->
                    storeRole(cell)
                        .filter(
                            role ->
                                titled
                                    ? role.isOfStores()
                                    : (role.isOfCharging() && !energies.isEmpty()))
                        .isPresent())
            .toList();
    List<Cell> naming =
        heading.filled().stream()
            .filter(
                cell ->
                    storeRole(cell)
                        .filter(Set.of(Role.NAME, Role.TECHNOLOGY)::contains)
                        .isPresent())
            .toList();
    // In a mixed table, a plant's efficiency of charging is often written as 1.
    String idle = titled ? "" : "|1([.,]0*)?|100 ?%?";
    return rows.stream()
        .allMatch(
            row ->
                Heading.of(row.first().text()).isTotal()
                    || naming.stream()
                        .anyMatch(cell -> StoreWords.areIn(row.at(cell.column()).text()))
                    || telling.stream()
                        .map(cell -> row.at(cell.column()))
                        .anyMatch(
                            cell -> cell.hasDigit() && !cell.text().matches("[0.,]+" + idle)));
  }

  private static Optional<Role> storeRole(Cell heading) {
    return Vocabulary.role(TableKind.STORAGE, heading.text());
  }

  private static boolean isDemand(Cell heading) {
    return Heading.of(heading.text()).flat().matches("(peak)?(demand|load)(mw)?|bid");
  }

  /** After a name, "Hours" is how long a store lasts, and "Minutes" how soon a reserve comes. */
  private static boolean isByPeriod(Row row, List<Row> below) {
    return below.stream()
        .limit(2)
        .anyMatch(
            next ->
                row.filled().stream()
                    .limit(Shape.MOST_LOOKED_AT)
                    .filter(
                        cell ->
                            cell.equals(row.first())
                                || !Heading.of(cell.text())
                                    .flat()
                                    .matches("hours|minutes|year|from|to"))
                    .anyMatch(
                        cell -> Vocabulary.timeRole(cell, next.at(cell.column())).isPresent()));
  }

  /** A heading that is not known could be a reactance. */
  private static boolean isOfLinks(Row row, String title) {
    return says(title, "links?|hvdc|dc|dcline|interconnectors?|ntc")
        && row.filled().stream()
            .allMatch(
                cell ->
                    Vocabulary.role(TableKind.LINKS, cell.text()).isPresent()
                        || Vocabulary.irrelevance(TableKind.LINKS, Heading.of(cell.text()))
                            .isPresent());
  }

  private static boolean isOfReserves(Row row, String title) {
    Set<Role> roles = Shape.roles(row, TableKind.RESERVES);
    long own =
        Stream.of(Role.REQUIREMENT, Role.DIRECTION, Role.SHORTAGE, Role.RESPONSE_TIME)
            .filter(roles::contains)
            .count();
    long ofUnits = Shape.measures(row, TableKind.GENERATORS);
    return roles.contains(Role.NAME)
        && ofUnits < 2
        && (own > 1
            || (own == 1 && says(title, "reserves?|ancillary"))
            || (ofUnits == 0
                && row.filled().stream().anyMatch(cell -> says(cell.text(), "requirement"))));
  }

  /** The word "Contingencies" is a title if headings follow it, and else a heading itself. */
  private static boolean isOfContingencies(Row row, List<Row> below, String title) {
    Set<Role> roles = Shape.roles(row, TableKind.CONTINGENCIES);
    boolean named = roles.contains(Role.LINE_LOST);
    String flat = UnitWords.flat(row.first().text());
    return (named || (roles.contains(Role.NAME) && row.filled().size() == 1))
        && Shape.measures(row, TableKind.GENERATORS) == 0
        && (says(title, "contingency|contingencies")
            || flat.matches("n1|linelost|outaged(line|branch)"))
        && !below.isEmpty()
        && (named
            || (below.get(0).filled().size() == 1
                && !below
                    .get(0)
                    .first()
                    .text()
                    .matches("(?i)line( lost)?|branch|name|contingency")));
  }

  private static boolean says(String text, String word) {
    return Heading.words(text).stream().anyMatch(each -> each.matches(word));
  }
}
