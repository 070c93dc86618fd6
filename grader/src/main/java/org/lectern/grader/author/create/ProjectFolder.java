package org.lectern.grader.author.create;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lectern.grader.course.CourseFiles;
import org.lectern.grader.text.TextFile;

/**
 * The files of a Maven or Gradle project, and which of them have been used. Nothing in it is run.
 */
final class ProjectFolder {
  private static final int MAX_FILES = 20_000;
  private static final Pattern NEVER_READ =
      Pattern.compile(
          "(.*/)?\\.(?!meta$|docs$)[^/]*|(?!(.*/)?src/)(.*/)?(target|build|out|bin|node_modules)");

  private final Path root;
  private final Map<String, Path> files = new TreeMap<>();
  private final Set<String> taken = new HashSet<>();
  private final List<String> outside = new ArrayList<>();

  /** An {@link IOException} of this class has a message for the author. */
  ProjectFolder(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new IOException(
          folder + " is not a folder. After --from, give the folder of a Maven or Gradle project.");
    }
    root = folder.toRealPath();
    add(root);
  }

  private void add(Path folder) throws IOException {
    List<Path> entries;
    try (Stream<Path> listed = Files.list(folder)) {
      entries = listed.toList();
    }
    for (Path entry : entries) {
      String path = CourseFiles.relative(root, entry);
      if (NEVER_READ.matcher(path).matches()) {
        continue;
      } else if (files.size() > MAX_FILES) {
        throw new IOException(
            root + " has more than " + MAX_FILES + " files. Give the folder of one assignment.");
      }
      if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
        add(entry);
      } else if (Files.isRegularFile(entry) && entry.toRealPath().startsWith(root)) {
        files.put(path, entry);
      } else {
        // A link could bring any file of this machine into the course.
        outside.add(path);
      }
    }
  }

  Set<String> paths() {
    return files.keySet();
  }

  /** The links that lead to no file of the project. */
  List<String> brokenLinks() {
    return outside;
  }

  List<String> notTaken() {
    return files.keySet().stream().filter(path -> !taken.contains(path)).toList();
  }

  /** A file's text, or nothing if there is no such file. */
  String text(String path) throws IOException {
    try {
      return files.containsKey(path) ? TextFile.of(bytes(path)) : "";
    } catch (IOException e) {
      throw new IOException(
          root.resolve(path) + ": " + e.getMessage() + ". Nothing was written.", e);
    }
  }

  long size(String path) throws IOException {
    taken.add(path);
    return Files.size(Objects.requireNonNull(files.get(path)));
  }

  byte[] bytes(String path) throws IOException {
    taken.add(path);
    return TextFile.bytes(Objects.requireNonNull(files.get(path)));
  }

  /** The paths inside a folder, whose name ends with a slash. */
  List<String> in(String folder) {
    return files.keySet().stream()
        .filter(path -> path.startsWith(folder))
        .map(path -> path.substring(folder.length()))
        .toList();
  }

  /** The Java files inside a folder that declare a class, by their paths from there. */
  Map<String, String> sources(String folder) throws IOException {
    Map<String, String> sources = new TreeMap<>();
    for (String path : in(folder)) {
      if (path.endsWith(".java")) {
        String text = text(folder + path);
        // Without support for links, Git writes a link as a file that holds its target.
        if (text.matches("\\.\\./[\\w./-]+\\.java\\s*")) {
          text =
              text(
                  CourseFiles.relative(
                      root, root.resolve(folder + path).resolveSibling(text.strip()).normalize()));
        }
        sources.put(path, text);
      }
    }
    sources.keySet().removeIf(path -> path.matches("(.*/)?(module|package)-info\\.java"));
    return sources;
  }
}
