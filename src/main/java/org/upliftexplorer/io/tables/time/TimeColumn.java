package org.upliftexplorer.io.tables.time;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.NumberStyle;
import org.upliftexplorer.io.tables.grid.Cell;
import org.upliftexplorer.io.tables.mapping.Role;

/** A column that says which period each row is. It holds either whole numbers or stamps. */
public final class TimeColumn {
  private static final LocalDate WORKBOOK_EPOCH = LocalDate.of(1899, 12, 30);
  private static final List<String> WEEKDAYS =
      List.of("mon", "tue", "wed", "thu", "fri", "sat", "sun");

  final Role role;
  final List<Cell> cells;
  final int[] numbers;
  final List<Stamp> stamps = new ArrayList<>();

  /** Whether its times are those at which the periods end. */
  final boolean marksEnds;

  /** Fails at the first cell that is neither. */
  public TimeColumn(Role role, List<Cell> cells, boolean marksEnds) throws CaseException {
    this.marksEnds = marksEnds;
    this.role = role;
    this.cells = cells;
    int[] whole = new int[cells.size()];
    Arrays.setAll(whole, row -> row > 0 && whole[0] < 0 ? -1 : wholeNumber(cells.get(row)));
    boolean serial = role == Role.TIME && whole[0] > 20_000;
    if (!serial && IntStream.of(whole).allMatch(number -> number >= 0)) {
      numbers = whole;
      return;
    }
    numbers = new int[0];
    double[] values =
        cells.stream()
            .limit(cells.get(0).isNumber() ? cells.size() : 1)
            .mapToDouble(TimeColumn::decimal)
            .toArray();
    boolean numeric = Arrays.stream(values).allMatch(value -> value >= 0);
    // A time that has lost its format is a share of a day, which seldom makes whole minutes as
    // hours.
    boolean inDays =
        Arrays.stream(values).allMatch(value -> value <= 1)
            && (role != Role.HOUR
                || Arrays.stream(values)
                    .anyMatch(value -> Math.abs(60 * value - Math.rint(60 * value)) > 0.1));
    for (int row = 0; row < whole.length; row++) {
      Optional<Stamp> stamp = Stamp.parse(cells.get(row).text());
      if (stamp.isEmpty() && numeric) {
        stamp = ofNumber(values[row], inDays);
      }
      if (stamp.isEmpty() || role == Role.YEAR || role == Role.MINUTE) {
        throw notAPeriod(cells.get(whole[0] < 0 || numeric ? row : firstNegative(whole, row)));
      }
      stamps.add(stamp.get());
    }
  }

  boolean isNumbered() {
    return numbers.length > 0;
  }

  boolean hasDates() {
    return stamps.stream().anyMatch(Stamp::hasDate);
  }

  boolean hasTimes() {
    return stamps.stream().anyMatch(Stamp::hasTime);
  }

  boolean hasOffsets() {
    return !stamps.isEmpty() && stamps.stream().allMatch(stamp -> stamp.offset() != null);
  }

  boolean varies() {
    return cells.stream().anyMatch(cell -> !cell.text().equals(cells.get(0).text()));
  }

  /** Whether its numbers are days of the week, counted from Monday. */
  boolean isOfWeekdays() {
    return role == Role.DAY && weekday(cells.get(0).text()) >= 0;
  }

  static CaseException notAPeriod(Cell cell) {
    return new CaseException(
        cell.where()
            + ": "
            + (cell.isBlank() ? "the period is blank" : cell.quoted() + " is not a period")
            + ". Number them from 1, or give dates and times");
  }

  private int wholeNumber(Cell cell) {
    if (role == Role.MONTH && Stamp.month(cell.text()) > 0) {
      return Stamp.month(cell.text());
    }
    return Stamp.periodNumber(
            role == Role.DAY ? cell.text().replaceFirst("(?i)^day ?", "") : cell.text())
        .orElse(role == Role.DAY ? weekday(cell.text()) : -1);
  }

  private static int weekday(String text) {
    return text.matches("\\p{L}{3,9}")
        ? WEEKDAYS.indexOf(text.substring(0, 3).toLowerCase(Locale.ROOT))
        : -1;
  }

  private static int firstNegative(int[] numbers, int otherwise) {
    return IntStream.range(0, numbers.length)
        .filter(k -> numbers[k] < 0)
        .findFirst()
        .orElse(otherwise);
  }

  private static double decimal(Cell cell) {
    return cell.number(cell.text().contains(",") ? NumberStyle.COMMA : NumberStyle.POINT);
  }

  private static Optional<Stamp> ofNumber(double value, boolean inDays) {
    if (value > 1e8) {
      return Optional.of(value > 1e11 ? value / 1000 : value)
          .filter(seconds -> seconds < 1e10)
          .map(seconds -> Stamp.ofUnixTime(Math.round(seconds)));
    } else if (value > 20_000) {
      return Optional.of(value)
          .filter(days -> days < 100_000)
          .map(days -> Stamp.after(WORKBOOK_EPOCH, 60 * Math.round(days * 1440)));
    }
    return Optional.of(
        new Stamp(null, null, 60 * (int) Math.round(value * (inDays ? 1440 : 60)), null, 0));
  }
}
