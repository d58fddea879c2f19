package org.upliftexplorer.io.tables.assembly;

import java.util.ArrayList;
import java.util.List;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.tables.columns.Doubts;
import org.upliftexplorer.io.tables.columns.TimeRoles;
import org.upliftexplorer.io.tables.layout.Column;
import org.upliftexplorer.io.tables.layout.Keys;
import org.upliftexplorer.io.tables.layout.LongLayout;
import org.upliftexplorer.io.tables.layout.Table;
import org.upliftexplorer.io.tables.mapping.Remarks;
import org.upliftexplorer.io.tables.mapping.Role;
import org.upliftexplorer.io.tables.mapping.TableKind;
import org.upliftexplorer.io.tables.time.Horizon;
import org.upliftexplorer.io.tables.time.TimeColumn;
import org.upliftexplorer.io.tables.time.Timeline;
import org.upliftexplorer.io.tables.time.TimelineReader;

/**
 * The tables by period, each with a column for each series, and the periods that they share.
 *
 * @param tables one in the long layout is here as the wide one that it becomes
 */
record PeriodTables(List<Table> tables, Horizon horizon) {

  /** A table whose periods cannot be read is still shown, so that its roles can be changed. */
  static PeriodTables of(
      List<Table> all, double givenMinutes, Keys keys, Doubts doubts, Remarks remarks)
      throws CaseException {
    List<Table> tables = new ArrayList<>();
    List<Timeline> timelines = new ArrayList<>();
    for (Table found : all) {
      if (found.kind() == TableKind.SERIES && found.rowCount() == 0) {
        found.columns().stream()
            .limit(1)
            .forEach(column -> remarks.problem(column.head(), "this table has no periods"));
      } else if (found.kind() == TableKind.SERIES) {
        Table table = TimeRoles.settle(found) ? LongLayout.widen(found) : found;
        if (table.key().isEmpty()) {
          keys.assign(List.of(table));
          doubts.applyAnswers(table);
        }
        table
            .columns(Role.SERIES_NAME, Role.VALUE)
            .forEach(
                column ->
                    remarks.problem(
                        table.describe(column)
                            + ": this role needs columns for the time, the series' name and its value"));
        tables.add(table);
        timelines.add(timeline(table, givenMinutes, remarks));
      }
    }
    return new PeriodTables(tables, Horizon.of(timelines, givenMinutes, remarks));
  }

  List<SeriesRows.Source> sources() {
    List<SeriesRows.Source> sources = new ArrayList<>();
    for (int k = 0; k < tables.size(); k++) {
      for (Column column : tables.get(k).columns()) {
        sources.add(new SeriesRows.Source(tables.get(k), column, horizon.timeline(k)));
      }
    }
    return sources;
  }

  private static Timeline timeline(Table table, double givenMinutes, Remarks remarks) {
    Column first = table.columns().get(0);
    try {
      List<TimeColumn> times = new ArrayList<>();
      for (Column column : TimeRoles.times(table)) {
        times.add(
            new TimeColumn(
                column.role(),
                column.cells(),
                column.role() == Role.END || column.heading().flat().matches("he|.*ending.*")));
      }
      if (!times.isEmpty()) {
        return TimelineReader.read(times, givenMinutes, remarks);
      }
      remarks.note(
          first.head().where()
              + ": no column gives the periods, so the rows are taken as they stand.");
    } catch (CaseException e) {
      remarks.problem(String.valueOf(e.getMessage()));
    }
    return Timeline.unlabelled(first.cells());
  }
}
