package org.upliftexplorer.io.tables.time;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.tables.grid.Cell;
import org.upliftexplorer.io.tables.mapping.Mapping;
import org.upliftexplorer.io.tables.mapping.Question;
import org.upliftexplorer.io.tables.mapping.Question.Option;
import org.upliftexplorer.io.tables.mapping.Remarks;
import org.upliftexplorer.io.tables.mapping.Topic;
import org.upliftexplorer.io.tables.time.Timeline.Scale;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.StartTime;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.tolerance.Time;

/** The periods of the case: those that all its tables share, one after another with no gap. */
public final class Horizon {
  private final Remarks remarks;
  private List<Timeline> lines;
  private int skipped;
  private int available;
  private double minutes;

  private Horizon(List<Timeline> lines, Remarks remarks) {
    this.lines = lines;
    this.remarks = remarks;
  }

  /**
   * Settles the periods of some tables, of which there may be none.
   *
   * @param givenMinutes the length of a period, if the user or a setting gives it; or else 0
   */
  public static Horizon of(List<Timeline> lines, double givenMinutes, Remarks remarks)
      throws CaseException {
    Horizon horizon = new Horizon(lines, remarks);
    horizon.minutes = givenMinutes;
    if (!lines.isEmpty()) {
      horizon.settleLength();
      horizon.match();
      horizon.cut();
      horizon.lines.forEach(horizon::check);
    }
    return horizon;
  }

  /** The number of periods, or 0 if no table has any. */
  public int periods() {
    return lines.isEmpty() ? 0 : lines.get(0).size();
  }

  /** How many there would be if the user had not chosen some. */
  public int available() {
    return available;
  }

  /** The length of a period, or 0 if nothing gives it. */
  public double minutes() {
    return minutes;
  }

  /** The kept periods of a table, by its index among those given. */
  public Timeline timeline(int table) {
    return lines.get(table);
  }

  /** When the first period that is kept begins, if some table has dates. */
  public Optional<StartTime> start(double periodMinutes) {
    return lines.stream()
        .filter(line -> line.size() > 0)
        .flatMap(line -> line.start(periodMinutes).stream())
        .filter(start -> StartTime.parse(start.toString()).isPresent())
        .findFirst();
  }

  /** How many periods come before those that are kept. */
  public int skipped() {
    return skipped;
  }

  /** A period as the file names it. */
  public Cell label(int period) {
    return lines.stream()
        .filter(line -> line.scale().inSeconds())
        .findFirst()
        .orElse(lines.get(0))
        .label(period);
  }

  /** Asks which periods to keep, if there are more than a case can hold. */
  public void limitTo(int most) {
    if (periods() <= most || most < 1) {
      return;
    }
    int aDay = (int) Math.max(1, 1440 / (minutes > 0 ? minutes : Market.DEFAULT_PERIOD_MINUTES));
    remarks.ask(
        "%s: the tables have %s, and a case of this size holds at most %s. Which are to be kept?"
            .formatted(label(0).where(), Words.count(periods(), "period"), Numbers.brief(most)),
        IntStream.of(aDay, 7 * aDay, most)
            .filter(count -> count <= most)
            .distinct()
            .mapToObj(count -> keep("The first " + Numbers.brief(count), 0, count))
            .toList());
  }

  static Question lengthQuestion(Cell first, long likely) {
    return new Question(
        first.where() + ": the periods are numbered, and nothing says how long one is.",
        LongStream.of(likely, 60, 30, 15)
            .distinct()
            .mapToObj(
                length ->
                    new Option(
                        length + " minutes",
                        Mapping.of(Topic.PERIOD_MINUTES, Long.toString(length))))
            .toList(),
        List.of());
  }

  private void settleLength() throws CaseException {
    for (Timeline line : lines) {
      if (line.minutes() > 0
          && minutes > 0
          && Math.abs(line.minutes() - minutes) > Time.SAME_MINUTES) {
        throw new CaseException(
            "%s: these periods last %s minutes, but another table or a setting makes them %s"
                .formatted(
                    line.label(0).where(), Numbers.brief(line.minutes()), Numbers.brief(minutes)));
      }
      minutes = line.minutes() > 0 ? line.minutes() : minutes;
    }
    Optional<Timeline> hourly =
        lines.stream().filter(line -> line.scale() == Scale.HOURS && line.step() == 1).findFirst();
    if (hourly.isPresent()
        && lines.stream().anyMatch(line -> line.minutes() > 0 && line.minutes() != 60)) {
      throw new CaseException(
          hourly.get().label(0).where()
              + ": these periods are hours, but another table's last "
              + Numbers.brief(minutes)
              + " minutes");
    }
    Timeline first = lines.get(0);
    if (minutes == 1440 && first.scale().inSeconds()) {
      remarks.note(first.label(0).where() + ": each period is a whole day.");
    } else if (minutes == 0 && lines.stream().anyMatch(line -> line.scale() == Scale.HOURS)) {
      minutes = Market.DEFAULT_PERIOD_MINUTES;
    } else if (minutes == 0 && List.of(48, 96, 288).contains(first.size())) {
      remarks.ask(lengthQuestion(first.label(0), 1440 / first.size()));
    } else if (minutes == 0 && first.size() > 1) {
      remarks.note(
          first.label(0).where()
              + ": nothing says how long a period is. Unless the case says otherwise, it is an hour.");
    }
  }

