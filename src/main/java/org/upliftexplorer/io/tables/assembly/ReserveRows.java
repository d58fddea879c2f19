package org.upliftexplorer.io.tables.assembly;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.upliftexplorer.io.tables.assembly.Naming.Name;
import org.upliftexplorer.io.tables.columns.Names;
import org.upliftexplorer.io.tables.grid.Cell;
import org.upliftexplorer.io.tables.layout.Column;
import org.upliftexplorer.io.tables.layout.Heading;
import org.upliftexplorer.io.tables.layout.Table;
import org.upliftexplorer.io.tables.mapping.Role;
import org.upliftexplorer.io.tables.mapping.Unit;
import org.upliftexplorer.market.Direction;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.NameList;
import org.upliftexplorer.market.Place;
import org.upliftexplorer.market.Section;
import org.upliftexplorer.market.Step;
import org.upliftexplorer.market.UnitLimits;

/** Makes inputs of the reserve products, whether they have rows of their own or only a series. */
final class ReserveRows {
  private static final String UP = "(?i)up(wards?)?|raise|positive|\\+";
  private static final String DOWN = "(?i)down(wards?)?|dn|lower|negative|-";

  private final Values values;
  private final Naming naming;
  private final Names names = new Names();
  private final Map<String, Integer> rows = new HashMap<>();
  private final List<Runnable> lists = new ArrayList<>();

  ReserveRows(Values values) {
    this.values = values;
    naming = new Naming(values.remarks);
  }

  Names names() {
    return names;
  }

  Optional<Integer> row(String name) {
    return names.find(name).map(rows::get);
  }

  /** Takes the open case's reserves, so that a table of series alone can speak of them. */
  void keep() {
    values.inputs.keep(Section.RESERVES);
    for (String name : values.inputs.rowNames(Section.RESERVES)) {
      names.add(naming.fresh(name));
      rows.put(name, rows.size());
    }
  }

  /** Adds a product under that name, or under one like it if that is taken. */
  int add(String name, Direction direction, Cell cell) {
    int reserve = enter(naming.fresh(name), cell);
    values.inputs.put(Place.of(Field.DIRECTION, reserve), direction.id(), cell);
    return reserve;
  }

  void addTable(Table table, NetworkRows network) {
    List<Name> all = naming.of(table, "Reserve");
    for (int k = 0; k < all.size(); k++) {
      int row = k;
      Name name = all.get(row);
      int reserve = enter(name.text(), name.cell());
      table
          .column(Role.REQUIREMENT)
          .ifPresent(
              column -> values.put(column, row, Double.NaN, Place.of(Field.REQUIREMENT, reserve)));
      table
          .column(Role.RESPONSE_TIME)
          .ifPresent(
              column ->
                  values.put(column, row, Double.NaN, Place.of(Field.RESERVE_MINUTES, reserve)));
      table
          .column(Role.SHORTAGE)
          .ifPresent(column -> shortage(column, row, Place.of(Field.SHORTAGE, reserve)));
      direction(
          table.column(Role.DIRECTION).map(column -> column.cell(row)),
          name,
          Place.of(Field.DIRECTION, reserve));
      table
          .column(Role.BUSES)
          .ifPresent(
              column ->
                  list(
                      column,
                      row,
                      Place.of(Field.RESERVE_BUSES, reserve),
                      network.finder(table, column)));
      table
          .column(Role.UNITS)
          .ifPresent(
              column ->
                  lists.add(
                      () ->
                          list(
                              column, row, Place.of(Field.RESERVE_UNITS, reserve), this::sellers)));
    }
  }

  /** Reads who may hold each, once every generator and store is known. */
  void writeHolders() {
    lists.forEach(Runnable::run);
  }

  private int enter(String name, Cell cell) {
    int reserve = values.inputs.addRow(Section.RESERVES, name, cell);
    names.add(name);
    rows.put(name, reserve);
    return reserve;
  }

  /** One price covers any shortfall. */
  private void shortage(Column column, int row, Place place) {
    if (Double.isNaN(column.number(row))) {
      values.put(column, row, Double.NaN, place);
      if (column.meaning().unit() != Unit.PER_MWH) {
        values
            .inputs
            .steps(place)
            .ifPresent(
                steps ->
                    values.inputs.put(
                        place,
                        steps.stream()
                            .map(
                                step ->
                                    new Step(
                                        step.size(),
                                        column.meaning().unit().convert(step.cost(), 0, 1)))
                            .toList(),
                        column.cell(row)));
      }
    } else {
      double price =
          Objects.requireNonNullElse(values.number(column, row, Double.NaN, place), Double.NaN);
      values.inputs.put(place, List.of(new Step(UnitLimits.NO_LIMIT, price)), column.cell(row));
    }
  }

  /** A word that is not known stays as it is written, for the case's own check to refuse. */
  private void direction(Optional<Cell> stated, Name name, Place place) {
    Optional<Cell> cell = stated.filter(any -> !any.isBlank());
    if (cell.isPresent()) {
      String text = cell.get().text();
      values.inputs.put(
          place,
          text.matches(UP) ? Direction.UP.id() : text.matches(DOWN) ? Direction.DOWN.id() : text,
          cell.get());
    } else if (Heading.words(name.text()).stream().anyMatch(word -> word.matches(DOWN))) {
      values.inputs.put(place, Direction.DOWN.id(), name.cell());
      values.remarks.note(
          name.cell().where()
              + ": by its name, "
              + Cell.quote(name.text())
              + " is taken as room to lower output.");
    }
  }

  /** People also write lists with commas, and in brackets. */
  private void list(Column column, int row, Place place, Function<String, List<String>> finder) {
    Cell cell = column.cell(row);
    List<String> found = new ArrayList<>();
    for (String item : NameList.read(cell.text())) {
      List<String> parts =
          finder.apply(item).isEmpty()
              ? Stream.of(item.replaceAll("^[(\\[{]|[)\\]}]$", "").split("[,|]", -1))
                  .map(String::strip)
                  .filter(part -> !part.isEmpty())
                  .toList()
              : List.of(item);
      for (String part : parts) {
        List<String> known = finder.apply(part);
        boolean everyone = column.isMissing(row) || cell.text().matches("(?i)all|any|system");
        found.addAll(known);
        if (known.isEmpty() && !everyone) {
          values.inputs.fail(
              place,
              cell,
              "there is no "
                  + (place.field() == Field.RESERVE_UNITS
                      ? "generator, store or technology "
                      : "bus or zone ")
                  + Cell.quote(part));
        }
      }
    }
    values.inputs.put(place, found.isEmpty() ? null : List.copyOf(found), cell);
  }

  /**
   * Those of that very name, or else of that name in any letter case, of that row, or of that
   * technology.
   */
  private List<String> sellers(String text) {
    List<String> alike = new ArrayList<>();
    for (Field technology : List.of(Field.TECHNOLOGY, Field.STORE_TECHNOLOGY)) {
      Section table = technology.section();
      for (int row = 0; row < values.inputs.rowCount(table); row++) {
        String name = values.inputs.text(Place.of(Field.nameIn(table), row)).orElse("");
        if (name.equals(text)) {
          return List.of(name);
        } else if (name.equalsIgnoreCase(text)
            || name.startsWith(text + " #")
            || values
                .inputs
                .text(Place.of(technology, row))
                .filter(text::equalsIgnoreCase)
                .isPresent()) {
          alike.add(name);
        }
      }
    }
    return alike;
  }
}
