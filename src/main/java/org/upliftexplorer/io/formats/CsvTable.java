package org.upliftexplorer.io.formats;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.market.Words;

/** A CSV file that a program wrote: commas, decimal points, and headings in the first row. */
@API(status = API.Status.INTERNAL)
public final class CsvTable {
  private static final int MOST_ROWS = 1_000_000;

  private final String name;
  private final List<String> headings = new ArrayList<>();
  private final Map<String, Integer> exact = new HashMap<>();
  private final Map<String, Integer> anyCase = new HashMap<>();
  private final List<CsvRow> rows = new ArrayList<>();
  private long cells;
  private String repeated = "";

  private CsvTable(String name) {
    this.name = name;
  }

  /** Reads a table from its text, unless it has too many cells. */
  public static CsvTable parse(String name, String text, long mostCells) throws CaseException {
    CsvTable table = new CsvTable(name);
    try (CsvReader<CsvRecord> reader =
        CsvReader.builder().allowExtraFields(true).allowMissingFields(true).ofCsvRecord(text)) {
      for (CsvRecord record : reader) {
        table.cells += record.getFieldCount();
        if (table.cells > mostCells || table.rows.size() >= MOST_ROWS) {
          throw table.error("the system's files have more rows or cells than can be read");
        }
        table.add(record.getFields(), record.getStartingLineNumber());
      }
    } catch (IOException | CsvParseException | IllegalArgumentException e) {
      throw table.error("this is not a table: a quote is out of place, or a row is far too long");
    }
    return table;
  }

  private void add(List<String> fields, long line) throws CaseException {
    if (fields.stream().allMatch(String::isBlank)) {
      return;
    } else if (headings.isEmpty()) {
      head(fields);
      return;
    }
    CsvRow row = new CsvRow(this, line, fields);
    if (fields.size() < headings.size() - blankHeadingsAtEnd()
        || !fields.stream().skip(headings.size()).allMatch(String::isBlank)) {
      throw row.error(
          "it has %s, but there are %s"
              .formatted(
                  Words.count(fields.size(), "cell"), Words.count(headings.size(), "heading")));
    }
    rows.add(row);
  }

  private int blankHeadingsAtEnd() {
    int count = 0;
    while (headings.get(headings.size() - 1 - count).isEmpty()) {
      count++;
    }
    return count;
  }

  private void head(List<String> fields) throws CaseException {
    if (fields.size() == 1 && fields.get(0).chars().anyMatch(c -> c == ';' || c == '\t')) {
      throw error("its cells must be separated by commas, and its numbers have decimal points");
    }
    for (String field : fields) {
      String heading = field.strip();
      if (!heading.isEmpty() && exact.put(heading, headings.size()) != null) {
        repeated = heading;
      }
      anyCase.putIfAbsent(heading.toLowerCase(Locale.ROOT), headings.size());
      headings.add(heading);
    }
  }

  /** The file's name. */
  public String name() {
    return name;
  }

  public List<String> headings() {
    return Collections.unmodifiableList(headings);
  }

  /** The rows under the headings, without the blank ones. */
  public List<CsvRow> rows() {
    return Collections.unmodifiableList(rows);
  }

  /** The place of a column, whatever its letter case, or -1. */
  public int column(String heading) {
    Integer place = exact.get(heading);
    return place != null ? place : anyCase.getOrDefault(heading.toLowerCase(Locale.ROOT), -1);
  }

  public boolean has(String heading) {
    return column(heading) >= 0;
  }

  /** The first of a column's spellings that the table has, or else the first of them. */
  public String spelling(String... headings) {
    return Stream.of(headings).filter(this::has).findFirst().orElse(headings[0]);
  }

  /** The rows by the names in a column, which must all differ. */
  public Map<String, CsvRow> byName(String heading) throws CaseException {
    return rows.isEmpty() ? Map.of() : byName(required(heading));
  }

  public Map<String, CsvRow> byName(int column) throws CaseException {
    Map<String, CsvRow> named = new LinkedHashMap<>();
    for (CsvRow row : rows) {
      String key = row.name(column);
      CsvRow first = named.putIfAbsent(key, row);
      if (first != null) {
        throw row.error(column, CsvRow.quote(key) + " is already in row " + first.line());
      }
    }
    return named;
  }

  /** The place of a column that must be there. */
  public int required(String heading) throws CaseException {
    if (!has(heading)) {
      throw error("the column " + CsvRow.quote(heading) + " is missing");
    }
    return column(heading);
  }

  public CaseException error(String cause) {
    return new CaseException(name + ": " + cause);
  }

  /** The table, unless two of its columns have one heading. */
  CsvTable withDistinctHeadings() throws CaseException {
    if (!repeated.isEmpty()) {
      throw error("two columns are headed " + CsvRow.quote(repeated));
    }
    return this;
  }

  long cells() {
    return cells;
  }
}
