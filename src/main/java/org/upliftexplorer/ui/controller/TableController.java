package org.upliftexplorer.ui.controller;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.CellText;
import org.upliftexplorer.io.NumberStyle;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.Place;
import org.upliftexplorer.market.Section;
import org.upliftexplorer.ui.model.AdjustedCells;
import org.upliftexplorer.ui.model.CaseDocument;
import org.upliftexplorer.ui.model.CaseDraft;
import org.upliftexplorer.ui.model.CellRange;
import org.upliftexplorer.ui.model.InputSheet;
import org.upliftexplorer.ui.model.NewRows;
import org.upliftexplorer.ui.model.Paste;
import org.upliftexplorer.ui.model.References;
import org.upliftexplorer.ui.model.RowOrder;
import org.upliftexplorer.ui.model.ViewState;

/** Edits the case through one of its tables. */
public final class TableController {
  private final CaseDocument document;
  private final ViewState view;
  private final InputSheet.Layout layout;
  private final Set<Field> neverUsed = EnumSet.allOf(Field.class);

  private RowOrder order = RowOrder.NATURAL;
  private List<Integer> rows = List.of();
  private int arrangedFor = -1;

  public TableController(CaseDocument document, ViewState view, InputSheet.Layout layout) {
    this.document = document;
    this.view = view;
    this.layout = layout;
    document.opened().listen(() -> neverUsed.addAll(List.of(Field.values())));
  }

  /** The table as it now stands. A column that has been used stays, even once it is blank again. */
  public InputSheet sheet() {
    neverUsed.retainAll(InputSheet.unusedFields(document.draft()));
    Set<Field> hidden = new HashSet<>(neverUsed);
    if (view.allColumns().get()) {
      hidden.retainAll(InputSheet.NEEDING_BUSES);
    }
    InputSheet whole = new InputSheet(document.checked(), layout, hidden);
    if (order.equals(RowOrder.NATURAL)) {
      return whole;
    } else if (arrangedFor != whole.rowCount()) {
      // Rows are not sorted again after each edit, or the one being edited would jump away.
      arrangedFor = whole.rowCount();
      rows = order.rowsOf(whole);
    }
    return whole.arranged(rows);
  }

  public void arrange(RowOrder newOrder) {
    order = newOrder;
    arrangedFor = -1;
  }

  public void type(int row, int column, String text) {
    sheet().place(row, column).ifPresent(place -> document.type(place, text));
  }

  public void clear(CellRange range) {
    document.edit(draft -> Paste.fill(sheet(), range, ""));
  }

  /** Returns the range that was written. */
  public CellRange paste(
      CellRange range, String clipboard, NumberStyle usual, Paste.Questions questions) {
    try {
      Paste paste = Paste.of(sheet(), range, CellText.read(clipboard), usual, questions);
      document.bringIn(paste.draft(), paste.notes());
      view.notice().set(paste.note().isEmpty() ? "" : "Pasted. " + paste.note());
      return paste.range();
    } catch (CaseException e) {
      view.notice().set("Nothing was pasted: " + e.getMessage() + ".");
      return range;
    }
  }

  public void adjust(AdjustedCells cells) {
    document.adjust(cells);
    view.notice().set(cells.account());
  }

  public void addRow() {
    add(draft -> NewRows.add(draft, section()));
  }

  public void listEveryLine() {
    add(NewRows::withEveryLineAsContingency);
  }

  /** Only contingencies can run out. */
  private void add(UnaryOperator<CaseDraft> adding) {
    int before = document.draft().rowCount(section());
    document.edit(adding);
    if (document.draft().rowCount(section()) == before) {
      view.notice().set("There is no line left to list as a contingency.");
    }
  }

  public void duplicateRows(CellRange range) {
    List<Integer> chosen = sourceRows(range);
    document.edit(draft -> chosen.isEmpty() ? draft : draft.withCopies(section(), chosen));
  }

  public void removeRows(CellRange range) {
    List<Integer> chosen = sourceRows(range);
    boolean all = chosen.size() == document.draft().rowCount(section());
    if (all && section() == Section.BUSES) {
      document.edit(CaseDraft::withoutNetwork);
    } else if (all && section().holdsParticipants()) {
      view.notice().set("A case needs at least one " + section().noun() + ".");
    } else {
      CaseDraft before = document.draft();
      document.edit(draft -> draft.withoutRows(section(), chosen));
      References.to(section()).stream()
          .map(Field::section)
          .filter(table -> !document.draft().hasSameRows(table, before))
          .findFirst()
          .ifPresent(
              table ->
                  view.notice()
                      .set("Also removed from the " + table.name().toLowerCase(Locale.ROOT) + "."));
    }
  }

  /** The input at a range's corner, if it may have either one value or one for each period. */
  public Optional<Place> seriesAt(CellRange range) {
    InputSheet sheet = sheet();
    return range.top() >= sheet.rowCount()
        ? Optional.empty()
        : sheet
            .place(range.top(), Math.max(range.left(), layout.section().isEmpty() ? 1 : 0))
            .filter(
                place ->
                    place.field().kind() == Field.Kind.SERIES && place.field() != Field.DEMAND_MW);
  }

  /** Switches that input between one value and one for each period. */
  public void toggleVarying(CellRange range) {
    seriesAt(range)
        .ifPresent(
            place ->
                document.edit(
                    draft ->
                        draft.withVarying(
                            place.field(),
                            place.row(),
                            !draft.varies(place.field(), place.row()))));
  }

  private List<Integer> sourceRows(CellRange range) {
    InputSheet sheet = sheet();
    return IntStream.rangeClosed(range.top(), Math.min(range.bottom(), sheet.rowCount() - 1))
        .mapToObj(sheet::sourceRow)
        .toList();
  }

  private Section section() {
    return layout.section().orElseThrow();
  }
}
