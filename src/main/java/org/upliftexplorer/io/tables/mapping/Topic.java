package org.upliftexplorer.io.tables.mapping;

import java.nio.charset.Charset;

/** A choice that is about the tables as a whole, and not about one column. */
public enum Topic {
  KEEP_PERIODS("keep-periods", "\\d{1,7}-\\d{1,7}", "a first and a last period, such as 1-24"),
  MATCH_PERIODS("match-periods", "shared|order", "shared or order"),
  PERIOD_MINUTES("period-minutes", "(?=.*[1-9])\\d{1,6}(\\.\\d{1,6})?", "a number of minutes"),
  DATE_ORDER("date-order", "day-first|month-first", "day-first or month-first"),
  DECIMAL_MARK("decimal-mark", "point|comma", "point or comma"),
  TEXT_ENCODING("text-encoding", "\\p{Alnum}[\\w-]{0,40}", "an encoding, such as windows-1251"),
  STORAGE_UNITS("storage-units", "ignore|generators", "ignore or generators"),
  NEGATIVE_DEMAND("negative-demand", "injection|reversed", "injection or reversed"),
  SUSPECT_DEMAND("suspect-demand", "injection", "injection");

  private final String key;
  private final String answers;
  private final String expected;

  Topic(String key, String answers, String expected) {
    this.key = key;
    this.answers = answers;
    this.expected = expected;
  }

  /** Its hyphen tells it from the key of any column. */
  public String key() {
    return key;
  }

  boolean allows(String answer) {
    return answer.matches(answers) && (this != TEXT_ENCODING || Charset.isSupported(answer));
  }

  String expected() {
    return expected;
  }

  /** Whether the answer is likely to hold for other files with the same headings. */
  public boolean isWorthRemembering() {
    return this != KEEP_PERIODS && this != MATCH_PERIODS && this != SUSPECT_DEMAND;
  }
}
