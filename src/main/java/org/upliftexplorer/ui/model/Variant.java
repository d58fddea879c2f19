package org.upliftexplorer.ui.model;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.study.Scenario;
import org.upliftexplorer.study.scenario.Changes;
import org.upliftexplorer.study.scenario.Operation;

/**
 * A scenario that is being edited. It is a list of changes that follows the first scenario, or else
 * a whole case of its own.
 */
public final class Variant {
  private final String name;
  private final CaseDraft draft;
  private final @Nullable Following following;

  /** A whole case of its own. */
  public Variant(String name, CaseDraft draft) {
    this(name, draft, null);
  }

  private Variant(String name, CaseDraft draft, @Nullable Following following) {
    this.name = name;
    this.draft = draft;
    this.following = following;
  }

  /** The base must be sound. */
  static Variant following(String name, Changes changes, CheckedDraft base) {
    Following following = Following.of(changes, base);
    return new Variant(name, following.draft(), following);
  }

  public String name() {
    return name;
  }

  public CaseDraft draft() {
    return draft;
  }

  /** Nothing if it is a whole case of its own. */
  public Optional<Changes> changes() {
    return Optional.ofNullable(following).map(Following::changes);
  }

  /** Each of its changes in words. */
  public List<Changes.Line> lines() {
    return following == null ? List.of() : following.applied().lines();
  }

  /** The first scenario as this one last saw it, if it follows that. */
  Optional<CheckedDraft> base() {
    return Optional.ofNullable(following).map(Following::base);
  }

  Variant with(String newName, CaseDraft newDraft) {
    return new Variant(newName, newDraft, following);
  }

  private Variant with(Following next) {
    return new Variant(name, next.draft(), next);
  }

  List<String> problems() {
    return Stream.concat(
            new CheckedDraft(draft).messages().stream(),
            following == null ? Stream.of() : following.applied().faults().stream())
        .toList();
  }

  /** There must be no {@link #problems}. */
  Scenario scenario() {
    return new Scenario(
        name, new CheckedDraft(draft).market().orElseThrow(), changes().orElse(null));
  }

  /**
   * Records an edit of its own as changes, and then follows the first scenario. A mistake in the
   * tables puts either off until it is corrected.
   */
  Variant inStepWith(CheckedDraft first, Operation.@Nullable Arithmetic hint) {
    if (following == null) {
      return this;
    }
    Following next = following;
    if (!draft.equals(next.draft())) {
      Optional<Market> edited = new CheckedDraft(draft).market();
      if (edited.isEmpty()) {
        return this;
      }
      next = next.recording(edited.get(), hint);
    }

    return with(
        first.draft().equals(next.base().draft()) || first.market().isEmpty()
            ? next
            : next.movedTo(first));
  }

  /**
   * The same scenario as changes to a base. It is a whole case of its own if either has a mistake.
   */
  Variant rebasedOn(CheckedDraft base) {
    return base.market()
        .flatMap(
            from ->
                new CheckedDraft(draft)
                    .market()
                    .map(
                        own ->
                            following(
                                name, changes().orElse(Changes.NONE).refitted(from, own), base)))
        .orElseGet(() -> new Variant(name, draft));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Variant that
        && name.equals(that.name)
        && draft.equals(that.draft)
        && Objects.equals(following, that.following);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }
}
