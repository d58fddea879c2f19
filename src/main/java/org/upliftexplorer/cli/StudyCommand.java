package org.upliftexplorer.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.FileErrors;
import org.upliftexplorer.io.StudyFolder;
import org.upliftexplorer.io.StudyMerge;
import org.upliftexplorer.io.StudyRun;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.report.StudyFiles;
import org.upliftexplorer.solver.Cancellation;
import org.upliftexplorer.study.days.Piece;
import org.upliftexplorer.study.days.Study;
import org.upliftexplorer.study.days.StudyResults;
import org.upliftexplorer.study.days.StudyTotals;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code study} command. */
@Command(
    name = "study",
    description =
        "Clears and prices a long case day by day, and keeps each day in a folder. Run it again to go on after a stop.",
    sortOptions = false,
    customSynopsis = {
      "uplift-explorer study [OPTIONS] CASE --out FOLDER",
      "       uplift-explorer study --merge PIECE... --out FOLDER"
    })
final class StudyCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "CASE",
      description = "A case: a file or a folder. With --merge, the folders of the pieces.")
  private List<Path> files = List.of();

  @Option(
      names = "--out",
      paramLabel = "FOLDER",
      description =
          "Where the days and the CSV files go. It must be new, empty, or hold this same study.")
  private @Nullable Path out;

  @Option(
      names = "--json",
      description = "Print one JSON object a line, one for each day, in place of the totals.")
  private boolean json;

  @Option(
      names = "--against",
      paramLabel = "RULE",
      description = "The rule that the totals compare the others with. Default: the first.")
  private String against = "";

  @Option(
      names = "--list-pieces",
      description = "Print a line for each piece of the study, and run none.")
  private boolean listPieces;

  @Option(
      names = "--piece",
      paramLabel = "NUMBER",
      description = "Run only this piece, counted from 1.")
  private @Nullable Integer pieceNumber;

  @Option(
      names = "--merge",
      description = "Gather the pieces from their folders, and name any that is missing.")
  private boolean merge;

  @Mixin private StudyOptions shape = new StudyOptions();
  @Mixin private SolveOptions options = new SolveOptions();

  @Override
  public Integer call() {
    if (files.size() > 1 && !merge) {
      throw Failure.usage("A study takes one case. To gather the folders of pieces, add --merge.");
    }
    try {
      return merge ? merge() : run(shape.study(files.get(0), options));
    } catch (IOException e) {
      throw Failure.usage(
          folder()
              + " could not be used: "
              + FileErrors.describe(e)
              + ". Any finished days are kept, and the same command goes on from them.");
    }
  }

  private int run(Study study) throws IOException {
    List<Piece> pieces = study.pieces();
    if (listPieces) {
      pieces.forEach(piece -> out().println(study.describe(piece)));
      return ExitStatus.SOLVED;
    }
    if (pieceNumber != null && (pieceNumber < 1 || pieceNumber > pieces.size())) {
      throw Failure.usage(
          "--piece must be from 1 to "
              + pieces.size()
              + " for this study. --block-days and --all-scenarios make more pieces.");
    }
    SavedStudy.requireRule("--against", against, study);
    List<Piece> wanted = pieceNumber == null ? pieces : List.of(pieces.get(pieceNumber - 1));
    StudyFolder folder;
    try {
      folder = StudyFolder.open(folder(), study);
    } catch (CaseException e) {
      throw Failure.usage(folder() + ": " + e.getMessage());
    }
    StudyProgress progress = new StudyProgress(folder, wanted, json ? out() : null, err());
    for (Piece piece : wanted) {
      new StudyRun(folder, files.get(0).toString(), new Cancellation(), progress).run(piece);
    }
    if (wanted.size() < pieces.size()) {
      err()
          .println(
              study.describe(wanted.get(0))
                  + " is done. The study has "
                  + pieces.size()
                  + " pieces.");
      return status(progress.results());
    }
    return finish(folder, progress.results());
  }

  private int merge() throws IOException {
    SavedStudy.requireOnly(requireNonNull(spec), "--merge", "--out", "--json", "--against");
    List<Path> folders = new ArrayList<>();
    for (Path file : files) {
      StudyFolder.find(file)
          .ifPresentOrElse(
              folders::add, () -> err().println(file + " holds no study, and is passed over."));
    }
    if (folders.isEmpty()) {
      throw Failure.usage("There is no piece to merge.");
    }
    StudyMerge merging;
    try {
      merging = StudyMerge.of(folders, folder());
    } catch (CaseException e) {
      throw Failure.usage(requireNonNull(e.getMessage()));
    }
    Study study = merging.target().study();
    SavedStudy.requireRule("--against", against, study);
    int missing = 0;
    for (Piece piece : study.pieces()) {
      int days = merging.gather(piece);
      if (days < piece.days()) {
        missing++;
        err()
            .println(
                study.describe(piece)
                    + " is "
                    + (days == 0
                        ? "missing."
                        : "not finished. It has " + days + " of its " + piece.days() + " days."));
      }
    }
    if (missing > 0) {
      throw new Failure(
          ExitStatus.NO_RESULT,
          "The study lacks %s of its %s, so there are no totals. Run what is missing with --piece, and merge again."
              .formatted(missing, Words.count(study.pieces().size(), "piece")));
    }
    StudyProgress progress =
        new StudyProgress(merging.target(), study.pieces(), json ? out() : null, err());
    for (Piece piece : study.pieces()) {
      merging.target().read(piece, (scenario, day) -> progress.finished(scenario, day, false));
    }
    return finish(merging.target(), progress.results());
  }

  private int finish(StudyFolder folder, StudyResults results) throws IOException {
    StudyFiles.write(folder, results);
    if (!json) {
      StudyText.print(results, against, out());
      out()
          .println(
              "Each day's figures are in the CSV files in "
                  + folder.path()
                  + ". The report and chart commands take that folder in place of a case.");
    }
    return status(results);
  }

  private static int status(StudyResults results) {
    return results.scenarios().stream().allMatch(StudyTotals::isWhole)
        ? ExitStatus.SOLVED
        : ExitStatus.NO_RESULT;
  }

  private Path folder() {
    if (out == null) {
      throw Failure.usage("Name the folder for the results, with --out.");
    }
    return out;
  }

  private PrintWriter out() {
    return requireNonNull(spec).commandLine().getOut();
  }

  private PrintWriter err() {
    return requireNonNull(spec).commandLine().getErr();
  }
}
