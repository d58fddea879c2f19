package org.upliftexplorer.io.tables.time;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.upliftexplorer.io.tables.grid.Cell;
import org.upliftexplorer.market.StartTime;

/** The rows of one table in the order of time, and where that order has a gap. */
public final class Timeline {
  /** What the rows' positions count. */
  enum Scale {
    /** Periods of a length that the table does not give. */
    PERIODS,
    HOURS,
    /** Seconds, on no particular day. */
    CLOCK,
    /** Seconds since 1970, by a clock that may change for summer. */
    LOCAL,
    /** The same, worked out from a date and the number of the period in its day. */
    LOCAL_NUMBERED,
    /** Seconds since 1970 in UTC. */
    UTC;

    boolean inSeconds() {
      return this != PERIODS && this != HOURS;
    }

    boolean isDated() {
      return compareTo(LOCAL) >= 0;
    }
  }

  /**
   * What is known of a table's rows, in the file's order.
   *
   * @param positions each row's place in time
   * @param cycle how far positions go before they start again, as times of day do; or 0
   * @param step the distance between periods, or 0 if the positions must show it
   * @param label a row's period as the file gives it, in the cell to point at
   * @param dating when a row's period begins
   */
  record Labels(
      Scale scale,
      List<Long> positions,
      long cycle,
      long step,
      IntFunction<Cell> label,
      Dating dating) {}

  /** When a row's period of some length begins, if the table gives its date. */
  interface Dating {
    Dating NONE = (row, minutes) -> Optional.empty();

    Optional<StartTime> start(int row, double minutes);
  }

  private final Labels labels;
  private final int[] rows;
  private final long[] positions;
  private final long step;

  private Timeline(Labels labels, int[] rows, long[] positions, long step) {
    this.labels = labels;
    this.rows = rows;
    this.positions = positions;
    this.step = step;
  }

  /** Takes the rows as they stand, newest first or sorted, whichever leaves the fewest gaps. */
  static Timeline of(Labels labels) {
    int count = labels.positions.size();
    Timeline given = inOrder(labels, IntStream.range(0, count).toArray());
    if (given.gaps().isEmpty() && (labels.cycle == 0 || count != 2)) {
      return given;
    }
    Timeline reversed =
        inOrder(labels, IntStream.range(0, count).map(k -> count - 1 - k).toArray());
    int[] sorted =
        IntStream.range(0, count)
            .boxed()
            .sorted(Comparator.comparingLong(row -> labels.positions.get(row)))
            .mapToInt(row -> row)
            .toArray();
    return Stream.of(given, reversed, inOrder(labels, sorted))
        .min(
            Comparator.<Timeline>comparingInt(line -> line.gaps().size())
                .thenComparingLong(line -> line.step))
        .orElseThrow();
  }

  /** Rows that have no labels, and are taken as they stand. */
  public static Timeline unlabelled(List<Cell> cells) {
    return of(
        new Labels(
            Scale.PERIODS,
            IntStream.rangeClosed(1, cells.size()).asLongStream().boxed().toList(),
            0,
            1,
            row -> cells.get(row).withText(Integer.toString(row + 1)),
            Dating.NONE));
  }

  private static Timeline inOrder(Labels labels, int[] rows) {
    long[] positions = new long[rows.length];
    Map<Long, Integer> steps = new TreeMap<>();
    long turns = 0;
    for (int k = 0; k < rows.length; k++) {
      turns += k > 0 && labels.positions.get(rows[k]) < labels.positions.get(rows[k - 1]) ? 1 : 0;
      positions[k] = labels.positions.get(rows[k]) + turns * labels.cycle;
      if (k > 0 && positions[k] > positions[k - 1]) {
        steps.merge(positions[k] - positions[k - 1], 1, Integer::sum);
      }
    }
    long usual =
        steps.entrySet().stream()
            .filter(step -> Stamp.DAY % step.getKey() == 0)
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .orElse(0L);
    return new Timeline(labels, rows, positions, labels.step > 0 ? labels.step : usual);
  }

  /** Only some of its periods, by their indexes. */
  Timeline only(int[] indexes) {
    return new Timeline(
        labels,
        Arrays.stream(indexes).map(k -> rows[k]).toArray(),
        Arrays.stream(indexes).mapToLong(k -> positions[k]).toArray(),
        step);
  }

  public int size() {
    return rows.length;
  }

  /** The table's row for a period. */
  public int row(int period) {
    return rows[period];
  }

  Scale scale() {
    return labels.scale;
  }

  long position(int period) {
    return positions[period];
  }

  long step() {
    return step;
  }

  Cell label(int period) {
    return labels.label.apply(rows[period]);
  }

  Optional<StartTime> start(double minutes) {
    return labels.dating.start(rows[0], minutes);
  }

  /** The length of its periods, or 0 if it does not tell. */
  double minutes() {
    return labels.scale.inSeconds() ? step / 60.0 : 0;
  }

  boolean isReordered() {
    return IntStream.range(1, rows.length).anyMatch(k -> rows[k] < rows[k - 1]);
  }

  /** Whether its numbers start again, as the hours of several days do. */
  boolean startsAgain() {
    return !labels.scale.inSeconds()
        && positions[size() - 1] != labels.positions.get(rows[size() - 1]);
  }

  /** The periods that do not follow the one before. */
  List<Integer> gaps() {
    List<Integer> changes = clockChanges();
    return uneven().filter(k -> !changes.contains(k)).boxed().toList();
  }

  /** The periods that follow the one before only because the clocks changed. */
  List<Integer> clockChanges() {
    if (labels.scale != Scale.LOCAL && labels.scale != Scale.LOCAL_NUMBERED) {
      return List.of();
    }
    Map<Long, Integer> oneAWeek = new TreeMap<>();
    uneven()
        .filter(
            k ->
                step > 0
                    && step <= Stamp.HOUR
                    && ClockChanges.explain(
                        positions[k - 1],
                        positions[k] - positions[k - 1] - step,
                        labels.scale == Scale.LOCAL_NUMBERED))
        .forEach(k -> oneAWeek.putIfAbsent(positions[k] / (7L * Stamp.DAY), k));
    return List.copyOf(oneAWeek.values());
  }

  private IntStream uneven() {
    return IntStream.range(1, rows.length)
        .filter(k -> step == 0 || positions[k] - positions[k - 1] != step);
  }
}
