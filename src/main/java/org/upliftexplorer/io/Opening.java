package org.upliftexplorer.io;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.io.formats.CaseFormat;
import org.upliftexplorer.io.formats.Days;
import org.upliftexplorer.io.formats.Source;
import org.upliftexplorer.io.tables.assembly.Reading;
import org.upliftexplorer.io.tables.assembly.TableReader;
import org.upliftexplorer.io.tables.grid.GridFiles;
import org.upliftexplorer.io.tables.mapping.Mapping;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.study.CaseBook;

/**
 * A file or folder whose format has been recognized. Everything that opens a case starts here.
 *
 * <p>Its content decides, gzipped or not. Other programs' formats are asked first, as some of them
 * are tables too. A name counts only for text that shows nothing of what it is.
 */
@API(status = API.Status.INTERNAL)
public final class Opening {
  private final Source source;
  private final @Nullable CaseFormat format;

  /** A source in a known format, or with none in our own or in tables. */
  public Opening(Source source, @Nullable CaseFormat format) {
    this.source = source;
    this.format = format;
  }

  /** No exception's message, here or in reading, repeats the file's name. */
  public static Opening of(Path path) throws CaseException {
    try {
      Source source = Source.of(path);
      return new Opening(source, CaseFormats.of(source).orElse(null));
    } catch (OutOfMemoryError e) {
      throw outOfMemory();
    }
  }

  public Source source() {
    return source;
  }

  /** The name of the other program's format that it is in, if any. */
  public Optional<String> otherFormat() {
    return Optional.ofNullable(format).map(CaseFormat::name);
  }

  /** Whether it is for the table importer, which may have questions about it. */
  public boolean isTables() {
    return format == null && GridFiles.holdsTables(source);
  }

  /** Whether it is to be read as one of our own case files. It need not be valid. */
  public boolean isOwn() {
    // Text of no other kind is most likely a case whose JSON is broken at its start.
    return format == null
        && !isTables()
        && (source.kind() == FileKind.JSON
            || source.kind() == FileKind.EMPTY
            || (source.kind() == FileKind.TEXT && source.endsIn("json")));
  }

  /** Reads a valid case, or some of its days. Tables must leave no question open. */
  public Contents read(Days days) throws CaseException {
    try {
      if (format != null) {
        Contents system = Contents.of(format.read(source, days));
        return system.calendar() == null ? system.cut(days) : system;
      } else if (isTables()) {
        TableReader.warmUp();
        Reading tables =
            TableReader.read(GridFiles.read(source, List.of(), null), Mapping.NONE, null);
        return new Contents(CaseBook.of(tables.orThrow()), tables.notes()).cut(days);
      } else if (!isOwn()) {
        throw source.kind().refusal();
      }
      JsonNode root = source.json();
      // Parsing it again says what is broken.
      return new Contents(
              BookReader.read(
                  root.isMissingNode() ? JsonText.parse(TextDecoder.decode(source.bytes())) : root),
              List.of())
          .cut(days);
    } catch (OutOfMemoryError e) {
      throw outOfMemory();
    }
  }

  /** What a failure to find room for a case's inputs is called. */
  public static CaseException outOfMemory() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return new CaseException(
        "there is not enough memory to read this case. Java may use %s MB here. To allow more, set the environment variable JAVA_TOOL_OPTIONS to -Xmx%dg and start again"
            .formatted(Numbers.brief((double) megabytes), 2 + megabytes / 512));
  }
}
