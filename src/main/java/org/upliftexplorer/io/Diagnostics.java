package org.upliftexplorer.io;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.upliftexplorer.solver.engine.EngineLog;
import org.upliftexplorer.solver.engine.EngineVersions;

/** What someone who helps with a problem needs to know. It holds nothing from a case. */
@API(status = API.Status.INTERNAL)
public final class Diagnostics {
  private Diagnostics() {}

  /** The versions, the computer, the engines and their recent log, with the home folder as ~. */
  public static String text() {
    Runtime runtime = Runtime.getRuntime();
    List<String> lines = new ArrayList<>();
    lines.add(Product.NAME + " " + Product.version());
    lines.add("Java " + properties("java.runtime.version", "java.vendor"));
    lines.add("JavaFX " + properties("javafx.runtime.version"));
    lines.add("System: " + properties("os.name", "os.version", "os.arch"));
    lines.add("Cores: " + runtime.availableProcessors());
    lines.add("Memory limit: " + (runtime.maxMemory() >> 20) + " MB");
    lines.add("Locale: " + Locale.getDefault().toLanguageTag() + ", " + Charset.defaultCharset());
    lines.addAll(EngineVersions.describe());
    lines.add("");
    List<String> log = EngineLog.recent();
    lines.add(log.isEmpty() ? "No engine has been used yet." : "What the engines did lately:");
    lines.addAll(log);
    String text = String.join("\n", lines) + "\n";
    String home = System.getProperty("user.home", "");
    return home.length() > 1 ? text.replace(home, "~") : text;
  }

  private static String properties(String... keys) {
    return String.join(
        " ", Stream.of(keys).map(key -> System.getProperty(key, "unknown")).toList());
  }
}
