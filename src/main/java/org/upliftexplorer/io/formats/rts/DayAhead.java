package org.upliftexplorer.io.formats.rts;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.FileErrors;
import org.upliftexplorer.io.formats.CaseTree;
import org.upliftexplorer.io.formats.CsvFolder;
import org.upliftexplorer.io.formats.CsvRow;
import org.upliftexplorer.io.formats.CsvTable;
import org.upliftexplorer.io.formats.Days;
import org.upliftexplorer.io.formats.Substitutions;
import org.upliftexplorer.market.Words;

/** The day-ahead series that timeseries_pointers.csv points to, over the days that are wanted. */
final class DayAhead {
  static final String POINTERS = "timeseries_pointers.csv";
  private static final String SIMULATION = "DAY_AHEAD";
  private static final String DATA_FILE = "Data File";
  private static final int SECONDS_A_DAY = 86_400;

  private record Key(String object, String parameter) {}

  private record Pointer(CsvRow row, SeriesFile file) {}

  private final Map<String, CsvRow> settings;
  private final int perDay;
  private final Map<Key, Pointer> pointers = new LinkedHashMap<>();
  private final Set<Key> used = new HashSet<>();
  private final Map<SeriesFile, Boolean> shares = new HashMap<>();
  private final Set<String> scaledFiles = new LinkedHashSet<>();
  private final Days.Calendar calendar;
  private final LocalDate first;
  private final int dayCount;

  DayAhead(CsvFolder folder, Days days) throws CaseException {
    settings = folder.optional("simulation_objects.csv").byName("Simulation_Parameters");
    perDay = periodsPerDay(settings.get("Period_Resolution"));
    CsvTable table = folder.required(POINTERS);
    Map<Path, SeriesFile> files = new LinkedHashMap<>();
    for (CsvRow row : table.rows()) {
      if (row.text(table.required("Simulation")).equalsIgnoreCase(SIMULATION)) {
        Path path = target(folder, row);
        SeriesFile file = files.get(path);
        if (file == null) {
          file = new SeriesFile(folder.read(path), perDay);
          files.put(path, file);
        }
        Key key = key(row.name(table.required("Object")), row.name(table.required("Parameter")));
        if (pointers.put(key, new Pointer(row, file)) != null) {
          throw row.error("an earlier row has the same object and parameter");
        }
      }
    }
    if (files.isEmpty()) {
      throw table.error("no row has the simulation " + SIMULATION + ", so there is no day to read");
    }
    SeriesFile latest = Collections.max(files.values(), Comparator.comparing(SeriesFile::firstDay));
    SeriesFile earliest =
        Collections.min(files.values(), Comparator.comparing(SeriesFile::lastDay));
    long length = ChronoUnit.DAYS.between(latest.firstDay(), earliest.lastDay()) + 1;
    if (length < 1) {
      throw new CaseException(
          "the series have no day in common: %s ends on %s, and %s starts on %s"
              .formatted(earliest.name(), earliest.lastDay(), latest.name(), latest.firstDay()));
    }
    calendar = new Days.Calendar(latest.firstDay(), (int) length);
    Days.Span span = days.in(calendar);
    first = latest.firstDay().plusDays(span.first());
    dayCount = span.count();
  }

  Days.Calendar calendar() {
    return calendar;
  }

  LocalDate firstDay() {
    return first;
  }

  int days() {
    return dayCount;
  }

  int periodsPerDay() {
    return perDay;
  }

  double periodHours() {
    return 24.0 / perDay;
  }

  /** A day-ahead setting of simulation_objects.csv. */
  Optional<String> setting(String name) {
    return Optional.ofNullable(settings.get(name)).map(row -> row.text(SIMULATION));
  }

  boolean has(String object, String parameter) {
    return pointers.containsKey(key(object, parameter));
  }

  /** Whether there is such a pointer, and its object is an area and not a bus of the same name. */
  boolean isArea(String object, String parameter) {
    Pointer pointer = pointers.get(key(object, parameter));
    return pointer != null && !pointer.row().text("Category").matches("(?i)bus|(electric)?load");
  }

