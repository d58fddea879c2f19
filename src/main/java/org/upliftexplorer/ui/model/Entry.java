package org.upliftexplorer.ui.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.InputValues;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Series;

/**
 * The text of one input: one for all periods, or one each. Periods past the end of the list repeat
 * its last text, and texts past the last period are kept, so shortening a case loses nothing.
 */
record Entry(List<String> texts, boolean perPeriod) {
  static final Entry BLANK = of("");

  static Entry of(String text) {
    return new Entry(List.of(text), false);
  }

  /** The entry for one of the {@link InputValues}. */
  static Entry ofValue(Field field, @Nullable Object value) {
    if (value instanceof Series series) {
      return new Entry(
          series.stream()
              .mapToObj(
                  each ->
                      field.isYesOrNoSeries() ? flagText(field, each != 0) : Numbers.exact(each))
              .toList(),
          series.isPerPeriod());
    } else if (value instanceof Boolean flag) {
      return of(flagText(field, flag));
    }
    return of(
        value instanceof Double number
            ? Numbers.exact(number)
            : InputValues.cell(value, 0).toString());
  }

  /** No is held as a blank, unless a blank means something else. */
  static String flagText(Field field, boolean flag) {
    return flag
        ? CaseDraft.YES
        : field.isOptionalFlag() || field.isYesOrNoSeries() ? CaseDraft.NO : "";
  }

  String at(int period) {
    return texts.get(Math.max(0, Math.min(period, texts.size() - 1)));
  }

  Entry with(Map<Integer, String> byPeriod, int periods) {
    List<String> changed = new ArrayList<>(texts);
    changed.addAll(Collections.nCopies(Math.max(0, periods - texts.size()), at(periods)));
    byPeriod.forEach(changed::set);
    return new Entry(Collections.unmodifiableList(changed), true);
  }
}
