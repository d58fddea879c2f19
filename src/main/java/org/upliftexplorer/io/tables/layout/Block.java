package org.upliftexplorer.io.tables.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.upliftexplorer.io.tables.grid.Cell;
import org.upliftexplorer.io.tables.grid.Row;
import org.upliftexplorer.io.tables.grid.Sheet;

/**
 * A row of headings and the rows below it, as they stand in the file.
 *
 * @param shape nothing if the headings are not known
 * @param heading blank if the rows have none
 */
record Block(Sheet sheet, String title, Optional<Shape> shape, Row heading, List<Row> rows) {
  /** One more than the last column that has a cell. */
  int width() {
    return Stream.concat(Stream.of(heading), rows.stream())
        .mapToInt(row -> row.cells().size())
        .max()
        .orElse(0);
  }

  /** Itself, or the tables that stand side by side in it with blank columns between them. */
  List<Block> sideBySide() {
    List<Cell> filled = heading.filled();
    List<Integer> edges = new ArrayList<>(List.of(0));
    for (int k = 1; k < filled.size() && edges.size() < 10; k++) {
      int gap = filled.get(k - 1).column() + 1;
      if (gap < filled.get(k).column() && rows.stream().allMatch(row -> row.at(gap).isBlank())) {
        edges.add(gap);
      }
    }
    if (edges.size() == 1) {
      return List.of(this);
    }
    edges.add(width());
    List<Block> parts =
        IntStream.range(1, edges.size())
            .mapToObj(k -> part(edges.get(k - 1), edges.get(k)))
            .toList();
    return parts.stream().allMatch(part -> part.shape.isPresent())
            && parts.stream().map(Block::shape).distinct().count() > 1
        ? parts
        : List.of(this);
  }

  private Block part(int from, int to) {
    List<Row> cut =
        rows.stream().map(row -> only(row, from, to)).filter(row -> !row.isBlank()).toList();
    Row head = only(heading, from, to);
    return new Block(
        sheet,
        title,
        Shape.of(
            head,
            cut.subList(0, Math.min(cut.size(), TableFinder.LOOK_AHEAD)),
            sheet.title(),
            title,
            true),
        head,
        cut);
  }

  private static Row only(Row row, int from, int to) {
    return row.map(cell -> cell.column() >= from && cell.column() < to ? cell : cell.withText(""));
  }
}
