package org.upliftexplorer.io.tables.time;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.tables.grid.Cell;
import org.upliftexplorer.io.tables.mapping.Mapping;
import org.upliftexplorer.io.tables.mapping.Question.Option;
import org.upliftexplorer.io.tables.mapping.Remarks;
import org.upliftexplorer.io.tables.mapping.Role;
import org.upliftexplorer.io.tables.mapping.Topic;
import org.upliftexplorer.io.tables.time.Timeline.Scale;
import org.upliftexplorer.market.StartTime;

/** Puts a table's dates, times and period numbers together, into one place in time for each row. */
public final class TimelineReader {
  private final List<TimeColumn> columns;
  private final Remarks remarks;
  private final int count;
  private final double givenMinutes;
  private final @Nullable TimeColumn dates;
  private final @Nullable TimeColumn times;
  private final @Nullable TimeColumn numbers;

  /** Whether nothing tells 1 July from 7 January. That can leave the rows' order certain. */
  private boolean dateIsInDoubt;

  private TimelineReader(List<TimeColumn> columns, double givenMinutes, Remarks remarks) {
    this.columns = columns;
    this.remarks = remarks;
    this.givenMinutes = givenMinutes;
    count = columns.get(0).cells.size();
    numbers =
        numbered(Role.HOUR)
            .or(() -> numbered(Role.PERIOD))
            .or(() -> numbered(Role.TIME))
            .or(() -> numbered(Role.END))
            .orElse(null);
    // Dates that programs export are often stamped midnight, beside a column of hours.
    times =
        best(column ->
                column.hasTimes()
                    && (numbers == null || column.stamps.stream().anyMatch(at -> at.second() > 0)))
            .orElse(null);
    dates = times != null && times.hasDates() ? times : best(TimeColumn::hasDates).orElse(null);
  }

  /**
   * The rows in order.
   *
   * @param givenMinutes the length of a period, if the user or a setting gives it; or else 0
   */
  public static Timeline read(List<TimeColumn> columns, double givenMinutes, Remarks remarks)
      throws CaseException {
    return new TimelineReader(columns, givenMinutes, remarks).read();
  }

  private Timeline read() throws CaseException {
    if (times != null && times.stamps.stream().map(Stamp::offset).distinct().count() > 3) {
      throw new CaseException(
          times.cells.get(0).where()
              + ": the offsets from UTC change from row to row. If they are the periods' ends, put spaces around the dash");
    }
    return dates == null ? timeline(daysFromParts()) : byDates(dates);
  }

  /** Of 1/7 as January or July, it takes the one that the other rows allow, or asks. */
  private Timeline byDates(TimeColumn column) throws CaseException {
    long[] monthFirst = epochDays(column.stamps.stream().map(Stamp::monthFirst));
    long[] dayFirst = epochDays(column.stamps.stream().map(Stamp::dayFirst));
    if (Math.max(monthFirst.length, dayFirst.length) < count) {
      Cell cell = column.cells.get(Math.max(monthFirst.length, dayFirst.length));
      throw new CaseException(
          cell.where() + ": " + cell.quoted() + " is not a date like those above it");
    } else if (dayFirst.length < count || Arrays.equals(monthFirst, dayFirst)) {
      return timeline(monthFirst);
    } else if (monthFirst.length < count) {
      return timeline(dayFirst);
    }
    Optional<String> answer = remarks.answer(Topic.DATE_ORDER);
    if (answer.isPresent()) {
      return timeline(answer.get().equals("day-first") ? dayFirst : monthFirst);
    }
    Timeline american = timeline(monthFirst);
    Timeline european = timeline(dayFirst);
    int lead = european.gaps().size() - american.gaps().size();
    Cell first = column.cells.get(0);
    if (lead != 0) {
      remarks.note(
          "%s: dates such as %s are read with the %s first, which puts the rows in a run."
              .formatted(first.where(), first.quoted(), lead > 0 ? "month" : "day"));
    } else if (american.gaps().isEmpty()
        && IntStream.range(0, count).anyMatch(t -> american.row(t) != european.row(t))) {
      remarks.ask(
          first.where() + ": " + first.quoted() + " could have the day or the month first.",
          List.of(
              new Option("The day is first", Mapping.of(Topic.DATE_ORDER, "day-first")),
              new Option("The month is first", Mapping.of(Topic.DATE_ORDER, "month-first"))));
    }
    dateIsInDoubt = lead == 0;
    return lead > 0 ? american : european;
  }

  /** As far as they are dates. */
  private static long[] epochDays(Stream<@Nullable LocalDate> days) {
    return days.takeWhile(Objects::nonNull)
        .mapToLong(day -> Objects.requireNonNull(day).toEpochDay())
        .toArray();
  }

