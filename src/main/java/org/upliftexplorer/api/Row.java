package org.upliftexplorer.api;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.Section;
import org.upliftexplorer.market.Series;

/**
 * The inputs of one row of a table, or of one group of settings. Each method is named after its
 * field in a case file, and returns the row. A method that takes several numbers takes one for all
 * periods, or one for each. Values are checked when the case is built.
 *
 * @param <R> the kind of row
 */
public abstract class Row<R extends Row<R>> {
  private final Section section;
  private final Map<Field, Object> values;

  Row(Section section, Map<Field, Object> values) {
    this.section = section;
    this.values = values;
  }

  /** Leaves a field blank again, given its name in a case file. */
  public final R clear(String key) {
    values.remove(Names.find("field", key, Field.of(section), Field::key));
    return self();
  }

  final R set(Field field, Object value) {
    values.put(field, requireNonNull(value, field.key()));
    return self();
  }

  final R series(Field field, double... numbers) {
    return set(field, numbers.length == 1 ? Series.constant(numbers[0]) : Series.of(numbers));
  }

  @SuppressWarnings("unchecked")
  private R self() {
    return (R) this;
  }
}
