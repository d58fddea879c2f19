package org.upliftexplorer.io.formats.rts;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.formats.CsvRow;
import org.upliftexplorer.io.formats.CsvTable;

/**
 * A file of series. It has a row for each period and a column for each series, or else one series
 * with a row for each day and a column for each period.
 */
final class SeriesFile {
  private static final String PERIOD = "Period";

  private final CsvTable table;
  private final int perDay;
  private final boolean rowPerDay;
  private final NavigableMap<LocalDate, Map<Integer, CsvRow>> days = new TreeMap<>();

  SeriesFile(CsvTable table, int perDay) throws CaseException {
    this.table = table;
    this.perDay = perDay;
    rowPerDay = !table.has(PERIOD);
    if (table.rows().isEmpty()) {
      throw table.error("it has no rows");
    } else if (rowPerDay && (!table.has("1") || table.has(String.valueOf(perDay + 1)))) {
      throw table.error(
          "it needs a column \"Period\", or columns headed 1 to "
              + perDay
              + " for a day's periods");
    }
    for (CsvRow row : table.rows()) {
      int period = rowPerDay ? 1 : whole(row, PERIOD, perDay);
      if (days.computeIfAbsent(date(row), key -> new HashMap<>()).put(period, row) != null) {
        throw row.error("an earlier row has the same " + (rowPerDay ? "day" : "day and period"));
      }
    }
  }

  String name() {
    return table.name();
  }

  LocalDate firstDay() {
    return wholeDay(days).orElse(days.firstKey());
  }

  LocalDate lastDay() {
    return wholeDay(days.descendingMap()).orElse(days.lastKey());
  }

  /** Whether it can give the series with this heading. */
  boolean has(String heading) {
    return rowPerDay || table.has(heading);
  }

  /** Whether all its values lie from 0 to 1, as shares of a capacity do. */
  boolean holdsShares() throws CaseException {
    Set<Integer> times =
        new HashSet<>(Stream.of("Year", "Month", "Day", PERIOD).map(table::column).toList());
    boolean any = false;
    for (CsvRow row : table.rows()) {
      for (int c = 0; c < table.headings().size(); c++) {
        double value = times.contains(c) ? 0 : row.bound(c, 0);
        if (Math.abs(value) > 1) {
          return false;
        }
        any |= value > 0;
      }
    }
    return any;
  }

  double[] values(String heading, LocalDate first, int count, boolean mayBeNegative)
      throws CaseException {
    double[] values = new double[count * perDay];
    for (int t = 0; t < values.length; t++) {
      LocalDate day = first.plusDays(t / perDay);
      int period = t % perDay + 1;
      CsvRow row = days.getOrDefault(day, Map.of()).get(rowPerDay ? 1 : period);
      if (row == null) {
        throw table.error(
            "it has no row for " + (rowPerDay ? "" : "period " + period + " of ") + day);
      }
      String column = rowPerDay ? String.valueOf(period) : heading;
      values[t] = mayBeNegative ? row.number(column) : row.amount(column);
    }
    return values;
  }

  private Optional<LocalDate> wholeDay(Map<LocalDate, Map<Integer, CsvRow>> inOrder) {
    return inOrder.entrySet().stream()
        .filter(day -> rowPerDay || day.getValue().size() == perDay)
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private static LocalDate date(CsvRow row) throws CaseException {
    try {
      return LocalDate.of(whole(row, "Year", 9999), whole(row, "Month", 12), whole(row, "Day", 31));
    } catch (DateTimeException e) {
      throw row.error("Day", "that month has no day " + row.text("Day"));
    }
  }

  private static int whole(CsvRow row, String heading, int most) throws CaseException {
    double value = row.number(heading);
    if (value < 1 || value > most || value != Math.rint(value)) {
      throw row.error(
          heading, "must be a whole number from 1 to " + most + ", not " + row.text(heading));
    }
    return (int) value;
  }
}
