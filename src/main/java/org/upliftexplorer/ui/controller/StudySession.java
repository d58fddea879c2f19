package org.upliftexplorer.ui.controller;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Predicate;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.FileErrors;
import org.upliftexplorer.io.SavedDay;
import org.upliftexplorer.io.StudyFolder;
import org.upliftexplorer.io.StudyRun;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.report.StudyFiles;
import org.upliftexplorer.solver.Cancellation;
import org.upliftexplorer.study.days.DaySolver;
import org.upliftexplorer.study.days.OpenedDay;
import org.upliftexplorer.study.days.Piece;
import org.upliftexplorer.study.days.StudyPlan;
import org.upliftexplorer.study.days.StudyResults;
import org.upliftexplorer.study.days.TimeLeft;

/**
 * One study in its window. It runs in the background, whatever becomes of the case that it was made
 * from.
 */
public final class StudySession {
  private final StudyFolder folder;
  private final Predicate<OpenedDay> explorer;
  private final Worker worker = new Worker("study");
  private final Worker dayWorker = new Worker("study");
  private final ReadOnlyObjectWrapper<StudyResults> results;
  private final ReadOnlyBooleanWrapper running = new ReadOnlyBooleanWrapper();
  private final ReadOnlyStringWrapper status = new ReadOnlyStringWrapper("");
  private final ReadOnlyStringWrapper problem = new ReadOnlyStringWrapper("");
  private final StringProperty notice = new SimpleStringProperty("");

  /** The explorer takes a day, and says whether the user let it. */
  StudySession(StudyFolder folder, Predicate<OpenedDay> explorer) {
    this.folder = folder;
    this.explorer = explorer;
    results = new ReadOnlyObjectWrapper<>(new StudyResults(folder.study()));
  }

  public Path folder() {
    return folder.path();
  }

  /** The days that are finished so far. */
  public ReadOnlyObjectProperty<StudyResults> results() {
    return results.getReadOnlyProperty();
  }

  public ReadOnlyBooleanProperty running() {
    return running.getReadOnlyProperty();
  }

  /** How far it has come, and how long the rest may take. */
  public ReadOnlyStringProperty status() {
    return status.getReadOnlyProperty();
  }

  /** Why it stopped by itself, or nothing. */
  public ReadOnlyStringProperty problem() {
    return problem.getReadOnlyProperty();
  }

  /** News of the last action. */
  public StringProperty notice() {
    return notice;
  }

  /** Solves the days that the folder lacks, and then writes the CSV files. */
  public void run() {
    begin(
        "Starting…",
        cancellation -> {
          Tally tally = new Tally(cancellation);
          for (Piece piece : folder.study().pieces()) {
            new StudyRun(folder, folder.study().title(), cancellation, tally).run(piece);
          }
          StudyFiles.write(folder, tally.soFar);
          return tally.soFar;
        });
  }

  /** Shows the days that the folder has. */
  void read() {
    begin("Reading the days…", cancellation -> folder.results());
  }

  /** The days that are finished stay. */
  public void stop() {
    worker.cancel();
    dayWorker.cancel();
    notice.set("");
    end();
  }

  /** Solves a finished day again, and hands it to the explorer. */
  public void openDay(int scenario, int number, Runnable onShown) {
    StudyPlan plan = folder.study().plan(scenario);
    notice.set("Opening " + plan.dayName(number) + ", which is solved again…");
    dayWorker.replace(
        cancellation -> {
          SavedDay saved =
              folder
                  .read(scenario, number)
                  .orElseThrow(() -> new CaseException("Its file is gone or damaged."));
          return DaySolver.reopen(
              plan, folder.figures(scenario, saved), saved.start(), cancellation);
        },
        day -> {
          notice.set("");
          if (explorer.test(day)) {
            onShown.run();
          }
        },
        failure -> notice.set("Day " + number + " could not be opened. " + describe(failure)));
  }

  private void begin(String activity, Worker.Job<StudyResults> job) {
    running.set(true);
    problem.set("");
    status.set(activity);
    worker.replace(
        job,
        all -> {
          results.set(all);
          end();
        },
        failure -> {
          problem.set(
              "The study has stopped. " + describe(failure) + " The finished days are kept.");
          end();
        });
  }

  private void end() {
    running.set(false);
    status.set(results.get().isFinished() ? "Finished" : "Stopped at " + count(results.get()));
  }

  private static String count(StudyResults soFar) {
    return Numbers.brief(soFar.daysDone()) + " of " + Words.count(soFar.daysInAll(), "day");
  }

  private String describe(Throwable failure) {
    return failure instanceof IOException e
        ? folder.path() + " could not be used: " + FileErrors.describe(e) + "."
        : FileController.describe(failure);
  }

  /** Adds up the days on the worker's thread, and shows each that is newly solved. */
  private final class Tally implements StudyRun.Listener {
    private final Cancellation cancellation;
    private final TimeLeft timeLeft = new TimeLeft();
    private StudyResults soFar = new StudyResults(folder.study());

    Tally(Cancellation cancellation) {
      this.cancellation = cancellation;
    }

    @Override
    public void finished(int scenario, SavedDay day, boolean wasSolved) throws IOException {
      StudyResults now = soFar.plus(scenario, folder.figures(scenario, day));
      soFar = now;
      timeLeft.count(wasSolved);
      String news = "Done " + count(now) + timeLeft.words(now.daysInAll() - now.daysDone());
      Worker.report(
          cancellation,
          () -> {
            status.set(news);
            if (wasSolved) {
              results.set(now);
            }
          });
    }
  }
}
