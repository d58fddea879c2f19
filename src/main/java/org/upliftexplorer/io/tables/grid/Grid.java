package org.upliftexplorer.io.tables.grid;

import java.util.List;
import java.util.stream.IntStream;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.market.Numbers;

/**
 * The cells of all the files that are read together, not yet understood.
 *
 * @param notes what the user should know of how they were read
 * @param hasLegacyText whether some text was not Unicode
 */
public record Grid(List<Sheet> sheets, List<String> notes, boolean hasLegacyText) {
  private static final int MOST_CELLS = 12_000_000;

  /** Cells from the clipboard. */
  public static Grid of(List<List<String>> cells) {
    List<Row> rows =
        IntStream.range(0, cells.size())
            .mapToObj(row -> Row.of("", row, cells.get(row)))
            .filter(row -> !row.isBlank())
            .toList();
    return new Grid(List.of(new Sheet("", "", rows, false)), List.of(), false);
  }

  static Grid join(List<Grid> parts) {
    return new Grid(
        parts.stream().flatMap(part -> part.sheets.stream()).toList(),
        parts.stream().flatMap(part -> part.notes.stream()).distinct().toList(),
        parts.stream().anyMatch(Grid::hasLegacyText));
  }

  long cellCount() {
    return sheets.stream()
        .flatMap(sheet -> sheet.rows().stream())
        .mapToLong(row -> row.cells().size())
        .sum();
  }

  public static boolean isTooLarge(long cells) {
    return cells > MOST_CELLS;
  }

  public static void checkSize(long cells) throws CaseException {
    if (isTooLarge(cells)) {
      throw new CaseException(
          "the tables have more than "
              + Numbers.brief(MOST_CELLS)
              + " cells, the limit for a case");
    }
  }
}
