package org.upliftexplorer.io.tables.assembly;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.io.tables.grid.Cell;
import org.upliftexplorer.market.Coordinates;
import org.upliftexplorer.market.Field;
import org.upliftexplorer.market.InputValues;
import org.upliftexplorer.market.Inputs;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Place;
import org.upliftexplorer.market.Section;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.Step;
import org.upliftexplorer.market.Words;

/** The inputs that the tables give, each with its cell. An open case may supply the rest. */
public final class CaseInputs implements Inputs {
  private static final int MOST_PROBLEMS = 25;

  /** A value as {@link InputValues#get} gives them, or null for a blank. */
  private record Entry(@Nullable Object value, IntFunction<Cell> cell) {}

  private final @Nullable Market open;
  private final Set<Section> kept = new HashSet<>();
  private final Map<Section, List<Cell>> rows = new EnumMap<>(Section.class);
  private final Map<Place, Entry> entries = new LinkedHashMap<>();
  private final Map<Place, Cell> unreadable = new HashMap<>();
  private final Set<Place> invented = new HashSet<>();
  private final Set<Place> rejected = new HashSet<>();
  private final Set<Field> withoutColumn = new HashSet<>();
  private final List<String> problems = new ArrayList<>();

  CaseInputs(@Nullable Market open) {
    this.open = open;
  }

  /** Takes a section's rows from the open case. Any that are added come after them. */
  void keep(Section section) {
    kept.add(section);
  }

  /** How many of a section's first rows are the open case's. */
  public int keptRows(Section section) {
    return open != null && kept.contains(section) ? InputValues.rowCount(open, section) : 0;
  }

  /** Whether the tables have none of their own for a section, and at most add to it. */
  public boolean isKept(Section section) {
    return kept.contains(section);
  }

  /** Adds a row, and gives its index. */
  int addRow(Section table, String name, Cell cell) {
    rows.computeIfAbsent(table, section -> new ArrayList<>()).add(cell);
    int row = rowCount(table) - 1;
    put(Place.of(Field.nameIn(table), row), name, cell);
    return row;
  }

  /** Gives an added bus the coordinates that the open case has for the name in its cell. */
  void keepCoordinates(int row, Cell bus) {
    Coordinates at = open == null ? null : open.network().coordinates().get(bus.text());
    if (at != null) {
      put(Place.of(Field.BUS_X, row), at.x(), bus);
      put(Place.of(Field.BUS_Y, row), at.y(), bus);
    }
  }

  /** Marks a row's name as made up, so that a paste leaves the name that is there. */
  void markInvented(Section table, int row) {
    invented.add(Place.of(Field.nameIn(table), row));
  }

  public boolean isInvented(Place place) {
    return invented.contains(place);
  }

  /** A number is one for all periods, if the field is a series. */
  void put(Place place, @Nullable Object value, Cell cell) {
    boolean constant = value instanceof Double && place.field().kind() == Field.Kind.SERIES;
    entries.put(
        place,
        new Entry(
            constant && value != null ? Series.constant((Double) value) : value, period -> cell));
  }

  void putSeries(Place place, Series series, IntFunction<Cell> cellAt) {
    entries.put(place, new Entry(series, cellAt));
  }

  /** The cell that gives an input in a period, unless it is the open case's. */
  Optional<Cell> cell(Place place, int period) {
    return Optional.ofNullable(entries.get(place)).map(entry -> entry.cell.apply(period));
  }

  /** The name of each row of a table. */
  List<String> rowNames(Section table) {
    return IntStream.range(0, rowCount(table))
        .mapToObj(row -> text(Place.of(Field.nameIn(table), row)).orElse(""))
        .toList();
  }

  /** Records a cell that cannot be read. */
  void fail(Place place, Cell cell, String cause) {
    unreadable.put(place, cell);
    report(place, cell.where(), cause);
  }

  /** Each input that the tables give, as text with a decimal point, or as written if unreadable. */
  public Map<Place, Cell> cells() {
    Map<Place, Cell> cells = new LinkedHashMap<>();
    entries.forEach(
        (place, entry) -> {
          int count =
              entry.value instanceof Series series && series.isPerPeriod() ? series.size() : 0;
          for (int t = count == 0 ? Place.ALL_PERIODS : 0; t < count; t++) {
            Object value = InputValues.cell(entry.value, Math.max(0, t));
            Cell cell = entry.cell.apply(Math.max(0, t));
            cells.put(
                place.inPeriod(t),
                unreadable.getOrDefault(
                    place.inPeriod(t),
                    value instanceof Double number && Double.isFinite(number)
                        ? new Cell(
                            Numbers.exact(number), true, cell.sheet(), cell.row(), cell.column())
                        : cell.withText(value instanceof Double ? "" : value.toString())));
          }
        });
    return cells;
  }

  List<String> problems() {
    List<String> all = new ArrayList<>(problems);
    if (problems.size() == MOST_PROBLEMS && rejected.size() > MOST_PROBLEMS) {
      all.add("and " + Words.count(rejected.size() - MOST_PROBLEMS, "more such cell"));
    }
    return all;
  }

  @Override
  public int rowCount(Section table) {
    return keptRows(table) + rows.getOrDefault(table, List.of()).size();
  }

  @Override
  public Optional<String> text(Place place) {
    return get(place, String.class);
  }

  @Override
  public Optional<Double> number(Place place) {
    return get(place, Double.class);
  }

  @Override
  public Optional<Series> series(Place place) {
    return get(place, Series.class);
  }

  @Override
  public Optional<Boolean> flag(Place place) {
    return get(place, Boolean.class);
  }

  @Override
  public Optional<List<Step>> steps(Place place) {
    return get(place, List.class)
        .map(steps -> ((List<?>) steps).stream().map(Step.class::cast).toList());
  }

  @Override
  public Optional<List<String>> names(Place place) {
    return get(place, List.class)
        .map(names -> ((List<?>) names).stream().map(String.class::cast).toList());
  }

  @Override
  public void reject(Place place, String cause) {
    Section section = place.field().section();
    Entry entry = entries.get(place.inPeriod(Place.ALL_PERIODS));
    int added = place.row() - keptRows(section);
    List<Cell> names = rows.getOrDefault(section, List.of());
    if (entry != null) {
      report(place, entry.cell.apply(Math.max(0, place.period())).where(), cause);
    } else if (added < 0 || added >= names.size()) {
      report(place, kept.contains(section) ? "the open case" : "the settings", cause);
    } else if (withoutColumn.add(place.field())) {
      report(place, names.get(added).where(), cause + ", and no column gives it");
    }
  }

  private void report(Place place, String where, String cause) {
    boolean told = rejected.contains(place.inPeriod(Place.ALL_PERIODS));
    if (told || !rejected.add(place) || problems.size() == MOST_PROBLEMS) {
      return;
    }
    Section section = place.field().section();
    String name =
        section.isTable() ? text(Place.of(Field.nameIn(section), place.row())).orElse("") : "";
    problems.add(
        "%s (%s%s%s): %s"
            .formatted(
                where,
                name.isEmpty() ? "" : Words.shorten(Words.oneLine(name), 30) + ", ",
                place.field().label().toLowerCase(Locale.ROOT),
                place.period() < 0 ? "" : ", period " + (place.period() + 1),
                cause));
  }

  private <T> Optional<T> get(Place place, Class<T> type) {
    Entry entry = entries.get(place);
    Object value =
        entry != null
            ? entry.value
            : open != null && place.row() < keptRows(place.field().section())
                ? InputValues.get(open, place.field(), place.row())
                : null;
    return Optional.ofNullable(value).map(type::cast);
  }
}
