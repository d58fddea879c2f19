package org.upliftexplorer.io.tables.assembly;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.upliftexplorer.io.tables.assembly.Naming.Name;
import org.upliftexplorer.io.tables.columns.Owner;
import org.upliftexplorer.io.tables.columns.Technologies;
import org.upliftexplorer.io.tables.grid.Cell;
import org.upliftexplorer.io.tables.layout.Column;
import org.upliftexplorer.io.tables.layout.Table;
import org.upliftexplorer.io.tables.mapping.Role;
import org.upliftexplorer.io.tables.mapping.TableKind;
import org.upliftexplorer.io.tables.mapping.Unit;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Place;
import org.upliftexplorer.market.Section;
import org.upliftexplorer.market.Words;

/** Which generators and stores there are: a row may stand for one, for several, or for none. */
final class Fleet {
  private static final int MOST_UNITS = 10_000;

  /** A row of a table, and its generators. */
  record Member(Table table, int row, Owner owner) {}

  /** A row of a table, and its stores. */
  record Stores(Table table, int row, List<Integer> indexes) {}

  private final Values values;
  private final Naming naming;
  private final boolean exported;
  private final List<Owner> owners = new ArrayList<>();
  private final List<Member> members = new ArrayList<>();
  private final List<Stores> stores = new ArrayList<>();

  Fleet(Values values, Naming naming, boolean exported) {
    this.values = values;
    this.naming = naming;
    this.exported = exported;
  }

  List<Owner> owners() {
    return owners;
  }

  List<Member> members() {
    return members;
  }

  List<Stores> stores() {
    return stores;
  }

  /** Takes the open case's generators, so that a table of series alone can speak of them. */
  void keep(Market open) {
    for (Generator unit : open.generators()) {
      owners.add(
          new Owner(
              naming.fresh(unit.name()),
              unit.name(),
              Map.of(),
              unit.maxMw().stream().max().orElse(0),
              unit.renewable() || Technologies.isWindOrSolar(unit.name()),
              List.of(owners.size())));
    }
  }

  void add(Table table) {
    List<Name> names = naming.of(table, table.kind() == TableKind.STORAGE ? "Store" : "Unit");
    List<Column> labels =
        table.columns().stream()
            .filter(
                column ->
                    List.of(Role.ID, Role.TECHNOLOGY, Role.FUEL, Role.BUS).contains(column.role())
                        || column.reason().equals("descriptions"))
            .toList();
    Map<String, List<Name>> leftOut = new LinkedHashMap<>();
    StoreChoice choice = new StoreChoice(table, names, exported, values.remarks);
    Optional<Column> technologies = Technologies.column(table);
    for (int row = 0; row < table.rowCount(); row++) {
      Name name = names.get(row);
      boolean isStore = choice.isStore(row);
      Section section = isStore ? Section.STORAGE : Section.GENERATORS;
      int count =
          values.count(
              table.column(Role.COUNT),
              row,
              Math.max(0, MOST_UNITS - values.inputs.rowCount(section)));
      Optional<String> reason = reasonToLeaveOut(table, row, count, choice);
      reason.ifPresent(why -> leftOut.computeIfAbsent(why, any -> new ArrayList<>()).add(name));
      List<Integer> added = reason.isPresent() ? List.of() : addRows(section, name, count);
      if (technologies.isPresent()) {
        putTechnology(
            technologies.get(), row, isStore ? Field.STORE_TECHNOLOGY : Field.TECHNOLOGY, added);
      }
      if (isStore && !added.isEmpty()) {
        stores.add(new Stores(table, row, added));
      }
      List<Integer> units = isStore ? List.of() : added;
      Map<String, String> texts = new LinkedHashMap<>();
      for (Column label : labels) {
        texts.put(label.head().text(), label.cell(row).text());
      }
      Owner owner =
          new Owner(
              name.text(),
              name.written(),
              texts,
              capacity(table, row, units),
              Technologies.isWindOrSolar(Technologies.describe(table, row)),
              units);
      owners.add(owner);
      members.add(new Member(table, row, owner));
    }
    List<Name> storing =
        stores.stream()
            .filter(each -> each.table().key().equals(table.key()))
            .map(each -> names.get(each.row()))
            .toList();
    if (!storing.isEmpty() && table.kind() == TableKind.GENERATORS) {
      values.remarks.note(
          describe(storing) + ": read as storage, which has no starts, ramps or minimum output.");
    }
    leftOut.forEach(
        (why, rows) ->
            values.remarks.note(
                describe(rows) + (rows.size() == 1 ? " is" : " are") + " left out: " + why + "."));
    table
        .column(Role.COUNT)
        .filter(column -> column.largest() > 1)
        .ifPresent(
            column ->
                values.remarks.note(
                    table.describe(column)
                        + ": each row becomes that many identical units, which are numbered."));
  }

  private List<Integer> addRows(Section section, Name name, int count) {
    List<Integer> rows = new ArrayList<>();
    for (int copy = 0; copy < count; copy++) {
      String text = count == 1 ? name.text() : naming.fresh(name.text() + " #" + (copy + 1));
      rows.add(values.inputs.addRow(section, text, name.cell()));
      if (name.written().isEmpty()) {
        values.inputs.markInvented(section, rows.get(copy));
      }
    }
    return rows;
  }

  private void putTechnology(Column column, int row, Field field, List<Integer> rows) {
    Cell cell = column.cell(row);
    boolean blank = exported ? cell.isBlank() : column.isMissing(row);
    rows.forEach(
        index ->
            values.inputs.put(
                Place.of(field, index), blank ? null : Words.oneLine(cell.text()), cell));
  }

  private Optional<String> reasonToLeaveOut(Table table, int row, int count, StoreChoice choice) {
    Optional<String> asStore = choice.reasonToLeaveOut(row);
    if (asStore.isPresent()) {
      return asStore;
    } else if (table
        .column(Role.IN_SERVICE)
        .filter(column -> !values.isInService(column, row))
        .isPresent()) {
      return Optional.of("not in service");
    }
    boolean unbuilt =
        !table.has(Role.MAXIMUM)
            && table
                .column(Role.TOTAL_CAPACITY)
                .filter(column -> column.number(row) == 0)
                .isPresent();
    return Optional.of("no capacity").filter(any -> count == 0 || unbuilt);
  }

  /** Reads the size of each of a row's units, and makes it their maximum. */
  private double capacity(Table table, int row, List<Integer> units) {
    Optional<Column> column =
        table.column(Role.MAXIMUM).or(() -> table.column(Role.TOTAL_CAPACITY));
    if (column.isEmpty() || units.isEmpty()) {
      return Double.NaN;
    }
    Place first = Place.of(Field.MAX_MW, units.get(0));
    Double size = values.number(column.get(), row, Double.NaN, first);
    if (size != null && column.get().role() == Role.TOTAL_CAPACITY && units.size() > 1) {
      size = Unit.tidy(size / units.size());
    }
    for (int unit : units) {
      values.inputs.put(Place.of(Field.MAX_MW, unit), size, column.get().cell(row));
    }
    return size == null ? Double.NaN : size;
  }

  static String describe(List<Name> rows) {
    Cell first = rows.get(0).cell();
    return first.where()
        + ": "
        + Words.list(rows.stream().map(name -> Cell.quote(name.text())).toList(), "and");
  }
}
