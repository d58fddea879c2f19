package org.upliftexplorer.io;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.InputValues;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Section;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.Step;
import org.upliftexplorer.study.CaseBook;
import org.upliftexplorer.study.Scenario;
import org.upliftexplorer.study.Sweep;

/**
 * Writes a case in the first format that can hold it, with a line for each row so that people can
 * read it.
 */
final class CaseWriter {
  private CaseWriter() {}

  static String write(CaseBook book) {
    int format =
        book.scenarios().stream()
            .mapToInt(each -> InputValues.format(each.market()))
            .max()
            .orElseThrow();
    List<String> members = new ArrayList<>(List.of(member("format", json(format))));
    members.addAll(members(book.market()));
    Sweep sweep = book.sweep();
    if (sweep != null) {
      members.add(
          member(
              BookReader.SWEEP,
              "{\"input\": %s, \"from\": %s, \"to\": %s, \"points\": %s}"
                  .formatted(
                      json(sweep.input().id()),
                      json(sweep.from()),
                      json(sweep.to()),
                      json(sweep.points()))));
    }
    List<Scenario> scenarios = book.scenarios();
    if (scenarios.size() > 1 || !scenarios.get(0).name().equals(Scenario.FIRST)) {
      members.add(member(BookReader.SCENARIO, json(scenarios.get(0).name())));
      members.add(member(BookReader.BASELINE, json(scenarios.get(book.baseline()).name())));
      members.add(
          member(
              BookReader.SCENARIOS,
              block(
                  "[]",
                  scenarios.stream()
                      .skip(1)
                      .map(
                          scenario ->
                              block(
                                  "{}",
                                  List.of(
                                      member("name", json(scenario.name())),
                                      member(
                                          BookReader.CASE,
                                          block("{}", members(scenario.market()))))))
                      .toList())));
    }
    return block("{}", members) + "\n";
  }

  /** Items on lines of their own, indented, between two brackets. */
  private static String block(String brackets, List<String> items) {
    return brackets.charAt(0) + "\n" + String.join(",\n", items).indent(2) + brackets.charAt(1);
  }

  private static List<String> members(Market market) {
    List<String> members = new ArrayList<>(fields(market, Section.CASE, 0));
    for (Section table :
        Section.tables().stream().filter(each -> InputValues.rowCount(market, each) > 0).toList()) {
      members.add(
          member(
              CaseReader.key(table),
              block(
                  "[]",
                  IntStream.range(0, InputValues.rowCount(market, table))
                      .mapToObj(row -> object(market, table, row))
                      .toList())));
    }
    members.add(member(CaseReader.key(Section.DPA), object(market, Section.DPA, 0)));
    return members;
  }

  private static String object(Market market, Section section, int row) {
    return CaseReader.isListOfNames(section)
        ? json(InputValues.name(market, section, row))
        : "{" + String.join(", ", fields(market, section, row)) + "}";
  }

  private static List<String> fields(Market market, Section section, int row) {
    List<String> members = new ArrayList<>();
    for (Field field : Field.of(section)) {
      Object value = InputValues.get(market, field, row);
      if (value != null && InputValues.isSet(market, field, row)) {
        members.add(member(field.key(), json(field, value)));
      }
    }
    return members;
  }

  private static String member(String key, String json) {
    return json(key) + ": " + json;
  }

  private static String json(Field field, Object value) {
    if (value instanceof List<?> items) {
      return items.stream().map(item -> json(field, item)).collect(joining(", ", "[", "]"));
    } else if (value instanceof Step step) {
      List<String> keys = FieldNames.stepKeys(field);
      return "{"
          + (Double.isInfinite(step.size()) ? "" : member(keys.get(0), json(step.size())) + ", ")
          + member(keys.get(1), json(step.cost()))
          + "}";
    } else if (value instanceof Series series) {
      String values =
          series.stream()
              .mapToObj(each -> field.isYesOrNoSeries() ? json(each != 0) : json(each))
              .collect(joining(", "));
      return series.isPerPeriod() ? "[" + values + "]" : values;
    }
    return json(value);
  }

  private static String json(Object value) {
    if (value instanceof String text) {
      return "\"" + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + "\"";
    }
    return value instanceof Double number ? Numbers.exact(number) : value.toString();
  }
}
