package org.upliftexplorer.io.formats;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.io.CaseException;
import org.upliftexplorer.io.CaseFiles;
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
  private final FileKind kind;
  private @Nullable JsonNode json;

  private Source(Path path, byte[] bytes) {
    this.path = path;
    this.bytes = bytes;
    this.kind = FileKind.of(bytes);
  }

  public static Source of(Path path) throws CaseException {
    return new Source(path, Files.isDirectory(path) ? new byte[0] : CaseFiles.bytes(path));
  }

  public Path path() {
    return path;
  }

  public boolean isFolder() {
    return Files.isDirectory(path);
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
        .replaceFirst("(?i)(?<=.)(\\.(json|m))?(\\.gz)?$", "");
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
