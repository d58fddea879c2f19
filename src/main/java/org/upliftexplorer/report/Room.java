package org.upliftexplorer.report;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Words;

/**
 * How much the short report may list. Every list and every text of a user's is cut by it, so the
 * report's length does not grow with the case.
 *
 * @param rows how many rows a table lists before it sums the rest
 */
record Room(int rows) {
  static final Room MOST = new Room(12);
  static final List<Room> FROM_MOST_TO_LEAST =
      List.of(MOST, new Room(8), new Room(5), new Room(3), new Room(1));

  private static final int LETTERS_PER_ROW = 50;
  private static final int LONGEST_NAME = 32;
  private static final int MOST_COLUMNS = 8;
  private static final int FEWEST_EXCERPT_ROWS = 18;

  /** Whether there is room for the second chart or table on a subject. */
  boolean isAmple() {
    return rows >= 8;
  }

  String text(String text) {
    return Words.shorten(text, LETTERS_PER_ROW * (rows + 1));
  }

  /** A table's first rows, with their names cut and their numbers written for readers. */
  Report.Excerpt firstRows(
      Table table, BiFunction<Table.Column, Double, String> number, String note) {
    int all = table.rows().size();
    List<List<Object>> shown =
        table.rows().stream()
            .limit(2L * rows)
            .map(
                row ->
                    IntStream.range(0, row.size())
                        .<Object>mapToObj(
                            c ->
                                row.get(c) instanceof Double value
                                    ? number.apply(table.columns().get(c), value)
                                    : name(row.get(c).toString()))
                        .toList())
            .toList();
    return new Report.Excerpt(
        new Table(table.title(), table.columns(), shown),
        ((shown.size() == all
                    ? ""
                    : "This lists the first %d of %s rows. "
                        .formatted(shown.size(), Numbers.brief(all)))
                + note)
            .strip());
  }

  /**
   * A table of rules, whole if there is room. Otherwise it has fewer rows, and only the columns
   * that fit across a page.
   */
  Report.Excerpt excerpt(Table table, String note) {
    int width = isAmple() ? table.columns().size() : Math.min(MOST_COLUMNS, table.columns().size());
    Table narrower =
        new Table(
            table.title(),
            table.columns().subList(0, width),
            table.rows().stream().map(row -> row.subList(0, width)).toList());
    return new Room(Math.max(FEWEST_EXCERPT_ROWS / 2, 2 * rows))
        .firstRows(
            narrower,
            Table.Column::format,
            (width < table.columns().size() ? "The workbook has the other columns. " : "") + note);
  }

  static String name(String name) {
    return Words.shorten(name, LONGEST_NAME);
  }
}
