package org.lectern.grader.submission;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lectern.grader.course.CourseException;
import org.lectern.grader.course.CourseFiles;
import org.lectern.grader.course.CourseFolder;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.text.AnswerSize;
import org.lectern.grader.text.JavaOutline;
import org.lectern.grader.text.TextFile;

/**
 * Finds the Java files that belong to an answer although they are not named after its exercise:
 * those in a folder that is, those that declare its classes, and the helpers that these use.
 */
final class JavaAnswers {
  private static final int MAX_BYTES = AnswerSize.MAX_KILOBYTES_IN_ALL << 10;

  private final Map<String, Set<String>> classes = new HashMap<>();
  private final Path root;
  private final CourseFolder course;
  private final Collection<String> anywhere;
  private final Map<Path, JavaOutline> outlines = new HashMap<>();

  /** With {@code anywhere}, files in any folder may answer those exercises. */
  JavaAnswers(Path root, CourseFolder course, Collection<String> anywhere) {
    this.root = root;
    this.course = course;
    this.anywhere = anywhere;
  }

  /**
   * For each exercise that takes several files, the further files of its answer.
   *
   * @param named for each exercise, the files that are named after it
   * @param loose the Java files that are named after none
   */
  Map<String, Set<Path>> find(Map<String, List<Path>> named, Collection<Path> loose) {
    Map<String, Set<Path>> found = new TreeMap<>();
    if (loose.isEmpty()) {
      return found;
    }
    List<Path> all =
        Stream.concat(loose.stream(), named.values().stream().flatMap(List::stream))
            .filter(JavaAnswers::isJava)
            .sorted()
            .toList();
    for (Path file : all) {
      // A project's file may happen to have the name of another exercise.
      owner(file)
          .filter(
              id -> loose.contains(file) ? isProject(id) || !named.containsKey(id) : isProject(id))
          .ifPresent(id -> found.computeIfAbsent(id, first -> new TreeSet<>()).add(file));
    }
    named.keySet().forEach(id -> found.putIfAbsent(id, new TreeSet<>()));
    found
        .keySet()
        .removeIf(id -> exercise(id).filter(each -> each.format().takesSeveralFiles()).isEmpty());
    found.forEach(
        (id, files) -> {
          List<Path> answer = new ArrayList<>(files);
          answer.addAll(named.getOrDefault(id, List.of()));
          files.addAll(helpers(answer, isProject(id) ? all : loose, classesOf(id)));
        });
    return found;
  }

  /** The exercise that a folder around the file is named after, or else one of its classes. */
  private Optional<String> owner(Path file) {
    for (Path folder = file.getParent();
        folder != null && !folder.equals(root);
        folder = folder.getParent()) {
      String id = Submission.exerciseFor(CourseFiles.relative(root, folder), course, anywhere);
      if (course.hasExercise(id)) {
        return Optional.of(id);
      }
    }
    if (anywhere.isEmpty()) {
      return Optional.empty();
    }
    JavaOutline outline = outline(file);
    List<String> owners =
        anywhere.stream()
            .filter(
                id ->
                    !Collections.disjoint(classesOf(id), outline.types())
                        || outline.types().stream()
                            .anyMatch(
                                type -> Submission.exerciseFor(type, course, anywhere).equals(id)))
            .toList();
    return owners.size() == 1 ? Optional.of(owners.get(0)) : Optional.empty();
  }

  /** The nearest file for each class that the answer names or must have, and does not declare. */
  private Set<Path> helpers(List<Path> answer, Collection<Path> candidates, Set<String> required) {
    Set<Path> helpers = new TreeSet<>();
    Set<String> declared = new HashSet<>();
    answer.forEach(file -> declared.addAll(outline(file).types()));
    for (int i = 0; i < answer.size() && answer.size() <= AnswerSize.MAX_FILES; i++) {
      Path user = answer.get(i);
      Set<String> words = outline(user).words();
      List<Path> nearestFirst =
          candidates.stream()
              .sorted(
                  Comparator.comparingInt((Path file) -> user.relativize(file).getNameCount())
                      .thenComparing(Path::toString))
              .toList();
      for (Path file : nearestFirst) {
        List<String> types = outline(file).types();
        if (Collections.disjoint(declared, types)
            && !(Collections.disjoint(words, types) && Collections.disjoint(required, types))) {
          declared.addAll(types);
          helpers.add(file);
          answer.add(file);
        }
      }
    }
    return helpers;
  }

  /** The top-level classes of a project's solution. */
  private Set<String> classesOf(String id) {
    return classes.computeIfAbsent(
        id,
        first ->
            exercise(id).stream()
                .flatMap(each -> each.files().project().solution().files().values().stream())
                .flatMap(text -> JavaOutline.of(text).types().stream())
                .collect(Collectors.toSet()));
  }

  private boolean isProject(String id) {
    return !classesOf(id).isEmpty();
  }

  private Optional<Exercise> exercise(String id) {
    try {
      return Optional.of(course.exercise(id).exercise());
    } catch (CourseException reportedWhenItIsGraded) {
      return Optional.empty();
    }
  }

  private JavaOutline outline(Path file) {
    return outlines.computeIfAbsent(
        file,
        unread -> {
          try {
            return JavaOutline.of(Files.size(file) > MAX_BYTES ? "" : TextFile.read(file));
          } catch (IOException unreadable) {
            return JavaOutline.of("");
          }
        });
  }

  static boolean isJava(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".java");
  }
}
