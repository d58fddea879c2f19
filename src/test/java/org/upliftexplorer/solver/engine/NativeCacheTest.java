package org.upliftexplorer.solver.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class NativeCacheTest {
  private static final List<String> FILES = List.of("a", "b", "c", "d");

  @TempDir Path folder;
  private Path root;
  private Path jar;

  /** Another process, which uses version 1 until it is killed or its input ends. */
  static final class Other {
    private Other() {}

    public static void main(String[] args) throws IOException {
      try (ZipFile zip = new ZipFile(args[1]);
          NativeCache cache = NativeCache.open(Path.of(args[0]), "1", zip, "lib/")) {
        System.out.println(Files.readString(cache.folder().resolve("d")));
        System.in.read();
      }
    }
  }

  @BeforeEach
  void writeJar() throws IOException {
    root = folder.resolve("cache");
    jar = folder.resolve("a.jar");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new ZipEntry("Other.class"));
      out.putNextEntry(new ZipEntry("lib/"));
      for (String name : FILES) {
        out.putNextEntry(new ZipEntry("lib/" + name));
        out.write(("library " + name).getBytes(UTF_8));
      }
    }
  }

  @Test
  void itUnpacksOnce() throws IOException {
    Path file = use("1").resolve("a");
    Files.setLastModifiedTime(file, FileTime.fromMillis(0));
    assertWhole(use("1"));
    assertThat(Files.getLastModifiedTime(file).toMillis()).isZero();
  }

  @Test
  void damageAndWhatAKillLeftAreMended() throws IOException {
    Path cache = use("1");
    Files.writeString(cache.resolve("a"), "library X");
    Files.writeString(cache.resolve("b"), "lib");
    Files.move(cache.resolve("c"), cache.resolve("12ab.tmp"));
    Files.delete(cache.resolve("d"));
    Files.createDirectories(cache.resolve("d/e"));
    assertWhole(use("1"));
    Files.writeString(root.resolve("2"), "not a folder");
    assertWhole(use("2"));
  }

  @Test
  void processesShareItAndNothingIsClearedUntilTheyEnd() throws Exception {
    List<Process> others = List.of(startOther(), startOther());
    Path draft = root.resolve("1/12ab.tmp");
    try {
      for (Process other : others) {
        assertThat(other.inputReader(UTF_8).readLine()).isEqualTo("library d");
      }
      assertWhole(root.resolve("1"));
      Files.createFile(draft);
      use("1");
      use("2");
      assertThat(draft).exists();
    } finally {
      for (Process other : others) {
        other.destroyForcibly().waitFor();
      }
    }
    assertWhole(use("2"));
    assertThat(root.resolve("1")).doesNotExist();
  }

  @Test
  void anInterruptDoesNotCostTheLibrary() throws IOException {
    Thread.currentThread().interrupt();
    try {
      use("1");
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertWhole(root.resolve("1"));
  }

  @Test
  void eachPlatformHasItsFolder() throws IOException {
    Map<String, String> set =
        Map.of("XDG_CACHE_HOME", root.toString(), "LOCALAPPDATA", root.toString());
    assertThat(CacheFolders.ofUser("Linux", set, folder))
        .isEqualTo(root.resolve("uplift-explorer/native"));
    assertThat(CacheFolders.ofUser("Linux", Map.of("XDG_CACHE_HOME", "relative"), folder))
        .isEqualTo(folder.resolve(".cache/uplift-explorer/native"));
    assertThat(CacheFolders.ofUser("Windows 11", set, folder))
        .isEqualTo(root.resolve("uplift-explorer-cache/native"));
    assertThat(CacheFolders.ofUser("Mac OS X", set, folder))
        .isEqualTo(folder.resolve("Library/Caches/Uplift Explorer/native"));
    assertThatThrownBy(() -> CacheFolders.ofUser("Linux", Map.of(), Path.of("none")))
        .hasMessageContaining("no home");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aTemporaryFolderIsUsedOnlyIfItIsPrivate() throws IOException {
    Path own = CacheFolders.inTemporary(folder, "ann");
    assertThat(CacheFolders.inTemporary(folder, "ann")).isEqualTo(own);
    Files.createSymbolicLink(folder.resolve("uplift-explorer-bob"), own);
    assertThatThrownBy(() -> CacheFolders.inTemporary(folder, "bob")).hasMessageContaining("alone");
    Files.setPosixFilePermissions(own, PosixFilePermissions.fromString("rwxrwxrwx"));
    assertThatThrownBy(() -> CacheFolders.inTemporary(folder, "ann")).hasMessageContaining("alone");
  }

  private Path use(String version) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile());
        NativeCache cache = NativeCache.open(root, version, zip, "lib/")) {
      return cache.folder();
    }
  }

  private Process startOther() throws IOException {
    return new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path"),
            Other.class.getName(),
            root.toString(),
            jar.toString())
        .start();
  }

  private static void assertWhole(Path cache) {
    assertThat(cache.toFile().list()).containsExactlyInAnyOrderElementsOf(FILES);
    FILES.forEach(name -> assertThat(cache.resolve(name)).hasContent("library " + name));
  }
}
