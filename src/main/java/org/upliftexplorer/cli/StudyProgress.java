package org.upliftexplorer.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.io.SavedDay;
import org.upliftexplorer.io.StudyFolder;
import org.upliftexplorer.io.StudyRun;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.study.days.DayFigures;
import org.upliftexplorer.study.days.Piece;
import org.upliftexplorer.study.days.StudyResults;
import org.upliftexplorer.study.days.TimeLeft;

/** Adds up a study's days as they finish, and tells how far it has come. */
final class StudyProgress implements StudyRun.Listener {
  private final StudyFolder folder;
  private final int days;
  private final @Nullable PrintWriter json;
  private final PrintWriter err;
  private final TimeLeft timeLeft = new TimeLeft();
  private StudyResults results;

  /** Each day's result is printed too, if there is a place for it. */
  StudyProgress(
      StudyFolder folder, List<Piece> pieces, @Nullable PrintWriter json, PrintWriter err) {
    this.folder = folder;
    this.json = json;
    this.err = err;
    days = pieces.stream().mapToInt(Piece::days).sum();
    results = new StudyResults(folder.study());
  }

  StudyResults results() {
    return results;
  }

  /** Days that were already in the folder pass in silence, unless they have no result. */
  @Override
  public void finished(int scenario, SavedDay saved, boolean wasSolved) throws IOException {
    DayFigures day = folder.figures(scenario, saved);
    results = results.plus(scenario, day);
    timeLeft.count(wasSolved);
    String name =
        "Day "
            + day.number()
            + (folder.study().hasSeveralScenarios()
                ? " of " + Words.oneLine(folder.study().scenarioName(scenario))
                : "");
    if (!day.isSolved()) {
      err.println(name + " has no result: " + day.message());
    }
    if (wasSolved) {
      err.println(
          "%s is done (%s of %s)%s."
              .formatted(
                  name, results.daysDone(), days, timeLeft.words(days - results.daysDone())));
    }
    err.flush();
    if (json != null) {
      json.println(saved.result());
      json.flush();
    }
  }
}
