package org.upliftexplorer.solver.engine;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.WString;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Judges Windows' C++ runtime before OR-Tools is loaded. Code built with version 14.40 or later
 * lays out a mutex in a way that an older runtime crashes on, and the whole process with it.
 */
final class CppRuntime {
  private static final String NAME = "msvcp140.dll";
  private static final int MAJOR = 14;
  private static final int MINOR = 40;
  private static final int LONGEST_PATH = 32_768;
  private static final String INSTALL =
      "install the latest Microsoft Visual C++ Redistributable (x64)";

  /** A version resource's key, its padding, and the signature of its VS_FIXEDFILEINFO. */
  private static final String VERSION_MARK =
      new String("VS_VERSION_INFO\0\0".getBytes(UTF_16LE), ISO_8859_1) + "\275\004\357\376";

  private CppRuntime() {}

  /** The two calls to Windows that are needed. */
  interface Kernel extends Library {
    @Nullable Pointer LoadLibraryW(WString name);

    int GetModuleFileNameW(Pointer module, char[] path, int size);
  }

  /** On Windows, why OR-Tools must not be loaded and what to do about it, if it must not. */
  static Optional<String> problem() {
    return problem(Native.load("kernel32", Kernel.class), Path.of(System.getProperty("java.home")));
  }

  /**
   * Asked for a bare name, Windows gives the copy that is already loaded, which is usually Java's
   * own, and else loads one. Either way OR-Tools will get that same copy.
   */
  static Optional<String> problem(Kernel kernel, Path javaHome) {
    Pointer module = kernel.LoadLibraryW(new WString(NAME));
    if (module == null) {
      return Optional.of(needs("there is none", INSTALL));
    }
    char[] path = new char[LONGEST_PATH];
    Path file = Path.of(new String(path, 0, kernel.GetModuleFileNameW(module, path, path.length)));
    String remedy =
        file.startsWith(javaHome)
            ? "use a newer build of Java, or "
                + INSTALL
                + " and copy its "
                + NAME
                + " from Windows' System32 folder over that file"
            : INSTALL;
    Optional<Version> version = versionOf(file);
    if (version.isEmpty()) {
      return Optional.of(needs("the version of " + file + " cannot be read", remedy));
    }
    return version
        .filter(Version::isTooOld)
        .map(old -> needs(file + " is version " + old.major() + "." + old.minor(), remedy));
  }

  private static String needs(String found, String remedy) {
    return "OR-Tools needs Microsoft's C++ runtime "
        + (MAJOR + "." + MINOR)
        + " or later, and "
        + found
        + ". To use it, "
        + remedy
        + ".";
  }

  private record Version(int major, int minor) {
    boolean isTooOld() {
      return major < MAJOR || (major == MAJOR && minor < MINOR);
    }
  }

  private static Optional<Version> versionOf(Path file) {
    try {
      byte[] bytes = Files.readAllBytes(file);
      int mark = new String(bytes, ISO_8859_1).lastIndexOf(VERSION_MARK);
      // The structure's own version comes before the file's.
      int at = mark + VERSION_MARK.length() + Integer.BYTES;
      if (mark < 0 || at + Integer.BYTES > bytes.length) {
        return Optional.empty();
      }
      int both = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(at);
      return Optional.of(new Version(both >>> 16, both & 0xFFFF));
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
