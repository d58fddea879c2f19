package org.upliftexplorer.io.tables.grid;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.FileErrors;
import org.upliftexplorer.io.FileKind;
import org.upliftexplorer.io.formats.Source;
import org.upliftexplorer.market.Words;

/** Reads the cells of workbooks, CSV files and folders of them. */
public final class GridFiles {
  private GridFiles() {}

  /** Whether a file or folder is named as tables are, whatever is in it. */
  public static boolean isNamedAsTables(Path file) {
    return Files.isDirectory(file) || Source.endsIn(file, "xlsx|xlsm|xls|ods|csv|tsv|txt");
  }

  /** Whether a source is tables, by its content, or by its name if the content shows nothing. */
  public static boolean holdsTables(Source source) {
    return switch (source.kind()) {
      case TABLE, ZIP -> true;
      case TEXT, EMPTY -> isNamedAsTables(source.path());
      default -> false;
    };
  }

  /**
   * Reads files as one. With several, a failure names the file.
   *
   * @param codePage the encoding of text that is not Unicode, if it is not to be guessed
   */
  public static Grid read(List<Path> paths, @Nullable Charset codePage) throws CaseException {
    return read(paths, Map.of(), codePage);
  }

  /** The same, where the first has been read already. A pipe could not be read again. */
  public static Grid read(Source first, List<Path> others, @Nullable Charset codePage)
      throws CaseException {
    return read(
        Stream.concat(Stream.of(first.path()), others.stream()).toList(),
        Map.of(first.path().normalize(), first),
        codePage);
  }

  private static Grid read(List<Path> paths, Map<Path, Source> known, @Nullable Charset codePage)
      throws CaseException {
    List<Path> files = new ArrayList<>();
    List<Grid> parts = new ArrayList<>();
    for (Path path : paths) {
      files.addAll(Files.isDirectory(path) ? tablesIn(path, parts) : List.of(path));
    }
    boolean named = !files.equals(paths) || files.size() > 1;
    long cells = 0;
    for (Path file : files.stream().map(Path::normalize).distinct().toList()) {
      String name = named ? nameOf(file) : "";
      try {
        Source source = known.get(file);
        parts.add(cellsOf(source == null ? Source.of(file) : source, name, codePage));
      } catch (CaseException e) {
        throw named ? new CaseException(name + ": " + e.getMessage()) : e;
      }
      cells += parts.get(parts.size() - 1).cellCount();
      Grid.checkSize(cells);
    }
    return Grid.join(parts);
  }

  private static Grid cellsOf(Source source, String name, @Nullable Charset codePage)
      throws CaseException {
    FileKind kind = source.kind();
    if (kind == FileKind.TABLE || kind == FileKind.TEXT || kind == FileKind.EMPTY) {
      String title = nameOf(source.path()).replaceFirst("(?i)\\.\\w+(\\.gz)?$", "");
      return CsvFile.read(source.bytes(), name, title, codePage);
    } else if (kind == FileKind.ZIP) {
      return workbook(source, name);
    }
    throw kind.refusal();
  }

  /** A workbook's parts are looked up in a file, so one that was gzipped or piped needs a copy. */
  private static Grid workbook(Source source, String name) throws CaseException {
    try {
      if (Files.isRegularFile(source.path()) && !source.wasPacked()) {
        return WorkbookFile.read(source.path(), name);
      }
      Path copy = Files.createTempFile("uplift-", ".xlsx");
      try {
        return WorkbookFile.read(Files.write(copy, source.bytes()), name);
      } finally {
        Files.deleteIfExists(copy);
      }
    } catch (IOException e) {
      throw new CaseException("the workbook could not be unpacked: " + FileErrors.describe(e));
    }
  }

  /** A folder stands for its CSV files. Other tables in it are often copies, and get a note. */
  private static List<Path> tablesIn(Path folder, List<Grid> notes) throws CaseException {
    try (Stream<Path> listed = Files.list(folder)) {
      List<Path> all =
          listed.filter(Files::isRegularFile).filter(file -> !isHidden(file)).sorted().toList();
      List<Path> tables =
          all.stream()
              .filter(file -> Source.endsIn(file, "csv|tsv") && !isPackedCopy(file))
              .toList();
      List<String> others =
          all.stream()
              .filter(file -> Source.endsIn(file, "xlsx|xlsm|xls|ods"))
              .map(file -> Cell.quote(nameOf(file)))
              .toList();
      if (tables.isEmpty()) {
        throw new CaseException("this is a folder with no CSV tables in it");
      } else if (!others.isEmpty()) {
        String note = "Only the folder's CSV files are read, and not " + Words.list(others, "or");
        notes.add(new Grid(List.of(), List.of(note + "."), false));
      }
      return tables;
    } catch (IOException e) {
      throw new CaseException(FileErrors.describe(e));
    }
  }

  private static boolean isHidden(Path file) {
    return nameOf(file).startsWith(".") || nameOf(file).startsWith("~$");
  }

  /** Whether it is "a.csv.gz" beside "a.csv". */
  private static boolean isPackedCopy(Path file) {
    String unpacked = nameOf(file).replaceFirst("(?i)\\.gz$", "");
    return !unpacked.equals(nameOf(file)) && Files.exists(file.resolveSibling(unpacked));
  }

  private static String nameOf(Path file) {
    return String.valueOf(file.getFileName());
  }
}
