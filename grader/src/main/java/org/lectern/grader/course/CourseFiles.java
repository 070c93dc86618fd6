package org.lectern.grader.course;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.lectern.grader.text.DumpText;
import org.lectern.grader.text.TextFile;

/** File access that fails with the file's name. */
public final class CourseFiles {
  private CourseFiles() {}

  static String read(Path file) {
    try {
      return file.toString().endsWith(".sql")
          ? DumpText.of(TextFile.bytes(file))
          : TextFile.read(file);
    } catch (IOException e) {
      throw new CourseException(new FileLocation(file, 0), e.getMessage() + ".");
    }
  }

  static String readIfPresent(Path file) {
    return Files.exists(file) ? read(file) : "";
  }

  /** The files at most {@code depth} levels down whose names end so, in order; none are hidden. */
  static List<Path> find(Path folder, int depth, String ending) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(folder, depth, FileVisitOption.FOLLOW_LINKS)) {
      return files
          .filter(file -> file.getFileName().toString().endsWith(ending))
          .filter(file -> !("/" + relative(folder, file)).contains("/."))
          .filter(Files::isRegularFile)
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException e) {
      throw new CourseException(
          new FileLocation(folder, 0), "the folder cannot be read: " + e.getMessage());
    }
  }

  /** The texts of what {@link #find} gives for a subfolder, by their paths from {@code folder}. */
  static Map<String, String> readAll(Path folder, String subfolder, int depth, String ending) {
    Map<String, String> texts = new TreeMap<>();
    for (Path file : find(folder.resolve(subfolder), depth, ending)) {
      texts.put(relative(folder, file), read(file));
    }
    return texts;
  }

  /** A path with forward slashes and composed accents, the same on every system. */
  public static String relative(Path folder, Path file) {
    String path = folder.relativize(file).toString().replace(File.separatorChar, '/');
    return Normalizer.normalize(path, Normalizer.Form.NFC);
  }
}
