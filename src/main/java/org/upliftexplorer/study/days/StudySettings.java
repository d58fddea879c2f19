package org.upliftexplorer.study.days;

import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.upliftexplorer.clearing.SearchLimits;
import org.upliftexplorer.solver.EngineChoice;

/**
 * All that settles a study's results, apart from its case. Days are counted from 1 in the whole
 * case.
 *
 * @param marketsFirstDay the number of the first day that was read of the case
 * @param rules their ids
 * @param limits for the search of each day with its look-ahead
 */
@API(status = API.Status.INTERNAL)
public record StudySettings(
    int marketsFirstDay,
    int firstDay,
    int days,
    double lookAheadHours,
    List<String> rules,
    SearchLimits limits,
    EngineChoice engine,
    Blocks blocks,
    int sampleDays) {
  public static final double USUAL_LOOK_AHEAD_HOURS = 24;
  public static final double MOST_LOOK_AHEAD_HOURS = 366 * 24;

  public StudySettings {
    rules = List.copyOf(rules);
  }

  /**
   * How the days are split.
   *
   * @param days how many make a block
   * @param warmUpDays how many earlier days a block first solves, only to find the state in which
   *     it begins
   */
  public record Blocks(int days, int warmUpDays) {
    public static final Blocks UNBROKEN = new Blocks(Integer.MAX_VALUE, 0);
    public static final int USUAL_WARM_UP_DAYS = 2;
  }

  /** Two days of a fortnight, three of a month and eleven of a year. */
  public static int usualSample(int days) {
    return (int) Math.round(0.6 * Math.sqrt(days));
  }

  public int lastDay() {
    return firstDay + days - 1;
  }

  /**
   * Whether other schedules are priced on a day. Such days lie in the middles of equal parts of the
   * study.
   */
  public boolean isSampled(int day) {
    int count = Math.min(sampleDays, days);
    return IntStream.range(0, count)
        .anyMatch(k -> day == firstDay + (int) ((k + 0.5) * days / count));
  }

  public StudySettings withLimits(SearchLimits others) {
    return new StudySettings(
        marketsFirstDay, firstDay, days, lookAheadHours, rules, others, engine, blocks, sampleDays);
  }
}
