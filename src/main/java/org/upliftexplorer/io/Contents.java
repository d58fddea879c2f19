package org.upliftexplorer.io;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.io.formats.Days;
import org.upliftexplorer.io.formats.Restated;
import org.upliftexplorer.io.formats.Substitutions;
import org.upliftexplorer.market.DayCut;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.MarketValidator;
import org.upliftexplorer.market.MustRun;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.study.CaseBook;
import org.upliftexplorer.study.Scenario;
import org.upliftexplorer.study.Sweep;
import org.upliftexplorer.study.SweepInput;

/**
 * What was read from a file or folder of any format, with all that the user should be told of it.
 *
 * @param calendar all the days that the source holds, if the book is only some of them
 * @param commitsAll whether every unit must run only because the format has no commitments
 */
@API(status = API.Status.INTERNAL)
public record Contents(
    CaseBook book,
    List<String> notes,
    List<Substitutions.Entry> substitutions,
    Days.@Nullable Calendar calendar,
    boolean commitsAll) {
  private static final Pattern SWEPT_PERIOD = Pattern.compile("(.*@)([0-9]{1,6})");

  public Contents {
    notes = List.copyOf(notes);
    substitutions = List.copyOf(substitutions);
  }

  /** A whole case, all of which could be represented. */
  public Contents(CaseBook book, List<String> notes) {
    this(book, notes, List.of(), null, false);
  }

  static Contents of(Restated system) {
    return new Contents(
        CaseBook.of(system.market()),
        system.notes(),
        system.substitutions(),
        system.calendar(),
        system.commitsAll());
  }

  /** The notes, and then a sentence for each substitution. */
  public List<String> allNotes() {
    return new Restated(book.market(), notes, substitutions).allNotes();
  }

  /** All the days that the source holds. */
  public Days.Calendar daysHeld() {
    return calendar != null ? calendar : daysOf(book.market());
  }

  /** Some days of every scenario, or everything if no days are asked for. */
  public Contents cut(Days days) throws CaseException {
    if (days.isUnsaid()) {
      return this;
    }
    List<Market> markets = new ArrayList<>();
    Set<String> assumptions = new LinkedHashSet<>();
    for (Scenario scenario : book.scenarios()) {
      DayCut cut = cutOf(scenario, days);
      markets.add(cut.market());
      assumptions.addAll(cut.assumptions());
    }
    if (markets.equals(book.markets())) {
      return this;
    }
    DayCut first = cutOf(book.scenarios().get(0), days);
    List<String> told = new ArrayList<>(notes);
    told.add(describe(days.in(daysOf(book.market())), first));
    told.addAll(assumptions);
    CaseBook shorter =
        new CaseBook(book.withMarkets(markets).scenarios(), book.baseline(), sweepIn(first, told));
    return new Contents(shorter, told, substitutions, daysHeld(), commitsAll);
  }

  /** The same, with no unit that must run in any scenario. */
  public Contents withFreeCommitments() {
    long freed =
        book.scenarios().stream().mapToLong(each -> MustRun.count(each.market())).max().orElse(0);
    List<String> told = Stream.concat(notes.stream(), Stream.of(MustRun.note(freed))).toList();
    return new Contents(book.withEach(MustRun::cleared), told, substitutions, calendar, false);
  }

  /** The same, with a title for each scenario's case that has none. */
  public Contents titled(String title) {
    CaseBook named =
        book.withEach(
            market ->
                market.name().isEmpty() ? market.withWords(title, market.description()) : market);
    return new Contents(named, notes, substitutions, calendar, commitsAll);
  }

  /** Why some scenario cannot be solved as one market, if that is so. */
  public Optional<String> whyTooLargeToSolve() {
    return book.scenarios().stream()
        .flatMap(each -> MarketValidator.whyTooLargeToSolve(each.market()).stream())
        .findFirst();
  }

  private static Days.Calendar daysOf(Market market) {
    return new Days.Calendar(
        market.startOf(0).map(start -> start.local().toLocalDate()).orElse(null),
        DayCut.dayCount(market));
  }

  private DayCut cutOf(Scenario scenario, Days days) throws CaseException {
    Market market = scenario.market();
    try {
      Days.Span span = days.in(daysOf(market));
      DayCut cut = new DayCut(market, span.first(), span.count());
      if (cut.periods() == 0) {
        throw new CaseException(
            "no period begins in the days asked for, as each is "
                + Numbers.brief(market.periodHours())
                + " hours long");
      }
      return cut;
    } catch (CaseException e) {
      throw book.scenarios().size() == 1
          ? e
          : new CaseException(
              "scenario \"" + Words.shorten(scenario.name(), 40) + "\": " + e.getMessage());
    }
  }

  private String describe(Days.Span span, DayCut cut) {
    Market whole = book.market();
    int from = cut.firstPeriod();
    return "Of the case's %s, only %s kept: %s%s.%s"
        .formatted(
            Words.count(DayCut.dayCount(whole), "day"),
            span.count() == 1
                ? "day " + (span.first() + 1) + " is"
                : "days " + (span.first() + 1) + " to " + (span.first() + span.count()) + " are",
            whole.periodNames(IntStream.range(from, from + cut.periods()).boxed().toList()),
            whole.startOf(from).map(start -> ", from " + start).orElse(""),
            from == 0 ? "" : " The " + whole.periodWord() + "s are numbered from 1 again.");
  }

  /** A sweep of one period follows that period to its new number, or is left out with a note. */
  private @Nullable Sweep sweepIn(DayCut cut, List<String> told) {
    Sweep sweep = book.sweep();
    Matcher id = SWEPT_PERIOD.matcher(sweep == null ? "" : sweep.input().id());
    if (sweep == null || !id.matches()) {
      return sweep;
    }
    int number = Integer.parseInt(id.group(2)) - cut.firstPeriod();
    if (number < 1 || number > cut.periods()) {
      told.add("The case's sweep is of a period outside these days, and is left out.");
      return null;
    }
    return new Sweep(
        new SweepInput(id.group(1) + number), sweep.from(), sweep.to(), sweep.points());
  }
}
