package org.upliftexplorer.io.formats;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.FileBytes;
import org.upliftexplorer.io.FileKind;
import org.upliftexplorer.io.JsonText;
import org.upliftexplorer.io.TextDecoder;

/**
 * A file or folder that is being opened. A file is read and parsed once, however many formats look
 * at it.
 */
@API(status = API.Status.INTERNAL)
public final class Source {
  private final Path path;
  private final byte[] bytes;
  private final boolean packed;
  private final FileKind kind;
  private @Nullable JsonNode json;

  private Source(Path path, byte[] stored) throws CaseException {
    this.path = path;
    packed = FileKind.of(stored) == FileKind.GZIP;
    bytes = packed ? FileBytes.unpack(stored) : stored;
    kind = FileKind.of(bytes);
  }

  public static Source of(Path path) throws CaseException {
    return new Source(path, Files.isDirectory(path) ? new byte[0] : FileBytes.read(path));
  }

  public Path path() {
    return path;
  }

  public boolean isFolder() {
    return Files.isDirectory(path);
  }

  public boolean wasPacked() {
    return packed;
  }

  /** What its first bytes say that it is. A folder is empty. */
  public FileKind kind() {
    return kind;
  }

  /** Its content, unpacked. It must not be changed. */
  public byte[] bytes() {
    return bytes;
  }

  /** Its name without endings such as ".json.gz", for a case that has no title. */
  public String title() {
    return String.valueOf(path.toAbsolutePath().normalize().getFileName())
        .replaceFirst("(?i)(?<=.)(\\.(json|m|csv|tsv|txt|xlsx|xlsm))?(\\.gz)?$", "");
  }

  /** Whether its name has one of some endings, such as "csv|tsv", with or without ".gz". */
  public boolean endsIn(String endings) {
    return endsIn(path, endings);
  }

  public static boolean endsIn(Path file, String endings) {
    return String.valueOf(file.getFileName()).matches("(?is).*\\.(" + endings + ")(\\.gz)?");
  }

  /** Its JSON, or a missing node if it is anything else or is broken. */
  public JsonNode json() {
    if (json == null) {
      try {
        json =
            kind == FileKind.JSON
                ? JsonText.parse(TextDecoder.decode(bytes))
                : MissingNode.getInstance();
      } catch (CaseException e) {
        // The reader of our own format, which comes last, says what is broken.
        json = MissingNode.getInstance();
      }
    }
    return json;
  }
}
