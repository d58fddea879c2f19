package org.upliftexplorer.io.tables.layout;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.io.CellText;
import org.upliftexplorer.io.NumberStyle;
import org.upliftexplorer.io.tables.grid.Cell;
import org.upliftexplorer.io.tables.mapping.Meaning;
import org.upliftexplorer.io.tables.mapping.Role;
import org.upliftexplorer.io.tables.mapping.UnitWords;

/**
 * A heading, the cells under it, and what has been decided about it. In a table whose headings run
 * down the side, it is a row of the file.
 */
public final class Column {
  private static final Pattern WITH_UNIT = Pattern.compile("(.{0,40}\\d) ?([^\\d.,].{0,20})");
  private static final Pattern DURATION = Pattern.compile("(\\d{1,4}):([0-5]\\d)(?::([0-5]\\d))?");
  private static final Pattern NO_VALUE = Pattern.compile("(?i)n/?a|nan|null|none|-{1,3}|[–—]");

  /** How a column came by its meaning. */
  public enum Status {
    UNDECIDED,
    GUESSED,
    CHOSEN,
    /** Its meaning stands only until the user answers. */
    ASKED
  }

  private final Cell head;
  private final Heading heading;
  private final List<Cell> cells;
  private final Map<Meaning, Cell> attributes = new HashMap<>();
  private final Map<Integer, String> cellUnits = new HashMap<>();
  private NumberStyle style = NumberStyle.POINT;
  private double[] numbers = {};
  private DoubleSummaryStatistics range = new DoubleSummaryStatistics();
  private @Nullable Boolean marked;
  private List<String> keys = List.of("");
  private Meaning meaning = Meaning.IGNORED;
  private Status status = Status.UNDECIDED;
  private String reason = "";

  public Column(Cell head, List<Cell> cells) {
    this.head = head;
    this.cells = cells;
    heading = Heading.of(head.text());
  }

  public Cell head() {
    return head;
  }

  public Heading heading() {
    return heading;
  }

  public List<Cell> cells() {
    return cells;
  }

  public Cell cell(int row) {
    return cells.get(row);
  }

  /** A series' bid, elasticity or bus, which stand in rows of their own among its periods. */
  public Map<Meaning, Cell> attributes() {
    return attributes;
  }

  /** The shortest key that tells it from every other column. */
  public String key() {
    return keys.get(0);
  }

  /** That key, and others that an answer may have been given under. */
  public List<String> keys() {
    return keys;
  }

  void setKeys(List<String> newKeys) {
    keys = newKeys;
  }

  public NumberStyle style() {
    return style;
  }

  public void setStyle(NumberStyle newStyle) {
    style = newStyle;
    numbers = new double[0];
    cellUnits.clear();
  }

  /** A cell's number, without any unit that it carries; or NaN. */
  public double number(int row) {
    return parsed()[row];
  }

  private double[] parsed() {
    if (numbers.length < cells.size()) {
      numbers = new double[cells.size()];
      range = new DoubleSummaryStatistics();
      for (int row = 0; row < numbers.length; row++) {
        numbers[row] = parse(row);
        if (!Double.isNaN(numbers[row])) {
          range.accept(numbers[row]);
        }
      }
    }
    return numbers;
  }

  /** The unit that a cell carries itself, as "30%" and "2:30" do; or nothing. */
  public String unitAt(int row) {
    return Double.isNaN(number(row)) || cellUnits.isEmpty() ? "" : cellUnits.getOrDefault(row, "");
  }

  /** The numbers of the cells that have one. */
  public DoubleStream numbers() {
    return Arrays.stream(parsed()).filter(value -> !Double.isNaN(value));
  }

  /** The numbers of the cells that carry no unit of their own. */
  public DoubleStream bareNumbers() {
    DoubleStream all = numbers();
    if (cellUnits.isEmpty()) {
      return all;
    }
    return IntStream.range(0, cells.size())
        .filter(row -> unitAt(row).isEmpty())
        .mapToDouble(this::number)
        .filter(value -> !Double.isNaN(value));
  }

