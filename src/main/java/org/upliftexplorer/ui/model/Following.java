package org.upliftexplorer.ui.model;

import org.jspecify.annotations.Nullable;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.study.scenario.Changes;
import org.upliftexplorer.study.scenario.Operation;

/**
 * How a scenario follows the first one.
 *
 * @param base the first scenario, as it was when it was last sound
 * @param draft what the changes make of that. The scenario's tables hold something else only while
 *     they have a mistake
 */
record Following(Changes changes, CheckedDraft base, Changes.Applied applied, CaseDraft draft) {
  /** The base must be sound. */
  static Following of(Changes changes, CheckedDraft base) {
    Changes.Applied applied = changes.applyTo(base.market().orElseThrow());
    return new Following(changes, base, applied, CaseDraft.of(applied.market(), base));
  }

  /** Takes in an edit of the scenario, which must be sound. */
  Following recording(Market edited, Operation.@Nullable Arithmetic hint) {
    return of(changes.recording(base.market().orElseThrow(), edited, hint), base);
  }

  /** Takes in an edit of the first scenario, which must be sound. */
  Following movedTo(CheckedDraft newBase) {
    return of(
        changes.followingNames(base.market().orElseThrow(), newBase.market().orElseThrow()),
        newBase);
  }

  /** The rest follows from these. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Following that
        && changes.equals(that.changes)
        && base.draft().equals(that.base.draft());
  }

  @Override
  public int hashCode() {
    return changes.hashCode();
  }
}
