package org.upliftexplorer.io.formats.matpower;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.formats.matpower.Statements.Statement;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Words;

/**
 * The values that a case file writes out. Nothing is run, so a statement that could change a value
 * which is read is refused.
 */
final class CaseScript {
  private static final Set<String> READ =
      Set.of("version", "baseMVA", "bus", "gen", "branch", "gencost", "dcline", "dclinecost");

  /** Fields that only give names, so that one which cannot be read is no reason to refuse. */
  private static final Set<String> LABELS = Set.of("bus_name", "gen_name", "gentype", "genfuel");

  /** A function of version 1 returns these, or with six results all of them. */
  private static final List<String> RESULTS =
      List.of("baseMVA", "bus", "gen", "branch", "areas", "gencost");

  private static final Set<String> BLOCKS = Set.of("if", "for", "parfor", "while", "switch", "try");
  private static final Set<String> HARMLESS =
      Set.of(
          "else",
          "elseif",
          "case",
          "otherwise",
          "catch",
          "break",
          "continue",
          "define_constants",
          "clc",
          "close",
          "format",
          "disp",
          "fprintf",
          "warning");
  private static final Pattern WORD = Pattern.compile("\\w*+");
  private static final Pattern HEADER =
      Pattern.compile("function\\b\\s*+\\[?+([\\w\\s,]{1,300}+)\\]?+\\s*+=");
  private static final Pattern TARGET = Pattern.compile("(?s)(\\w++)(?:\\.(\\w++))?+\\s*+(.*)");
  private static final Pattern COLUMNS =
      Pattern.compile("\\([^,()]*+,\\s*+\\[?+([\\w\\s,]{1,300}+)\\]?+\\s*+\\)");
  private static final Pattern RUNS_TEXT =
      Pattern.compile("\\b(eval|evalc|evalin|assignin)\\s*+\\(");
  private static final int MOST_STATEMENTS = 100_000;

  private final Map<String, List<Row>> values = new HashMap<>();
  private final Set<String> otherFields = new LinkedHashSet<>();
  private final List<String> skippedLines = new ArrayList<>();

  /** In version 1, the field for which each variable stands. */
  private final Map<String, String> variables = new HashMap<>();

  /** The variable that holds the case, which is blank in version 1. */
  private String struct;

  private int openBlocks;
  private boolean mayHaveReturned;

  /** The struct is the one that a file with no function line is taken to fill. */
  CaseScript(String text, String struct) throws CaseException {
    this.struct = struct;
    RESULTS.forEach(field -> variables.put(field, field));
    Statements statements = new Statements(text);
    Statement statement = statements.next();
    if (statement != null && firstWord(statement.text()).equals("function")) {
      readHeader(statement);
      statement = statements.next();
    }
    for (int count = 1; statement != null && read(statement); count++) {
      if (count > MOST_STATEMENTS) {
        throw statement.refusal(
            "is past the limit of " + Numbers.brief(MOST_STATEMENTS) + " statements");
      }
      statement = statements.next();
    }
  }

  /** A field's rows, or none if it is missing. */
  List<Row> rows(String field) {
    return values.getOrDefault(field, List.of());
  }

  /** The rows of a matrix, which must be equally long, as a lost value would shift the rest. */
  List<Row> matrix(String field) throws CaseException {
    List<Row> rows = rows(field);
    for (Row row : rows) {
      int width = rows.get(0).cells().size();
      if (row.cells().size() != width) {
        throw new CaseException(
            "%s: it has %s, but row 1 has %s"
                .formatted(row.where(), Words.count(row.cells().size(), "value"), width));
      }
    }
    return rows;
  }

  /** A text for each of some rows, or blanks if the field does not give one for each. */
  List<String> labels(String field, int count) {
    List<Row> rows = rows(field);
    List<String> labels =
        rows.size() == 1 && count > 1
            ? IntStream.range(0, rows.get(0).cells().size()).mapToObj(rows.get(0)::text).toList()
            : rows.stream().map(row -> row.text(0)).toList();
    if (labels.size() == count) {
      return labels.stream()
          .map(label -> Words.oneLine(label).strip().replaceAll(" +", " "))
          .toList();
    } else if (!labels.isEmpty()) {
      otherFields.add(field);
    }
    return Collections.nCopies(count, "");
  }

  /** What the file calls a field. */
  String nameOf(String field) {
    return struct.isEmpty() ? field : struct + "." + field;
  }

  boolean isVersionOne() {
    return struct.isEmpty() || rows("version").stream().anyMatch(row -> row.text(0).equals("1"));
  }

  /** The fields that were set and are not read. */
  Set<String> otherFields() {
    return otherFields;
  }

