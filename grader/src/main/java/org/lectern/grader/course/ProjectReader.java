package org.lectern.grader.course;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.grader.text.JavaOutline;
import org.lectern.grader.text.TextFile;

/** Reads the parts of an exercise's folder that make it a project. */
record ProjectReader(Path folder) {
  private static final String JAVA = ".java";
  private static final int MAX_DEPTH = 24;

  boolean isProject() {
    return Files.isDirectory(folder.resolve(ProjectFiles.SOLUTION));
  }

  /** An exercise that is no project can have resources too. */
  ProjectFiles files() {
    ProjectFiles files =
        new ProjectFiles(
            sources(ProjectFiles.SOLUTION),
            sources(ProjectFiles.GIVEN),
            sources(ProjectFiles.TESTS),
            sources(ProjectFiles.HIDDEN_TESTS),
            resources());
    if (files.solution().isBlank()
        && Stream.of(
                ProjectFiles.SOLUTION,
                ProjectFiles.STARTER,
                ProjectFiles.GIVEN,
                ProjectFiles.TESTS,
                ProjectFiles.HIDDEN_TESTS)
            .anyMatch(part -> Files.isDirectory(folder.resolve(part)))) {
      throw fault(
          ProjectFiles.SOLUTION,
          "the project's solution is missing. Put its files in this folder.");
    }
    if (isProject()) {
      refuse("solution.jsh", ProjectFiles.SOLUTION);
      refuse("starter.jsh", ProjectFiles.STARTER);
      refuse("tests.jsh", ProjectFiles.TESTS);
      refuse("given", ProjectFiles.GIVEN);
    }
    return files;
  }

  AnswerFiles starter() {
    return sources(ProjectFiles.STARTER);
  }

  /** What each file or folder in {@code right/} or {@code wrong/} holds, by its name. */
  Map<String, AnswerFiles> changes(String subfolder) {
    Map<String, AnswerFiles> changes = new TreeMap<>();
    CourseFiles.readAll(folder.resolve(subfolder), "", MAX_DEPTH, JAVA)
        .forEach(
            (path, text) -> {
              int slash = path.indexOf('/');
              String name = slash < 0 ? path : path.substring(0, slash);
              changes.put(
                  name,
                  changes
                      .getOrDefault(name, AnswerFiles.none())
                      .with(path.substring(slash + 1), text));
            });
    return changes;
  }

  /** The solution, in which each changed file replaces those that declare one of its classes. */
  static AnswerFiles apply(AnswerFiles changes, AnswerFiles solution) {
    if (solution.files().isEmpty()) {
      return changes;
    }
    Map<String, String> files = new TreeMap<>(solution.files());
    changes
        .files()
        .forEach(
            (path, text) -> {
              List<String> declared = JavaOutline.of(text).classNames();
              List<String> replaced =
                  solution.files().entrySet().stream()
                      .filter(
                          file ->
                              !Collections.disjoint(
                                  declared, JavaOutline.of(file.getValue()).classNames()))
                      .map(Map.Entry::getKey)
                      .filter(files::containsKey)
                      .toList();
              replaced.forEach(files::remove);
              files.put(replaced.isEmpty() ? path : replaced.get(0), text);
            });
    return new AnswerFiles(files);
  }

  private AnswerFiles sources(String part) {
    return new AnswerFiles(CourseFiles.readAll(folder.resolve(part), "", MAX_DEPTH, JAVA));
  }

  private Map<String, String> resources() {
    Map<String, String> encoded = new TreeMap<>();
    long total = 0;
    for (String part :
        List.of(
            ProjectFiles.RESOURCES, ProjectFiles.TEST_RESOURCES, ProjectFiles.HIDDEN_RESOURCES)) {
      for (Path file : CourseFiles.find(folder.resolve(part), MAX_DEPTH, "")) {
        String path = CourseFiles.relative(folder, file);
        try {
          byte[] bytes = TextFile.bytes(file);
          total += bytes.length;
          if (total > ProjectFiles.MAX_RESOURCE_MEGABYTES << 20) {
            throw fault(
                path,
                "with this file, the resources pass the limit of "
                    + ProjectFiles.MAX_RESOURCE_MEGABYTES
                    + " MB.");
          }
          encoded.put(path, Base64.getEncoder().encodeToString(bytes));
        } catch (IOException e) {
          throw fault(path, e.getMessage() + ".");
        }
      }
    }
    return encoded;
  }

  private void refuse(String name, String instead) {
    if (Files.exists(folder.resolve(name))) {
      throw fault(
          name,
          "this exercise is a project, so this is not read. Move its code to " + instead + ".");
    }
  }

  private CourseException fault(String path, String message) {
    return new CourseException(new FileLocation(folder.resolve(path), 0), message);
  }
}
