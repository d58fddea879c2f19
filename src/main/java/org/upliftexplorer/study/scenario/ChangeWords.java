package org.upliftexplorer.study.scenario;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.InputValues;
import org.upliftexplorer.market.Place;
import org.upliftexplorer.market.Section;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.Words;

/** Writes a change as a sentence, such as "Gas: marginal cost × 1.3". */
final class ChangeWords {
  static final String ALL_BUYERS = "All buyers";

  private static final int LONGEST_VALUE = 60;

  private ChangeWords() {}

  /** Takes the values to which the change is made, which decide what its input is called. */
  static String of(Change change, CaseValues values, String periodWord) {
    Optional<CaseValues.Row> first;
    try {
      first = Optional.of(Reach.of(change, values).get(0));
    } catch (Misfit e) {
      first = Optional.empty();
    }
    boolean allBuyers =
        first
            .filter(row -> row.table() == Section.DEMANDS && !values.name(row).equals(change.who()))
            .isPresent();
    String who = allBuyers ? ALL_BUYERS : change.who();
    if (change instanceof Change.Add add) {
      return who + ": added as a " + add.table().noun();
    }
    if (!(change instanceof Change.Adjust adjust)) {
      return who + ": removed" + (change.table() == null ? "" : " as a " + change.table().noun());
    }
    Optional<Field> field =
        Stream.concat(first.map(CaseValues.Row::table).stream(), Stream.of(Section.values()))
            .flatMap(table -> Reach.field(table, adjust.input()).stream())
            .findFirst();
    String input = field.map(Field::label).orElse(adjust.input());
    return (who.isEmpty() ? input : who + ": " + input.toLowerCase(Locale.ROOT))
        + " "
        + adjust
            .arithmetic()
            .filter(any -> field.filter(Field::isYesOrNoSeries).isEmpty())
            .map(Operation.Arithmetic::words)
            .orElseGet(() -> "= " + value(adjust.value(), field, periodWord))
        + (adjust.period() == Place.ALL_PERIODS
            ? ""
            : " in " + periodWord + " " + (adjust.period() + 1));
  }

  private static String value(@Nullable Object value, Optional<Field> field, String periodWord) {
    if (value == null) {
      return field
              .filter(each -> each.kind() == Field.Kind.FLAG && !each.isOptionalFlag())
              .isPresent()
          ? "no"
          : "blank";
    }
    return value instanceof Series
        ? "a value for each " + periodWord
        : Words.shorten(
            Words.oneLine(
                InputValues.cell(value instanceof Double flag ? (Object) (flag != 0) : value, 0)
                    .toString()),
            LONGEST_VALUE);
  }
}