  /** Days from columns of years, months and days; none if those do not tell days apart. */
  private long[] daysFromParts() throws CaseException {
    Optional<TimeColumn> year = numbered(Role.YEAR);
    Optional<TimeColumn> month = numbered(Role.MONTH);
    Optional<TimeColumn> day = numbered(Role.DAY);
    if (day.isEmpty()
        && Stream.of(year, month).flatMap(Optional::stream).noneMatch(TimeColumn::varies)) {
      return new long[0];
    }
    long[] days = new long[count];
    boolean leap =
        IntStream.range(0, count)
            .anyMatch(row -> part(month, row, 1) == 2 && part(day, row, 1) == 29);
    for (int row = 0; row < count; row++) {
      if (day.filter(TimeColumn::isOfWeekdays).isPresent()) {
        days[row] =
            row == 0
                ? 0
                : days[row - 1] + Math.floorMod(part(day, row, 0) - part(day, row - 1, 0), 7);
      } else if (month.isEmpty()) {
        days[row] = LocalDate.of(part(year, row, 1970), 1, 1).toEpochDay() + part(day, row, 1) - 1;
      } else {
        LocalDate date =
            Stamp.date(part(year, row, leap ? 2004 : 2001), part(month, row, 1), part(day, row, 1));
        if (date == null) {
          throw new CaseException(
              label(row).where() + ": there is no such date as " + label(row).quoted());
        }
        days[row] = date.toEpochDay();
      }
    }
    return days;
  }

  private Timeline timeline(long[] days) throws CaseException {
    boolean dated = days.length > 0;
    boolean calendar =
        dates != null || (numbered(Role.YEAR).isPresent() && numbered(Role.MONTH).isPresent());
    Scale local = dated && calendar ? Scale.LOCAL : Scale.CLOCK;
    IntToLongFunction dayStart = row -> dated ? days[row] * Stamp.DAY : 0;
    long cycle = dated ? 0 : Stamp.DAY;
    Optional<TimeColumn> minutes = numbered(Role.MINUTE).filter(TimeColumn::varies);
    if (times != null) {
      List<Stamp> stamps = times.stamps;
      boolean utc = dated && times.hasOffsets();
      return of(
          utc ? Scale.UTC : local,
          row ->
              dayStart.applyAsLong(row)
                  + secondOfDay(stamps, days, row)
                  - (utc ? Objects.requireNonNullElse(stamps.get(row).offset(), 0) : 0),
          cycle,
          statedLength(stamps.get(0)));
    } else if (minutes.isPresent()) {
      Optional<TimeColumn> hours = Optional.ofNullable(numbers);
      return of(
          local,
          row ->
              dayStart.applyAsLong(row)
                  + (long) Stamp.HOUR * part(hours, row, 0)
                  + 60L * part(minutes, row, 0),
          cycle,
          0);
    } else if (numbers != null) {
      return byNumbers(numbers, days, local == Scale.LOCAL ? Scale.LOCAL_NUMBERED : local);
    } else if (dated) {
      return of(local, dayStart, 0, Stamp.DAY);
    }
    return Timeline.unlabelled(columns.get(0).cells);
  }

  /** Some tables end each day with 0:00 under that day's date, where others write 24:00. */
  private static long secondOfDay(List<Stamp> stamps, long[] days, int row) {
    Stamp stamp = stamps.get(row);
    boolean endsItsDay =
        row > 0 && stamp.second() == 0 && stamps.get(row - 1).second() >= 23 * Stamp.HOUR;
    return endsItsDay && days.length > 0 && days[row] == days[row - 1]
        ? Stamp.DAY
        : Math.max(0, stamp.second());
  }

