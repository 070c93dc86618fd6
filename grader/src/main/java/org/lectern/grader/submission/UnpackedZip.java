package org.lectern.grader.submission;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lectern.grader.text.ZipArchive;

/** A learner's zip as a folder in memory, so that it is read as any folder is. */
record UnpackedZip(Path folder) {
  private static final Configuration SMALL_FILES =
      Configuration.unix().toBuilder().setBlockSize(512).build();

  /** Unpacks it into a folder with the path {@code name}. */
  static UnpackedZip of(Path zip, String name, Predicate<String> wanted) throws IOException {
    return of(zip, name, wanted, ZipArchive.OF_A_LEARNER);
  }

  /** An empty folder in memory, whose parent is the root of its file system. */
  static Path emptyFolder() throws IOException {
    return Files.createDirectories(Jimfs.newFileSystem(SMALL_FILES).getPath("/zip"));
  }

  static UnpackedZip of(Path zip, String name, Predicate<String> wanted, ZipArchive limits)
      throws IOException {
    Map<String, byte[]> files = limits.read(zip, wanted);
    Path folder = emptyFolder().resolve(name);
    Files.createDirectories(folder);
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Path path = folder.resolve(file.getKey());
      try {
        Files.createDirectories(path.resolveSibling(""));
        Files.write(path, file.getValue());
      } catch (FileSystemException e) {
        throw new IOException("a file and a folder in the zip have the same name", e);
      }
    }
    return new UnpackedZip(folder);
  }

  /**
   * The folders at which paths may be meant to start: the zip's own, each that only wraps the rest,
   * and the one outside, in which the zip's name counts as a folder's.
   */
  List<Path> roots() throws IOException {
    List<Path> roots = new ArrayList<>();
    List<Path> entries = List.of(folder);
    while (entries.size() == 1 && Files.isDirectory(entries.get(0))) {
      roots.add(entries.get(0));
      try (Stream<Path> listed = Files.list(entries.get(0))) {
        entries = listed.toList();
      }
    }
    roots.add(folder.getFileSystem().getPath("/zip"));
    return roots;
  }
}
