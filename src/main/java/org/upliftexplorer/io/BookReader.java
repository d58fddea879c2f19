package org.upliftexplorer.io;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import org.upliftexplorer.io.formats.pglib.PglibReader;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.study.CaseBook;
import org.upliftexplorer.study.Scenario;
import org.upliftexplorer.study.Sweep;
import org.upliftexplorer.study.SweepInput;
import org.upliftexplorer.study.scenario.Changes;
import org.upliftexplorer.study.scenario.Matrix;

/** Reads what a case file holds beside the case: its scenarios and its sweep. */
final class BookReader {
  static final String SCENARIO = "scenario";
  static final String SCENARIOS = "scenarios";
  static final String BASELINE = "baseline";
  static final String SWEEP = "sweep";
  static final String CASE = "case";
  static final String CHANGES = "changes";
  private static final String MATRIX = "matrix";

  private BookReader() {}

  static CaseBook read(JsonNode root) throws CaseException {
    if (PglibReader.recognizes(root)) {
      return CaseBook.of(PglibReader.read(root, ""));
    }
    int format = CaseReader.format(root);
    Market market =
        CaseReader.read(
            root,
            List.of("$schema", "format", SCENARIO, SCENARIOS, MATRIX, BASELINE, SWEEP),
            format);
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
    if (root.hasNonNull(MATRIX)) {
      addMatrix(root.get(MATRIX), scenarios);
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
    if (node.has(CHANGES) && node.has(CASE)) {
      throw new CaseException(
          where + ": give either its \"changes\" or its whole \"case\", and not both");
    }
    FieldNames.requireKnown(node, where + ": ", List.of("name", CHANGES, CASE));
    checkKeys(node, where + ": ", "name", node.has(CASE) ? CASE : CHANGES);
    String name = text(node, "name", where + ", ");
    try {
      requireNew(name, earlier);
      return node.has(CHANGES)
          ? changed(name, ChangesJson.read(node.get(CHANGES)), earlier.get(0).market())
          : new Scenario(name, CaseReader.read(node.path(CASE), List.of(), format));
    } catch (CaseException e) {
      throw at(where + " (\"" + Words.shorten(name, 40) + "\")", e);
    }
  }

  private static void addMatrix(JsonNode node, List<Scenario> scenarios) throws CaseException {
    String where = MATRIX;
    try {
      Matrix matrix = ChangesJson.readMatrix(node);
      if (matrix.problem().isPresent()) {
        throw new CaseException(matrix.problem().get());
      }
      Market base = scenarios.get(0).market();
      for (Matrix.Cell cell : matrix.cells(base)) {
        where = MATRIX + " (\"" + Words.shorten(cell.name(), 60) + "\")";
        requireNew(cell.name(), scenarios);
        scenarios.add(changed(cell.name(), cell.changes(), base));
      }
    } catch (CaseException e) {
      throw at(where, e);
    }
  }

  private static Scenario changed(String name, Changes changes, Market base) throws CaseException {
    Changes.Applied applied = changes.applyTo(base);
    List<String> problems = applied.problems();
    if (!problems.isEmpty()) {
      throw new CaseException(
          String.join("\n", Words.firstFew(problems, CaseReader.MOST_PROBLEMS_SHOWN)));
    }
    return new Scenario(name, applied.market(), changes);
  }

  private static void requireNew(String name, List<Scenario> earlier) throws CaseException {
    if (earlier.stream().anyMatch(other -> other.name().equals(name))) {
      throw new CaseException("another scenario has this name");
    }
  }

  private static CaseException at(String where, CaseException cause) {
    return new CaseException(
        String.valueOf(cause.getMessage())
            .lines()
            .map(line -> where + ": " + line)
            .collect(joining("\n")));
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
    FieldNames.requireKnown(node, where, List.of(keys));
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
