package org.upliftexplorer.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.charts.Figure;
import org.upliftexplorer.charts.FigureFormat;
import org.upliftexplorer.charts.FigureSize;
import org.upliftexplorer.io.FileKind;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.ui.controller.Dialogs;
import org.upliftexplorer.ui.controller.ImportSession;
import org.upliftexplorer.ui.controller.OpeningSession;
import org.upliftexplorer.ui.model.Preview;
import org.upliftexplorer.ui.model.StudyRequest;

/** Answers the window's questions as a test has set out, and records its errors. */
final class ScriptedDialogs implements Dialogs {
  final List<String> errors = new CopyOnWriteArrayList<>();
  final List<String> askedAbout = new CopyOnWriteArrayList<>();
  final List<Preview> previews = new CopyOnWriteArrayList<>();
  volatile Predicate<ImportSession> preview = session -> true;
  final List<OpeningSession> openings = new CopyOnWriteArrayList<>();
  volatile Predicate<OpeningSession> opening = session -> true;
  volatile UnaryOperator<StudyRequest> study = suggested -> suggested;
  volatile @Nullable Path file;
  volatile Answer unsaved = Answer.NO;
  volatile FigureFormat format = FigureFormat.SVG;

  @Override
  public boolean confirmImport(ImportSession session) {
    previews.add(session.preview().get());
    return preview.test(session);
  }

  @Override
  public boolean confirmOpening(OpeningSession session) {
    openings.add(session);
    return opening.test(session);
  }

  @Override
  public Optional<Path> chooseFolderToOpen() {
    return Optional.ofNullable(file);
  }

  @Override
  public List<Path> chooseFilesToOpen() {
    return Optional.ofNullable(file).stream().toList();
  }

  @Override
  public Optional<Path> chooseFileToSave(FileKind kind, String suggestedName) {
    return Optional.ofNullable(file);
  }

  @Override
  public Answer askAboutUnsaved(String caseName) {
    askedAbout.add(caseName);
    return unsaved;
  }

  @Override
  public Answer askAboutRecovered(String caseName) {
    return askAboutUnsaved(caseName);
  }

  @Override
  public boolean confirmOverwrite(String fileName) {
    return askAboutUnsaved(fileName) == Answer.YES;
  }

  @Override
  public Optional<FigureExport> askHowToExport(Figure figure) {
    return Optional.of(new FigureExport(figure, FigureSize.PAGE, format));
  }

  @Override
  public Optional<StudyRequest> askAboutStudy(
      Market market, int scenarios, StudyRequest suggested, String problem) {
    if (!problem.isEmpty()) {
      errors.add(problem);
    }
    return Optional.of(suggested).map(study);
  }

  @Override
  public Dialogs over(Window owner) {
    return this;
  }

  @Override
  public void showError(String heading, String detail) {
    errors.add(heading + ": " + detail);
  }
}
