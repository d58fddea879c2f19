package org.upliftexplorer.study.scenario;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.InputValues;
import org.upliftexplorer.market.Inputs;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Place;
import org.upliftexplorer.market.Problem;
import org.upliftexplorer.market.Section;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.Step;

/**
 * A case's {@link InputValues}, row by row, while changes are made to them. A row is replaced and
 * never altered.
 */
final class CaseValues implements Inputs {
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
  public Optional<String> text(Place place) {
    return value(place, String.class);
  }

  @Override
  public Optional<Double> number(Place place) {
    return value(place, Double.class);
  }

  @Override
  public Optional<Series> series(Place place) {
    return value(place, Series.class);
  }

  @Override
  public Optional<Boolean> flag(Place place) {
    return value(place, Boolean.class);
  }

  @Override
  public Optional<List<Step>> steps(Place place) {
    return list(place, Step.class);
  }

  @Override
  public Optional<List<String>> names(Place place) {
    return list(place, String.class);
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

  private <T> Optional<List<T>> list(Place place, Class<T> type) {
    return value(place, List.class)
        .map(items -> ((List<?>) items).stream().map(type::cast).toList());
  }

  private <T> Optional<T> value(Place place, Class<T> type) {
    return Optional.ofNullable(get(place.field(), place.row())).map(type::cast);
  }
}
