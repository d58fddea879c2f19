package org.upliftexplorer.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import org.upliftexplorer.study.days.Piece;

/** Gathers the pieces of one study from their folders into another. */
@API(status = API.Status.INTERNAL)
public final class StudyMerge {
  private final StudyFolder target;
  private final List<StudyFolder> sources;

  private StudyMerge(StudyFolder target, List<StudyFolder> sources) {
    this.target = target;
    this.sources = sources;
  }

  /**
   * Checks all the folders before any day is copied.
   *
   * @param folders at least one, each of which holds a study
   * @throws CaseException which names the folder, if one holds another study than the first
   */
  public static StudyMerge of(List<Path> folders, Path out) throws CaseException, IOException {
    Path at = folders.get(0);
    try {
      StudyFolder first = StudyFolder.read(at);
      List<StudyFolder> sources = new ArrayList<>();
      for (Path folder : folders) {
        at = folder;
        sources.add(first.readLike(folder));
      }
      at = out;
      return new StudyMerge(StudyFolder.open(out, first.study()), sources);
    } catch (CaseException e) {
      throw new CaseException(
          at
              + ": "
              + e.getMessage()
              + (at.equals(out) || at.equals(folders.get(0))
                  ? ""
                  : " It cannot be merged with " + folders.get(0) + "."));
    }
  }

  public StudyFolder target() {
    return target;
  }

  /**
   * Copies a piece from the one folder that has most of it, so that two runs are never mixed. It
   * says how many of its days the target then has.
   */
  public int gather(Piece piece) throws IOException {
    StudyFolder best = target;
    int most = target.read(piece, (scenario, day) -> {});
    for (StudyFolder source : sources) {
      int days = most == piece.days() ? 0 : source.read(piece, (scenario, day) -> {});
      if (days > most) {
        best = source;
        most = days;
      }
    }
    return best.equals(target) ? most : best.read(piece, target::write);
  }
}
