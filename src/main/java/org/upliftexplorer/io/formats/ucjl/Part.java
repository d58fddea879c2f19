package org.upliftexplorer.io.formats.ucjl;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.formats.Substitutions;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.UnitLimits;
import org.upliftexplorer.market.Words;

/** An object in the file. It keeps track of the fields asked for, so that the rest can be named. */
final class Part {
  /** What UnitCommitment.jl's users write for no limit is at least this. */
  private static final double UNLIMITED = 1e8;

  private final JsonNode node;
  private final String name;
  private final String where;
  private final Set<String> asked = new LinkedHashSet<>();
  private final List<Part> children = new ArrayList<>();

  Part(JsonNode node, String name, String where) {
    this.node = node;
    this.name = name;
    this.where = where;
  }

  String name() {
    return name;
  }

  boolean has(String key) {
    asked.add(key);
    return node.hasNonNull(key);
  }

  /** A field that must be there. */
  JsonNode get(String key) throws CaseException {
    if (!has(key)) {
      List<String> others =
          node.propertyStream()
              .map(Map.Entry::getKey)
              .filter(
                  other ->
                      !asked.contains(other)
                          && other.replace(" ", "").equalsIgnoreCase(key.replace(" ", "")))
              .toList();
      throw fault(
          key,
          "it is missing"
              + (others.isEmpty() ? "" : ". It must be spelt so, and not " + quote(others.get(0))));
    }
    return node.get(key);
  }

  Part part(String key) throws CaseException {
    if (!get(key).isObject()) {
      throw fault(key, "must be an object in { }");
    }
    Part part = new Part(node.get(key), key, where(key) + ", ");
    children.add(part);
    return part;
  }

  /** The named objects of a section, or none if it is missing or is an empty list. */
  List<Part> section(String key) throws CaseException {
    List<Part> parts = new ArrayList<>();
    if (has(key) && !(node.get(key).isArray() && node.get(key).isEmpty())) {
      Part section = part(key);
      for (Map.Entry<String, JsonNode> each : section.node.properties()) {
        if (Words.oneLine(each.getKey()).isBlank()) {
          throw fault(key, "one of them has no name");
        }
        parts.add(section.part(each.getKey()));
      }
    }
    return parts;
  }

  String text(String key) throws CaseException {
    if (!get(key).isTextual()) {
      throw fault(key, "must be text in quotes");
    }
    return node.get(key).asText();
  }

  /** A list, which is empty if it is missing. */
  List<JsonNode> list(String key) throws CaseException {
    if (has(key) && !node.get(key).isArray()) {
      throw fault(key, "must be a list in [ ]");
    }
    return node.path(key).valueStream().toList();
  }

  /** What a name in some field stands for, among those of a section. */
  <T> T named(String key, JsonNode value, Map<String, T> known, String section)
      throws CaseException {
    T found = value.isValueNode() ? known.get(value.asText()) : null;
    if (found == null) {
      throw fault(
          key,
          "there is no "
              + quote(value.isValueNode() ? value.asText() : value.toString())
              + " in \""
              + section
              + "\"");
    }
    return found;
  }

  double number(String key, Range range) throws CaseException {
    return check(key, get(key), "", range);
  }

  double number(String key, Range range, double whenMissing) throws CaseException {
    return has(key) ? number(key, range) : whenMissing;
  }

  Series series(String key, Range range, int periods) throws CaseException {
    return series(key, get(key), "", range, periods);
  }

  Series series(String key, Range range, int periods, double whenMissing) throws CaseException {
    return has(key) ? series(key, range, periods) : Series.constant(whenMissing);
  }

  /** One value, or one for each time step. If they are all the same, it is a constant. */
  Series series(String key, JsonNode value, String within, Range range, int periods)
      throws CaseException {
    if (!value.isArray()) {
      return Series.constant(check(key, value, within, range));
    } else if (value.size() != periods) {
      throw new CaseException(
          "%s%s: the list has %s, but the horizon has %s"
              .formatted(
                  where(key),
                  within,
                  Words.count(value.size(), "value"),
                  Words.count(periods, "time step")));
    }
    double[] values = new double[periods];
    for (int t = 0; t < periods; t++) {
      values[t] = check(key, value.get(t), within + ", time step " + (t + 1), range);
    }
    return Arrays.stream(values).allMatch(each -> Double.compare(each, values[0]) == 0)
        ? Series.constant(values[0])
        : Series.of(values);
  }

  /**
   * A value of some field as a number. True is 1 and false is 0, and null is NaN where it may be.
   */
  double check(String key, JsonNode value, String within, Range range) throws CaseException {
    double number = value.isNumber() || value.isBoolean() ? value.asDouble() + 0.0 : Double.NaN;
    if (range == Range.LIMIT && number >= UNLIMITED) {
      return UnitLimits.NO_LIMIT;
    } else if (range == Range.FLAG_OR_NULL && value.isNull()) {
      return number;
    } else if (!range.holds(number) || (value.isBoolean() && !range.isFlag())) {
      throw new CaseException(
          "%s%s: must be %s, not %s"
              .formatted(
                  where(key),
                  within,
                  range.words,
                  Words.shorten(value.isNumber() ? value.asText() : value.toString(), 40)));
    }
    return number;
  }

  String where(String key) {
    return where + quote(key);
  }

  CaseException fault(String key, String cause) {
    return new CaseException(where(key) + ": " + cause);
  }

  /** Counts the fields with a value that nobody asked for, here and in every part below. */
  void countUnread(Substitutions changes) {
    for (Map.Entry<String, JsonNode> field : node.properties()) {
      if (!asked.contains(field.getKey()) && !field.getValue().isNull()) {
        changes.add(
            "Field " + quote(field.getKey()),
            "It is left out, as UnitCommitment.jl 0.4 does not read it either.",
            Words.oneLine(name));
      }
    }
    children.forEach(child -> child.countUnread(changes));
  }

  private static String quote(String text) {
    return "\"" + Words.shorten(Words.oneLine(text), 50) + "\"";
  }
}
