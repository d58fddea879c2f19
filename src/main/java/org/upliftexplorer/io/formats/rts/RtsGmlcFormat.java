package org.upliftexplorer.io.formats.rts;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.formats.CaseFormat;
import org.upliftexplorer.io.formats.CaseTree;
import org.upliftexplorer.io.formats.CsvFolder;
import org.upliftexplorer.io.formats.Days;
import org.upliftexplorer.io.formats.Restated;
import org.upliftexplorer.io.formats.Source;
import org.upliftexplorer.io.formats.Substitutions;
import org.upliftexplorer.market.MarketValidator;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.market.Words;

/** Reads some days of the day-ahead market of a system in the RTS-GMLC format. */
@API(status = API.Status.INTERNAL)
public final class RtsGmlcFormat implements CaseFormat {
  private static final Set<String> OWN_FILES =
      Set.of(
          "gen.csv",
          "bus.csv",
          "branch.csv",
          "dc_branch.csv",
          "reserves.csv",
          "storage.csv",
          "simulation_objects.csv",
          "initial_status.csv",
          DayAhead.POINTERS);

  @Override
  public String name() {
    return "RTS-GMLC";
  }

  @Override
  public boolean recognizes(Source source) {
    return tables(source).isPresent();
  }

  @Override
  public Restated read(Source source, Days days) throws CaseException {
    CsvFolder folder =
        tables(source)
            .orElseThrow(
                () ->
                    new CaseException(
                        "this is not an RTS-GMLC system: it has no gen.csv with a column \"GEN UID\" beside a "
                            + DayAhead.POINTERS));
    Substitutions substitutions = new Substitutions();
    Grid grid = new Grid(folder);
    DayAhead series = new DayAhead(folder, days);
    Fleet fleet = new Fleet(folder, grid, series, substitutions);
    Reserves reserves = new Reserves(folder, grid, series, substitutions);
    int mostDays =
        MarketValidator.mostPeriods(grid.rows() + fleet.rows() + reserves.rows())
            / series.periodsPerDay();
    if (series.days() > mostDays) {
      throw new CaseException(
          "at most %s of a system of this size can be read at once, not %s"
              .formatted(Words.count(mostDays, "day"), series.days()));
    }
    List<String> notes = new ArrayList<>();
    if (days.isUnsaid() && series.calendar().days() > 1) {
      notes.add(
          "No day was chosen, so this is %s, the first of the system's %s days."
              .formatted(series.firstDay(), Numbers.brief(series.calendar().days())));
    }
    CaseTree tree = new CaseTree();
    tree.root()
        .put(
            "name",
            title(folder)
                + ", "
                + series.firstDay()
                + (series.days() == 1
                    ? ""
                    : " to " + series.firstDay().plusDays(series.days() - 1L)))
        .put(
            "description",
            "The day-ahead market of a system in the RTS-GMLC format. Its demand is fixed.")
        .put("periods", series.days() * series.periodsPerDay())
        .put("periodMinutes", 1440.0 / series.periodsPerDay())
        .put("start", series.firstDay() + "T00:00");
    grid.addTo(tree, series, substitutions);
    fleet.addTo(tree, notes);
    reserves.addTo(tree, fleet.members());
    series.account(notes, substitutions);
    if (!tree.root().has("demands") || !tree.root().has("generators")) {
      throw new CaseException(
          tree.root().has("demands")
              ? "gen.csv: no unit can generate"
              : "bus.csv: no bus has an MW Load");
    }
    notes.add(
        "The network is lossless and keeps to its continuous ratings. Outage rates, emissions, reactive power and the real-time series are not used.");
    notes.addAll(folder.notes());
    return new Restated(tree.toMarket(), notes, substitutions.entries(), series.calendar(), false);
  }

  /**
   * The folder that holds the tables. One with only a gen.csv and a bus.csv is left to the table
   * importer.
   */
  private static Optional<CsvFolder> tables(Source source) {
    if (!source.isFolder() && !OWN_FILES.contains(CsvFolder.plainName(source.path()))) {
      return Optional.empty();
    }
    CsvFolder picked = CsvFolder.around(source);
    return (source.isFolder()
            ? Stream.of(".", "SourceData", "RTS_Data/SourceData")
            : Stream.of("."))
        .flatMap(path -> picked.find(path).stream())
        .map(CsvFolder::new)
        .filter(
            folder ->
                Stream.of(DayAhead.POINTERS, "simulation_objects.csv")
                    .anyMatch(name -> folder.find(name).isPresent()))
        .filter(
            folder ->
                folder.firstLine("gen.csv").contains("GEN UID")
                    || folder.firstLine(DayAhead.POINTERS).contains("Data File"))
        .findFirst();
  }

  /** The name of the nearest folder that is not one of the format's own. */
  private static String title(CsvFolder folder) {
    Path path = folder.path();
    while (Set.of("sourcedata", "rts_data").contains(CsvFolder.plainName(path))) {
      path = requireNonNull(path.getParent());
    }
    return new CsvFolder(path).title();
  }
}
