package org.upliftexplorer.io.tables.layout;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.tables.grid.Cell;
import org.upliftexplorer.io.tables.grid.Grid;
import org.upliftexplorer.io.tables.grid.Row;
import org.upliftexplorer.io.tables.mapping.Mapping;
import org.upliftexplorer.io.tables.mapping.Meaning;
import org.upliftexplorer.io.tables.mapping.Question.Option;
import org.upliftexplorer.io.tables.mapping.Remarks;
import org.upliftexplorer.io.tables.mapping.Role;
import org.upliftexplorer.io.tables.mapping.TableKind;
import org.upliftexplorer.io.tables.time.Stamp;

/** Turns a block of rows into columns, whichever way it lies. */
final class TableMaker {
  private static final String ACROSS = ":across";

  private final Remarks remarks;
  private final Map<String, Integer> keyUses = new HashMap<>();

  TableMaker(Remarks remarks) {
    this.remarks = remarks;
  }

  Table make(Block block, boolean alone) throws CaseException {
    Grid.checkSize((long) block.width() * block.rows().size() / 2);
    String key = keyOf(block);
    Optional<String> answer = remarks.answer(key);
    Shape shape =
        answer.isPresent()
            ? parse(key, answer.get())
            : block.shape().orElse(new Shape(TableKind.IGNORED, false));
    Cell corner = block.heading().isBlank() ? block.rows().get(0).first() : block.heading().first();
    if (shape.kind() == TableKind.IGNORED) {
      String which = corner.where() + ": the table that starts with " + corner.quoted();
      if (answer.isPresent()) {
        remarks.note(which + " is left out, as chosen.");
      } else {
        remarks.ask(
            which
                + (block.heading().isBlank()
                    ? " has no headings."
                    : " has headings that are not known.")
                + " What does it hold?",
            Stream.of(
                    TableKind.SERIES,
                    TableKind.GENERATORS,
                    TableKind.BUYERS,
                    TableKind.FUELS,
                    TableKind.LINES,
                    TableKind.STORAGE,
                    TableKind.RESERVES,
                    TableKind.IGNORED)
                .map(
                    kind ->
                        new Option(
                            kind == TableKind.IGNORED ? "Leave it out" : kind.label(),
                            Mapping.NONE.with(key, kind.id())))
                .toList());
      }
    }
    List<Row> lines = new ArrayList<>(List.of(block.heading()));
    lines.addAll(block.rows());
    if (shape.across()) {
      lines = turned(lines, block.width());
    } else if (shape.kind() == TableKind.SERIES
        && DayRows.recognizes(block.heading(), block.rows())) {
      lines = DayRows.unroll(block.heading(), block.rows(), remarks);
    }
    String title = (block.title() + " " + (alone ? block.sheet().title() : "")).strip();
    boolean ofStores =
        answer.isEmpty()
            && shape.kind() == TableKind.GENERATORS
            && FurtherKinds.holdsOnlyStores(
                lines.get(0), lines.subList(1, lines.size()), title, remarks);
    return new Table(
        key,
        ofStores ? TableKind.STORAGE : shape.kind(),
        shape.across(),
        block.sheet(),
        title,
        columns(shape, lines));
  }

  private String keyOf(Block block) {
    String start =
        Mapping.slug(
            block.heading().filled().stream().limit(3).map(Cell::text).collect(joining(" ")));
    String key = Mapping.TABLE + (start.isEmpty() ? "without_headings" : start);
    int use = keyUses.merge(key, 1, Integer::sum);
    return use == 1 ? key : key + "." + use;
  }

  private static Shape parse(String key, String answer) throws CaseException {
    try {
      return new Shape(
          Meaning.find(List.of(TableKind.values()), answer.replace(ACROSS, ""), "kind of table"),
          answer.endsWith(ACROSS));
    } catch (CaseException e) {
      throw new CaseException("the choice for " + key + ": " + e.getMessage());
    }
  }

