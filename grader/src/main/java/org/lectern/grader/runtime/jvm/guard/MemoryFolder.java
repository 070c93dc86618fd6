package org.lectern.grader.runtime.jvm.guard;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The only files that code can see: a folder in memory, made on first use. Every {@link Path} that
 * metered code can get hold of comes from here.
 */
public final class MemoryFolder {
  public static final int MEGABYTES = 8;

  static final String HOME = "/home/learner";
  static final String TEMPORARY = "/tmp";

  private static final Map<FileChannel, Path> CHANNELS = new IdentityHashMap<>();
  private static final Map<Path, FileLock> LOCKS = new HashMap<>();
  private static @Nullable FileSystem files;

  private MemoryFolder() {}

  /** Empties the folder between two runs of one answer, whose paths stay usable. */
  public static void empty() {
    CHANNELS.clear();
    LOCKS.clear();
    if (files == null) {
      return;
    }
    Path home = files.getPath(HOME);
    try (Stream<Path> all = Files.walk(files.getPath("/"))) {
      for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
        if (!home.startsWith(path)) {
          Files.delete(path);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    ExerciseResources.copyToFolder();
  }

  /** Leaves nothing for the next answer, not even an open file. */
  public static void discard() {
    CHANNELS.clear();
    LOCKS.clear();
    FileSystem used = files;
    files = null;
    try {
      if (used != null) {
        used.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Every file and folder that there is. */
  public static List<Path> contents() throws IOException {
    if (files == null) {
      return List.of();
    }
    try (Stream<Path> all = Files.walk(files.getPath("/"))) {
      return all.toList();
    }
  }

  public static Path of(String first, String... more) {
    if (files == null) {
      files = Disk.create();
      ExerciseResources.copyToFolder();
    }
    return files.getPath(first, more);
  }

  public static Path get(String first, String... more) {
    return of(first, more);
  }

  public static Path createTempFile(
      @Nullable String prefix, @Nullable String suffix, FileAttribute<?>... attributes)
      throws IOException {
    return createTempFile(Files.createDirectories(of(TEMPORARY)), prefix, suffix, attributes);
  }

  /** The JDK would take a folder of null for the machine's own. */
  public static Path createTempFile(
      Path folder, @Nullable String prefix, @Nullable String suffix, FileAttribute<?>... attributes)
      throws IOException {
    return Files.createTempFile(Objects.requireNonNull(folder), prefix, suffix, attributes);
  }

  public static Path createTempDirectory(@Nullable String prefix, FileAttribute<?>... attributes)
      throws IOException {
    return createTempDirectory(Files.createDirectories(of(TEMPORARY)), prefix, attributes);
  }

  public static Path createTempDirectory(
      Path folder, @Nullable String prefix, FileAttribute<?>... attributes) throws IOException {
    return Files.createTempDirectory(Objects.requireNonNull(folder), prefix, attributes);
  }

  public static FileChannel open(Path path, OpenOption... options) throws IOException {
    FileChannel channel = FileChannel.open(path, options);
    CHANNELS.put(channel, path.toAbsolutePath().normalize());
    return channel;
  }

  /** Jimfs grants every lock. A real JVM refuses one that it already holds, and so does this. */
  public static FileLock lock(FileChannel channel) throws IOException {
    Path path = CHANNELS.get(channel);
    FileLock held = LOCKS.get(path);
    if (held != null && held.isValid() && held.channel().isOpen()) {
      throw new OverlappingFileLockException();
    }
    FileLock lock = channel.lock();
    LOCKS.put(path, lock);
    return lock;
  }

  public static FileLock tryLock(FileChannel channel) throws IOException {
    return lock(channel);
  }

  /** A separate class, so that Jimfs is loaded only for code that uses files. */
  private static final class Disk {
    static FileSystem create() {
      return Jimfs.newFileSystem(
          Configuration.unix().toBuilder()
              .setWorkingDirectory(HOME)
              .setBlockSize(1024)
              .setMaxSize((long) MEGABYTES << 20)
              .build());
    }
  }
}
