package org.upliftexplorer.io.formats;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.market.validation.Checks;

/** A row of a {@link CsvTable}. Its errors name the file, the row and the column. */
@API(status = API.Status.INTERNAL)
public final class CsvRow {
  private static final Set<String> BLANKS = Set.of("", "NA", "N/A", "NaN", "nan", "None", "<NA>");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
  private static final Pattern INFINITY = Pattern.compile("(?i)[-+]?inf(inity)?");

  private final CsvTable table;
  private final long line;

  // The cells are kept end to end, as a string for each would take several times the memory.
  private final String cells;
  private final int[] ends;

  CsvRow(CsvTable table, long line, List<String> fields) {
    this.table = table;
    this.line = line;
    StringBuilder joined = new StringBuilder();
    ends = new int[fields.size()];
    for (int c = 0; c < ends.length; c++) {
      ends[c] = joined.append(fields.get(c).strip()).length();
    }
    cells = joined.toString();
  }

  /** A user's text as a message shows it. */
  public static String quote(String text) {
    return "\"" + Words.shorten(Words.oneLine(text), 60) + "\"";
  }

  public CsvTable table() {
    return table;
  }

  long line() {
    return line;
  }

  /** A cell's text, which is empty if there is no such column. */
  public String text(int column) {
    return column < 0 || column >= ends.length
        ? ""
        : cells.substring(column == 0 ? 0 : ends[column - 1], ends[column]);
  }

  public String text(String heading) {
    return text(table.column(heading));
  }

  /** Whether a cell is empty, or says that it has no value. */
  public boolean isBlank(String heading) {
    return BLANKS.contains(text(heading));
  }

  /** A cell that names something. */
  public String name(int column) throws CaseException {
    String name = text(column);
    if (name.isEmpty() || !Words.oneLine(name).equals(name)) {
      throw error(column, "a name on one line is needed");
    }
    return name;
  }

  /** A cell that names a row of another file. A spreadsheet may have turned 101 into 101.0. */
  public String reference(String heading, Set<String> names, String file) throws CaseException {
    String name = name(table.required(heading));
    String found = names.contains(name) ? name : name.replaceFirst("\\.0$", "");
    if (!names.contains(found)) {
      throw error(heading, quote(name) + " is not in " + file);
    }
    return found;
  }

  /** A number that may be infinite, or the default if the cell is blank. */
  public double bound(int column, double otherwise) throws CaseException {
    String text = text(column);
    if (BLANKS.contains(text)) {
      return otherwise;
    } else if (NUMBER.matcher(text).matches()) {
      return Double.parseDouble(text);
    } else if (INFINITY.matcher(text).matches()) {
      return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    throw error(column, "must be a number, not " + quote(text));
  }

  /** A number that must be there. */
  public double number(int column) throws CaseException {
    double value = bound(column, Double.NaN);
    if (Double.isNaN(value)) {
      throw error(column, "a number is needed");
    } else if (Math.abs(value) > Checks.MAX_MAGNITUDE) {
      throw error(column, "is too large: the limit is " + Numbers.brief(Checks.MAX_MAGNITUDE));
    }
    return value;
  }

  public double number(String heading) throws CaseException {
    return number(table.required(heading));
  }

  public double number(String heading, double otherwise) throws CaseException {
    return isBlank(heading) ? otherwise : number(heading);
  }

  /** A number that is not negative. */
  public double amount(String heading) throws CaseException {
    double value = number(heading);
    if (value < 0) {
      throw error(heading, "cannot be negative, but is " + text(heading));
    }
    return value;
  }

  public double amount(String heading, double otherwise) throws CaseException {
    return isBlank(heading) ? otherwise : amount(heading);
  }

  /** The start of a message about this row. */
  public String place() {
    return table.name() + ", row " + line;
  }

  public CaseException error(String cause) {
    return new CaseException(place() + ": " + cause);
  }

  public CaseException error(String heading, String cause) {
    return new CaseException(place() + ", column " + quote(heading) + ": " + cause);
  }

  public CaseException error(int column, String cause) {
    String heading = column < table.headings().size() ? table.headings().get(column) : "";
    return heading.isEmpty()
        ? new CaseException(place() + ", column " + (column + 1) + ": " + cause)
        : error(heading, cause);
  }
}
