package org.upliftexplorer.study.scenario;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.HeldInputs;
import org.upliftexplorer.market.InputValues;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Place;
import org.upliftexplorer.market.Problem;
import org.upliftexplorer.market.Section;

/**
 * A case's {@link InputValues}, row by row, while changes are made to them. A row is replaced and
 * never altered.
 */
final class CaseValues implements HeldInputs {
  private final Map<Section, List<Map<Field, Object>>> sections = new EnumMap<>(Section.class);
  private final Map<Place, String> rejected = new LinkedHashMap<>();

  /** Where one row stands. */
  record Row(Section table, int index) {}

  CaseValues(Market market) {
    for (Section section : Section.values()) {
      sections.put(
          section,
          IntStream.range(0, InputValues.rowCount(market, section))
              .mapToObj(row -> InputValues.given(market, section, row))
              .collect(Collectors.toCollection(ArrayList::new)));
    }
  }

  CaseValues(CaseValues original) {
    original.sections.forEach((section, rows) -> sections.put(section, new ArrayList<>(rows)));
  }

  List<Map<Field, Object>> rows(Section section) {
    return requireNonNull(sections.get(section));
  }

  Stream<Row> places(Section section) {
    return IntStream.range(0, rowCount(section)).mapToObj(index -> new Row(section, index));
  }

  Map<Field, Object> values(Row row) {
    return rows(row.table).get(row.index);
  }

  /** It is blank outside the tables. */
  String name(Row row) {
    return row.table.isTable() ? text(Place.of(Field.nameIn(row.table), row.index)).orElse("") : "";
  }

  List<String> names(Section section) {
    return places(section).map(this::name).toList();
  }

  String technology(Row row) {
    return String.valueOf(
        values(row)
            .getOrDefault(
                row.table == Section.STORAGE ? Field.STORE_TECHNOLOGY : Field.TECHNOLOGY, ""));
  }

  int periods() {
    return number(Place.of(Field.PERIODS)).orElse(0.0).intValue();
  }

  @Nullable Object get(Field field, int row) {
    return rows(field.section()).get(row).get(field);
  }

  void set(Field field, int row, @Nullable Object value) {
    Map<Field, Object> values = new EnumMap<>(Field.class);
    values.putAll(rows(field.section()).get(row));
    values.compute(field, (same, old) -> value);
    rows(field.section()).set(row, values);
  }

  @Override
  public int rowCount(Section table) {
    return rows(table).size();
  }

  @Override
  public @Nullable Object held(Place place) {
    return get(place.field(), place.row());
  }

  @Override
  public void reject(Place place, String cause) {
    rejected.putIfAbsent(place, cause);
  }

  /** What was wrong when they were assembled into a market. */
  List<String> problems(Market market) {
    List<String> problems = new ArrayList<>();
    Stream.of(Section.GENERATORS, Section.DEMANDS)
        .filter(table -> rowCount(table) == 0)
        .forEach(table -> problems.add("no " + table.noun() + " is left"));
    rejected.forEach((place, cause) -> problems.add(new Problem(place, cause).describe(market)));
    return problems;
  }
}
