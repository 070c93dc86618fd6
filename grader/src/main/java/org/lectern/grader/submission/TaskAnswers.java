package org.lectern.grader.submission;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.lectern.grader.course.CourseFolder;
import org.lectern.grader.similar.SourceLanguage;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.grader.text.AnswerSize;
import org.lectern.grader.text.TextFile;
import org.lectern.grader.text.ZipArchive;

/**
 * A class's answers to one task, read from one folder a learner.
 *
 * @param task an exercise's id, or a language's name for the files that answer no exercise
 * @param starter the exercise's starter, if the task is an exercise
 */
public record TaskAnswers(
    String task,
    SourceLanguage language,
    AnswerFiles starter,
    Map<String, Map<String, String>> byLearner) {
  /**
   * Reads the learners' folders. What cannot be read is left out, so that it does not stop the
   * rest.
   *
   * @param notes gets a sentence on each thing that is left out
   */
  public static List<TaskAnswers> read(
      List<Path> learners, CourseFolder course, Consumer<String> notes) {
    Map<String, TaskAnswers> tasks = new TreeMap<>();
    for (Path folder : learners) {
      String learner = folder.getFileName().toString();
      Map<String, String> files = codeIn(folder, note -> notes.accept(learner + "/" + note));
      if (files.isEmpty()) {
        notes.accept(learner + " has no Java, SQL or JavaScript.");
      }
      files.forEach(
          (path, text) -> {
            SourceLanguage language = SourceLanguage.ofFile(path).orElseThrow();
            String task = exerciseOf(path, language, course).orElse(language.title());
            tasks
                .computeIfAbsent(
                    task,
                    none ->
                        new TaskAnswers(
                            task,
                            language,
                            course.hasExercise(task)
                                ? course.exercise(task).starterFiles()
                                : AnswerFiles.none(),
                            new TreeMap<>()))
                .byLearner()
                .computeIfAbsent(learner, none -> new TreeMap<>())
                .put(path, text);
          });
    }
    return List.copyOf(tasks.values());
  }

  /** The Java, SQL and JavaScript in a file, or in a folder and its zips, by path. */
  public static Map<String, String> codeIn(Path place, Consumer<String> notes) {
    Map<String, String> files = new TreeMap<>();
    collect(place, Files.isDirectory(place) ? "" : place.getFileName().toString(), files, notes);
    return files;
  }

  /** Follows no link, which could lead to a secret. */
  private static void collect(
      Path place, String path, Map<String, String> files, Consumer<String> notes) {
    try {
      if (path.isEmpty() || Files.isDirectory(place, LinkOption.NOFOLLOW_LINKS)) {
        try (Stream<Path> entries = Files.list(place)) {
          for (Path entry : entries.filter(each -> !AnswerFolder.isSkipped(each)).toList()) {
            collect(entry, (path.isEmpty() ? "" : path + "/") + entry.getFileName(), files, notes);
          }
        }
      } else if (!Files.isRegularFile(place, LinkOption.NOFOLLOW_LINKS)) {
        notes.accept(path + " is a link, not a file.");
      } else if (ZipArchive.isZip(path)) {
        collect(
            UnpackedZip.of(place, "", name -> SourceLanguage.ofFile(name).isPresent()).folder(),
            path,
            files,
            notes);
      } else if (SourceLanguage.ofFile(path).isPresent()) {
        String text = TextFile.read(place);
        if (AnswerSize.pastLimit(text)) {
          throw new IOException("it is longer than an answer may be");
        }
        files.put(path, text);
      }
    } catch (IOException e) {
      notes.accept(path + ": " + e.getMessage() + ".");
    }
  }

  /** The exercise that the file or one of its folders is named after. */
  private static Optional<String> exerciseOf(
      String path, SourceLanguage language, CourseFolder course) {
    String stem = path.substring(0, path.lastIndexOf('.'));
    // A class such as Account.java may have an exercise's name by chance.
    String meant =
        path.endsWith(".java") ? stem : Submission.exerciseFor(stem, course, course.exerciseIds());
    return course.exerciseIds().stream()
        .filter(id -> ("/" + meant + "/").contains("/" + id + "/"))
        .filter(
            id ->
                SourceLanguage.ofFile(course.exercise(id).exercise().format().extension())
                    .equals(Optional.of(language)))
        .max(Comparator.comparing(String::length));
  }
}