  public double largest() {
    return numberCount() == 0 ? 0 : range.getMax();
  }

  public double least() {
    return numberCount() == 0 ? 0 : range.getMin();
  }

  public long numberCount() {
    return parsed().length == 0 ? 0 : range.getCount();
  }

  /** Whether some cell is text with a point or a comma, and so may depend on the style. */
  public boolean hasMarkedText() {
    if (marked == null) {
      marked =
          cells.stream()
              .anyMatch(
                  cell ->
                      !cell.exact() && (cell.text().contains(".") || cell.text().contains(",")));
    }
    return marked;
  }

  /** Whether a cell is blank, or says that it has no value. */
  public boolean isMissing(int row) {
    return Double.isNaN(number(row))
        && (cell(row).isBlank() || NO_VALUE.matcher(cell(row).text()).matches());
  }

  public boolean isEmpty() {
    return IntStream.range(0, cells.size()).allMatch(this::isMissing);
  }

  /** Whether it has nothing but zeros and blanks. */
  public boolean isZero() {
    return IntStream.range(0, cells.size()).allMatch(row -> number(row) == 0 || isMissing(row));
  }

  /** Whether it holds words, and nothing that is or was meant to be a number. */
  public boolean isText() {
    return !isEmpty()
        && IntStream.range(0, cells.size())
            .allMatch(
                row ->
                    isMissing(row)
                        || (Double.isNaN(number(row))
                            && Character.isLetter(cell(row).text().codePointAt(0))));
  }

  public boolean isOfNumbers() {
    return IntStream.range(0, cells.size())
        .allMatch(row -> isMissing(row) || !Double.isNaN(number(row)));
  }

  public boolean isOfFlags() {
    return IntStream.range(0, cells.size())
        .allMatch(row -> isMissing(row) || flag(row).isPresent());
  }

  public Optional<Boolean> flag(int row) {
    return number(row) == 0 || number(row) == 1
        ? Optional.of(number(row) == 1)
        : CellText.flag(cell(row).text());
  }

  /** Whether it counts up by one. */
  public boolean isCounter() {
    return !cells.isEmpty()
        && number(0) == Math.rint(number(0))
        && IntStream.range(1, cells.size()).allMatch(row -> number(row) == number(row - 1) + 1);
  }

  public Meaning meaning() {
    return meaning;
  }

  public Role role() {
    return meaning.role();
  }

  public Status status() {
    return status;
  }

  public boolean isChosen() {
    return status == Status.CHOSEN;
  }

  /** Why it is left out, if the reader decided that. */
  public String reason() {
    return reason;
  }

  public void set(Meaning newMeaning, Status how) {
    meaning = newMeaning;
    status = how;
    reason = "";
  }

  public void readAs(Meaning guess) {
    set(guess, Status.GUESSED);
  }

  /** The reason is a noun phrase that says what such columns are. */
  public void leaveOut(String why) {
    set(Meaning.IGNORED, Status.GUESSED);
    reason = why;
  }

  private double parse(int row) {
    Cell cell = cells.get(row);
    double plain = cell.number(style);
    if (!Double.isNaN(plain) || cell.isBlank() || cell.text().length() > 60) {
      return plain;
    }
    Matcher parts = DURATION.matcher(cell.text());
    if (parts.matches()) {
      cellUnits.put(row, "h");
      double seconds = parts.group(3) == null ? 0 : Double.parseDouble(parts.group(3));
      return Double.parseDouble(parts.group(1))
          + Double.parseDouble(parts.group(2)) / 60
          + seconds / 3600;
    } else if (parts.usePattern(WITH_UNIT).matches()) {
      Optional<String> unit = UnitWords.read(parts.group(2)).filter(words -> !words.isEmpty());
      unit.ifPresent(words -> cellUnits.put(row, words));
      return unit.isEmpty()
          ? plain
          : (cell.exact() ? NumberStyle.POINT : style).read(parts.group(1)).orElse(plain);
    }
    return plain;
  }
}
