package org.upliftexplorer.io;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.upliftexplorer.io.formats.pglib.PglibReader;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.study.CaseBook;
import org.upliftexplorer.study.Scenario;
import org.upliftexplorer.study.Sweep;
import org.upliftexplorer.study.SweepInput;

/** Reads what a case file holds beside the case: its scenarios and its sweep. */
final class BookReader {
  static final String SCENARIO = "scenario";
  static final String SCENARIOS = "scenarios";
  static final String BASELINE = "baseline";
  static final String SWEEP = "sweep";
  static final String CASE = "case";

  private BookReader() {}

  static CaseBook read(JsonNode root) throws CaseException {
    if (PglibReader.recognizes(root)) {
      return CaseBook.of(PglibReader.read(root, ""));
    }
    int format = CaseReader.format(root);
    Market market =
        CaseReader.read(
            root, List.of("$schema", "format", SCENARIO, SCENARIOS, BASELINE, SWEEP), format);
    List<Scenario> scenarios =
        new ArrayList<>(
            List.of(
                new Scenario(
                    root.hasNonNull(SCENARIO) ? text(root, SCENARIO, "") : Scenario.FIRST,
                    market)));
    if (root.hasNonNull(SCENARIOS) && !root.get(SCENARIOS).isArray()) {
      throw new CaseException(SCENARIOS + ": must be a list in [ ]");
    }
    for (JsonNode node : root.path(SCENARIOS)) {
      scenarios.add(scenario(node, scenarios, format));
    }
    List<String> names = scenarios.stream().map(Scenario::name).toList();
    int baseline = root.hasNonNull(BASELINE) ? names.indexOf(text(root, BASELINE, "")) : 0;
    if (baseline < 0) {
      throw new CaseException(
          BASELINE + ": must name a scenario: " + Words.list(Words.firstFew(names, 8), "or"));
    }
    return new CaseBook(
        scenarios, baseline, root.hasNonNull(SWEEP) ? sweep(root.get(SWEEP)) : null);
  }

  private static Scenario scenario(JsonNode node, List<Scenario> earlier, int format)
      throws CaseException {
    String where = "scenario " + earlier.size();
    if (node.has("changes")) {
      throw new CaseException(
          where
              + ": a scenario as a list of changes is not supported by this version. Give its whole \"case\"");
    }
    checkKeys(node, where + ": ", "name", CASE);
    String name = text(node, "name", where + ", ");
    String named = where + " (\"" + Words.shorten(name, 40) + "\"): ";
    if (earlier.stream().anyMatch(other -> other.name().equals(name))) {
      throw new CaseException(named + "another scenario has this name");
    }
    try {
      return new Scenario(name, CaseReader.read(node.path(CASE), List.of(), format));
    } catch (CaseException e) {
      throw new CaseException(
          String.valueOf(e.getMessage()).lines().map(line -> named + line).collect(joining("\n")));
    }
  }

  /**
   * Whether the sweep suits the case is not asked here: a case must open even if its sweep is
   * stale.
   */
  private static Sweep sweep(JsonNode node) throws CaseException {
    checkKeys(node, SWEEP + ": ", "input", "from", "to", "points");
    for (String key : List.of("from", "to", "points")) {
      if (!node.get(key).isNumber() || !Double.isFinite(node.get(key).doubleValue())) {
        throw new CaseException(SWEEP + ", " + key + ": must be a number");
      }
    }
    if (node.get("points").doubleValue() != node.get("points").intValue()) {
      throw new CaseException(
          SWEEP + ", points: must be a whole number up to " + Numbers.brief(Sweep.MOST_POINTS));
    }
    return new Sweep(
        new SweepInput(text(node, "input", SWEEP + ", ")),
        node.get("from").doubleValue(),
        node.get("to").doubleValue(),
        node.get("points").intValue());
  }

  private static void checkKeys(JsonNode node, String where, String... keys) throws CaseException {
    for (Map.Entry<String, JsonNode> property : node.properties()) {
      if (!List.of(keys).contains(property.getKey())) {
        throw new CaseException(where + FieldNames.refuse(property.getKey(), List.of(keys)));
      }
    }
    if (!node.isObject() || node.size() < keys.length) {
      throw new CaseException(
          where + "must be an object in { } with " + Words.list(List.of(keys), "and"));
    }
  }

  private static String text(JsonNode node, String key, String where) throws CaseException {
    if (!node.path(key).isTextual() || node.get(key).asText().isBlank()) {
      throw new CaseException(where + key + ": must be a name in quotes");
    }
    return node.get(key).asText().strip();
  }
}
