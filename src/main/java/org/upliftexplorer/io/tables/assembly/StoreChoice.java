package org.upliftexplorer.io.tables.assembly;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.upliftexplorer.io.tables.assembly.Naming.Name;
import org.upliftexplorer.io.tables.columns.Technologies;
import org.upliftexplorer.io.tables.layout.Column;
import org.upliftexplorer.io.tables.layout.Table;
import org.upliftexplorer.io.tables.mapping.Mapping;
import org.upliftexplorer.io.tables.mapping.Question.Option;
import org.upliftexplorer.io.tables.mapping.Remarks;
import org.upliftexplorer.io.tables.mapping.Role;
import org.upliftexplorer.io.tables.mapping.TableKind;
import org.upliftexplorer.io.tables.mapping.Topic;

/** Which rows of a table of units are stores, and which of those say too little to be read. */
final class StoreChoice {
  private final Table table;
  private final Set<Integer> stores = new HashSet<>();
  private final boolean unwanted;

  StoreChoice(Table table, List<Name> names, boolean exported, Remarks remarks) {
    this.table = table;
    List<Integer> named = new ArrayList<>();
    List<Integer> onlyNamed = new ArrayList<>();
    List<Name> plants = new ArrayList<>();
    for (int row = 0; row < table.rowCount(); row++) {
      boolean marked = Technologies.isMarkedAsStore(table, row);
      boolean hasEnergy = Technologies.hasEnergy(table, row);
      if (table.kind() == TableKind.STORAGE
          || (marked && (hasEnergy || !exported || table.has(Role.STORAGE)))) {
        stores.add(row);
      } else if (marked) {
        plants.add(names.get(row));
      } else if (Technologies.isStoreByItsData(table, row)) {
        named.add(row);
      } else if (!exported && isLikeAStore(row)) {
        onlyNamed.add(row);
      }
    }
    Optional<String> answer =
        stores.isEmpty() && named.isEmpty() && onlyNamed.isEmpty()
            ? Optional.empty()
            : remarks.answer(Topic.STORAGE_UNITS);
    unwanted = answer.equals(Optional.of("ignore")) && table.kind() == TableKind.GENERATORS;
    if (!answer.equals(Optional.of("generators"))) {
      stores.addAll(named);
      stores.addAll(onlyNamed);
    }
    if (answer.isEmpty() && !onlyNamed.isEmpty()) {
      remarks.ask(
          Fleet.describe(onlyNamed.stream().map(names::get).toList())
              + " seems to be storage, but no column says how much energy it holds. As a generator it would give energy that it never has to buy.",
          List.of(
              new Option("Leave it out", Mapping.of(Topic.STORAGE_UNITS, "ignore")),
              new Option("Read it as a generator", Mapping.of(Topic.STORAGE_UNITS, "generators"))));
    }
    if (!plants.isEmpty()) {
      remarks.note(
          Fleet.describe(plants)
              + ": read as generation that never charges, whatever its technology says. Stores have a table of their own.");
    }
  }

  boolean isStore(int row) {
    return stores.contains(row);
  }

  /**
   * In a table of stores, a size that is missing is a fault, unless the row could not be read
   * before format 2 either.
   */
  Optional<String> reasonToLeaveOut(int row) {
    if (!isStore(row)) {
      return Optional.empty();
    } else if (unwanted) {
      return Optional.of("storage is not read, as chosen, and prices may differ without it");
    } else if (table.kind() == TableKind.STORAGE && !Technologies.isMarkedAsStore(table, row)) {
      return Optional.empty();
    } else if (table.columns(Role.ENERGY, Role.DURATION, Role.POWER_TO_ENERGY).stream()
        .allMatch(column -> isWithout(column, row))) {
      return Optional.of(
          "nothing says how much energy this storage holds, and prices may differ without it");
    }
    return Optional.empty();
  }

  /** Among generators, 0 is what the columns of storage have for "does not apply". */
  private boolean isWithout(Column column, int row) {
    return table.kind() == TableKind.GENERATORS
        ? !(column.number(row) > 0)
        : !(column.number(row) >= 0);
  }

  /** A store that is read as a generator with no cost would give energy for nothing. */
  private boolean isLikeAStore(int row) {
    return !table.has(Role.STORAGE)
        && Technologies.isNamedAsStore(table, row)
        && table
            .columns(Role.MARGINAL_COST, Role.VARIABLE_COST, Role.HEAT_RATE, Role.BLOCKS)
            .stream()
            .allMatch(column -> column.isMissing(row) || column.number(row) <= 10);
  }
}
