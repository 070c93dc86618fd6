package org.lectern.web.serve.watch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The time and size of each of a course's files. Comparing these works on every file system, and a
 * {@code WatchService} does not: it misses changes in a shared folder or a container's mount.
 */
record FileStamps(Map<Path, String> files) {
  static FileStamps of(Path course) {
    Map<Path, String> files = new HashMap<>();
    SimpleFileVisitor<Path> stamper =
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes about) {
            if (!isEditorsOwn(file)) {
              files.put(file, about.lastModifiedTime().toMillis() + " " + about.size());
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException vanished) {
            return FileVisitResult.CONTINUE;
          }
        };
    try {
      for (String folder : List.of("lessons", "exercises")) {
        Files.walkFileTree(
            course.resolve(folder),
            Set.of(FileVisitOption.FOLLOW_LINKS),
            Integer.MAX_VALUE,
            stamper);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new FileStamps(files);
  }

  /** A swap file, a lock or a backup. */
  private static boolean isEditorsOwn(Path file) {
    String name = file.getFileName().toString();
    return name.startsWith(".") || name.startsWith("#") || name.endsWith("~");
  }

  /** The files that were added, changed or removed. */
  Set<Path> changedSince(FileStamps before) {
    return Stream.concat(files.keySet().stream(), before.files.keySet().stream())
        .filter(file -> !Objects.equals(files.get(file), before.files.get(file)))
        .collect(Collectors.toSet());
  }
}
