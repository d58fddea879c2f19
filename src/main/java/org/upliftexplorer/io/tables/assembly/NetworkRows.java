package org.upliftexplorer.io.tables.assembly;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.upliftexplorer.io.tables.assembly.Naming.Name;
import org.upliftexplorer.io.tables.columns.Names;
import org.upliftexplorer.io.tables.grid.Cell;
import org.upliftexplorer.io.tables.layout.Column;
import org.upliftexplorer.io.tables.layout.Heading;
import org.upliftexplorer.io.tables.layout.Table;
import org.upliftexplorer.io.tables.mapping.Meaning;
import org.upliftexplorer.io.tables.mapping.Role;
import org.upliftexplorer.io.tables.mapping.TableKind;
import org.upliftexplorer.io.tables.mapping.Unit;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.Network;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Place;
import org.upliftexplorer.market.Section;
import org.upliftexplorer.market.UnitLimits;
import org.upliftexplorer.market.Words;

/** Makes inputs of the buses, lines, links and contingencies, and puts everyone at a bus. */
final class NetworkRows {
  private static final int MOST_CIRCUITS = 100;

  private final Values values;
  private final boolean exported;
  private final Names buses = new Names();
  private final Names lines = new Names();
  private final Naming lineNames;

  /** The lines that their own rows make contingencies, which a list may name once more. */
  private final Set<String> flagged = new HashSet<>();

  /** The buses in each zone, by the heading of the column of buses that gives the zones. */
  private final Map<String, Map<String, List<String>>> zones = new LinkedHashMap<>();

  private boolean hasBusTable;

  NetworkRows(Values values, boolean exported) {
    this.values = values;
    this.exported = exported;
    lineNames = new Naming(values.remarks);
  }

  Names buses() {
    return buses;
  }

  /** Lines may refer to a bus by its id or by its name. */
  void addBuses(Table table) {
    List<Name> names = new Naming(values.remarks).of(table, "Bus");
    hasBusTable |= !names.isEmpty();
    for (int row = 0; row < names.size(); row++) {
      Name name = names.get(row);
      buses.add(name.text());
      writeCoordinates(table, row, values.inputs.addRow(Section.BUSES, name.text(), name.cell()));
      for (Column id : table.columns(Role.ID)) {
        buses.alias(id.cell(row).text(), name.text());
      }
      for (Column zone : table.columns(Role.IGNORE)) {
        if (zone.heading().flat().matches("zone|area|region") && !zone.isChosen()) {
          zones
              .computeIfAbsent(zone.heading().flat(), any -> new HashMap<>())
              .computeIfAbsent(zoneKey(zone.cell(row).text()), any -> new ArrayList<>())
              .add(name.text());
        }
      }
    }
  }

  /** Half of a guessed pair places nothing, and must not keep the rest from being read. */
  private void writeCoordinates(Table table, int row, int bus) {
    List<Column> columns = table.columns(Role.X, Role.Y);
    if (!exported
        && columns.stream().noneMatch(Column::isChosen)
        && columns.stream().anyMatch(column -> column.isMissing(row))) {
      columns.stream()
          .filter(column -> !column.isMissing(row))
          .forEach(
              column ->
                  values.remarks.note(
                      table.describe(column)
                          + ": where the other coordinate is blank, this one is left out too."));
      return;
    }
    for (Column column : columns) {
      values.put(
          column,
          row,
          Double.NaN,
          Place.of(column.role() == Role.X ? Field.BUS_X : Field.BUS_Y, bus));
    }
  }

  /**
   * Finds the buses that a column's names stand for. Zone 1 is not bus 1 where the buses have
   * zones.
   */
  Function<String, List<String>> finder(Table table, Column column) {
    String heading = column.heading().flat();
    Optional<String> source =
        Stream.of(heading.replaceAll("^eligible|s$", ""), "area", "region", "zone")
            .filter(zones::containsKey)
            .findFirst()
            .filter(any -> heading.matches(".*(zone|area|region).*"));
    if (source.isEmpty()) {
      return text -> buses.find(text).stream().toList();
    }
    values.remarks.note(
        table.describe(column)
            + ": each name stands for the buses of that "
            + source.get()
            + ", as the table of buses has them.");
    return text ->
        zones.getOrDefault(source.get(), Map.of()).getOrDefault(zoneKey(text), List.of());
  }

  private static String zoneKey(String name) {
    return String.join(" ", Heading.words(name));
  }

