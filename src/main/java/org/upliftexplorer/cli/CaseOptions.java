package org.upliftexplorer.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.Contents;
import org.upliftexplorer.io.Opening;
import org.upliftexplorer.io.StudyFolder;
import org.upliftexplorer.io.formats.Days;
import org.upliftexplorer.market.DayCut;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.study.CaseBook;
import org.upliftexplorer.study.Unsolved;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Reads a case in any format, and picks the scenario and the days that were asked for. */
class CaseOptions extends TableOptions {
  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec command;

  @Option(
      names = "--scenario",
      paramLabel = "NAME",
      description = "One of the case's scenarios. Default: the first.")
  private @Nullable String scenario;

  @Option(
      names = "--first-day",
      paramLabel = "DAY",
      description =
          "Keep only some days of a long case, from this one: a number counted from 1, or a date such as 2020-07-05.")
  private String firstDay = "";

  @Option(
      names = "--days",
      paramLabel = "NUMBER",
      description =
          "How many days to keep. Default with --first-day: 1, or for a study all that are left.")
  private @Nullable Integer dayCount;

  @Option(
      names = "--free-commitments",
      description =
          "Clear Must run for every unit, which a MATPOWER case sets, so that the market chooses which are on.")
  private boolean freeCommitments;

  boolean namesScenario() {
    return scenario != null;
  }

  /** Reads a case, or ends the command. The notes from reading go to standard error. */
  OpenedCase open(Path file) {
    return orFail(file, notes -> read(List.of(file), notes));
  }

  /**
   * The same for the days that were asked for, or all from the first that was, and up to some more
   * after them.
   */
  LongCase openLong(Path file, int daysAfter) {
    return orFail(file, notes -> readLong(file, daysAfter, notes));
  }

  private interface Reading<T> {
    T read(List<String> notes) throws CaseException;
  }

  private <T> T orFail(Path file, Reading<T> reading) {
    List<String> notes = new ArrayList<>();
    try {
      return reading.read(notes);
    } catch (CaseException e) {
      throw Failure.of(file, new Unsolved(Unsolved.Reason.INVALID, requireNonNull(e.getMessage())));
    } finally {
      tell(file, notes);
    }
  }

  void tell(Path file, List<String> notes) {
    notes.forEach(
        note -> requireNonNull(command).commandLine().getErr().println(file + ": " + note));
  }

  /** Reads one case, which only tables may spread over several files. */
  OpenedCase read(List<Path> files, List<String> notes) throws CaseException {
    Contents contents = prepared(files, new Days(firstDay, dayCount), notes);
    Optional<String> tooLarge = solves() ? contents.whyTooLargeToSolve() : Optional.empty();
    if (tooLarge.isPresent()) {
      throw new CaseException(tooLarge.get() + " Use --first-day and --days.");
    }
    return opened(files.get(0), contents.book(), notes);
  }

  /**
   * Some days of a case that may hold more before and after them. Days are counted from 1 in the
   * whole case.
   */
  record LongCase(OpenedCase opened, int marketsFirstDay, int firstDay, int days) {}

  private LongCase readLong(Path file, int daysAfter, List<String> notes) throws CaseException {
    Contents contents = prepared(List.of(file), Days.UNSAID, notes);
    Days.Calendar held = contents.daysHeld();
    int first = new Days(firstDay, 1).in(held).first();
    int count =
        new Days(firstDay, requireNonNullElse(dayCount, held.days() - first)).in(held).count();
    // Some formats give only the days that they are asked for.
    boolean inPart = contents.calendar() != null;
    if (inPart) {
      notes.clear();
      contents =
          prepared(
              List.of(file),
              new Days(String.valueOf(first + 1), Math.min(count + daysAfter, held.days() - first)),
              notes);
    }
    CaseBook book = contents.book();
    LocalDate start = held.start();
    if (inPart && start != null) {
      // Such a format's title names the last day that was read, which is only looked ahead to.
      String read = start.plusDays(first + DayCut.dayCount(book.market()) - 1L).toString();
      book =
          book.withEach(
              market ->
                  market.withWords(
                      market
                          .name()
                          .replace(
                              " to " + read,
                              count == 1 ? "" : " to " + start.plusDays(first + count - 1L)),
                      market.description()));
    }
    return new LongCase(opened(file, book, notes), inPart ? first + 1 : 1, first + 1, count);
  }

  private Contents prepared(List<Path> files, Days days, List<String> notes) throws CaseException {
    Contents contents;
    try {
      contents = contents(files, days, notes);
    } catch (OutOfMemoryError e) {
      throw Opening.outOfMemory();
    }
    contents = freeCommitments ? contents.withFreeCommitments() : contents;
    notes.addAll(contents.allNotes());
    return contents;
  }

  /** The case, at the scenario that was asked for. */
  OpenedCase opened(Path file, CaseBook book, List<String> notes) throws CaseException {
    return new OpenedCase(file, book, scenarioIn(book), List.copyOf(notes));
  }

  /** The index of the scenario that was asked for, or else of the first. */
  int scenarioIn(CaseBook book) throws CaseException {
    if (scenario != null && !book.names().contains(scenario)) {
      throw new CaseException(
          "there is no scenario \""
              + scenario
              + "\"; choose from "
              + String.join(
                  book.names().stream().anyMatch(name -> name.contains(",")) ? "; " : ", ",
                  book.names()));
    }
    return scenario == null ? 0 : book.names().indexOf(scenario);
  }

  /** Whether the case is to be solved, which a smaller limit on its size allows. */
  boolean solves() {
    return true;
  }

  private Contents contents(List<Path> files, Days days, List<String> notes) throws CaseException {
    if (StudyFolder.find(files.get(0)).isPresent()) {
      throw new CaseException(
          "this is a study's folder, which report and chart can read. Its case is the file case.json.gz in it");
    }
    Opening first = Opening.of(files.get(0));
    String options = Words.list(tableOptionsGiven(), "and");
    if (areTables(first)) {
      if (first.source().isFolder()) {
        first
            .otherFormat()
            .ifPresent(
                format ->
                    notes.add(
                        "This folder is in the format of %s. Because of %s it is read as plain tables instead, without that format's conventions."
                            .formatted(format, options)));
      }
      Market market = readTables(first, files.subList(1, files.size()), notes);
      return new Contents(CaseBook.of(market), List.of()).cut(days);
    }
    Contents contents = first.read(days);
    if (!options.isEmpty()) {
      notes.add(
          "This is %s, and not tables, so nothing is taken from %s."
              .formatted(
                  first
                      .otherFormat()
                      .map(format -> "in the format of " + format)
                      .orElse("a case file"),
                  options));
    }
    return contents;
  }
}
