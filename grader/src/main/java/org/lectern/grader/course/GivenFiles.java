package org.lectern.grader.course;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * The code and the files that a Java exercise or example is given, with those that it builds on.
 */
final class GivenFiles {
  static final String FIELD = "builds-on";
  private static final int MAX_DEPTH = 8;

  private final Path root;
  private final Map<String, String> files = new TreeMap<>();
  private final Set<Path> begun = new HashSet<>();
  private final Set<Path> done = new HashSet<>();

  GivenFiles(Path root) {
    this.root = root;
  }

  Map<String, String> files() {
    return files;
  }

  /** Adds an exercise's own {@code given/} and {@code webapp/}, after what it builds on. */
  GivenFiles of(Path folder, YamlFields fields) {
    begun.add(folder);
    addNamedIn(fields);
    addFolders(folder, "");
    return this;
  }

  /** Adds an exercise with its solution, or a folder that holds only what is given. */
  GivenFiles on(String id, FileLocation place) {
    Path folder = root.resolve(id.matches("[^\\\\:*?\"<>|\\p{Cntrl}]+") ? id : "").normalize();
    Path task = folder.resolve(ExerciseReader.TASK_FILE);
    boolean gives =
        Files.exists(task)
            || Files.isDirectory(folder.resolve("given"))
            || Files.isDirectory(folder.resolve("webapp"));
    if (!folder.startsWith(root.normalize()) || !gives) {
      throw new CourseException(
          place,
          "there is nothing to build on in exercises/"
              + id
              + ". Name an exercise, or a folder that holds given/ or webapp/.");
    } else if (done.contains(folder)) {
      return this;
    } else if (!begun.add(folder)) {
      throw new CourseException(place, id + " builds on itself.");
    }
    if (Files.exists(task)) {
      addNamedIn(FrontMatter.read(task).fields());
    }
    done.add(folder);
    String prefix = String.format(Locale.ROOT, "earlier/%03d/%s/", done.size(), id);
    addFolders(folder, prefix);
    if (Files.exists(folder.resolve("solution.jsh"))) {
      files.put(prefix + "solution.jsh", CourseFiles.read(folder.resolve("solution.jsh")));
    }
    return this;
  }

  private void addNamedIn(YamlFields fields) {
    if (fields.has(FIELD)) {
      fields.texts(FIELD).forEach(id -> on(id, fields.place(FIELD)));
    }
  }

  private void addFolders(Path folder, String prefix) {
    for (Path file : CourseFiles.find(folder.resolve("given"), 1, ".jsh")) {
      files.put(prefix + CourseFiles.relative(folder, file), CourseFiles.read(file));
    }
    for (Path file : CourseFiles.find(folder.resolve("webapp"), MAX_DEPTH, "")) {
      files.put(CourseFiles.relative(folder, file), CourseFiles.read(file));
    }
  }
}