  private Timeline byNumbers(TimeColumn column, long[] days, Scale dated) {
    int[] number = column.numbers;
    boolean hourly = column.role == Role.HOUR;
    int base = Math.min(1, IntStream.of(number).min().orElse(1));
    int most = IntStream.of(number).max().orElse(1) + 1 - base;
    Optional<TimeColumn> within =
        numbered(Role.PERIOD)
            .filter(
                part ->
                    hourly
                        && count > 1
                        && repeats(number)
                        && part.varies()
                        && dividesAnHour(part.numbers));
    if (within.isPresent()) {
      int[] parts = within.get().numbers;
      int first = Math.min(1, IntStream.of(parts).min().orElse(1));
      long length = Math.max(1, Stamp.HOUR / (IntStream.of(parts).max().orElse(1) + 1 - first));
      return of(
          days.length > 0 ? dated : Scale.CLOCK,
          row ->
              (days.length > 0 ? days[row] * Stamp.DAY : 0)
                  + (long) Stamp.HOUR * (number[row] - base)
                  + length * (parts[row] - first),
          days.length > 0 ? 0 : Stamp.DAY,
          length);
    }
    long dayCount = Arrays.stream(days).distinct().count();
    boolean runsOn =
        dayCount > 1
            && most > 25
            && IntStream.range(1, count).allMatch(row -> number[row] == number[row - 1] + 1);
    if (dayCount == 0 || runsOn || (dayCount == 1 && (!hourly || most > 25))) {
      // Numbers that run on through a missing day must not hide it.
      long[] skipped = new long[count];
      for (int row = 1; runsOn && row < count; row++) {
        skipped[row] = skipped[row - 1] + Math.max(0, Math.abs(days[row] - days[row - 1]) - 1);
      }
      return of(
          hourly ? Scale.HOURS : Scale.PERIODS,
          row -> number[row] + skipped[row],
          most == 24 ? 24 : 0,
          hourly
                  && givenMinutes > 60
                  && givenMinutes % 60 == 0
                  && count > 1
                  && Math.abs(number[1] - number[0]) == givenMinutes / 60
              ? (long) givenMinutes / 60
              : 1,
          dayCount == 1 && dated.isDated() && most <= Stamp.DAY / 300
              ? (row, minutes) ->
                  start(days[row] * Stamp.DAY, "")
                      .map(day -> day.plusMinutes((number[row] - base) * minutes))
              : Timeline.Dating.NONE);
    }
    long length = hourly && most <= 25 ? Stamp.HOUR : lengthOf(most, column.cells.get(0));
    return of(dated, row -> days[row] * Stamp.DAY + (number[row] - base) * length, 0, length);
  }

  /**
   * The length of a period, from how many there are in a day. One on which clocks change has more.
   */
  private long lengthOf(int mostInADay, Cell first) {
    if (givenMinutes > 0) {
      return Math.max(1, Math.round(60 * givenMinutes));
    }
    for (int anHour : new int[] {1, 2, 4, 6, 12}) {
      if (mostInADay == 24 * anHour || mostInADay == 25 * anHour) {
        return Stamp.HOUR / anHour;
      }
    }
    long even = Math.max(1, Stamp.DAY / mostInADay);
    remarks.ask(Horizon.lengthQuestion(first, even % 60 == 0 ? even / 60 : 30));
    return even;
  }

  /** From a span, or from a column of ends; or 0. Every row must then be as long. */
  private long statedLength(Stamp first) throws CaseException {
    TimeColumn starts = Objects.requireNonNull(times);
    Optional<TimeColumn> ends =
        best(column -> column.role == Role.END && column.hasTimes() && !column.equals(starts));
    List<Integer> lengths = new ArrayList<>();
    for (int row = 0; row < count && (ends.isPresent() || first.length() > 0); row++) {
      Stamp start = starts.stamps.get(row);
      int seconds = ends.isPresent() ? start.secondsTo(ends.get().stamps.get(row)) : start.length();
      // An end may be the period's last minute or second.
      lengths.add(seconds % 60 == 59 ? seconds + 1 : seconds % 300 == 240 ? seconds + 60 : seconds);
    }
    for (int row = 1; row < lengths.size(); row++) {
      // A change of the clocks adds an hour to one period, and the next start then shows it.
      int excess = Math.floorMod(lengths.get(row) - lengths.get(0), Stamp.DAY);
      if (excess != 0 && (row == count - 1 || Math.min(excess, Stamp.DAY - excess) != Stamp.HOUR)) {
        throw new CaseException(
            label(row).where() + ": this period is not as long as the first, and all must be");
      }
    }
    return lengths.isEmpty() ? 0 : lengths.get(0);
  }

  private Timeline of(Scale scale, IntToLongFunction position, long cycle, long step) {
    return of(
        scale,
        position,
        cycle,
        step,
        scale.isDated()
            ? (row, minutes) -> start(row, position.applyAsLong(row), scale, minutes)
            : Timeline.Dating.NONE);
  }

  /** A zone's name can stand for several offsets, so only a number or UTC is kept. */
  private Optional<StartTime> start(int row, long position, Scale scale, double minutes) {
    if (times == null) {
      return startByNumbers(row, position);
    }
    Integer offset = scale == Scale.UTC ? times.stamps.get(row).offset() : null;
    boolean stated =
        offset != null
            && Math.abs(offset) <= 18 * Stamp.HOUR
            && (offset == 0 || times.cells.get(row).text().matches(".*\\d\\)?"));
    boolean ends =
        times.marksEnds || times.stamps.stream().anyMatch(at -> at.second() == Stamp.DAY);
    return start(
            position + Objects.requireNonNullElse(offset, 0),
            stated && offset != null ? ZoneOffset.ofTotalSeconds(offset).getId() : "")
        .map(start -> start.plusMinutes(ends ? -minutes : 0));
  }