  /** The same value in every period. */
  double[] constant(double value) {
    double[] values = new double[dayCount * perDay];
    Arrays.fill(values, value);
    return values;
  }

  /**
   * A series in MW, if there is a pointer to it.
   *
   * @param heading its column, if none is headed by the object's own name
   * @param ratedMw what a series of shares is a share of
   */
  Optional<double[]> series(String object, String parameter, String heading, double ratedMw)
      throws CaseException {
    Key key = key(object, parameter);
    Pointer pointer = pointers.get(key);
    if (pointer == null) {
      return Optional.empty();
    }
    used.add(key);
    SeriesFile file = pointer.file();
    // An older file of one series heads it "value".
    String column =
        Stream.of(object, heading, "value")
            .filter(file::has)
            .findFirst()
            .orElseThrow(
                () ->
                    pointer
                        .row()
                        .error(DATA_FILE, file.name() + " has no column " + CsvRow.quote(heading)));
    boolean isLoad = parameter.equals("MW Load") || object.equals("Load");
    double[] values = file.values(column, first, dayCount, isLoad);
    if (ratedMw > 1 && holdsShares(file)) {
      double factor = pointer.row().amount("Scaling Factor", 1);
      Arrays.setAll(values, t -> CaseTree.decimal(values[t] * (factor == 1 ? ratedMw : factor)));
      scaledFiles.add(file.name());
    }
    return Optional.of(values);
  }

  /** Says how series were scaled, and which of them nothing asked for. */
  void account(List<String> notes, Substitutions substitutions) {
    if (!scaledFiles.isEmpty()) {
      notes.add(
          "No value in "
              + Words.list(Words.firstFew(List.copyOf(scaledFiles), 3), "or")
              + " is above 1, so they are taken as shares of the scaling factor, or of the rated MW where that factor is 1.");
    }
    pointers.forEach(
        (key, pointer) -> {
          if (!used.contains(key)) {
            substitutions.add(
                "Series of an unknown object or parameter",
                "It is not used.",
                key.object() + " " + pointer.row().text("Parameter"));
          }
        });
  }

  private boolean holdsShares(SeriesFile file) throws CaseException {
    Boolean known = shares.get(file);
    if (known == null) {
      known = file.holdsShares();
      shares.put(file, known);
    }
    return known;
  }

  private static Key key(String object, String parameter) {
    return new Key(object, parameter.toLowerCase(Locale.ROOT));
  }

  private static int periodsPerDay(@Nullable CsvRow resolution) throws CaseException {
    if (resolution == null) {
      return 24;
    }
    double seconds = resolution.number(SIMULATION);
    if (seconds < 60 || SECONDS_A_DAY % seconds != 0) {
      throw resolution.error(
          SIMULATION, "a period must be at least 60 seconds, and divide a day evenly");
    }
    return (int) (SECONDS_A_DAY / seconds);
  }

  /** The file that a pointer names, which must lie within the folder that holds the tables' own. */
  private static Path target(CsvFolder folder, CsvRow row) throws CaseException {
    String written = row.name(row.table().required(DATA_FILE));
    Path system = requireNonNullElse(folder.path().getParent(), folder.path());
    CaseException outside =
        row.error(
            DATA_FILE,
            CsvRow.quote(written)
                + " leads out of the system's folder. Put the series beside or under the tables, and give its path from there");
    if (written.matches("([/\\\\]|[A-Za-z]:).*") || climbs(written) > 1) {
      throw outside;
    }
    Path file =
        folder
            .find(written)
            .orElseThrow(
                () ->
                    row.error(
                        DATA_FILE, "there is no file \"" + Words.shorten(written, 200) + "\""));
    try {
      if (!file.toRealPath().startsWith(system.toRealPath())) {
        throw outside;
      }
    } catch (IOException e) {
      throw row.error(DATA_FILE, FileErrors.describe(e));
    }
    return file;
  }

  /** The most folders by which a path rises above its start. */
  private static int climbs(String path) {
    int height = 0;
    int most = 0;
    for (String part : path.split("[/\\\\]", -1)) {
      height += part.equals("..") ? 1 : part.isEmpty() || part.equals(".") ? 0 : -1;
      most = Math.max(most, height);
    }
    return most;
  }
}