  private void match() {
    Timeline first = lines.get(0);
    Optional<Timeline> other = lines.stream().filter(line -> !agree(first, line)).findFirst();
    if (other.isEmpty()) {
      return;
    }
    Set<Long> shared = positions(first);
    lines.forEach(line -> shared.retainAll(comparable(first, line) ? positions(line) : Set.of()));
    List<Timeline> cut =
        lines.stream()
            .map(
                line ->
                    line.only(
                        IntStream.range(0, line.size())
                            .filter(t -> shared.contains(line.position(t)))
                            .toArray()))
            .toList();
    boolean canShare =
        !shared.isEmpty() && cut.stream().allMatch(line -> line.size() == cut.get(0).size());
    int fewest = lines.stream().mapToInt(Timeline::size).min().orElseThrow();
    String clash = describe(other.get()) + ", but the table at " + describe(first) + ".";
    Optional<String> answer =
        remarks.answer(Topic.MATCH_PERIODS).filter(way -> canShare || way.equals("order"));
    boolean byPosition = canShare && !answer.equals(Optional.of("order"));
    if (answer.isEmpty()) {
      List<Option> options = new ArrayList<>();
      if (canShare) {
        options.add(
            new Option(
                "Keep the " + Words.count(cut.get(0).size(), "period") + " that they share",
                Mapping.of(Topic.MATCH_PERIODS, "shared")));
      }
      options.add(
          new Option(
              "Match them in order, as far as the shortest goes",
              Mapping.of(Topic.MATCH_PERIODS, "order")));
      remarks.ask("the table at " + clash, options);
    } else {
      remarks.note(
          "the table at "
              + clash
              + (byPosition
                  ? " Only the periods that they share are kept."
                  : " They are matched in order."));
    }
    lines =
        byPosition
            ? cut
            : lines.stream().map(line -> line.only(IntStream.range(0, fewest).toArray())).toList();
  }

  /** Numbers from 0 agree with numbers from 1. */
  private static boolean agree(Timeline first, Timeline other) {
    return first.size() == other.size()
        && (!comparable(first, other)
            || Math.abs(first.position(0) - other.position(0))
                <= (first.scale().inSeconds() ? 0 : 1));
  }

  private static boolean comparable(Timeline first, Timeline other) {
    return first.scale().inSeconds() == other.scale().inSeconds()
        && first.scale().isDated() == other.scale().isDated();
  }

  private static Set<Long> positions(Timeline line) {
    return IntStream.range(0, line.size())
        .mapToObj(line::position)
        .collect(Collectors.toCollection(HashSet::new));
  }

  private static String describe(Timeline line) {
    return "%s has %s, from %s to %s"
        .formatted(
            line.label(0).where(),
            Words.count(line.size(), "period"),
            line.label(0).quoted(),
            line.label(line.size() - 1).quoted());
  }

  private void cut() throws CaseException {
    available = periods();
    Optional<String> answer = remarks.answer(Topic.KEEP_PERIODS);
    if (answer.isEmpty()) {
      return;
    }
    String[] ends = answer.get().split("-", 2);
    int first = Integer.parseInt(ends[0]);
    int last = Integer.parseInt(ends[1]);
    if (first < 1 || last < first || last > available) {
      throw new CaseException(
          "periods "
              + answer.get()
              + " cannot be kept, as the tables have periods 1 to "
              + available);
    }
    skipped = first - 1;
    lines =
        lines.stream().map(line -> line.only(IntStream.range(skipped, last).toArray())).toList();
    remarks.note(
        "Of %s, only those from %s to %s are kept."
            .formatted(
                Words.count(available, "period"),
                label(0).quoted(),
                label(periods() - 1).quoted()));
  }

  private void check(Timeline line) {
    List<Integer> gaps = line.gaps();
    if (!gaps.isEmpty()) {
      int gap = gaps.get(0);
      int next = gaps.size() > 1 ? gaps.get(1) : line.size();
      List<Option> options =
          new ArrayList<>(
              List.of(
                  keep("Keep the periods before it", 0, gap),
                  keep("Keep the periods from it on", gap, next)));
      long hours = line.position(gap) - line.position(gap - 1);
      if (line.scale() == Scale.HOURS && hours > 1 && gaps.size() == line.size() - 1) {
        options.add(
            new Option(
                "Each period lasts " + hours + " hours",
                Mapping.of(Topic.PERIOD_MINUTES, Long.toString(60 * hours))));
      }
      remarks.ask(
          "%s: %s follows %s: a period is missing or repeated%s. A case's periods must follow one another, so correct the table or keep one run of them."
              .formatted(
                  line.label(gap).where(),
                  line.label(gap).quoted(),
                  line.label(gap - 1).quoted(),
                  gaps.size() > 1
                      ? ", here and in " + Words.count(gaps.size() - 1, "other place")
                      : ""),
          options);
    }
    for (int change : line.clockChanges()) {
      remarks.note(
          "%s: %s follows %s, which is taken as the change of the clocks on that day."
              .formatted(
                  line.label(change).where(),
                  line.label(change).quoted(),
                  line.label(change - 1).quoted()));
    }
    if (line.isReordered()) {
      remarks.note(
          line.label(0).where()
              + ": the rows are put in the order of time, starting with this one.");
    } else if (line.startsAgain()) {
      remarks.note(
          line.label(0).where()
              + ": the hours start again, and are taken as one day after another.");
    }
  }

  private Option keep(String label, int from, int to) {
    return new Option(
        label, Mapping.of(Topic.KEEP_PERIODS, (skipped + from + 1) + "-" + (skipped + to)));
  }
}
