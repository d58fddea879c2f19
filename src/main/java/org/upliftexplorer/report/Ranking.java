package org.upliftexplorer.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.upliftexplorer.charts.Precision;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.report.Table.Column;
import org.upliftexplorer.tolerance.Money;

/** Builds a table of the largest few of many, with a row that sums the others, and a total. */
final class Ranking {
  static final String ROUNDED =
      "Each figure is rounded by itself, so the parts do not add up exactly.";

  private final String noun;
  private final List<String> names;
  private final Precision precision;
  private final List<Figures> columns = new ArrayList<>();

  private record Figures(Column column, IntToDoubleFunction value, DoubleFunction<String> text) {}

  /** Each name has a row, and a column gives its values by the index of the name. */
  Ranking(String noun, List<String> names, Precision precision) {
    this.noun = noun;
    this.names = names;
    this.precision = precision;
  }

  Ranking money(String label, String currency, IntToDoubleFunction value) {
    columns.add(new Figures(Column.money(label, currency), value, precision::cell));
    return this;
  }

  Ranking energy(String label, IntToDoubleFunction value) {
    columns.add(new Figures(Column.quantity(label, "MWh"), value, Precision::quantity));
    return this;
  }

  /** Ranks by each row's largest figure. A row of zeros is never listed. */
  Report.Excerpt byLargestFigure(String title, Room room, String note) {
    return by(
        k ->
            columns.stream()
                .mapToDouble(each -> Math.abs(each.value().applyAsDouble(k)))
                .max()
                .orElse(0),
        title,
        room,
        note);
  }

  Report.Excerpt by(IntToDoubleFunction size, String title, Room room, String note) {
    double[] sizes = IntStream.range(0, names.size()).mapToDouble(size).toArray();
    List<Integer> order =
        IntStream.range(0, names.size())
            .boxed()
            .sorted(Comparator.comparingDouble(k -> -sizes[k]))
            .toList();
    int listed =
        order.size() <= room.rows() + 1
            ? order.size()
            : (int) order.stream().limit(room.rows()).filter(k -> sizes[k] > 0).count();
    List<List<Object>> rows = new ArrayList<>();
    order.subList(0, listed).forEach(k -> rows.add(row(Room.name(names.get(k)), List.of(k))));
    String shortened = "";
    if (listed < order.size()) {
      String others = Numbers.brief(order.size() - listed);
      rows.add(
          row((listed == 0 ? "All " : "The other ") + others, order.subList(listed, order.size())));
      shortened =
          "This lists the largest %d of %s, and sums the others. "
              .formatted(listed, Numbers.brief(order.size()));
    }
    boolean addsUp = true;
    if (rows.size() > 1) {
      List<Object> total = row(Table.TOTAL, order);
      addsUp =
          IntStream.rangeClosed(1, columns.size())
              .allMatch(c -> addsUp(rows.stream().map(row -> row.get(c)).toList(), total.get(c)));
      rows.add(total);
    }
    List<Column> headings = new ArrayList<>(List.of(Column.text(noun)));
    columns.forEach(each -> headings.add(each.column()));
    return new Report.Excerpt(
        new Table(title, headings, rows),
        ((listed == 0 ? "" : shortened) + note + " " + (addsUp ? "" : ROUNDED)).strip());
  }

  /** Whether figures, as they are written, add up to a total as it is written. */
  static boolean addsUp(List<Object> parts, Object total) {
    return Math.abs(parts.stream().mapToDouble(Ranking::read).sum() - read(total))
        < Money.SHOWN_SUM;
  }

  private static double read(Object cell) {
    String text = cell.toString();
    return text.contains("<") ? 0 : Double.parseDouble(text.replace(",", ""));
  }

  private List<Object> row(String name, List<Integer> members) {
    List<Object> row = new ArrayList<>(List.of(name));
    for (Figures each : columns) {
      row.add(each.text().apply(members.stream().mapToDouble(each.value()::applyAsDouble).sum()));
    }
    return row;
  }
}
