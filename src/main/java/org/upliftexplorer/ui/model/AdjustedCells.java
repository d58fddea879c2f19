package org.upliftexplorer.ui.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Place;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.study.scenario.Operation;

/** The selected cells of a table after an {@link Adjustment}, with an account of what it did. */
public final class AdjustedCells {
  private final CaseDraft before;
  private final Adjustment adjustment;
  private CaseDraft draft;
  private int changed;
  private int blank;
  private int unsuited;
  private boolean reachesSteps;
  private String example = "";

  private AdjustedCells(CaseDraft before, Adjustment adjustment) {
    this.before = before;
    this.adjustment = adjustment;
    draft = before;
  }

  /** A cell that stands for a value by period counts as all of those values. */
  public static AdjustedCells of(InputSheet sheet, CellRange range, Adjustment adjustment)
      throws CaseException {
    adjustment.check();
    AdjustedCells cells = new AdjustedCells(sheet.draft(), adjustment);
    Map<Place, List<Integer>> periodsByInput = new LinkedHashMap<>();
    for (int row = range.top(); row <= Math.min(range.bottom(), sheet.rowCount() - 1); row++) {
      for (int column = range.left(); column <= range.right(); column++) {
        sheet
            .place(row, column)
            .ifPresent(
                place ->
                    periodsByInput
                        .computeIfAbsent(
                            place.inPeriod(Place.ALL_PERIODS), input -> new ArrayList<>())
                        .addAll(
                            sheet.isStandIn(place)
                                ? IntStream.range(0, sheet.draft().periods()).boxed().toList()
                                : List.of(place.period())));
      }
    }
    // A number is meant for the cells of numbers, and not for a bus or a flag that lies between
    // them.
    boolean numbersOnly =
        adjustment.isNumber()
            && periodsByInput.keySet().stream()
                .anyMatch(input -> Typing.holdsNumbers(input.field()));
    periodsByInput.forEach((input, periods) -> cells.adjust(input, periods, numbersOnly));
    return cells;
  }

  public CaseDraft draft() {
    return draft;
  }

  Optional<Operation.Arithmetic> arithmetic() {
    return adjustment.arithmetic();
  }

  public boolean changesAnything() {
    return changed > 0;
  }

  /** Such as "3 values change: 50 becomes 55, and so on. Cells left alone: 1 blank." */
  public String account() {
    List<String> left = new ArrayList<>();
    if (blank > 0) {
      left.add(Numbers.brief(blank) + " blank");
    }
    if (unsuited > 0) {
      left.add(Numbers.brief(unsuited) + " that cannot take this change");
    }
    return (changed == 0
            ? "No value changes."
            : Words.count(changed, "value")
                + (changed == 1 ? " changes: " : " change: ")
                + example
                + (changed == 1 ? "." : ", and so on."))
        + (reachesSteps ? " In a list of steps, only the prices change." : "")
        + (left.isEmpty() ? "" : " Cells left alone: " + Words.list(left, "and") + ".");
  }

  private void adjust(Place input, List<Integer> periods, boolean numbersOnly) {
    Field field = input.field();
    if (field == Field.nameIn(field.section())
        || (numbersOnly && !Typing.holdsNumbers(field) && field.kind() != Field.Kind.STEPS)) {
      unsuited += periods.size();
      return;
    }
    boolean replaced =
        Field.of(field.section()).stream()
            .anyMatch(
                other ->
                    other.replaces().contains(field)
                        && !before.text(Place.of(other, input.row())).isEmpty());
    Map<Integer, String> texts = new HashMap<>();
    for (int period : periods) {
      String old = before.text(input.inPeriod(period));
      Optional<String> text = replaced ? Optional.empty() : adjustment.applyTo(field, old);
      if (text.isEmpty()) {
        blank += old.isEmpty() ? 1 : 0;
        unsuited += old.isEmpty() ? 0 : 1;
      } else if (!text.get().equals(old)) {
        count(field, old, text.get());
        texts.put(period, text.get());
      }
    }
    if (!texts.isEmpty()) {
      // One value for all periods stays one value if all of them change.
      boolean whole =
          !before.varies(field, input.row())
              && (texts.containsKey(Place.ALL_PERIODS) || texts.size() == before.periods());
      draft =
          whole
              ? draft.with(input, texts.values().iterator().next())
              : draft.withPeriodTexts(input, texts);
    }
  }

  private void count(Field field, String old, String text) {
    reachesSteps |= field.kind() == Field.Kind.STEPS && adjustment.isNumber();
    if (changed++ == 0) {
      example = shown(old, "a blank") + " becomes " + shown(text, CaseDraft.NO);
    }
  }

  private static String shown(String text, String whenBlank) {
    return text.isEmpty() ? whenBlank : Words.shorten(text, 30);
  }
}
