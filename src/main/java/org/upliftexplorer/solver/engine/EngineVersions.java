package org.upliftexplorer.solver.engine;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Properties;

/** Says which engines this copy has, without loading any. */
public final class EngineVersions {
  private EngineVersions() {}

  /** A line for each library, with its version and whether it is in use. */
  public static List<String> describe() {
    return List.of(
        "ojAlgo " + of("org.ojalgo/ojalgo"),
        "OR-Tools "
            + of("com.google.ortools/ortools-java")
            + ": "
            + NativeLibrary.OR_TOOLS.state());
  }

  /** The version that Maven recorded in a library's jar, for a group, a slash and an artifact. */
  static String of(String library) {
    Properties properties = new Properties();
    try (InputStream in =
        EngineVersions.class.getResourceAsStream(
            "/META-INF/maven/" + library + "/pom.properties")) {
      if (in != null) {
        properties.load(in);
      }
    } catch (IOException e) {
      // The version is then unknown.
    }
    return properties.getProperty("version", "unknown");
  }
}
