package org.upliftexplorer.io.formats;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.market.Words;

/**
 * Which days of a long case are wanted.
 *
 * @param first a day's number counted from 1, or its date such as 2020-07-05; blank if none was
 *     asked for
 * @param count null if none was asked for
 */
@API(status = API.Status.INTERNAL)
public record Days(String first, @Nullable Integer count) {
  public static final Days UNSAID = new Days("", null);

  /** The days that a source holds, of which the first may have a date. */
  public record Calendar(@Nullable LocalDate start, int days) {}

  /** Some of a calendar's days, counted from 0. */
  public record Span(int first, int count) {}

  public boolean isUnsaid() {
    return first.isBlank() && count == null;
  }

  /**
   * The days wanted of a calendar: its first unless another was named, and one unless more were.
   */
  public Span in(Calendar calendar) throws CaseException {
    long index = index(calendar.start());
    int wanted = count == null ? 1 : count;
    if (wanted < 1) {
      throw new CaseException("the number of days must be at least 1, not " + wanted);
    } else if (index < 0 || index + wanted > calendar.days()) {
      LocalDate start = calendar.start();
      throw new CaseException(
          "%s asked for, but the case has %s%s"
              .formatted(
                  (wanted == 1 ? "day " : wanted + " days from day ")
                      + (first.isBlank() ? "1" : first.strip())
                      + (wanted == 1 ? " was" : " were"),
                  calendar.days() == 1 ? "only day 1" : "days 1 to " + calendar.days(),
                  start == null
                      ? ""
                      : " (" + start + " to " + start.plusDays(calendar.days() - 1L) + ")"));
    }
    return new Span((int) index, wanted);
  }

  private long index(@Nullable LocalDate start) throws CaseException {
    String day = first.strip();
    if (day.isEmpty()) {
      return 0;
    } else if (day.matches("[0-9]{1,9}")) {
      return Long.parseLong(day) - 1;
    }
    try {
      LocalDate date = LocalDate.parse(day);
      if (start == null) {
        throw new CaseException(
            "the case has no dates, so give the first day as a number counted from 1");
      }
      return ChronoUnit.DAYS.between(start, date);
    } catch (DateTimeParseException e) {
      throw new CaseException(
          "the first day must be a number counted from 1 or a date such as 2020-07-05, not \""
              + Words.shorten(day, 40)
              + "\"");
    }
  }
}
