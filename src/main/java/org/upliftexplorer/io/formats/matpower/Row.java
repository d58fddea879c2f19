package org.upliftexplorer.io.formats.matpower;

import java.util.List;
import java.util.regex.Pattern;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.market.validation.Checks;

/**
 * A row of a matrix as it is written. A cell need only be a number if it is read.
 *
 * @param matrix its name in the file, such as "mpc.bus"
 * @param number counted from 1
 */
record Row(String matrix, int number, int line, List<String> cells) {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?+(\\d++\\.?+\\d*+|\\.\\d++)([eEdD][-+]?+\\d++)?+");

  /** The number that a cell spells, which may be infinite, or else NaN. */
  static double parse(String cell) {
    if (NUMBER.matcher(cell).matches()) {
      return Double.parseDouble(cell.replace('d', 'e').replace('D', 'e')) + 0.0;
    }
    return switch (cell) {
      case "Inf", "inf", "+Inf", "+inf" -> Double.POSITIVE_INFINITY;
      case "-Inf", "-inf" -> Double.NEGATIVE_INFINITY;
      default -> Double.NaN;
    };
  }

  boolean has(Column column) {
    return column.place <= cells.size();
  }

  double get(Column column) throws CaseException {
    return get(column, 0);
  }

  /** A number some places to the right of a column. */
  double get(Column column, int further) throws CaseException {
    double value = any(column, further);
    if (Math.abs(value) > Checks.MAX_MAGNITUDE) {
      throw fault(
          column, further, "is too large: the limit is " + Numbers.brief(Checks.MAX_MAGNITUDE));
    }
    return value;
  }

  /** A limit, which is infinite if it is too large to matter. */
  double limit(Column column) throws CaseException {
    double value = any(column, 0);
    return Math.abs(value) >= Checks.MAX_MAGNITUDE ? value * Double.POSITIVE_INFINITY : value;
  }

  /** A cell without its quotes. */
  String text(int index) {
    String cell = cells.get(index);
    String quote = cell.substring(0, 1);
    return Statements.opensText(cell, 0) && cell.endsWith(quote)
        ? cell.substring(1, cell.length() - 1).replace(quote + quote, quote)
        : cell;
  }

  String where() {
    return "line " + line + ", " + matrix + " row " + number;
  }

  CaseException fault(Column column, String cause) {
    return fault(column, 0, cause);
  }

  CaseException fault(Column column, int further, String cause) {
    return new CaseException(
        "%s, column %s (%s): %s".formatted(where(), column.place + further, column.label(), cause));
  }

  private double any(Column column, int further) throws CaseException {
    if (column.place + further > cells.size()) {
      throw fault(
          column,
          further,
          "it is missing, as the row has only " + Words.count(cells.size(), "value"));
    }
    String cell = cells.get(column.place + further - 1);
    double value = parse(cell);
    if (Double.isNaN(value)) {
      throw fault(
          column,
          further,
          "must be a plain number, not \"" + Words.shorten(Words.oneLine(cell), 40) + "\"");
    }
    return value;
  }
}
