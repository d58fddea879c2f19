package org.upliftexplorer.io.tables.columns;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.io.NumberStyle;
import org.upliftexplorer.io.tables.grid.Cell;
import org.upliftexplorer.io.tables.layout.Column;
import org.upliftexplorer.io.tables.layout.Table;
import org.upliftexplorer.io.tables.mapping.Mapping;
import org.upliftexplorer.io.tables.mapping.Question.Option;
import org.upliftexplorer.io.tables.mapping.Remarks;
import org.upliftexplorer.io.tables.mapping.Role;
import org.upliftexplorer.io.tables.mapping.TableKind;
import org.upliftexplorer.io.tables.mapping.Topic;
import org.upliftexplorer.market.Numbers;

/** Decides for each sheet whether decimals take a point or a comma. */
public final class NumberStyles {
  private static final int MOST_LOOKED_AT_IN_A_COLUMN = 400;
  private static final int ENOUGH = 50;

  private final List<Table> unsure;

  private NumberStyles(List<Table> unsure) {
    this.unsure = unsure;
  }

  /**
   * A sheet's own numbers tell, or else its separator, the other sheets' numbers, or the user.
   *
   * @param usual the style to take if none of those tells, which a paste has
   */
  public static NumberStyles settle(
      List<Table> tables, boolean exported, @Nullable NumberStyle usual, Remarks remarks) {
    Map<String, Long> votes = new HashMap<>();
    for (Table table : tables) {
      for (Column column : table.columns()) {
        long before = votes.getOrDefault(table.sheet().name(), 0L);
        boolean known = Math.abs(before) >= ENOUGH || (exported && table.sheet().commaSeparated());
        votes.put(
            table.sheet().name(), before + (known || isOfWords(table, column) ? 0 : votes(column)));
      }
    }
    Optional<NumberStyle> chosen =
        remarks
            .answer(Topic.DECIMAL_MARK)
            .map(mark -> mark.equals("comma") ? NumberStyle.COMMA : NumberStyle.POINT);
    Optional<NumberStyle> elsewhere =
        byVotes(votes.values().stream().mapToLong(Long::signum).sum())
            .filter(
                any ->
                    votes.values().stream()
                            .filter(vote -> vote != 0)
                            .map(Long::signum)
                            .distinct()
                            .count()
                        == 1);
    return new NumberStyles(
        tables.stream()
            .filter(
                table -> {
                  Optional<NumberStyle> style =
                      byVotes(votes.getOrDefault(table.sheet().name(), 0L))
                          .or(
                              () ->
                                  Optional.of(NumberStyle.POINT)
                                      .filter(any -> table.sheet().commaSeparated()))
                          .or(() -> chosen)
                          .or(() -> elsewhere)
                          .or(() -> Optional.ofNullable(usual));
                  table
                      .columns()
                      .forEach(column -> column.setStyle(style.orElse(NumberStyle.POINT)));
                  return style.isEmpty();
                })
            .toList());
  }

  /** Asks, if nothing told and a number that is used reads differently in the two styles. */
  public void askIfItMatters(Remarks remarks) {
    unsure.stream()
        .flatMap(table -> table.columns().stream().filter(column -> matters(table, column)))
        .filter(Column::hasMarkedText)
        .flatMap(NumberStyles::parts)
        .filter(
            cell -> Math.abs(cell.number(NumberStyle.POINT) - cell.number(NumberStyle.COMMA)) > 0)
        .findFirst()
        .ifPresent(
            cell -> {
              String point = Numbers.exact(cell.number(NumberStyle.POINT));
              String comma = Numbers.exact(cell.number(NumberStyle.COMMA));
              remarks.ask(
                  "%s: %s could be %s or %s.".formatted(cell.where(), cell.quoted(), point, comma),
                  List.of(
                      new Option("It is " + point, Mapping.of(Topic.DECIMAL_MARK, "point")),
                      new Option("It is " + comma, Mapping.of(Topic.DECIMAL_MARK, "comma"))));
            });
  }

  private static boolean matters(Table table, Column column) {
    return table.kind() == TableKind.SETTINGS
        || !(column.role().isTime()
            || List.of(
                    Role.IGNORE,
                    Role.NAME,
                    Role.ID,
                    Role.BUS,
                    Role.TECHNOLOGY,
                    Role.BUSES,
                    Role.UNITS,
                    Role.LINE_LOST)
                .contains(column.role()));
  }

  private static boolean isOfWords(Table table, Column column) {
    return table.kind() == TableKind.IGNORED
        || column.heading().flat().matches(".*name|id|date|notes?|technology|buses|linelost");
  }

  /** How many more of its numbers can only have a point than can only have a comma. */
  private static long votes(Column column) {
    return (column.hasMarkedText() ? parts(column) : Stream.<Cell>empty())
        .limit(MOST_LOOKED_AT_IN_A_COLUMN)
        .mapToLong(
            cell ->
                (Double.isNaN(cell.number(NumberStyle.COMMA)) ? 1 : 0)
                    - (Double.isNaN(cell.number(NumberStyle.POINT)) ? 1 : 0))
        .sum();
  }

  /** The texts in it that could be numbers with a mark, those in lists and before units too. */
  private static Stream<Cell> parts(Column column) {
    return column.cells().stream()
        .filter(cell -> !cell.exact() && (cell.text().contains(".") || cell.text().contains(",")))
        .flatMap(
            cell ->
                Stream.of(cell.text().split("[;@]", -1))
                    .map(
                        part ->
                            cell.withText(part.replaceFirst("(?<=\\d)[\\p{L}%/ ]+$", "").strip())));
  }

  private static Optional<NumberStyle> byVotes(long votes) {
    return votes == 0
        ? Optional.empty()
        : Optional.of(votes > 0 ? NumberStyle.POINT : NumberStyle.COMMA);
  }
}
