package org.upliftexplorer.ui.model;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.upliftexplorer.io.AtomicFile;
import org.upliftexplorer.io.Product;

/** What is remembered between runs. Losing it costs little, so no failure here reaches the user. */
public final class Settings {
  private static final int MOST_RECENT = 8;

  private final Path file;
  private final Path home;

  public Settings(Path folder) {
    this(folder, folder);
  }

  private Settings(Path folder, Path home) {
    file = folder.resolve("settings.properties");
    this.home = home;
  }

  /** The settings in the folder where this platform keeps such things. */
  public static Settings ofUser() {
    String system = System.getProperty("os.name", "");
    Path home = Path.of(System.getProperty("user.home", "."));
    if (system.startsWith("Mac")) {
      return new Settings(home.resolve("Library/Application Support").resolve(Product.NAME), home);
    }
    String base = System.getenv(system.startsWith("Windows") ? "APPDATA" : "XDG_CONFIG_HOME");
    return new Settings(
        (base == null || base.isBlank() ? home.resolve(".config") : Path.of(base))
            .resolve("uplift-explorer"),
        home);
  }

  /** Where a study of a case that has no file is suggested to go. */
  public Path studiesFolder() {
    return home.resolve(Product.NAME + " studies");
  }

  /** Where unsaved work is kept. */
  public Path recoveryFolder() {
    return file.resolveSibling("recovery");
  }

  /** The choices that were made about imported tables. */
  public MappingMemory mappings() {
    return new MappingMemory(file.resolveSibling("mappings"));
  }

  /** The newest first. */
  public List<Path> recentFiles() {
    try {
      return load().getProperty("recent", "").lines().map(Path::of).toList();
    } catch (InvalidPathException e) {
      return List.of();
    }
  }

  public void addRecent(Path used) {
    storeRecent(
        Stream.concat(Stream.of(used.toAbsolutePath().normalize()), recentFiles().stream()));
  }

  public void removeRecent(Path gone) {
    storeRecent(recentFiles().stream().filter(each -> !each.equals(gone)));
  }

  public boolean isDark() {
    return Boolean.parseBoolean(load().getProperty("dark"));
  }

  public void setDark(boolean dark) {
    store("dark", Boolean.toString(dark));
  }

  private void storeRecent(Stream<Path> files) {
    store("recent", files.distinct().limit(MOST_RECENT).map(Path::toString).collect(joining("\n")));
  }

  /** The file is read afresh each time, because another window may have changed it. */
  private Properties load() {
    Properties properties = new Properties();
    try (InputStream in = Files.newInputStream(file)) {
      properties.load(in);
      return properties;
    } catch (IOException | IllegalArgumentException e) {
      return new Properties();
    }
  }

  private void store(String key, String value) {
    Properties properties = load();
    properties.setProperty(key, value);
    try {
      Files.createDirectories(requireNonNull(file.getParent()));
      AtomicFile.write(file, out -> properties.store(out, null));
    } catch (IOException e) {
      // A read-only home folder only means that nothing is remembered.
    }
  }
}
