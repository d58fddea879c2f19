package org.upliftexplorer.io.tables;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.Opening;
import org.upliftexplorer.io.tables.assembly.Reading;
import org.upliftexplorer.io.tables.assembly.TableReader;
import org.upliftexplorer.io.tables.grid.GridFiles;
import org.upliftexplorer.io.tables.layout.Column;
import org.upliftexplorer.io.tables.mapping.Mapping;
import org.upliftexplorer.io.tables.mapping.MappingFile;
import org.upliftexplorer.io.tables.mapping.Role;
import org.upliftexplorer.market.Market;

/**
 * A case read from a workbook, a CSV file or a folder of them, with how each column was understood.
 *
 * @param market nothing if there are problems
 * @param isWhole false if one table came from the case that was open
 * @param problems what must be corrected, and the questions that must be answered
 */
public record TableImport(
    Optional<Market> market,
    boolean isWhole,
    List<Findings.Reading> readings,
    List<String> notes,
    List<String> problems) {

  /** Whether a file is tables rather than JSON, by its name or else by its content. */
  public static boolean recognizes(Path file) {
    try {
      // A pipe can be read only once.
      return GridFiles.isNamedAsTables(file)
          || (Files.isRegularFile(file) && Opening.of(file).isTables());
    } catch (CaseException e) {
      return false;
    }
  }

  /**
   * Reads the tables. If they lack the generators or the demand, an open case may supply the rest.
   */
  public static TableImport read(Path file, @Nullable Market open) throws CaseException {
    TableReader.warmUp();
    return of(TableReader.read(GridFiles.read(List.of(file), null), Mapping.NONE, open));
  }

  /** Reads several files as one case, with the answers in a mapping file if one is given. */
  public static TableImport readTogether(List<Path> files, @Nullable Path mappingFile)
      throws CaseException {
    Mapping mapping = mappingFile == null ? Mapping.NONE : MappingFile.read(mappingFile);
    return of(
        TableReader.read(GridFiles.read(files, mapping.encoding().orElse(null)), mapping, null));
  }

  public Market orThrow() throws CaseException {
    return market.orElseThrow(() -> new CaseException(String.join("\n", problems)));
  }

  static List<Findings.Reading> readingsOf(Reading reading) {
    return reading.tables().stream()
        .filter(table -> !table.kind().roles().isEmpty())
        .flatMap(table -> table.columns().stream())
        .map(
            column ->
                new Findings.Reading(
                    column.head().where(),
                    column.head().text(),
                    meaningOf(column, reading.summary().currency())))
        .toList();
  }

  private static String meaningOf(Column column, String currency) {
    if (column.status() == Column.Status.ASKED) {
      return "In question";
    }
    boolean newBuyer =
        column.role() == Role.DEMAND
            && column.meaning().owner().isEmpty()
            && column.heading().flat().matches("(?!demand$).+");
    return column.role() == Role.IGNORE
        ? "Not used"
        : (newBuyer ? column.meaning().ownedBy(column.heading().withoutUnit()) : column.meaning())
            .describe(currency);
  }

  private static TableImport of(Reading reading) {
    return new TableImport(
        reading.market(),
        reading.isWhole(),
        readingsOf(reading),
        reading.notes(),
        reading.refusals());
  }
}
