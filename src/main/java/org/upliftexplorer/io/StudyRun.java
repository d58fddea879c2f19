package org.upliftexplorer.io;

import java.io.IOException;
import java.util.Optional;
import org.apiguardian.api.API;
import org.upliftexplorer.solver.Cancellation;
import org.upliftexplorer.study.days.CarryOver;
import org.upliftexplorer.study.days.DaySolver;
import org.upliftexplorer.study.days.Piece;
import org.upliftexplorer.study.days.Study;
import org.upliftexplorer.study.days.StudyPlan;

/**
 * Runs a study's days in turn. Each is saved as soon as it is finished, and one that the folder
 * already has is not solved again.
 *
 * @param file what each day's result calls its case
 */
@API(status = API.Status.INTERNAL)
public record StudyRun(
    StudyFolder folder, String file, Cancellation cancellation, Listener listener) {
  /** Told of each day, in order. */
  @FunctionalInterface
  public interface Listener {
    void finished(int scenario, SavedDay day, boolean wasSolved) throws IOException;
  }

  /**
   * A saved day counts only if it began as the day before it ended.
   *
   * @throws CancellationException if the run is cancelled
   */
  public void run(Piece piece) throws IOException {
    Study study = folder.study();
    StudyPlan plan = study.plan(piece.scenario());
    CarryOver state = startOf(plan, piece);
    for (int number = piece.firstDay(); number <= piece.lastDay(); number++) {
      cancellation.check();
      SavedDay day = folder.read(piece.scenario(), number).orElse(null);
      boolean solves = false;
      if (day == null || !day.start().equals(state) || lacksItsSample(piece, day)) {
        solves = true;
        day =
            SavedDay.of(
                file,
                study.hasSeveralScenarios() ? study.scenarioName(piece.scenario()) : "",
                DaySolver.solve(plan, number, state, cancellation),
                state,
                study.notes());
        folder.write(piece.scenario(), day);
      }
      listener.finished(piece.scenario(), day, solves);
      state = day.end();
    }
  }

  private boolean lacksItsSample(Piece piece, SavedDay day) throws IOException {
    return folder.study().settings().isSampled(day.number())
        && day.firmness().isEmpty()
        && folder.figures(piece.scenario(), day).isSolved();
  }

  /** A piece that was begun before does not solve its warm-up days again. */
  private CarryOver startOf(StudyPlan plan, Piece piece) throws IOException {
    if (piece.warmUpDays() == 0) {
      return CarryOver.NONE;
    }
    Optional<SavedDay> first = folder.read(piece.scenario(), piece.firstDay());
    if (first.isPresent()) {
      return first.get().start();
    }
    CarryOver state = CarryOver.NONE;
    for (int number = piece.firstDay() - piece.warmUpDays(); number < piece.firstDay(); number++) {
      state = DaySolver.warmUp(plan, number, state, cancellation);
    }
    return state;
  }
}