  /** The statements that change only columns which are not read. */
  List<String> skippedLines() {
    return skippedLines;
  }

  private void readHeader(Statement statement) throws CaseException {
    Matcher header = HEADER.matcher(statement.text());
    if (!header.lookingAt()) {
      throw statement.refusal("returns no case. A case starts like \"function mpc = case9\"");
    }
    List<String> results = words(header.group(1));
    struct = results.size() == 1 ? results.get(0) : "";
    variables.clear();
    for (int k = 0; k < Math.min(results.size(), RESULTS.size()); k++) {
      variables.put(results.get(k), results.get(k).equals("gencost") ? "gencost" : RESULTS.get(k));
    }
  }

  /** Takes in a statement, and says whether those after it could be reached. */
  private boolean read(Statement statement) throws CaseException {
    String text = statement.text();
    String word = firstWord(text);
    int equals = assignmentIn(text);
    if (RUNS_TEXT.matcher(text).find()) {
      throw notRun(statement);
    } else if (BLOCKS.contains(word) || HARMLESS.contains(word)) {
      openBlocks += BLOCKS.contains(word) ? 1 : 0;
      // A statement may follow a condition with no comma between them.
      if (equals >= 0 && words(text.substring(0, equals)).stream().anyMatch(this::holdsData)) {
        throw notRun(statement);
      }
    } else if (word.equals("function")) {
      return false;
    } else if (text.matches("end(if|for|while|switch|function)?")) {
      return openBlocks-- > 0;
    } else if (text.equals("return")) {
      mayHaveReturned = true;
      return openBlocks > 0;
    } else if (equals >= 0) {
      assign(statement, equals);
    } else if (!(word.equals("clear") && values.isEmpty()) && !holdsData(word)) {
      throw notRun(statement);
    }
    return true;
  }

  private void assign(Statement statement, int equals) throws CaseException {
    String left = statement.text().substring(0, equals).strip();
    String right = statement.text().substring(equals + 1).strip();
    Matcher target = TARGET.matcher(left);
    if (!target.matches()) {
      if (words(left).stream().anyMatch(this::holdsData)) {
        throw notRun(statement);
      }
      return;
    } else if (!holdsData(target.group(1))) {
      return;
    }
    String field = struct.isEmpty() ? variables.get(target.group(1)) : target.group(2);
    if (field == null) {
      if (!values.isEmpty() || !right.matches("struct(\\(\\))?|\\[\\]")) {
        throw notRun(statement);
      }
      return;
    }
    boolean isWhole = target.group(3).isEmpty() && openBlocks == 0 && !mayHaveReturned;
    Optional<List<Row>> rows =
        isWhole && (READ.contains(field) || LABELS.contains(field))
            ? Literal.read(left, statement, equals + 1)
            : Optional.empty();
    if (rows.isPresent()) {
      values.put(field, rows.get());
    } else if (!READ.contains(field)) {
      values.remove(field);
      if (!right.matches("\\[\\s*+\\]")) {
        otherFields.add(field);
      }
    } else if (isUnused(field, target.group(3)) && !right.matches("\\[\\s*+\\]|''|\"\"")) {
      skippedLines.add("line " + statement.line());
    } else {
      throw notRun(statement);
    }
  }

  private boolean holdsData(String variable) {
    return struct.isEmpty() ? variables.containsKey(variable) : variable.equals(struct);
  }

  private static boolean isUnused(String field, String subscripts) {
    Matcher columns = COLUMNS.matcher(subscripts);
    return columns.matches()
        && words(columns.group(1)).stream().allMatch(column -> Column.isUnused(field, column));
  }

  /** Where a statement's = is, or -1 if it assigns nothing. */
  private static int assignmentIn(String text) {
    int depth = 0;
    for (int at = 1; at < text.length(); at++) {
      depth += Statements.nesting(text.charAt(at - 1));
      if (depth == 0
          && text.charAt(at) == '='
          && "=<>~!".indexOf(text.charAt(at - 1)) < 0
          && !text.startsWith("==", at)) {
        return at;
      }
    }
    return -1;
  }

  private static String firstWord(String text) {
    Matcher word = WORD.matcher(text);
    return word.lookingAt() ? word.group() : "";
  }

  private static List<String> words(String text) {
    return WORD.matcher(text)
        .results()
        .map(word -> word.group())
        .filter(word -> !word.isEmpty())
        .toList();
  }

  private static CaseException notRun(Statement statement) {
    return statement.refusal(
        "could change the case's data, and a case is read but never run. In MATPOWER,"
            + " savecase('plain.m', loadcase('yours.m')) writes the numbers out in a file that opens");
  }
}
