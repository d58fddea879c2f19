package org.upliftexplorer.io.formats;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.TextDecoder;
import org.upliftexplorer.market.Words;

/**
 * A system that is a folder of CSV files. A file is found whatever the letter case of its name, and
 * whether or not it is gzipped.
 */
@API(status = API.Status.INTERNAL)
public final class CsvFolder {
  private static final int MOST_MEGABYTES = 400;
  private static final int MOST_CELLS = 30_000_000;
  private static final int MOST_ENTRIES = 10_000;

  private final Path folder;
  private final Map<Path, List<Path>> listings = new HashMap<>();
  private final List<String> notes = new ArrayList<>();
  private long bytesRead;
  private long cellsRead;

  public CsvFolder(Path folder) {
    this.folder = folder.toAbsolutePath().normalize();
  }

  /** The folder that was picked, or that holds the file that was. */
  public static CsvFolder around(Source source) {
    Path path = source.path().toAbsolutePath().normalize();
    return new CsvFolder(source.isFolder() ? path : requireNonNullElse(path.getParent(), path));
  }

  /** A file's name in lower case and without ".gz". */
  public static String plainName(Path file) {
    return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
  }

  public Path path() {
    return folder;
  }

  public String title() {
    return Words.oneLine(String.valueOf(requireNonNullElse(folder.getFileName(), folder)));
  }

  /** What was assumed about the encoding of the files read so far. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** The plain names of its CSV files, in order. */
  public List<String> csvNames() {
    return list(folder).stream()
        .map(CsvFolder::plainName)
        .filter(name -> name.endsWith(".csv"))
        .distinct()
        .toList();
  }

  /** A file or folder, by its path from this one with either kind of slash. */
  public Optional<Path> find(String relative) {
    Path found = folder;
    for (String part : relative.split("[/\\\\]", -1)) {
      if (part.equals("..")) {
        found = found.getParent();
      } else if (!part.isEmpty() && !part.equals(".")) {
        found = child(found, part);
      }
      if (found == null) {
        return Optional.empty();
      }
    }
    return Optional.of(found);
  }

  /** A file's first line, or nothing if it is missing or cannot be read. */
  public String firstLine(String name) {
    Optional<Path> file = find(name).filter(Files::isRegularFile);
    try {
      return file.isEmpty()
          ? ""
          : TextDecoder.decodeOrGuess(Source.of(file.get()).bytes(), new ArrayList<>())
              .lines()
              .filter(line -> !line.isBlank())
              .findFirst()
              .orElse("");
    } catch (CaseException e) {
      return "";
    }
  }

  /** A table that the system cannot do without. */
  public CsvTable required(String name) throws CaseException {
    return read(
        find(name)
            .orElseThrow(() -> new CaseException(name + " is missing from the folder " + title())));
  }

  /** A table, which has no rows if its file is missing. */
  public CsvTable optional(String name) throws CaseException {
    return find(name).isPresent() ? required(name) : CsvTable.parse(name, "", 0);
  }

  public CsvTable read(Path file) throws CaseException {
    return readGrouped(file).withDistinctHeadings();
  }

  /** A table whose first row may give several columns one heading. */
  public CsvTable readGrouped(Path file) throws CaseException {
    String name = Words.oneLine(String.valueOf(file.getFileName()));
    if (!Files.isRegularFile(file)) {
      throw new CaseException(name + ": this is not a file");
    }
    byte[] bytes;
    try {
      bytes = Source.of(file).bytes();
    } catch (CaseException e) {
      throw new CaseException(name + ": " + e.getMessage());
    }
    bytesRead += bytes.length;
    if (bytesRead > (long) MOST_MEGABYTES << 20) {
      throw new CaseException(
          name
              + ": the system's files hold more than "
              + MOST_MEGABYTES
              + " MB, the limit for a folder");
    }
    List<String> guesses = new ArrayList<>();
    String text = TextDecoder.decodeOrGuess(bytes, guesses);
    if (text.startsWith("version https://git-lfs")) {
      throw new CaseException(
          name + ": this is a Git LFS pointer. Fetch the data with \"git lfs pull\"");
    } else if (!guesses.isEmpty()) {
      notes.add(
          name
              + " is not UTF-8 text, so its encoding was guessed. If a name looks wrong, save it as UTF-8.");
    }
    CsvTable table = CsvTable.parse(name, text, MOST_CELLS - cellsRead);
    cellsRead += table.cells();
    return table;
  }

  /** The name as it is written is preferred to one in another case, and both to a gzip. */
  private @Nullable Path child(Path parent, String name) {
    return Stream.of(name, name + ".gz")
        .flatMap(
            wanted ->
                list(parent).stream()
                    .filter(entry -> String.valueOf(entry.getFileName()).equalsIgnoreCase(wanted))
                    .sorted(
                        Comparator.comparing(
                            entry -> !String.valueOf(entry.getFileName()).equals(wanted))))
        .findFirst()
        .orElse(null);
  }

  private List<Path> list(Path parent) {
    return listings.computeIfAbsent(
        parent,
        key -> {
          try (Stream<Path> entries = Files.list(key)) {
            return entries.limit(MOST_ENTRIES).sorted().toList();
          } catch (IOException | UncheckedIOException e) {
            return List.of();
          }
        });
  }
}
