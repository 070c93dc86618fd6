package org.lectern.grader.submission;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.lectern.grader.course.CourseFiles;
import org.lectern.grader.course.ExerciseFormat;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.grader.text.AnswerSize;
import org.lectern.grader.text.TextFile;
import org.lectern.grader.text.ZipArchive;

/**
 * Reads an answer from files and folders. An {@link IOException} has a message that names the file.
 */
public final class AnswerFolder {
  private AnswerFolder() {}

  /**
   * The files that a user named, and those in the folders and zips that can hold an answer of this
   * format.
   */
  public static AnswerFiles read(List<Path> named, ExerciseFormat format) throws IOException {
    Map<String, Path> files = new TreeMap<>();
    for (Path path : named) {
      boolean zip = !Files.isDirectory(path) && ZipArchive.isZip(path.toString());
      if (!zip && !Files.isDirectory(path)) {
        files.put(path.toString(), path);
        continue;
      }
      List<Path> found = new ArrayList<>();
      Path folder = zip ? unpack(path, format) : path;
      collect(folder, format, found);
      if (found.isEmpty()) {
        throw new IOException(
            path
                + (zip ? ": this zip" : ": this folder")
                + " has no file that can answer a "
                + format.language()
                + " exercise.");
      }
      found.forEach(
          file ->
              files.put(
                  (named.size() == 1 ? "" : path + "/") + CourseFiles.relative(folder, file),
                  file));
    }
    return read(files);
  }

  private static Path unpack(Path zip, ExerciseFormat format) throws IOException {
    try {
      return UnpackedZip.of(zip, "", path -> format.acceptsFile(path.toLowerCase(Locale.ROOT)))
          .folder();
    } catch (IOException e) {
      throw new IOException(zip + ": " + e.getMessage() + ".", e);
    }
  }

  /** Reads no more files than are needed to show that there are too many. */
  static AnswerFiles read(Map<String, Path> files) throws IOException {
    Map<String, String> texts = new TreeMap<>();
    for (Map.Entry<String, Path> file : files.entrySet()) {
      try {
        texts.put(file.getKey(), TextFile.read(file.getValue()));
      } catch (IOException e) {
        throw new IOException(file.getKey() + ": " + e.getMessage() + ".", e);
      }
      if (texts.size() > AnswerSize.MAX_FILES
          || AnswerSize.pastLimit(texts.getOrDefault(file.getKey(), ""))) {
        break;
      }
    }
    return new AnswerFiles(texts);
  }

  /** Whether a file or folder is hidden, or was made by a tool. */
  static boolean isSkipped(Path path) {
    return ZipArchive.isClutter(path.getFileName().toString());
  }

  /** Follows no link, which could lead to the solution or to a secret. */
  private static void collect(Path folder, ExerciseFormat format, List<Path> found)
      throws IOException {
    List<Path> entries;
    try (Stream<Path> listed = Files.list(folder)) {
      entries = listed.filter(entry -> !isSkipped(entry)).toList();
    } catch (AccessDeniedException e) {
      throw new IOException(folder + ": permission to read it is denied.", e);
    }
    for (Path entry : entries) {
      if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
        collect(entry, format, found);
      } else if (Files.isRegularFile(entry, LinkOption.NOFOLLOW_LINKS)
          && format.acceptsFile(entry.getFileName().toString().toLowerCase(Locale.ROOT))) {
        found.add(entry);
      }
    }
  }
}
