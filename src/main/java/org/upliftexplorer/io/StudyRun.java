package org.upliftexplorer.io;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.upliftexplorer.solver.Cancellation;
import org.upliftexplorer.study.days.CarryOver;
import org.upliftexplorer.study.days.DaySolver;
import org.upliftexplorer.study.days.StudyPlan;

/**
 * Runs a study's days in turn. Each is saved as soon as it is finished, and one that the folder
 * already has is not solved again.
 */
@API(status = API.Status.INTERNAL)
public record StudyRun(StudyPlan plan, StudyFolder folder, String file, List<String> readingNotes) {
  /** Told of each day, in order. */
  @FunctionalInterface
  public interface Listener {
    void finished(SavedDay day, boolean wasSaved) throws IOException;
  }

  /**
   * A saved day counts only if it began as the day before it ended.
   *
   * @throws CancellationException if the run is cancelled
   */
  public void run(Cancellation cancellation, Listener listener) throws IOException {
    CarryOver state = CarryOver.NONE;
    for (int number : plan.dayNumbers().toArray()) {
      cancellation.check();
      CarryOver start = state;
      Optional<SavedDay> saved = folder.read(number).filter(day -> day.start().equals(start));
      SavedDay day =
          saved.orElseGet(
              () ->
                  SavedDay.of(
                      file,
                      DaySolver.solve(plan, number, start, cancellation),
                      start,
                      readingNotes));
      if (saved.isEmpty()) {
        folder.write(day);
        releaseMemory();
      }
      listener.finished(day, saved.isPresent());
      state = day.end();
    }
  }

  /**
   * The heap shrinks only at a full collection, and the next day's search needs its room for native
   * memory.
   */
  private static void releaseMemory() {
    System.gc();
  }
}
