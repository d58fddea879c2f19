package org.upliftexplorer.io;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.upliftexplorer.io.JsonLayout.Lines;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.InputValues;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Section;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.Step;
import org.upliftexplorer.study.CaseBook;
import org.upliftexplorer.study.Scenario;
import org.upliftexplorer.study.Sweep;
import org.upliftexplorer.study.scenario.Changes;

/**
 * Writes a case in the first format that can hold it, with a line for each row so that people can
 * read it.
 */
final class CaseWriter {
  private CaseWriter() {}

  static String write(CaseBook book) {
    Map<String, Object> root = new LinkedHashMap<>();
    root.put(
        "format",
        book.scenarios().stream()
            .mapToInt(each -> each.changes() == null ? InputValues.format(each.market()) : 2)
            .max()
            .orElseThrow());
    root.putAll(members(book.market()));
    Sweep sweep = book.sweep();
    if (sweep != null) {
      Map<String, Object> range = pair("input", sweep.input().id(), "from", sweep.from());
      range.putAll(pair("to", sweep.to(), "points", sweep.points()));
      root.put(BookReader.SWEEP, range);
    }
    List<Scenario> scenarios = book.scenarios();
    if (scenarios.size() > 1 || !scenarios.get(0).name().equals(Scenario.FIRST)) {
      root.put(BookReader.SCENARIO, scenarios.get(0).name());
      root.put(BookReader.BASELINE, scenarios.get(book.baseline()).name());
      root.put(
          BookReader.SCENARIOS,
          new Lines(scenarios.stream().skip(1).map(CaseWriter::scenario).toList()));
    }
    return JsonLayout.write(root);
  }

  private static Map<String, Object> scenario(Scenario scenario) {
    Changes changes = scenario.changes();
    return changes == null
        ? pair("name", scenario.name(), BookReader.CASE, members(scenario.market()))
        : pair("name", scenario.name(), BookReader.CHANGES, new Lines(ChangesJson.write(changes)));
  }

  private static Map<String, Object> members(Market market) {
    Map<String, Object> members = fields(InputValues.given(market, Section.CASE, 0));
    for (Section table : Section.tables()) {
      List<Object> rows =
          IntStream.range(0, InputValues.rowCount(market, table))
              .mapToObj(row -> row(table, InputValues.given(market, table, row)))
              .toList();
      if (!rows.isEmpty()) {
        members.put(CaseReader.key(table), new Lines(rows));
      }
    }
    members.put(CaseReader.key(Section.DPA), fields(InputValues.given(market, Section.DPA, 0)));
    return members;
  }

  static Object row(Section table, Map<Field, Object> values) {
    return CaseReader.mayBeAName(table) && values.size() <= 1
        ? values.getOrDefault(Field.nameIn(table), "")
        : fields(values);
  }

  private static Map<String, Object> fields(Map<Field, Object> values) {
    Map<String, Object> members = new LinkedHashMap<>();
    new TreeMap<>(values).forEach((field, value) -> members.put(field.key(), plain(field, value)));
    return members;
  }

  static Object plain(Field field, Object value) {
    if (value instanceof List<?> items) {
      return items.stream().map(item -> plain(field, item)).toList();
    } else if (value instanceof Step step) {
      List<String> keys = FieldNames.stepKeys(field);
      return Double.isInfinite(step.size())
          ? Map.of(keys.get(1), step.cost())
          : pair(keys.get(0), step.size(), keys.get(1), step.cost());
    } else if (value instanceof Series series) {
      List<Object> values =
          series.stream()
              .<Object>mapToObj(each -> field.isYesOrNoSeries() ? (Object) (each != 0) : each)
              .toList();
      return series.isPerPeriod() ? values : values.get(0);
    }
    return field.isYesOrNoSeries() && value instanceof Double number
        ? (Object) (number != 0)
        : value;
  }

  private static Map<String, Object> pair(String key, Object value, String next, Object nextValue) {
    Map<String, Object> members = new LinkedHashMap<>();
    members.put(key, value);
    members.put(next, nextValue);
    return members;
  }
}
