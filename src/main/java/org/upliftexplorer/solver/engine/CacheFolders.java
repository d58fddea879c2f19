package org.upliftexplorer.solver.engine;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.Set;

/** Where native libraries may be kept: folders that only this user can write to. */
final class CacheFolders {
  private static final String NAME = "uplift-explorer";
  private static final Set<PosixFilePermission> PRIVATE =
      PosixFilePermissions.fromString("rwx------");

  private CacheFolders() {}

  /** The folder where this platform keeps a user's caches. */
  static Path ofUser(String system, Map<String, String> environment, Path home) throws IOException {
    Path folder;
    if (system.startsWith("Mac")) {
      folder = home.resolve("Library/Caches/Uplift Explorer");
    } else {
      boolean windows = system.startsWith("Windows");
      Path set = Path.of(environment.getOrDefault(windows ? "LOCALAPPDATA" : "XDG_CACHE_HOME", ""));
      Path base = set.isAbsolute() ? set : home.resolve(windows ? "AppData/Local" : ".cache");
      // On Windows the installer has the plain name, and empties that folder when it is removed.
      folder = base.resolve(windows ? NAME + "-cache" : NAME);
    }
    if (!folder.isAbsolute()) {
      throw new IOException("this user has no home folder");
    }
    return folder.resolve("native").normalize();
  }

  /**
   * A folder in the temporary one, for when the home cannot be used. Anybody could have made one of
   * that name, and code is run from it, so it must be this user's alone.
   */
  static Path inTemporary(Path temporary, String user) throws IOException {
    Path folder =
        temporary.toAbsolutePath().normalize().resolve(NAME + "-" + user.replaceAll("\\W", "_"));
    if (!folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      // Windows gives each user a temporary folder of their own.
      return folder;
    }
    try {
      return Files.createDirectory(folder, PosixFilePermissions.asFileAttribute(PRIVATE));
    } catch (FileAlreadyExistsException e) {
      PosixFileAttributes found =
          Files.readAttributes(folder, PosixFileAttributes.class, NOFOLLOW_LINKS);
      // A new file shows who this user is, even one that the system has no name for.
      Path own = Files.createTempFile(temporary, NAME, null);
      try {
        if (found.isDirectory()
            && found.permissions().equals(PRIVATE)
            && found.owner().equals(Files.getOwner(own))) {
          return folder;
        }
      } finally {
        Files.delete(own);
      }
      throw new IOException(folder + " is not this user's alone", e);
    }
  }
}
