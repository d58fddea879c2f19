package org.upliftexplorer.ui.controller;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.Contents;
import org.upliftexplorer.io.FileErrors;
import org.upliftexplorer.io.Sample;
import org.upliftexplorer.io.StudyFolder;
import org.upliftexplorer.market.DayCut;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.pricing.PricingRule;
import org.upliftexplorer.pricing.RuleResult;
import org.upliftexplorer.study.CaseBook;
import org.upliftexplorer.study.Comparison;
import org.upliftexplorer.study.days.OpenedDay;
import org.upliftexplorer.study.days.Study;
import org.upliftexplorer.study.days.StudySettings;
import org.upliftexplorer.ui.model.CaseDocument;
import org.upliftexplorer.ui.model.StudyRequest;
import org.upliftexplorer.ui.model.ViewState;
import org.upliftexplorer.ui.model.Workspace;

/** Starts studies of the open case, opens saved ones, and brings their days into the explorer. */
public final class StudyController {
  private final CaseDocument document;
  private final ViewState view;
  private final Outcomes outcomes;
  private final FileController files;
  private final Dialogs dialogs;
  private final Path usualFolder;
  private final Worker worker = new Worker("opener");
  private final ReadOnlyObjectWrapper<Optional<StudySession>> latest =
      new ReadOnlyObjectWrapper<>(Optional.empty());

  StudyController(
      CaseDocument document,
      ViewState view,
      Outcomes outcomes,
      FileController files,
      Dialogs dialogs,
      Path usualFolder) {
    this.document = document;
    this.view = view;
    this.outcomes = outcomes;
    this.files = files;
    this.dialogs = dialogs;
    this.usualFolder = usualFolder;
    files.onStudy(this::open);
  }

  /** The study that was last started or opened, which needs a window. */
  public ReadOnlyObjectProperty<Optional<StudySession>> latest() {
    return latest.getReadOnlyProperty();
  }

  /** How many days the scenario in the tables has, or 0 while it has a mistake. */
  public int daysHeld() {
    return document
        .checked()
        .market()
        .filter(market -> market.periodHours() <= 24)
        .map(DayCut::dayCount)
        .orElse(0);
  }

  /** Asks how to study the open case, and starts. */
  public void start() {
    if (!FileController.isSound(document, dialogs, "a study")) {
      return;
    }
    if (daysHeld() < 2) {
      dialogs.showError(
          "A study needs a case of several days",
          "Open a long case first, and keep all the days that you want to study. To see a study, choose the invented month under Examples.");
      return;
    }
    String name = FileController.fileName(document.label());
    ask(
        new StudyRequest(
            1,
            daysHeld(),
            StudySettings.USUAL_LOOK_AHEAD_HOURS,
            OptionalInt.empty(),
            document.workspace().variants().size() > 1,
            document
                .file()
                .map(file -> file.toAbsolutePath().resolveSibling(name + " study"))
                .orElseGet(() -> usualFolder.resolve(name + " study"))),
        "");
  }

  public void startExample() {
    if (files.replaceWith(Sample.month())) {
      start();
    }
  }

  private void ask(StudyRequest suggested, String problem) {
    Workspace workspace = document.workspace();
    List<PricingRule> rules = view.rules().get();
    dialogs
        .askAboutStudy(
            document.checked().market().orElseThrow(),
            workspace.variants().size(),
            suggested,
            problem)
        .ifPresent(
            request ->
                worker.replace(
                    cancellation -> {
                      Study study = request.of(workspace, rules);
                      try {
                        return StudyFolder.open(request.folder(), study);
                      } catch (CaseException e) {
                        throw new FileAlreadyExistsException(
                            request.folder().toString(), null, e.getMessage());
                      }
                    },
                    folder -> show(folder).run(),
                    failure -> {
                      if (!(failure instanceof CancellationException)
                          && workspace.equals(document.workspace())) {
                        ask(
                            failure instanceof FileAlreadyExistsException
                                ? request.inNewFolder()
                                : request,
                            failure instanceof IOException e
                                ? request.folder() + " cannot be used: " + FileErrors.describe(e)
                                : FileController.describe(failure));
                      }
                    }));
  }

  private void open(Path folder) {
    worker.replace(
        cancellation -> StudyFolder.read(folder),
        saved -> show(saved).read(),
        failure -> {
          if (!(failure instanceof CancellationException)) {
            dialogs.showError(
                "The study could not be opened",
                Words.capitalize(
                    failure instanceof IOException e
                        ? FileErrors.describe(e) + "."
                        : FileController.describe(failure)));
          }
        });
  }

  private StudySession show(StudyFolder folder) {
    StudySession session = new StudySession(folder, this::explore);
    latest.set(Optional.of(session));
    return session;
  }

  /** Says whether the day took the open case's place. */
  private boolean explore(OpenedDay day) {
    CaseDocument.Ready ready =
        new CaseDocument.Ready(new Contents(CaseBook.of(day.market()), List.of()));
    if (!files.mayClose()) {
      return false;
    }
    if (day.outcome() instanceof Comparison result) {
      ready.market().ifPresent(shown -> outcomes.give(shown, result));
    }
    document.open(ready, null);
    if (day.outcome() instanceof Comparison result) {
      view.compare(result.results().stream().map(RuleResult::rule).toList());
    }
    return true;
  }
}
