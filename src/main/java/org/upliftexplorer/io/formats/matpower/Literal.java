package org.upliftexplorer.io.formats.matpower;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Words;

/** Reads a value that is written out: a matrix in [ ], a cell array in { }, a number or a text. */
final class Literal {
  private static final int MOST_CELLS = 2_000_000;

  /** A cell that starts or ends so is part of a formula, which would shift the cells after it. */
  private static final String OPERATORS = "*/\\^:&|<>=";

  private final String name;
  private final String text;
  private final List<Row> rows = new ArrayList<>();
  private final List<String> cells = new ArrayList<>();
  private int line;
  private int rowLine;

  private Literal(String name, String text, int line) {
    this.name = name;
    this.text = text;
    this.line = line;
  }

  /** The rows of the value that starts at some place in a statement, unless it is worked out. */
  static Optional<List<Row>> read(String name, Statements.Statement statement, int from)
      throws CaseException {
    String text = statement.text();
    String value = text.substring(from).strip();
    if (value.isEmpty()) {
      return Optional.empty();
    } else if (value.charAt(0) == '[' || value.charAt(0) == '{') {
      return new Literal(name, text, statement.line()).matrix(text.length() - value.length() + 1);
    }
    boolean isPlain =
        Statements.opensText(value, 0)
            ? Statements.endOfText(value, 0) == value.length()
            : !Double.isNaN(Row.parse(value));
    return isPlain
        ? Optional.of(List.of(new Row(name, 1, statement.line(), List.of(value))))
        : Optional.empty();
  }

  private Optional<List<Row>> matrix(int start) throws CaseException {
    line += (int) text.chars().limit(start).filter(c -> c == Statements.CONTINUED).count();
    int count = 0;
    int at = start;
    while (at < text.length() && Statements.nesting(text.charAt(at)) >= 0) {
      char c = text.charAt(at);
      if (isSeparator(c)) {
        if (c == ';' || c == '\n') {
          endRow();
        }
        line += c == '\n' || c == Statements.CONTINUED ? 1 : 0;
        at++;
      } else if (++count > MOST_CELLS) {
        throw new CaseException(
            "line "
                + line
                + ": "
                + name
                + " may have at most "
                + Numbers.brief(MOST_CELLS)
                + " values");
      } else {
        int end = endOfCell(at);
        add(text.substring(at, end));
        at = end;
      }
    }
    endRow();
    return at == text.length() - 1 ? Optional.of(rows) : Optional.empty();
  }

  private int endOfCell(int start) {
    int at = start;
    int depth = 0;
    while (at < text.length()) {
      char c = text.charAt(at);
      if (depth == 0 && (isSeparator(c) || Statements.nesting(c) < 0)) {
        break;
      }
      depth += Statements.nesting(c);
      at =
          Statements.opensText(text, at)
              ? Math.max(at + 1, Statements.endOfText(text, at))
              : at + 1;
    }
    return at;
  }

  private void add(String cell) throws CaseException {
    if (OPERATORS.indexOf(cell.charAt(0)) >= 0
        || (OPERATORS + "+-").indexOf(cell.charAt(cell.length() - 1)) >= 0
        || (!Statements.opensText(cell, 0) && (cell.contains(":") || cell.contains("[")))) {
      throw new CaseException(
          "line %s, %s row %s: \"%s\" is part of a formula, and nothing in a case is worked out. Write the numbers themselves"
              .formatted(line, name, rows.size() + 1, Words.shorten(Words.oneLine(cell), 40)));
    }
    rowLine = cells.isEmpty() ? line : rowLine;
    cells.add(cell);
  }

  private void endRow() {
    if (!cells.isEmpty()) {
      rows.add(new Row(name, rows.size() + 1, rowLine, List.copyOf(cells)));
      cells.clear();
    }
  }

  private static boolean isSeparator(char c) {
    return c == ',' || c == ';' || Character.isWhitespace(c);
  }
}
