package org.upliftexplorer.solver.engine;

import com.sun.jna.Platform;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipFile;
import org.upliftexplorer.solver.SolverException;

/**
 * Loads OR-Tools' native library from the user's cache. OR-Tools' own loader unpacks 70 MB at each
 * launch, and leaves them behind on Windows and after any kill.
 */
final class OrToolsLoader {
  private static final String ARTIFACT = "ortools-" + Platform.RESOURCE_PREFIX;
  private static final String MAIN = "jniortools";

  /** Windows does not look beside a library for those that it needs, so they come first. */
  private static final List<String> WINDOWS_ORDER =
      List.of(
          "zlib1",
          "bz2",
          "abseil_dll",
          "re2",
          "libutf8_validity",
          "libprotobuf",
          "highs",
          "libscip",
          "ortools",
          MAIN);

  /** This keeps each cache's lock from the collector for as long as the process lives. */
  private static final List<NativeCache> IN_USE = new ArrayList<>();

  private OrToolsLoader() {}

  private interface Root {
    Path find() throws IOException;
  }

  /**
   * Returns the folder that it was loaded from.
   *
   * @throws SolverException if it knows why the library cannot load, and what the user can do
   */
  static synchronized Path load() {
    Optional<String> problem = Platform.isWindows() ? CppRuntime.problem() : Optional.empty();
    if (problem.isPresent()) {
      throw new SolverException(problem.get());
    }
    URL main = OrToolsLoader.class.getResource("/" + ARTIFACT + "/" + System.mapLibraryName(MAIN));
    if (main == null) {
      throw new SolverException("This copy of the application was built for another platform.");
    }
    try {
      JarURLConnection connection = (JarURLConnection) main.openConnection();
      connection.setUseCaches(false);
      try (ZipFile jar = connection.getJarFile()) {
        return loadFrom(jar, ARTIFACT + "-" + EngineVersions.of("com.google.ortools/" + ARTIFACT));
      }
    } catch (IOException e) {
      throw new SolverException("OR-Tools' files cannot be read. Install the application again.");
    }
  }

  private static Path loadFrom(ZipFile jar, String version) {
    List<Root> roots =
        List.of(
            () ->
                CacheFolders.ofUser(
                    System.getProperty("os.name"),
                    System.getenv(),
                    Path.of(System.getProperty("user.home"))),
            () ->
                CacheFolders.inTemporary(
                    Path.of(System.getProperty("java.io.tmpdir")),
                    System.getProperty("user.name")));
    String failure =
        "OR-Tools could not be unpacked. To use it, make the home folder or the temporary folder"
            + " writable, with 100 MB free.";
    for (Root root : roots) {
      try {
        NativeCache cache = NativeCache.open(root.find(), version, jar, ARTIFACT + "/");
        IN_USE.add(cache);
        for (String name : Platform.isWindows() ? WINDOWS_ORDER : List.of(MAIN)) {
          System.load(cache.folder().resolve(System.mapLibraryName(name)).toString());
        }
        return cache.folder();
      } catch (IOException | InvalidPathException e) {
        // The next folder may be writable.
        EngineLog.event("OR-Tools could not be unpacked: " + e);
      } catch (UnsatisfiedLinkError e) {
        // The next folder may be on a disk that lets code run.
        failure = "The system refused OR-Tools (" + e.getMessage() + ").";
        EngineLog.event(failure);
      }
    }
    throw new SolverException(failure);
  }
}
