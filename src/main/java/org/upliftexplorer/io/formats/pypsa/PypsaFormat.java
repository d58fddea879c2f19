package org.upliftexplorer.io.formats.pypsa;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.formats.CaseFormat;
import org.upliftexplorer.io.formats.CsvFolder;
import org.upliftexplorer.io.formats.Days;
import org.upliftexplorer.io.formats.Restated;
import org.upliftexplorer.io.formats.Source;

/** Reads a network that PyPSA exported as a folder of CSV files. */
@API(status = API.Status.INTERNAL)
public final class PypsaFormat implements CaseFormat {
  private static final Set<String> OTHER_FILES =
      Set.of(
          "network",
          "snapshots",
          "buses",
          "carriers",
          "investment_periods",
          "global_constraints",
          "line_types",
          "transformer_types");

  @Override
  public String name() {
    return "PyPSA";
  }

  /**
   * Ordinary tables have some of the same file names, so PyPSA's own headings must be there too.
   */
  @Override
  public boolean recognizes(Source source) {
    if (!source.isFolder() && !isOwnFile(source.path())) {
      return false;
    }
    CsvFolder folder = CsvFolder.around(source);
    List<String> network = headings(folder, "network.csv");
    return network.contains("pypsa_version")
        || (folder.find("buses.csv").isPresent()
            && (network.contains("srid")
                || (headings(folder, "loads.csv").contains("bus")
                    && (headings(folder, "loads.csv").contains("p_set")
                        || folder.find("loads-p_set.csv").isPresent())
                    && headings(folder, "generators.csv").stream()
                        .anyMatch(heading -> heading.startsWith("p_nom")))));
  }

  @Override
  public Restated read(Source source, Days days) throws CaseException {
    return new Restatement(CsvFolder.around(source)).read();
  }

  private static boolean isOwnFile(Path file) {
    String lists =
        Stream.concat(OTHER_FILES.stream(), Stream.of(Kind.values()).map(Kind::list))
            .collect(Collectors.joining("|"));
    return CsvFolder.plainName(file).matches("(" + lists + ")(-\\w+)?\\.csv|(meta|crs)\\.json");
  }

  private static List<String> headings(CsvFolder folder, String file) {
    return List.of(folder.firstLine(file).split("[\\s\",;]+", -1));
  }
}
