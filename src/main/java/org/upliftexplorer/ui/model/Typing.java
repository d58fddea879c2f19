package org.upliftexplorer.ui.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.CellText;
import org.upliftexplorer.io.NumberStyle;
import org.upliftexplorer.io.StepText;
import org.upliftexplorer.market.Choice;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.InputValues;
import org.upliftexplorer.market.NameList;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Words;

/** Tidies what is typed or pasted, so that a cell shows how it was understood. */
public final class Typing {
  private Typing() {}

  public static String tidy(Field field, String typed) {
    return tidy(field, typed, styleOf(typed));
  }

  /** A number that was typed. */
  public static Optional<Double> number(String typed) {
    return styleOf(typed).read(typed.strip());
  }

  /**
   * Several numbers, with a semicolon or a space after each. A comma before that space is passed
   * over.
   */
  public static List<Double> numbers(String typed) throws CaseException {
    List<Double> numbers = new ArrayList<>();
    for (String item : typed.split(",?[;\\s]+", -1)) {
      if (!item.isEmpty()) {
        // Between numbers, a comma is read only as it is locally, or "1,2" would be taken for 1.2.
        numbers.add(
            (item.contains(",") ? NumberStyle.local() : NumberStyle.POINT)
                .read(item)
                .orElseThrow(
                    () ->
                        new CaseException(
                            "\""
                                + Words.shorten(item, 30)
                                + "\" is not a number. Put a semicolon between numbers")));
      }
    }
    return numbers;
  }

  /** A typed point is a decimal point, as the tables show it. A comma is read as it is locally. */
  static NumberStyle styleOf(String typed) {
    NumberStyle usual = typed.contains(",") ? NumberStyle.local() : NumberStyle.POINT;
    return usual.unlessShownOtherwiseBy(List.of(typed.split("[@;%]")));
  }

  /** Text that cannot be understood stays as it is. */
  static String tidy(Field field, String typed, NumberStyle style) {
    String text = (field == Field.DESCRIPTION ? typed : Words.oneLine(typed)).strip();
    if (text.isEmpty()) {
      return text;
    }
    return switch (kind(field)) {
      case NUMBER, SERIES ->
          (field == Field.CHARGE_EFFICIENCY || field == Field.DISCHARGE_EFFICIENCY
                  ? share(text, style)
                  : style.read(text))
              .map(Numbers::exact)
              .orElse(text);
      case FLAG -> CellText.flag(text).map(flag -> Entry.flagText(field, flag)).orElse(text);
      case NAMES -> NameList.write(NameList.read(text));
      case STEPS ->
          StepText.read(text, style)
              .map(steps -> InputValues.cell(steps, 0).toString())
              .orElse(text);
      case CHOICE -> choice(field, text).map(Choice::id).orElse(text);
      case TEXT -> text;
    };
  }

  /** The choice that a text names, by its word in a case file or its words on screen. */
  public static Optional<Choice> choice(Field field, String text) {
    return field.choices().stream()
        .filter(
            choice -> choice.id().equalsIgnoreCase(text) || choice.label().equalsIgnoreCase(text))
        .findFirst();
  }

  /** What one cell of a field holds. Each period of availability is a flag. */
  static Field.Kind kind(Field field) {
    return field.isYesOrNoSeries() ? Field.Kind.FLAG : field.kind();
  }

  static boolean holdsNumbers(Field field) {
    return kind(field) == Field.Kind.NUMBER || kind(field) == Field.Kind.SERIES;
  }

  /** A number, or a percentage such as "90%" for 0.9. */
  static Optional<Double> share(String text, NumberStyle style) {
    return text.endsWith("%")
        ? style
            .read(text.substring(0, text.length() - 1))
            .map(percent -> BigDecimal.valueOf(percent).movePointLeft(2).doubleValue())
        : style.read(text);
  }
}
