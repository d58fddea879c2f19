package org.upliftexplorer.market;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/**
 * When a case's first period begins. Periods follow at even steps, with no change of the clocks.
 *
 * @param offset from UTC, such as "+02:00", or nothing if the case gives none
 */
@API(status = API.Status.INTERNAL)
public record StartTime(LocalDateTime local, String offset) {
  private static final Pattern FORM =
      Pattern.compile(
          "(\\d{4}-\\d\\d-\\d\\d)(?:[T ](\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d+)?)?) ?(Z|[+-]\\d\\d(?::?\\d\\d)?)?)?");

  /** Reads "2020-07-06T00:00+02:00". The offset, or the time as well, may be left out. */
  public static Optional<StartTime> parse(String text) {
    Matcher parts = FORM.matcher(text);
    try {
      return !parts.matches()
          ? Optional.empty()
          : Optional.of(
              new StartTime(
                  LocalDateTime.parse(
                      parts.group(1) + "T" + requireNonNullElse(parts.group(2), "00:00")),
                  parts.group(3) == null ? "" : ZoneOffset.of(parts.group(3)).getId()));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  /** The time some minutes later. */
  public StartTime plusMinutes(double minutes) {
    return new StartTime(local.plusSeconds(Math.round(60 * minutes)), offset);
  }

  /** In the form that {@link #parse} reads. */
  @Override
  public String toString() {
    return local + offset;
  }
}
