package org.lectern.grader.course;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Collects the code and site files that an exercise or example builds on. */
final class GivenFiles {
  static final String FIELD = "builds-on";
  private static final String SOLUTION = "solution.jsh";
  private static final int MAX_DEPTH = 8;

  private final Path root;
  private final List<GivenSource> code = new ArrayList<>();
  private final Map<String, String> site = new TreeMap<>();
  private final Set<Path> begun = new HashSet<>();
  private final Set<Path> done = new HashSet<>();

  GivenFiles(Path root) {
    this.root = root;
  }

  /** Adds what an exercise or example has of its own, which hides a site file of the same path. */
  ExerciseFiles beneath(ExerciseFiles own) {
    code.addAll(own.given());
    site.putAll(own.site());
    return new ExerciseFiles(own.database(), code, site, own.own(), own.project());
  }

  /** Adds what an exercise builds on. */
  GivenFiles of(Path folder, YamlFields fields) {
    begun.add(folder);
    addNamedIn(fields);
    return this;
  }

  /** Adds an exercise with its solution, in its first variant, or a folder of what is given. */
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
    } else if (new ProjectReader(folder).isProject()) {
      throw new CourseException(place, id + " is a project, and nothing can build on a project.");
    } else if (done.contains(folder)) {
      return this;
    } else if (!begun.add(folder)) {
      throw new CourseException(place, id + " builds on itself.");
    }
    Variant first = Variant.NONE;
    if (Files.exists(task)) {
      YamlFields fields = FrontMatter.read(task).fields();
      addNamedIn(fields);
      first = VariantsReader.read(fields, "").first();
    }
    done.add(folder);
    Map<String, String> texts = in(folder);
    for (Map.Entry<String, String> text : texts.entrySet()) {
      text.setValue(first.fill(text.getValue()));
    }
    ExerciseFiles its = ExerciseFiles.of(texts);
    site.putAll(its.site());
    its.given()
        .forEach(each -> code.add(new GivenSource(id, done.size(), each.path(), each.code())));
    if (Files.exists(folder.resolve(SOLUTION))) {
      code.add(
          new GivenSource(
              id, done.size(), SOLUTION, first.fill(CourseFiles.read(folder.resolve(SOLUTION)))));
    }
    return this;
  }

  private void addNamedIn(YamlFields fields) {
    if (fields.has(FIELD)) {
      fields.texts(FIELD).forEach(id -> on(id, fields.place(FIELD)));
    }
  }

  /** The files in a folder's {@code given/} and {@code webapp/}, by path. */
  static Map<String, String> in(Path folder) {
    Map<String, String> files = CourseFiles.readAll(folder, ExerciseFiles.GIVEN, 1, ".jsh");
    files.putAll(CourseFiles.readAll(folder, ExerciseFiles.SITE, MAX_DEPTH, ""));
    return files;
  }
}
