package org.upliftexplorer.io;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.Place;
import org.upliftexplorer.market.Section;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.study.scenario.Change;
import org.upliftexplorer.study.scenario.Changes;
import org.upliftexplorer.study.scenario.Matrix;
import org.upliftexplorer.study.scenario.Operation;

/** Reads and writes a scenario's changes, and reads a matrix of them. */
@API(status = API.Status.INTERNAL)
public final class ChangesJson {
  private static final String WHO = "who";
  private static final String TABLE = "table";
  private static final String INPUT = "input";
  private static final String PERIOD = "period";
  private static final String REMOVE = "remove";
  private static final String NEW = "new";
  private static final String AFTER = "after";

  private ChangesJson() {}

  private interface ItemReader<T> {
    T read(JsonNode item) throws CaseException;
  }

  public static Changes read(JsonNode list) throws CaseException {
    return new Changes(items(list, "change", ChangesJson::change));
  }

  static Matrix readMatrix(JsonNode list) throws CaseException {
    return new Matrix(items(list, "axis", ChangesJson::axis));
  }

  /** Each change as a map, whose values are numbers, text, flags, lists and maps. */
  public static List<Map<String, @Nullable Object>> write(Changes changes) {
    return changes.list().stream().map(ChangesJson::members).toList();
  }

  private static <T> List<T> items(JsonNode list, String noun, ItemReader<T> reader)
      throws CaseException {
    if (!list.isArray()) {
      throw new CaseException("a list in [ ] is needed, with an object for each " + noun);
    }
    List<T> items = new ArrayList<>();
    for (JsonNode node : list) {
      try {
        if (!node.isObject()) {
          throw new CaseException("must be an object in { }");
        }
        items.add(reader.read(node));
      } catch (CaseException e) {
        throw new CaseException(noun + " " + (items.size() + 1) + ": " + e.getMessage());
      }
    }
    return items;
  }

  static Change change(JsonNode node) throws CaseException {
    if (node.has(NEW)) {
      allow(node, TABLE, NEW, AFTER);
      Section table =
          table(node)
              .orElseThrow(
                  () -> new CaseException("a new row needs its \"table\", such as \"generators\""));
      return new Change.Add(table, CaseReader.row(table, node.get(NEW)), text(node, AFTER));
    } else if (node.has(REMOVE)) {
      allow(node, WHO, TABLE, REMOVE);
      if (!node.get(REMOVE).booleanValue() || text(node, WHO).isEmpty()) {
        throw new CaseException("to remove a row, give \"who\" and \"remove\": true");
      }
      return new Change.Remove(text(node, WHO), table(node).orElse(null));
    }
    allow(node, WHO, TABLE, INPUT, "scale", "add", "set", PERIOD);
    Operation operation = operation(node);
    JsonNode value = node.get(operation.id());
    String input = input(node);
    return new Change.Adjust(
        text(node, WHO),
        table(node).orElse(null),
        input,
        operation,
        operation == Operation.SET && !input.equals(Change.SIZE)
            ? setting(input, value)
            : Double.valueOf(number(value, operation)),
        period(node));
  }

  private static Matrix.Axis axis(JsonNode node) throws CaseException {
    allow(node, WHO, INPUT, "scale", "add", "set");
    Operation operation = operation(node);
    JsonNode values = node.get(operation.id());
    if (!values.isArray() || values.isEmpty()) {
      throw new CaseException(
          operation.id() + ": must be a list of numbers, such as [0.8, 1, 1.3]");
    }
    List<Double> amounts = new ArrayList<>();
    for (JsonNode value : values) {
      amounts.add(number(value, operation));
    }
    return new Matrix.Axis(text(node, WHO), input(node), operation, amounts);
  }

  private static Operation operation(JsonNode node) throws CaseException {
    List<Operation> given =
        Stream.of(Operation.values()).filter(each -> node.has(each.id())).toList();
    if (given.size() != 1) {
      throw new CaseException("needs exactly one of \"scale\", \"add\" and \"set\"");
    }
    return given.get(0);
  }

