package org.upliftexplorer.ui.controller;

import java.util.Optional;
import java.util.OptionalInt;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.io.TourFile;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.pricing.PricingRules;
import org.upliftexplorer.settlement.Uplift;
import org.upliftexplorer.study.CaseBook;
import org.upliftexplorer.study.lesson.Tour;
import org.upliftexplorer.ui.model.CaseDocument;
import org.upliftexplorer.ui.model.CaseDraft;
import org.upliftexplorer.ui.model.ViewState;
import org.upliftexplorer.ui.model.Workspace;

/** Leads through a tour. A step's change is made only once its question has been answered. */
public final class TourController {
  private final CaseDocument document;
  private final ViewState view;
  private final FileController files;
  private final Dialogs dialogs;
  private final Worker worker = new Worker("reader");
  private final ReadOnlyObjectWrapper<Optional<Position>> position =
      new ReadOnlyObjectWrapper<>(Optional.empty());

  /** The case as the tour last left it. Anything else is the user's work. */
  private @Nullable Workspace left;

  /**
   * Where the user is in a tour.
   *
   * @param answer the index of the one that was given
   */
  public record Position(Tour tour, int index, OptionalInt answer) {
    public Tour.Step step() {
      return tour.steps().get(index);
    }

    public boolean isLast() {
      return index == tour.steps().size() - 1;
    }
  }

  TourController(CaseDocument document, ViewState view, FileController files, Dialogs dialogs) {
    this.document = document;
    this.view = view;
    this.files = files;
    this.dialogs = dialogs;
    document.opened().listen(() -> position.set(Optional.empty()));
  }

  public ReadOnlyObjectProperty<Optional<Position>> position() {
    return position.getReadOnlyProperty();
  }

  public void start() {
    show(TourFile.builtIn(), 0);
  }

  public void open() {
    dialogs.chooseFilesToOpen().stream()
        .findFirst()
        .ifPresent(
            file ->
                worker.replace(
                    cancellation -> TourFile.read(file),
                    tour -> show(tour, 0),
                    failure ->
                        dialogs.showError(
                            file.getFileName() + " could not be opened as a tour",
                            Words.capitalize(FileController.describe(failure)))));
  }

  /** Makes the step's change, which can be undone. */
  public void answer(int index) {
    position
        .get()
        .ifPresent(
            now -> {
              boolean untouched = document.workspace().equals(left);
              document.edit(draft -> CaseDraft.of(now.step().after()));
              left = untouched ? document.workspace() : null;
              position.set(Optional.of(new Position(now.tour, now.index, OptionalInt.of(index))));
            });
  }

  /** Goes forward or back by some steps. */
  public void move(int steps) {
    position.get().ifPresent(now -> show(now.tour, now.index + steps));
  }

  /** The case stays, to be explored, and the window is set as it usually is. */
  public void end() {
    position.set(Optional.empty());
    if (document.workspace().equals(left)) {
      document.open(document.workspace().book(), null);
    }
    view.compare(
        document.checked().market().map(PricingRules::usualFor).orElse(PricingRules.main()));
    view.measure().set(Uplift.MAKE_WHOLE);
    view.allocation().set(Optional.empty());
  }

  private void show(Tour tour, int index) {
    if (!document.workspace().equals(left) && !files.mayClose()) {
      return;
    }
    Tour.Step step = tour.steps().get(index);
    document.open(CaseBook.of(step.before()), null);
    left = document.workspace();
    view.compare(step.setting().rules());
    view.measure().set(step.setting().measure());
    view.allocation().set(step.setting().whoPays());
    position.set(Optional.of(new Position(tour, index, OptionalInt.empty())));
  }
}