  /** Reads a table of lines or of links. */
  void addBranches(Table table) {
    boolean ofLinks = table.kind() == TableKind.LINKS;
    addEnds(table);
    List<Name> out = new ArrayList<>();
    List<Name> names = lineNames.of(table, ofLinks ? "Link" : "Line");
    for (int row = 0; row < table.rowCount(); row++) {
      int at = row;
      boolean inService =
          table.column(Role.IN_SERVICE).map(column -> values.isInService(column, at)).orElse(true);
      int count =
          inService || (!ofLinks && isSound(table, row))
              ? values.count(table.column(Role.COUNT), row, MOST_CIRCUITS)
              : 0;
      Name name = names.get(row);
      if (count == 0) {
        out.add(name);
      }
      for (int copy = 1; copy <= count; copy++) {
        String text = count == 1 ? name.text() : lineNames.fresh(name.text() + " #" + copy);
        int index =
            values.inputs.addRow(ofLinks ? Section.LINKS : Section.LINES, text, name.cell());
        table
            .column(Role.FROM)
            .ifPresent(
                column ->
                    place(
                        Place.of(ofLinks ? Field.LINK_FROM : Field.LINE_FROM, index),
                        column.cell(at)));
        table
            .column(Role.TO)
            .ifPresent(
                column ->
                    place(
                        Place.of(ofLinks ? Field.LINK_TO : Field.LINE_TO, index), column.cell(at)));
        if (ofLinks) {
          // A link has no convention that 0 is no limit.
          table
              .column(Role.LIMIT)
              .ifPresent(
                  column -> values.put(column, at, Double.NaN, Place.of(Field.LINK_LIMIT, index)));
          table
              .column(Role.REVERSE_LIMIT)
              .ifPresent(column -> secondLimit(column, at, Place.of(Field.REVERSE_LIMIT, index)));
        } else {
          lines.add(text);
          table.columns(Role.ID).forEach(id -> lines.alias(id.cell(at).text(), text));
          writeLine(table, row, index, text, inService);
        }
      }
    }
    if (!out.isEmpty()) {
      values.remarks.note(
          out.get(0).cell().where()
              + (ofLinks ? ": links" : ": lines")
              + " that are out of service carry nothing, and are left out: "
              + Words.list(out.stream().map(name -> Cell.quote(name.text())).toList(), "and")
              + ".");
    }
  }

  /** A line that is not known stays as it is written, for the case's own check to refuse. */
  void addContingencies(Table table) {
    Optional<Column> column =
        table
            .column(Role.LINE_LOST)
            .or(() -> table.column(Role.NAME))
            .or(() -> table.column(Role.ID));
    if (column.isEmpty()) {
      values.remarks.problem(
          table.columns().get(0).head(),
          "a table of contingencies needs a column that names the line lost");
      return;
    }
    for (Cell cell : column.get().cells()) {
      String line = lines.find(cell.text()).orElse(cell.text());
      if (!flagged.remove(line)) {
        values.inputs.addRow(Section.CONTINGENCIES, line, cell);
      }
    }
  }

  private void addEnds(Table table) {
    boolean listed = hasBusTable || values.inputs.keptRows(Section.BUSES) > 0;
    List<Cell> unlisted = new ArrayList<>();
    for (int row = 0; row < table.rowCount(); row++) {
      for (Column end : table.columns(Role.FROM, Role.TO)) {
        Cell bus = end.cell(row);
        if (!bus.isBlank() && buses.find(bus.text()).isEmpty()) {
          buses.add(bus.text());
          values.inputs.keepCoordinates(values.inputs.addRow(Section.BUSES, bus.text(), bus), bus);
          unlisted.add(bus);
        }
      }
    }
    if (listed && !unlisted.isEmpty()) {
      values.remarks.note(
          unlisted.get(0).where()
              + ": buses that only the "
              + table.kind().id()
              + " name are added: "
              + Words.list(unlisted.stream().map(Cell::quoted).toList(), "and")
              + ".");
    }
  }

  /**
   * A line that is out of service is kept only if its row could be put back in service as it is.
   */
  private boolean isSound(Table table, int row) {
    return table.columns(Role.REACTANCE, Role.SUSCEPTANCE).stream()
            .anyMatch(column -> Math.abs(column.number(row)) > 0)
        && table.columns(Role.LIMIT, Role.TAP_RATIO, Role.COUNT).stream()
            .allMatch(
                column ->
                    column.isMissing(row)
                        || column.number(row) >= 0
                        || column.cell(row).text().matches(Values.NO_LIMIT))
        && table.columns(Role.FROM, Role.TO).stream()
                .flatMap(end -> buses.find(end.cell(row).text()).stream())
                .distinct()
                .count()
            == 2;
  }

