package org.upliftexplorer.io;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.apiguardian.api.API;

/** Reads a file's bytes, and unpacks them, within the limit for a case. */
@API(status = API.Status.INTERNAL)
public final class FileBytes {
  static final int MOST_BYTES = 250 << 20;
  static final String LIMIT = (MOST_BYTES >> 20) + " MB, the limit for a case";
  private static final int BUFFER_BYTES = 1 << 16;

  private FileBytes() {}

  public static byte[] read(Path file) throws CaseException {
    try {
      long size = Files.isRegularFile(file) ? Files.size(file) : -1;
      if (size >= 0 && size <= MOST_BYTES) {
        return Files.readAllBytes(file);
      }
      try (InputStream in = Files.newInputStream(file)) {
        // A pipe has no size until it has been read.
        byte[] bytes = in.readNBytes(size < 0 ? MOST_BYTES + 1 : FileKind.START_BYTES);
        if (size < 0 && bytes.length <= MOST_BYTES) {
          return bytes;
        }
        throw tooLarge(bytes, "the file is larger than ");
      }
    } catch (IOException e) {
      throw new CaseException(FileErrors.describe(e));
    }
  }

  /** The size that a gzip file states may be false, so it is measured before room is taken. */
  public static byte[] unpack(byte[] packed) throws CaseException {
    try {
      int size = 0;
      try (InputStream in = open(packed)) {
        byte[] buffer = new byte[BUFFER_BYTES];
        for (int count = 0; count >= 0 && size <= MOST_BYTES; count = in.read(buffer)) {
          size += count;
        }
      }
      try (InputStream in = open(packed)) {
        if (size > MOST_BYTES) {
          throw tooLarge(in.readNBytes(FileKind.START_BYTES), "the file unpacks to more than ");
        }
        byte[] bytes = new byte[size];
        in.readNBytes(bytes, 0, size);
        return bytes;
      }
    } catch (IOException e) {
      throw new CaseException(
          "this gzip file is "
              + (e instanceof EOFException ? "cut short" : "damaged")
              + ", and cannot be unpacked. Copy or download it again");
    }
  }

  private static InputStream open(byte[] packed) throws IOException {
    return new GZIPInputStream(new ByteArrayInputStream(packed), BUFFER_BYTES);
  }

  /** A smaller file of some kinds would not open either, which is the more useful thing to say. */
  private static CaseException tooLarge(byte[] start, String words) {
    FileKind kind = FileKind.of(start);
    return kind.isKnownAndUnreadable() ? kind.refusal() : new CaseException(words + LIMIT);
  }
}
