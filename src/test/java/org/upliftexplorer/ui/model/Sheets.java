package org.upliftexplorer.ui.model;

import java.nio.file.Path;
import java.util.Set;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.CaseFiles;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.Market;

/** Drafts and their tables, for tests that need no window. */
final class Sheets {
  private Sheets() {}

  static Market everyField() throws CaseException {
    return CaseFiles.read(Path.of("src/test/resources/format-2/every-field.json")).market();
  }

  /** A table with all its columns. */
  static InputSheet whole(CaseDraft draft, InputSheet.Layout layout) {
    return new InputSheet(new CheckedDraft(draft), layout, Set.of());
  }

  /** Where a field of a generator, store, reserve, line or link is in such a table. */
  static int column(Field field) {
    return Field.of(field.section()).indexOf(field);
  }

  static Market market(CaseDraft draft) {
    CheckedDraft checked = new CheckedDraft(draft);
    return checked.market().orElseThrow(() -> new AssertionError(checked.messages()));
  }
}
