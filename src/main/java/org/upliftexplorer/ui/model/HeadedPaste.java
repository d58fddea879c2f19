package org.upliftexplorer.ui.model;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.NumberStyle;
import org.upliftexplorer.io.tables.assembly.CaseInputs;
import org.upliftexplorer.io.tables.assembly.Reading;
import org.upliftexplorer.io.tables.grid.Cell;
import org.upliftexplorer.io.tables.layout.Column;
import org.upliftexplorer.io.tables.mapping.Role;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.Place;
import org.upliftexplorer.market.Section;
import org.upliftexplorer.market.Words;

/** Puts cells that were read by their headings into the columns that those name. */
final class HeadedPaste {
  private HeadedPaste() {}

  static Paste of(InputSheet sheet, CellRange corner, Reading reading) throws CaseException {
    if (sheet.isArranged()) {
      throw new CaseException("clear the table's filter and sorting first");
    }
    CaseInputs inputs = reading.inputs();
    Map<Place, Cell> cells = inputs.cells();
    if (cells.isEmpty()) {
      throw new CaseException("every column was left out");
    }
    List<String> notes = new ArrayList<>(reading.notes());
    Place minutes = Place.of(Field.PERIOD_MINUTES);
    CaseDraft draft = sheet.draft();
    if (cells.containsKey(minutes)
        && !cells
            .getOrDefault(minutes, cells.values().iterator().next())
            .text()
            .equals(draft.text(minutes))) {
      notes.add("The pasted periods have another length, which is now the case's.");
    }
    if (reading.summary().availablePeriods() > 0) {
      draft = draft.withPeriods(reading.summary().periods());
    }
    Map<Section, List<Integer>> targets = new EnumMap<>(Section.class);
    for (Section table : Section.tables()) {
      List<Integer> rows = rowsFor(table, sheet, corner, reading);
      targets.put(table, rows);
      for (int last = rows.stream().max(Integer::compare).orElse(-1);
          draft.rowCount(table) <= last; ) {
        draft = draft.withBlankRow(table);
      }
    }
    for (Map.Entry<Place, Cell> cell : cells.entrySet()) {
      Place place = cell.getKey();
      int row = targets.getOrDefault(place.field().section(), List.of(0)).get(place.row());
      if (!isInvented(place, reading)) {
        draft =
            draft.with(
                new Place(place.field(), row, place.period()),
                Typing.tidy(place.field(), cell.getValue().text(), NumberStyle.POINT));
      }
    }
    return new Paste(
        draft, CellRange.of(corner.top(), 0), "Read by headings" + renamings(reading) + ".", notes);
  }

  /** Rows go to those of the same names if all are there, and else from the selected one down. */
  private static List<Integer> rowsFor(
      Section table, InputSheet sheet, CellRange corner, Reading reading) {
    CaseInputs inputs = reading.inputs();
    CaseDraft draft = sheet.draft();
    IntStream rows = IntStream.range(0, inputs.rowCount(table));
    if (inputs.isKept(table)) {
      int kept = inputs.keptRows(table);
      return rows.mapToObj(row -> row < kept ? row : draft.rowCount(table) + row - kept).toList();
    }
    List<String> names = draft.names(table);
    List<Integer> byName =
        rows.mapToObj(row -> Place.of(Field.nameIn(table), row))
            .map(
                place ->
                    isInvented(place, reading) ? -1 : names.indexOf(inputs.text(place).orElse("")))
            .toList();
    int top = sheet.layout().section().filter(table::equals).isPresent() ? corner.top() : 0;
    return byName.contains(-1)
        ? IntStream.range(top, top + byName.size()).boxed().toList()
        : byName;
  }

  /** Rows that were pasted without names keep those that they have. */
  private static boolean isInvented(Place place, Reading reading) {
    Section section = place.field().section();
    return reading.inputs().isInvented(place)
        || (List.of(Field.LINE_NAME, Field.LINK_NAME, Field.RESERVE_NAME).contains(place.field())
            && reading.tables().stream()
                .filter(table -> table.kind().id().equalsIgnoreCase(section.name()))
                .anyMatch(
                    table -> table.column(Role.NAME).isEmpty() && table.column(Role.ID).isEmpty()));
  }

  private static String renamings(Reading reading) {
    List<String> pairs =
        reading.tables().stream()
            .flatMap(table -> table.columns().stream())
            .filter(
                column ->
                    column.role() != Role.IGNORE
                        && !column.heading().name().equalsIgnoreCase(column.role().label()))
            .map(
                (Column column) ->
                    column.head().text()
                        + " = "
                        + column.meaning().describe(reading.summary().currency()))
            .toList();
    return pairs.isEmpty() ? "" : ": " + String.join(", ", Words.firstFew(pairs, 6));
  }
}
