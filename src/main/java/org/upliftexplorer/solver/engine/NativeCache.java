package org.upliftexplorer.solver.engine;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * One version of a jar's native libraries, unpacked into a folder that outlives the process.
 *
 * <p>Every use checks each file against the jar's checksum. A file is replaced only by renaming a
 * whole one over it, so processes may unpack at the same time, or be killed at any point. Each
 * holds a shared lock beside the folder while it uses it, and nothing is deleted from a folder
 * whose lock anybody holds.
 */
final class NativeCache implements AutoCloseable {
  private static final String LOCK = ".lock";
  private static final String DRAFT = ".tmp";
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(10);

  private final Path folder;
  private final FileChannel lock;

  private NativeCache(Path folder, FileChannel lock) {
    this.folder = folder;
    this.lock = lock;
  }

  /**
   * Makes {@code root/version} hold the jar's files under {@code prefix}, and clears what nobody
   * uses from {@code root}. A process may have only one open in each root, as closing any channel
   * to a file drops all of its locks on that file.
   */
  static NativeCache open(Path root, String version, ZipFile jar, String prefix)
      throws IOException {
    Path folder = Files.createDirectories(root).resolve(version);
    clearLeftovers(root, folder);
    NativeCache cache =
        new NativeCache(
            folder, FileChannel.open(root.resolve(version + LOCK), CREATE, READ, WRITE));
    try {
      cache.share();
      if (Files.isRegularFile(folder)) {
        Files.deleteIfExists(folder);
      }
      Files.createDirectories(folder);
      for (ZipEntry entry : jar.stream().toList()) {
        if (entry.getName().startsWith(prefix) && !entry.isDirectory()) {
          unpack(jar, entry, folder.resolve(entry.getName().substring(prefix.length())));
        }
      }
      return cache;
    } catch (IOException | RuntimeException e) {
      cache.close();
      throw e;
    }
  }

  Path folder() {
    return folder;
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }

  /** It polls, as a blocking lock would fail on an interrupt and hang on a suspended process. */
  private void share() throws IOException {
    long start = System.nanoTime();
    while (lock.tryLock(0, Long.MAX_VALUE, true) == null) {
      if (System.nanoTime() - start > LONGEST_WAIT.toNanos()) {
        throw new IOException("another process has locked the folder");
      }
      LockSupport.parkNanos(Duration.ofMillis(10).toNanos());
    }
  }

  private static void unpack(ZipFile jar, ZipEntry entry, Path file) throws IOException {
    if (isSound(file, entry)) {
      return;
    }
    Path draft =
        file.resolveSibling(Long.toHexString(ThreadLocalRandom.current().nextLong()) + DRAFT);
    try (InputStream in = jar.getInputStream(entry)) {
      Files.copy(in, draft);
      if (Files.isDirectory(file, NOFOLLOW_LINKS)) {
        delete(file);
      }
      if (!isSound(file, entry)) {
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      // Windows refuses to replace a library that a quicker process has unpacked and loaded.
      if (!isSound(file, entry)) {
        throw e;
      }
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static boolean isSound(Path file, ZipEntry entry) {
    if (!Files.isRegularFile(file) || file.toFile().length() != entry.getSize()) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      CRC32 checksum = new CRC32();
      byte[] buffer = new byte[1 << 16];
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        checksum.update(buffer, 0, count);
      }
      return checksum.getValue() == entry.getCrc();
    } catch (IOException e) {
      return false;
    }
  }

  /** The empty lock files stay, as another process may have opened one that it has yet to lock. */
  private static void clearLeftovers(Path root, Path own) throws IOException {
    for (Path lockFile : endingIn(LOCK, root)) {
      String name = lockFile.getFileName().toString();
      Path folder = root.resolve(name.substring(0, name.length() - LOCK.length()));
      if (!Files.isDirectory(folder, NOFOLLOW_LINKS)
          || !root.equals(folder.normalize().getParent())) {
        continue;
      }
      try (FileChannel channel = FileChannel.open(lockFile, WRITE)) {
        if (channel.tryLock() != null) {
          for (Path leftover : folder.equals(own) ? endingIn(DRAFT, own) : List.of(folder)) {
            delete(leftover);
          }
        }
      } catch (IOException | OverlappingFileLockException e) {
        // A leftover does no harm, and a later launch tries again.
      }
    }
  }

  private static List<Path> endingIn(String ending, Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(ending)).toList();
    } catch (UncheckedIOException e) {
      throw new IOException(e);
    }
  }

  private static void delete(Path tree) throws IOException {
    try (Stream<Path> files = Files.exists(tree, NOFOLLOW_LINKS) ? Files.walk(tree) : Stream.of()) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(file);
      }
    } catch (UncheckedIOException e) {
      throw new IOException(e);
    }
  }
}