  /** Columns as rows. Each cell keeps its place in the file. */
  private static List<Row> turned(List<Row> lines, int width) {
    List<Row> turned =
        IntStream.range(0, width)
            .mapToObj(
                column ->
                    new Row(
                        lines.get(0).sheet(),
                        column,
                        lines.stream().map(line -> line.at(column)).toList()))
            .filter(line -> !line.isBlank())
            .collect(toCollection(ArrayList::new));
    if (turned.size() > 2 && TableFinder.isUnits(turned.get(1))) {
      Row units = turned.remove(1);
      List<Cell> heads = turned.get(0).cells();
      turned.set(
          0,
          new Row(
              units.sheet(),
              0,
              IntStream.range(0, heads.size())
                  .mapToObj(k -> TableFinder.withUnit(heads.get(k), units.at(k)))
                  .toList()));
    }
    return turned;
  }

  private List<Column> columns(Shape shape, List<Row> lines) {
    Row heading = lines.get(0);
    List<Row> rows = new ArrayList<>();
    Map<Meaning, Row> attributes = new HashMap<>();
    boolean series = shape.kind() == TableKind.SERIES;
    for (Row row : lines.subList(1, lines.size())) {
      Cell label = row.first();
      boolean worded =
          Character.isLetter(label.text().codePointAt(0)) && !Stamp.isLabel(label.text());
      Optional<Meaning> attribute = series && worded ? attribute(label) : Optional.empty();
      if (attribute.isPresent() && isTimeColumn(heading, row, shape)) {
        attributes.put(attribute.get(), row);
      } else if (worded
          && shape.kind() != TableKind.SETTINGS
          && isSummary(label, series, series && isTimeColumn(heading, row, shape))) {
        remarks.note(
            label.where() + ": " + label.quoted() + " sums up the others, and is left out.");
      } else if (series && shape.across() && worded && !row.hasNumber()) {
        remarks.note(
            label.where() + ": " + label.quoted() + " holds descriptions, and is left out.");
      } else {
        rows.add(row);
      }
    }
    int named =
        IntStream.range(0, heading.cells().size())
                .filter(k -> !heading.at(k).isBlank())
                .max()
                .orElse(Integer.MAX_VALUE - 1)
            + 1;
    List<Column> columns = new ArrayList<>();
    int width = lines.stream().mapToInt(line -> line.cells().size()).max().orElse(0);
    for (int k = 0; k < width; k++) {
      int index = k;
      Column column = new Column(heading.at(k), Row.column(rows, k));
      Optional<Cell> filled = column.cells().stream().filter(cell -> !cell.isBlank()).findFirst();
      attributes.forEach((role, row) -> column.attributes().put(role, row.at(index)));
      if (k >= named
          && filled.filter(Cell::isNumber).isPresent()
          && !shape.across()
          && shape.kind() != TableKind.IGNORED) {
        remarks.problem(
            filled.get(),
            filled.get().quoted() + " has no heading above it. Is a number split at its comma?");
      } else if (filled.isPresent() || !column.head().isBlank()) {
        columns.add(column);
      }
    }
    return columns;
  }

  private static Optional<Meaning> attribute(Cell label) {
    return Vocabulary.match(TableKind.BUYERS, Heading.of(label.text()))
        .filter(
            match ->
                match.unitFits()
                    && List.of(Role.BID, Role.ELASTICITY, Role.BUS).contains(match.role()))
        .map(
            match ->
                Meaning.of(
                    match.role(),
                    match.role().unitSpelt(match.unit()).orElse(match.role().units().get(0))));
  }

  /** Whether a row's first text stands where the periods do, and not in a column of names. */
  private static boolean isTimeColumn(Row heading, Row row, Shape shape) {
    return shape.across()
        || Vocabulary.role(TableKind.SERIES, heading.at(row.first().column()).text()).isPresent();
  }

  private static boolean isSummary(Cell label, boolean series, boolean amongPeriods) {
    Heading heading = Heading.of(label.text());
    return (heading.isTotal() && !series)
        || (amongPeriods
            && heading
                .flat()
                .matches("(grand)?total.*|sum|average|avg|mean|max(imum)?|min(imum)?|peak"));
  }
}
