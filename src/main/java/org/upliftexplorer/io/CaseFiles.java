package org.upliftexplorer.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import org.upliftexplorer.io.formats.Days;
import org.upliftexplorer.study.CaseBook;

/** Opens and saves cases. */
public final class CaseFiles {
  private CaseFiles() {}

  /**
   * Reads a valid case in any format, without the notes from reading it. The exception's message
   * does not repeat the file's name.
   */
  public static CaseBook read(Path file) throws CaseException {
    return Opening.of(file).read(Days.UNSAID).book();
  }

  /** Whether a case that can be read is in this product's format, and not another's. */
  public static boolean isInOwnFormat(Path file) throws CaseException {
    return Opening.of(file).isOwn();
  }

  /** A file's bytes, unless there are too many for a case. */
  public static byte[] bytes(Path file) throws CaseException {
    return FileBytes.read(file);
  }

  /** Reads a valid case from its JSON. */
  public static CaseBook parse(String json) throws CaseException {
    return BookReader.read(JsonText.parse(json));
  }

  /**
   * Saves a case, gzipped if the name ends in ".gz". If that fails, any earlier file is left whole.
   */
  public static void write(CaseBook book, Path file) throws IOException {
    byte[] bytes = bytesOf(book);
    boolean packed = file.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
    AtomicFile.write(
        file,
        out -> {
          try (OutputStream target = packed ? new GZIPOutputStream(out, 1 << 16) : out) {
            target.write(bytes);
          }
        });
  }

  private static byte[] bytesOf(CaseBook book) throws IOException {
    byte[] bytes;
    try {
      bytes = CaseWriter.write(book).getBytes(UTF_8);
    } catch (OutOfMemoryError e) {
      throw new IOException("there is not enough memory to write this case", e);
    }
    if (bytes.length > FileBytes.MOST_BYTES) {
      throw new IOException(
          "it would be larger than "
              + FileBytes.LIMIT
              + ", and would not open again. Keep fewer scenarios or days");
    }
    return bytes;
  }
}
