package org.upliftexplorer.ui.model;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.io.Contents;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.MustRun;
import org.upliftexplorer.market.Place;
import org.upliftexplorer.market.Section;
import org.upliftexplorer.study.CaseBook;
import org.upliftexplorer.study.scenario.Operation;

/** The open case: its scenarios, its history, and the file that it belongs to. */
public final class CaseDocument {
  private final Signal opened = new Signal();
  private final Signal changed = new Signal();
  private History<Workspace> history;
  private @Nullable Workspace saved;
  private CheckedDraft checked;
  private @Nullable CheckedDraft baseline;
  private @Nullable Path file;
  private @Nullable Workspace beforeDrag;
  private boolean dragHasStep;
  private boolean commitsAll;

  /**
   * A case that is ready to take the open one's place. For a large case that takes seconds, so it
   * can be made on any thread.
   */
  public static final class Ready {
    private final Workspace workspace;
    private final CheckedDraft checked;
    private final boolean commitsAll;

    public Ready(Contents contents) {
      workspace = Workspace.of(contents.book()).withNotes(contents.allNotes());
      checked = new CheckedDraft(workspace.draft());
      commitsAll = contents.commitsAll();
    }

    /** The first scenario, as the tables will give it. */
    public Optional<Market> market() {
      return checked.market();
    }
  }

  public CaseDocument(CaseBook book) {
    saved = Workspace.of(book);
    history = new History<>(saved);
    checked = new CheckedDraft(saved.draft());
  }

  /** Fires when another case takes this one's place, just before {@link #changed}. */
  public Signal opened() {
    return opened;
  }

  public Signal changed() {
    return changed;
  }

  public Workspace workspace() {
    return history.present();
  }

  /** The scenario in the tables. */
  public CheckedDraft checked() {
    return checked;
  }

  /** The scenario that the others are compared with. */
  public CheckedDraft baseline() {
    CaseDraft draft = workspace().baselineDraft();
    if (workspace().baseline() == workspace().current()) {
      baseline = checked;
    } else if (baseline == null || !draft.equals(baseline.draft())) {
      baseline = new CheckedDraft(draft);
    }
    return baseline;
  }

  public CaseDraft draft() {
    return checked.draft();
  }

  public Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  /** The file's name, or else the case's title. */
  public String label() {
    return label(draft(), file());
  }

  public static String label(CaseDraft draft, Optional<Path> file) {
    String title = draft.text(Place.of(Field.CASE_NAME));
    return file.map(path -> String.valueOf(path.getFileName()))
        .orElse(title.isBlank() ? "Untitled" : title);
  }

  public boolean hasUnsavedWork() {
    return saved == null || !workspace().showing(0).equals(saved.showing(0));
  }

  public void open(CaseBook book, @Nullable Path source) {
    open(book, source, List.of());
  }

  /** Opens a case that came with notes from reading. */
  public void open(CaseBook book, @Nullable Path source, List<String> notes) {
    open(new Ready(new Contents(book, notes)), source);
  }

  public void open(Ready ready, @Nullable Path source) {
    saved = ready.workspace;
    commitsAll = ready.commitsAll;
    replace(saved, ready.checked, source);
  }

  /** Takes up work that was never saved. */
  public void restore(Recovery.Work work) {
    saved = null;
    commitsAll = false;
    replace(work.workspace(), new CheckedDraft(work.workspace().draft()), work.file().orElse(null));
  }

  private void replace(Workspace first, CheckedDraft firstChecked, @Nullable Path source) {
    file = source;
    history = new History<>(first);
    beforeDrag = null;
    checked = firstChecked;
    opened.fire();
    changed.fire();
  }

  public void markSaved(Path target) {
    file = target;
    saved = workspace();
    changed.fire();
  }

  /** Puts another scenario in the tables, which is not a step to undo. */
  public void showScenario(int index) {
    history.amend(workspace().showing(index));
    publish();
  }

  /** Makes one step that can be undone, unless it changes nothing. */
  public void change(UnaryOperator<Workspace> change) {
    change(change, null);
  }

  private void change(UnaryOperator<Workspace> change, Operation.@Nullable Arithmetic hint) {
    Workspace next = change.apply(workspace()).inStep(hint);
    if (next.equals(workspace())) {
      return;
    } else if (isDragging() && dragHasStep) {
      history.amend(next);
    } else {
      history.advance(next);
      dragHasStep = true;
    }
    publish();
  }

  /**
   * Changes the scenario in the tables. During a drag, the change is made to it as it was before.
   */
  public void edit(UnaryOperator<CaseDraft> edit) {
    change(
        now ->
            requireNonNullElse(beforeDrag, now)
                .with(now.name(), edit.apply(requireNonNullElse(beforeDrag, now).draft())));
  }

  /**
   * Puts in adjusted cells. A scenario records their arithmetic, and not the values that it gave.
   */
  public void adjust(AdjustedCells cells) {
    change(now -> now.with(now.name(), cells.draft()), cells.arithmetic().orElse(null));
  }

  /** Puts in what was read from tables, with the notes from that, as one step. */
  public void bringIn(CaseDraft draft, List<String> notes) {
    change(now -> now.with(now.name(), draft).withNotes(notes));
  }

  /** Whether units must run only because the format that they came from has no commitments. */
  public boolean mayFreeCommitments() {
    return commitsAll && mustRunCount() > 0;
  }

  /** Clears Must run for every unit of the scenario in the tables, as one step. */
  public void freeCommitments() {
    bringIn(draft().withAll(List.of(Field.MUST_RUN), ""), List.of(MustRun.note(mustRunCount())));
  }

  private long mustRunCount() {
    return IntStream.range(0, draft().rowCount(Section.GENERATORS))
        .filter(row -> draft().text(Place.of(Field.MUST_RUN, row)).equals(CaseDraft.YES))
        .count();
  }

  /** Enters text that the user typed. */
  public void type(Place place, String typed) {
    edit(draft -> draft.with(place, Typing.tidy(place.field(), typed)));
  }

  /** From now until the drag ends, all edits are one step. */
  public void beginDrag() {
    beforeDrag = workspace();
    dragHasStep = false;
  }

  public void endDrag() {
    if (isDragging()) {
      beforeDrag = null;
      changed.fire();
    }
  }

  public boolean isDragging() {
    return beforeDrag != null;
  }

  public boolean canUndo() {
    return history.canUndo();
  }

  public boolean canRedo() {
    return history.canRedo();
  }

  public void undo() {
    beforeDrag = null;
    history.undo();
    publish();
  }

  public void redo() {
    beforeDrag = null;
    history.redo();
    publish();
  }

  private void publish() {
    if (!workspace().draft().equals(checked.draft())) {
      checked = new CheckedDraft(workspace().draft());
    }
    changed.fire();
  }
}