  private void writeLine(Table table, int row, int line, String name, boolean inService) {
    reactance(table, row, Place.of(Field.REACTANCE, line));
    table
        .column(Role.LIMIT)
        .ifPresent(column -> limit(table, column, row, Place.of(Field.LINE_LIMIT, line)));
    table
        .column(Role.EMERGENCY_LIMIT)
        .ifPresent(
            column -> emergencyLimit(table, column, row, Place.of(Field.EMERGENCY_LIMIT, line)));
    table
        .column(Role.IN_SERVICE)
        .ifPresent(
            column ->
                values.inputs.put(
                    Place.of(Field.IN_SERVICE, line),
                    inService ? null : Boolean.FALSE,
                    column.cell(row)));
    for (Column column : table.columns(Role.PHASE_SHIFT)) {
      values.put(column, row, Double.NaN, Place.of(Field.PHASE_SHIFT, line));
      if (!exported && !column.isZero()) {
        values.remarks.note(
            table.describe(column)
                + ": with a phase shift, reactances must be per unit. They are taken to be, of "
                + Numbers.brief(
                    values.inputs.number(Place.of(Field.BASE_MVA)).orElse(Network.DEFAULT_BASE_MVA))
                + " MVA; the setting \"Base power\" changes that.");
      }
    }
    for (Column column : table.columns(Role.CONTINGENCY)) {
      if (column.flag(row).isEmpty() && !column.isMissing(row)) {
        values.remarks.problem(column.cell(row), column.cell(row).quoted() + " is not yes or no");
      } else if (column.flag(row).orElse(false)) {
        values.inputs.addRow(Section.CONTINGENCIES, name, column.cell(row));
        flagged.add(name);
      }
    }
  }

  /** Tables that have no emergency ratings fill their column with 0. */
  private void emergencyLimit(Table table, Column column, int row, Place place) {
    Cell cell = column.cell(row);
    if (column.number(row) <= 0 && !exported) {
      values.inputs.put(place, null, cell);
      values.remarks.note(
          table.describe(column)
              + ": where this is not above 0, the line's usual limit holds in an emergency too.");
    } else {
      secondLimit(column, row, place);
    }
  }

  /** Reads a limit for which a blank means the usual limit, so that "no limit" must be kept. */
  private void secondLimit(Column column, int row, Place place) {
    if (column.cell(row).text().matches(Values.NO_LIMIT)) {
      values.inputs.put(place, UnitLimits.NO_LIMIT, column.cell(row));
    } else {
      values.put(column, row, Double.NaN, place);
    }
  }

  /** The column that says where a table's rows are. With no network, they are all in one place. */
  Optional<Column> busColumn(Table table, boolean mayLackNetwork) {
    if (buses.all().isEmpty() && !mayLackNetwork) {
      table.columns(Role.BUS).stream()
          .filter(column -> !column.isChosen() && !column.isEmpty())
          .forEach(column -> column.leaveOut("no table gives lines, so all is at one bus"));
      return Optional.empty();
    } else if (!table.has(Role.BUS) && buses.all().size() > 1) {
      table.columns().stream()
          .filter(
              column ->
                  column.reason().equals("descriptions")
                      && column.cells().stream()
                          .allMatch(cell -> buses.find(cell.text()).isPresent()))
          .findFirst()
          .ifPresent(
              column -> {
                column.readAs(Meaning.of(Role.BUS));
                values.remarks.note(
                    table.describe(column) + ": taken as the bus, as it names one in every row.");
              });
    }
    return table.column(Role.BUS);
  }

  /** A bus that is not known stays as it is written, for the case's own check to refuse. */
  void place(Place place, Cell bus) {
    values.inputs.put(place, buses.find(bus.text()).orElse(bus.text()), bus);
  }

  /** As in DC power flow, a tap ratio multiplies the reactance, and one of 0 means none. */
  private void reactance(Table table, int row, Place place) {
    Optional<Column> column = table.column(Role.REACTANCE).or(() -> table.column(Role.SUSCEPTANCE));
    if (column.isEmpty()) {
      return;
    }
    Double given = values.number(column.get(), row, Double.NaN, place);
    double tap =
        table
            .column(Role.TAP_RATIO)
            .map(taps -> values.number(taps, row, Double.NaN, place))
            .filter(ratio -> ratio != 0)
            .orElse(1.0);
    Double reactance =
        given == null
            ? null
            : Double.valueOf(
                column.get().role() == Role.REACTANCE ? given * tap : tap / Math.abs(given));
    values.inputs.put(place, reactance, column.get().cell(row));
    if (reactance != null && reactance < 0 && !exported) {
      values.remarks.note(
          table.describe(column.get())
              + ": a reactance below zero is read as it stands, as a series capacitor has one.");
    }
  }

  /** In the field's tables 0 is no limit. In our own exports it is what the case had. */
  private void limit(Table table, Column column, int row, Place place) {
    if (column.number(row) == 0 && !(exported && column.meaning().unit() == Unit.MW)) {
      values.inputs.put(place, null, column.cell(row));
      values.remarks.note(table.describe(column) + ": a rating of 0 is read as no limit.");
    } else {
      values.put(column, row, Double.NaN, place);
    }
  }
}