  /** Hours are counted from 1 unless there is an hour 0, or a column of minutes shows a clock. */
  private Optional<StartTime> startByNumbers(int row, long position) {
    Optional<TimeColumn> hours =
        numbered(Role.HOUR)
            .filter(column -> IntStream.of(column.numbers).allMatch(hour -> hour > 0 && hour < 24));
    Optional<TimeColumn> minutes = numbered(Role.MINUTE);
    if (hours.isPresent() && minutes.isPresent()) {
      long midnight = position - Math.floorMod(position, Stamp.DAY);
      return start(
          midnight + (long) Stamp.HOUR * part(hours, row, 0) + 60L * part(minutes, row, 0), "");
    } else if (hours.filter(column -> !column.marksEnds && column.numbers[row] > 1).isPresent()) {
      remarks.note(
          label(row).where()
              + ": for the case's start time, hour 1 is taken to begin at midnight.");
    }
    return start(position, "");
  }

  private Optional<StartTime> start(long second, String offset) {
    if (dateIsInDoubt) {
      remarks.note(
          label(0).where()
              + ": "
              + label(0).quoted()
              + " could have the day or the month first, so the case is given no start time. No price depends on it.");
      return Optional.empty();
    }
    return Optional.of(
        new StartTime(LocalDateTime.ofEpochSecond(second, 0, ZoneOffset.UTC), offset));
  }

  private Timeline of(
      Scale scale, IntToLongFunction position, long cycle, long step, Timeline.Dating dating) {
    return Timeline.of(
        new Timeline.Labels(
            scale,
            IntStream.range(0, count).mapToLong(position).boxed().toList(),
            cycle,
            step,
            this::label,
            dating));
  }

  /** A row's period in the file's own words. */
  private Cell label(int row) {
    List<String> words = new ArrayList<>();
    Optional<TimeColumn> year = numbered(Role.YEAR);
    Optional<TimeColumn> month = numbered(Role.MONTH);
    Optional<TimeColumn> day = numbered(Role.DAY);
    if (dates != null) {
      words.add(dates.cells.get(row).text());
    } else if (year.isPresent() && month.isPresent() && day.isPresent()) {
      words.add(
          String.format(
              Locale.ROOT,
              "%d-%02d-%02d",
              part(year, row, 0),
              part(month, row, 0),
              part(day, row, 0)));
    } else {
      Stream.of(year, month, day)
          .flatMap(Optional::stream)
          .forEach(column -> words.add(named(column, row)));
    }
    TimeColumn within = times != null ? times : numbers;
    if (within != null && !within.equals(dates)) {
      words.add(
          words.isEmpty() || times != null ? within.cells.get(row).text() : named(within, row));
    }
    numbered(Role.MINUTE)
        .filter(any -> times == null)
        .ifPresent(column -> words.add(named(column, row)));
    return (within == null ? columns.get(0) : within)
        .cells
        .get(row)
        .withText(String.join(" ", words));
  }

  private static String named(TimeColumn column, int row) {
    return (column.role == Role.TIME ? Role.PERIOD : column.role).id()
        + " "
        + column.cells.get(row).text();
  }

  /** Whether some row has the number of the row before. */
  private static boolean repeats(int[] numbers) {
    return IntStream.range(1, numbers.length).anyMatch(row -> numbers[row] == numbers[row - 1]);
  }

  /** Whether numbers are few enough to count the parts of an hour. */
  private static boolean dividesAnHour(int[] numbers) {
    return IntStream.of(numbers).allMatch(number -> number <= 12);
  }

  private static int part(Optional<TimeColumn> column, int row, int otherwise) {
    return column.map(found -> found.numbers[row]).orElse(otherwise);
  }

  private Optional<TimeColumn> numbered(Role role) {
    return columns.stream()
        .filter(column -> column.role == role && column.isNumbered())
        .findFirst();
  }

  /** Starts before ends, and times that name their offset before those that do not. */
  private Optional<TimeColumn> best(Predicate<TimeColumn> wanted) {
    return columns.stream()
        .filter(wanted)
        .min(
            Comparator.<TimeColumn, Boolean>comparing(column -> column.role == Role.END)
                .thenComparing(column -> !column.hasOffsets()));
  }
}
