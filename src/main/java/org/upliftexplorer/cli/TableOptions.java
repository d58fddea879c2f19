package org.upliftexplorer.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.Opening;
import org.upliftexplorer.io.tables.assembly.Reading;
import org.upliftexplorer.io.tables.assembly.TableReader;
import org.upliftexplorer.io.tables.grid.Cell;
import org.upliftexplorer.io.tables.grid.GridFiles;
import org.upliftexplorer.io.tables.mapping.Mapping;
import org.upliftexplorer.io.tables.mapping.MappingFile;
import org.upliftexplorer.io.tables.mapping.Role;
import org.upliftexplorer.io.tables.mapping.TableKind;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Words;
import picocli.CommandLine.Option;

/** The options that say how spreadsheets are to be read. */
class TableOptions {
  @Option(
      names = "--with",
      paramLabel = "FILE",
      description = "More tables of the same case, in another file or folder. It may be repeated.")
  private List<Path> others = new ArrayList<>();

  @Option(
      names = "--mapping",
      paramLabel = "FILE",
      description = "How the tables' columns are to be read, as saved from the window's preview.")
  private @Nullable Path mappingFile;

  @Option(
      names = "--map",
      paramLabel = "KEY=ANSWER",
      completionCandidates = RoleIds.class,
      description =
          "Answers a question about the tables, as the question shows. It may be repeated. For a column the answer is ROLE, ROLE:UNIT or ROLE:UNIT@OWNER; a wrong unit lists the right ones. Roles: ${COMPLETION-CANDIDATES}.")
  private List<String> answers = new ArrayList<>();

  boolean hasMapping() {
    return mappingFile != null || !answers.isEmpty();
  }

  /** The names of the options here that were given. */
  List<String> tableOptionsGiven() {
    return Stream.of(
            others.isEmpty() ? "" : "--with",
            mappingFile == null ? "" : "--mapping",
            answers.isEmpty() ? "" : "--map")
        .filter(name -> !name.isEmpty())
        .toList();
  }

  /**
   * Whether a file is read as tables. With more tables beside it, it must be. So is a folder in
   * another program's format, if there is a mapping for its tables.
   */
  boolean areTables(Opening file) {
    return !others.isEmpty() || file.isTables() || (hasMapping() && file.source().isFolder());
  }

  /** Whether tables could make a case with no others beside them. */
  boolean isWholeCase(Path file) {
    try {
      if (!Files.isRegularFile(file) && !Files.isDirectory(file)) {
        // A pipe can be read only once.
        return true;
      }
      Opening opening = Opening.of(file);
      if (!areTables(opening)) {
        return true;
      }
      Reading alone = read(opening, List.of(), mapping());
      return alone.summary().buyers() > 0
          && alone.tables().stream().anyMatch(table -> table.kind() == TableKind.GENERATORS);
    } catch (CaseException e) {
      return true;
    }
  }

  /** Reads tables as one case, and adds the notes from reading even if that fails. */
  Market readTables(Opening first, List<Path> rest, List<String> notes) throws CaseException {
    Reading reading = read(first, rest, mapping());
    notes.addAll(reading.notes());
    Mapping flags = flags();
    List<String> mistyped =
        reading.unusedKeys().stream().filter(key -> flags.get(key).isPresent()).toList();
    if (!mistyped.isEmpty()) {
      throw new CaseException("--map: nothing in the tables has the key " + quoted(mistyped));
    } else if (!reading.unusedKeys().isEmpty()) {
      notes.add(
          "The mapping's choices for "
              + quoted(reading.unusedKeys())
              + " are not needed for these tables.");
    }
    return reading.orThrow();
  }

  private Reading read(Opening first, List<Path> rest, Mapping mapping) throws CaseException {
    TableReader.warmUp();
    List<Path> all = new ArrayList<>(rest);
    all.addAll(others);
    return TableReader.read(
        GridFiles.read(first.source(), all, mapping.encoding().orElse(null)), mapping, null);
  }

  private Mapping mapping() throws CaseException {
    Mapping flags = flags();
    try {
      return (mappingFile == null ? Mapping.NONE : MappingFile.read(mappingFile)).with(flags);
    } catch (CaseException e) {
      throw new CaseException("--mapping " + requireNonNull(mappingFile) + ": " + e.getMessage());
    }
  }

  private Mapping flags() throws CaseException {
    Mapping mapping = Mapping.NONE;
    for (String answer : answers) {
      try {
        mapping = mapping.with(Mapping.parse(answer));
      } catch (CaseException e) {
        throw new CaseException("--map: " + e.getMessage());
      }
    }
    return mapping;
  }

  private static String quoted(List<String> keys) {
    return Words.list(keys.stream().map(Cell::quote).toList(), "and");
  }

  static final class RoleIds implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Arrays.stream(Role.values()).map(Role::id).iterator();
    }
  }
}
