package org.upliftexplorer.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.upliftexplorer.io.formats.pglib.PglibReader;
import org.upliftexplorer.study.CaseBook;

/** Opens and saves cases. */
public final class CaseFiles {
  private static final int MAX_MEGABYTES = 50;

  private CaseFiles() {}

  /** Reads a valid case. The exception's message does not repeat the file's name. */
  public static CaseBook read(Path file) throws CaseException {
    byte[] bytes = bytes(file);
    FileKind kind = FileKind.of(bytes);
    // Text of no other kind is most likely a case whose JSON is broken at its start.
    if (kind != FileKind.JSON
        && kind != FileKind.EMPTY
        && (kind != FileKind.TEXT || !file.toString().toLowerCase(Locale.ROOT).endsWith(".json"))) {
      throw kind.refusal();
    }
    return parse(TextDecoder.decode(bytes));
  }

  /** Whether a case that can be read is in this product's format, and not PGLib-UC's. */
  public static boolean isInOwnFormat(Path file) throws CaseException {
    return !PglibReader.recognizes(JsonText.parse(TextDecoder.decode(bytes(file))));
  }

  /** A file's bytes, unless there are too many for a case. */
  public static byte[] bytes(Path file) throws CaseException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes((MAX_MEGABYTES << 20) + 1);
      if (bytes.length > MAX_MEGABYTES << 20) {
        throw new CaseException(
            "the file is larger than " + MAX_MEGABYTES + " MB, the limit for a case");
      }
      return bytes;
    } catch (IOException e) {
      throw new CaseException(FileErrors.describe(e));
    }
  }

  /** Reads a valid case from its JSON. */
  public static CaseBook parse(String json) throws CaseException {
    return BookReader.read(json);
  }

  /** Saves a case. If that fails, any earlier file is left whole. */
  public static void write(CaseBook book, Path file) throws IOException {
    byte[] bytes = CaseWriter.write(book).getBytes(UTF_8);
    AtomicFile.write(file, out -> out.write(bytes));
  }
}
