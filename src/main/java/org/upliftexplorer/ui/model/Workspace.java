package org.upliftexplorer.ui.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.study.CaseBook;
import org.upliftexplorer.study.Scenario;
import org.upliftexplorer.study.Sweep;
import org.upliftexplorer.study.scenario.Changes;
import org.upliftexplorer.study.scenario.Matrix;
import org.upliftexplorer.study.scenario.Operation;

/**
 * All the scenarios of the open case, as drafts. Like them, it never changes.
 *
 * @param current the index of the one in the tables
 * @param notes from reading the file that it came from
 */
public record Workspace(
    List<Variant> variants, int current, int baseline, @Nullable Sweep sweep, List<String> notes) {

  static Workspace of(CaseBook book) {
    CaseDraft first = CaseDraft.of(book.market());
    CheckedDraft base = book.scenarios().size() > 1 ? new CheckedDraft(first) : null;
    List<Variant> variants = new ArrayList<>();
    for (Scenario scenario : book.scenarios()) {
      Changes changes = scenario.changes();
      variants.add(
          changes != null && base != null
              ? Variant.following(scenario.name(), changes, base)
              : new Variant(
                  scenario.name(), variants.isEmpty() ? first : CaseDraft.of(scenario.market())));
    }
    return new Workspace(List.copyOf(variants), 0, book.baseline(), book.sweep(), List.of());
  }

  /** The one in the tables. */
  public Variant variant() {
    return variants.get(current);
  }

  public CaseDraft draft() {
    return variant().draft();
  }

  public CaseDraft baselineDraft() {
    return variants.get(baseline).draft();
  }

  public String name() {
    return variant().name();
  }

  /** What is wrong in any scenario. */
  public List<String> problems() {
    return variants.stream()
        .flatMap(
            variant ->
                variant.problems().stream()
                    .map(message -> (variants.size() > 1 ? variant.name() + ": " : "") + message))
        .toList();
  }

  /** What would be saved. There must be no {@link #problems}. */
  public CaseBook book() {
    return new CaseBook(variants.stream().map(Variant::scenario).toList(), baseline, sweep);
  }

  Workspace showing(int index) {
    return new Workspace(variants, index, baseline, sweep, notes);
  }

  public Workspace withCurrentPinned() {
    return new Workspace(variants, current, current, sweep, notes);
  }

  public Workspace withSweep(@Nullable Sweep newSweep) {
    return new Workspace(variants, current, baseline, newSweep, notes);
  }

  /** Adds notes from reading. */
  public Workspace withNotes(List<String> more) {
    return new Workspace(
        variants,
        current,
        baseline,
        sweep,
        Stream.concat(notes.stream(), more.stream()).distinct().toList());
  }

  /** The first scenario, to which the others' changes are made. */
  public CheckedDraft base() {
    CaseDraft first = variants.get(0).draft();
    return variants.stream()
        .flatMap(variant -> variant.base().stream())
        .filter(known -> known.draft().equals(first))
        .findFirst()
        .orElseGet(() -> new CheckedDraft(first));
  }

  /** Adds a scenario that is like the baseline, and shows it. */
  public Workspace withNewScenario() {
    String name =
        IntStream.iterate(variants.size(), number -> number + 1)
            .mapToObj(number -> "Scenario " + number)
            .filter(each -> !isTaken(each))
            .findFirst()
            .orElseThrow();
    return withMore(List.of(variants.get(baseline).with(name, baselineDraft()).rebasedOn(base())))
        .showing(variants.size());
  }

  /**
   * Adds scenarios that are the baseline with further changes. A name that is taken is passed over.
   * The first scenario and the baseline must be sound.
   */
  public Workspace withCells(List<Matrix.Cell> cells) {
    CheckedDraft base = base();
    Changes baselines = variants.get(baseline).rebasedOn(base).changes().orElseThrow();
    return withMore(
        cells.stream()
            .filter(cell -> !isTaken(cell.name()))
            .map(
                cell -> Variant.following(cell.name(), baselines.plus(cell.changes().list()), base))
            .toList());
  }

  /** Gives the current scenario other changes. It must follow the first. */
  public Workspace withChanges(UnaryOperator<Changes> edit) {
    return withCurrent(
        Variant.following(
            name(), edit.apply(variant().changes().orElseThrow()), variant().base().orElseThrow()));
  }

  /** Turns the current scenario, a whole case of its own, into changes to the first. */
  public Workspace withCurrentFollowing() {
    return withCurrent(variant().rebasedOn(base()));
  }

  /** Records each scenario's edits as changes, and has each follow the first. */
  Workspace inStep(Operation.@Nullable Arithmetic hint) {
    if (variants.stream().allMatch(variant -> variant.changes().isEmpty())) {
      return this;
    }
    CheckedDraft base = base();
    return with(variants.stream().map(variant -> variant.inStepWith(base, hint)).toList());
  }

  /** Removes the current scenario, which must not be the only one. */
  public Workspace withoutCurrent() {
    List<Variant> fewer = new ArrayList<>(variants);
    fewer.remove(current);
    if (current == 0) {
      // The next takes its place, and the others stay as they are.
      fewer.set(0, new Variant(fewer.get(0).name(), fewer.get(0).draft()));
      CheckedDraft base = new CheckedDraft(fewer.get(0).draft());
      fewer.replaceAll(
          variant -> variant.changes().isPresent() ? variant.rebasedOn(base) : variant);
    }
    return new Workspace(
        List.copyOf(fewer),
        Math.max(0, current - 1),
        baseline == current ? 0 : baseline > current ? baseline - 1 : baseline,
        sweep,
        notes);
  }

  public boolean isTaken(String name) {
    return variants.stream().anyMatch(variant -> variant.name().equals(name));
  }

  /** Changes the current scenario. */
  public Workspace with(String newName, CaseDraft newDraft) {
    return withCurrent(variant().with(newName, newDraft));
  }

  /**
   * Changes every scenario. One that follows the first needs the edit only if it does not get it
   * from there.
   */
  public Workspace withEach(UnaryOperator<CaseDraft> edit) {
    return showing(0)
        .withCurrent(
            variants.get(0).with(variants.get(0).name(), edit.apply(variants.get(0).draft())))
        .inStep(null)
        .withOthers(edit)
        .showing(current);
  }

  private Workspace withOthers(UnaryOperator<CaseDraft> edit) {
    return with(
        Stream.concat(
                variants.stream().limit(1),
                variants.stream()
                    .skip(1)
                    .map(each -> each.with(each.name(), edit.apply(each.draft()))))
            .toList());
  }

  private Workspace withCurrent(Variant variant) {
    List<Variant> changed = new ArrayList<>(variants);
    changed.set(current, variant);
    return with(changed);
  }

  private Workspace withMore(List<Variant> more) {
    return with(Stream.concat(variants.stream(), more.stream()).toList());
  }

  private Workspace with(List<Variant> others) {
    return new Workspace(List.copyOf(others), current, baseline, sweep, notes);
  }
}
