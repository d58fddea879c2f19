package org.upliftexplorer.api;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.Section;

/**
 * One table of a case that is being built.
 *
 * @param <R> the kind of row
 */
public final class Rows<R extends Row<R>> {
  private final Section section;
  private final List<Map<Field, Object>> rows;
  private final Function<Map<Field, Object>, R> view;

  Rows(Section section, List<Map<Field, Object>> rows, Function<Map<Field, Object>, R> view) {
    this.section = section;
    this.rows = rows;
    this.view = view;
  }

  /** Adds a row with only its name, and returns it. */
  public R add(String name) {
    Map<Field, Object> values = new EnumMap<>(Field.class);
    R row = view.apply(values).set(Field.nameIn(section), name);
    rows.add(values);
    return row;
  }

  /** The row of this name, to be changed. */
  public R get(String name) {
    return view.apply(find(name));
  }

  public void remove(String name) {
    rows.remove(find(name));
  }

  public List<String> names() {
    return rows.stream().map(this::nameOf).toList();
  }

  private Map<Field, Object> find(String name) {
    return Names.find(section.noun(), name, rows, this::nameOf);
  }

  private String nameOf(Map<Field, Object> row) {
    return row.getOrDefault(Field.nameIn(section), "").toString();
  }
}
