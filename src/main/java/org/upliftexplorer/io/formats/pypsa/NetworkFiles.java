package org.upliftexplorer.io.formats.pypsa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.formats.CsvFolder;
import org.upliftexplorer.io.formats.CsvRow;
import org.upliftexplorer.io.formats.CsvTable;
import org.upliftexplorer.io.formats.Substitutions;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Words;

/** The files of a PyPSA network. A file of series is read when it is first needed. */
final class NetworkFiles {
  /** The first version whose optimization heeds a p_set that is not a series. */
  private static final int[] STATIC_SET_POINTS = {1, 2, 3};

  private static final int MOST_ROWS = 20_000;

  private record SeriesFile(Set<String> columns, List<CsvRow> rows) {}

  private final CsvFolder folder;
  private final Substitutions substitutions;
  private final Snapshots snapshots;
  private final CsvTable network;
  private final CostPieces costPieces;
  private final Map<String, CsvRow> buses;
  private final Map<Kind, Map<String, CsvRow>> tables = new EnumMap<>(Kind.class);
  private final Map<String, SeriesFile> series = new HashMap<>();

  NetworkFiles(CsvFolder folder, Substitutions substitutions) throws CaseException {
    this.folder = folder;
    this.substitutions = substitutions;
    network = folder.optional("network.csv");
    snapshots = new Snapshots(folder);
    costPieces = new CostPieces(folder);
    CsvTable busTable = folder.required("buses.csv");
    if (busTable.has("scenario") || !folder.optional("scenarios.csv").rows().isEmpty()) {
      throw new CaseException(
          "this network has stochastic scenarios, which are not one market. Export one of them, as n.get_scenario(name) gives it");
    } else if (busTable.has("current_type")) {
      throw busTable.error(
          "its column \"current_type\" is from PyPSA of 2016, whose attributes had other meanings. Export the network with a newer PyPSA");
    }
    buses = busTable.byName(0);
    for (Kind kind : Kind.values()) {
      CsvTable table = folder.optional(kind.list() + ".csv");
      if (table.rows().size() > MOST_ROWS) {
        throw table.error(
            "it has more than "
                + Numbers.brief(MOST_ROWS)
                + " rows, which is far more than a case can hold");
      }
      tables.put(kind, table.byName(0));
    }
  }

  Snapshots snapshots() {
    return snapshots;
  }

  CostPieces costPieces() {
    return costPieces;
  }

  Map<String, CsvRow> buses() {
    return buses;
  }

  /** The network's own name, or else its folder's. */
  String title() {
    String name = Words.oneLine(setting("name"));
    return name.isBlank() || name.equals("Unnamed Network") ? folder.title() : name;
  }

  boolean holdsStaticSetPoints() {
    int[] version =
        Stream.of(setting("pypsa_version").split("[^0-9]+", -1))
            .filter(part -> part.matches("[0-9]{1,9}"))
            .limit(3)
            .mapToInt(Integer::parseInt)
            .toArray();
    return version.length == 0 || Arrays.compare(version, STATIC_SET_POINTS) >= 0;
  }

  List<Component> all(Kind kind) {
    return table(kind).entrySet().stream()
        .map(row -> new Component(kind, row.getKey(), row.getValue(), this))
        .toList();
  }

  /** Those that take part. The others are counted. */
  List<Component> active(Kind kind) throws CaseException {
    OptionalDouble year = snapshots.year();
    List<Component> active = new ArrayList<>();
    for (Component part : all(kind)) {
      double built = part.row().number("build_year", 0);
      if (part.flag("active", true)
          && (year.isEmpty()
              || (built <= year.getAsDouble()
                  && year.getAsDouble()
                      < built + part.bound("lifetime", Double.POSITIVE_INFINITY)))) {
        active.add(part);
      } else {
        substitutions.add("Inactive " + kind.noun, "It is left out, as in PyPSA.", part.name());
      }
    }
    return active;
  }

  /**
   * The row for each snapshot of an attribute's series file, if that has a column for a component.
   */
  List<CsvRow> seriesRows(Kind kind, String attribute, String name) throws CaseException {
    String fileName = kind.list() + "-" + attribute + ".csv";
    SeriesFile file = series.get(fileName);
    if (file == null) {
      CsvTable table = folder.optional(fileName);
      List<String> columns =
          table.headings().stream().skip(1).filter(heading -> !heading.isEmpty()).toList();
      file =
          new SeriesFile(
              new HashSet<>(columns), columns.isEmpty() ? List.of() : snapshots.align(table));
      series.put(fileName, file);
      columns.stream()
          .filter(column -> !table(kind).containsKey(column) && !column.equals("timestep"))
          .forEach(
              column ->
                  substitutions.add(
                      "Column of " + fileName + " that names no " + kind.noun,
                      "It is not used.",
                      Words.oneLine(column)));
    }
    return file.columns().contains(name) ? file.rows() : List.of();
  }

  private Map<String, CsvRow> table(Kind kind) {
    return tables.getOrDefault(kind, Map.of());
  }

  private String setting(String heading) {
    return network.rows().isEmpty() ? "" : network.rows().get(0).text(heading);
  }
}
