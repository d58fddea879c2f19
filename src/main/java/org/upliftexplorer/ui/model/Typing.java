package org.upliftexplorer.ui.model;

import java.util.List;
import org.upliftexplorer.io.CellText;
import org.upliftexplorer.io.NumberStyle;
import org.upliftexplorer.io.StepText;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.InputValues;
import org.upliftexplorer.market.NameList;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Words;

/** Tidies what is typed or pasted, so that a cell shows how it was understood. */
public final class Typing {
  private Typing() {}

  /** A typed point is a decimal point, as the tables show it. A comma is read as it is locally. */
  public static String tidy(Field field, String typed) {
    NumberStyle usual = typed.contains(",") ? NumberStyle.local() : NumberStyle.POINT;
    return tidy(field, typed, usual.unlessShownOtherwiseBy(List.of(typed)));
  }

  /** Text that cannot be understood stays as it is. */
  static String tidy(Field field, String typed, NumberStyle style) {
    String text = (field == Field.DESCRIPTION ? typed : Words.oneLine(typed)).strip();
    return switch (field.kind()) {
      case NUMBER, SERIES -> style.read(text).map(Numbers::exact).orElse(text);
      case FLAG -> CellText.flag(text).map(flag -> flag ? CaseDraft.YES : "").orElse(text);
      case NAMES -> NameList.write(NameList.read(text));
      case STEPS ->
          StepText.read(text, style)
              .map(steps -> InputValues.cell(steps, 0).toString())
              .orElse(text);
      case TEXT, CHOICE -> text;
    };
  }
}
