package org.upliftexplorer.ui.controller;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.stage.Window;
import org.upliftexplorer.charts.Figure;
import org.upliftexplorer.charts.FigureFormat;
import org.upliftexplorer.charts.FigureSize;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.ui.model.StudyRequest;

/** Every question that the window asks, so that controllers can be tested without one. */
public interface Dialogs {
  /** The answer to a question that can also be put off. */
  enum Answer {
    YES,
    NO,
    CANCEL
  }

  /** A kind of file, such as "Case" with the extension "json". */
  record FileKind(String label, String extension) {
    public static final FileKind CASE = new FileKind("Case", "json");
  }

  /** How a figure is to be written. */
  record FigureExport(Figure figure, FigureSize size, FigureFormat format) {}

  /**
   * A case in any format that can be read, or several files of tables; none if the user cancels.
   */
  List<Path> chooseFilesToOpen();

  Optional<Path> chooseFolderToOpen();

  /**
   * Shows what has been read, lets the user pick days, and says whether to open it as it stands.
   */
  boolean confirmOpening(OpeningSession session);

  /** Lets the user map tables, and says whether to go on with them as they then stand. */
  boolean confirmImport(ImportSession session);

  /** The user has agreed to replace the file, if it exists. */
  Optional<Path> chooseFileToSave(FileKind kind, String suggestedName);

  /** Whether to save before the work is closed. */
  Answer askAboutUnsaved(String caseName);

  /** YES takes the work up again, and CANCEL leaves it for the next start. */
  Answer askAboutRecovered(String caseName);

  /** Whether to save over a file that something else has changed. */
  boolean confirmOverwrite(String fileName);

  Optional<FigureExport> askHowToExport(Figure figure);

  /**
   * Lets the user shape a study.
   *
   * @param market the scenario in the tables
   * @param problem what was wrong with the last request, or nothing
   */
  Optional<StudyRequest> askAboutStudy(
      Market market, int scenarios, StudyRequest suggested, String problem);

  /** The same questions, asked over another window. */
  Dialogs over(Window owner);

  void showError(String heading, String detail);
}