  private static String input(JsonNode node) throws CaseException {
    String input = text(node, INPUT);
    List<String> known =
        Stream.concat(Stream.of(Field.values()).map(Field::key), Stream.of(Change.SIZE))
            .distinct()
            .toList();
    if (!known.contains(input)) {
      throw new CaseException(
          INPUT
              + ": "
              + (input.isEmpty()
                  ? "a field's name is needed, such as \"marginalCost\""
                  : FieldNames.refuse(input, known)));
    }
    return input;
  }

  private static double number(JsonNode value, Operation operation) throws CaseException {
    if (!value.isNumber() || !Double.isFinite(value.doubleValue())) {
      throw new CaseException(operation.id() + ": must be a number");
    }
    return value.doubleValue();
  }

  /** A number stays a number, so that it reaches every block and tier. */
  private static @Nullable Object setting(String input, JsonNode value) throws CaseException {
    Field field = field(input);
    if (value.isNumber() && field.kind() == Field.Kind.STEPS) {
      return number(value, Operation.SET);
    }
    Object read =
        CaseReader.row(
                field.section(),
                field == Field.CONTINGENCY
                    ? value
                    : JsonNodeFactory.instance.objectNode().set(input, value))
            .get(field);
    Object plain =
        read instanceof Series series && !series.isPerPeriod()
            ? Double.valueOf(series.at(0))
            : read;
    if (plain instanceof Double number && number.isNaN()) {
      throw new CaseException("set: must be a number");
    }
    return plain;
  }

  /**
   * Fields of one name hold the same kind of value, and the first is the one that may vary by
   * period.
   */
  private static Field field(String input) {
    return Stream.of(Field.values())
        .filter(field -> field.key().equals(input))
        .findFirst()
        .orElseThrow();
  }

  private static int period(JsonNode node) throws CaseException {
    JsonNode period = node.path(PERIOD);
    if (period.isMissingNode()) {
      return Place.ALL_PERIODS;
    }
    if (!period.canConvertToExactIntegral() || !period.canConvertToInt() || period.intValue() < 1) {
      throw new CaseException(PERIOD + ": must be a whole number, counted from 1");
    }
    return period.intValue() - 1;
  }

  private static Optional<Section> table(JsonNode node) throws CaseException {
    String key = text(node, TABLE);
    List<String> keys = Section.tables().stream().map(CaseReader::key).toList();
    if (!key.isEmpty() && !keys.contains(key)) {
      throw new CaseException(TABLE + ": must be " + Words.list(keys, "or"));
    }
    return key.isEmpty() ? Optional.empty() : Optional.of(Section.tables().get(keys.indexOf(key)));
  }

  private static String text(JsonNode node, String key) throws CaseException {
    if (node.has(key) && !node.get(key).isTextual() && !node.get(key).isIntegralNumber()) {
      throw new CaseException(key + ": must be text in quotes");
    }
    return node.path(key).asText().strip();
  }

  private static void allow(JsonNode node, String... keys) throws CaseException {
    FieldNames.requireKnown(node, "", List.of(keys));
  }

  private static Map<String, @Nullable Object> members(Change change) {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    if (!change.who().isEmpty() && !(change instanceof Change.Add)) {
      members.put(WHO, change.who());
    }
    Section table = change.table();
    if (table != null) {
      members.put(TABLE, CaseReader.key(table));
    }
    if (change instanceof Change.Add add) {
      members.put(NEW, CaseWriter.row(add.table(), add.row()));
      if (!add.after().isEmpty()) {
        members.put(AFTER, add.after());
      }
    } else if (change instanceof Change.Adjust adjust) {
      Object value = adjust.value();
      members.put(INPUT, adjust.input());
      members.put(
          adjust.operation().id(),
          value == null || adjust.operation() != Operation.SET
              ? value
              : CaseWriter.plain(field(adjust.input()), value));
      if (adjust.period() != Place.ALL_PERIODS) {
        members.put(PERIOD, adjust.period() + 1);
      }
    } else {
      members.put(REMOVE, true);
    }
    return members;
  }
}
