package org.lectern.grader.submission;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.lectern.grader.course.CourseException;
import org.lectern.grader.course.CourseFiles;
import org.lectern.grader.course.ExerciseEntry;
import org.lectern.grader.course.ExerciseFormat;
import org.lectern.grader.submission.report.Scorecard;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;
import org.lectern.grader.workshop.ParallelTasks;
import org.lectern.grader.workshop.Workshop;

/** Grades submissions on every worker at once. */
public final class SubmissionGrader {
  private final Workshop workshop;

  public SubmissionGrader(Workshop workshop) {
    this.workshop = workshop;
  }

  /**
   * A scorecard for each submission, all with the same exercises.
   *
   * @param due the exercises that count, whether or not they are answered
   */
  public <K> Map<K, Scorecard> grade(Map<K, Submission> submissions, Collection<String> due) {
    record Task(String exercise, Submission submission, Scorecard card) {}
    Map<K, Scorecard> cards = new LinkedHashMap<>();
    List<Task> tasks = new ArrayList<>();
    submissions.forEach(
        (learner, submission) -> {
          Scorecard card = new Scorecard(new ArrayList<>(), submission.notes());
          cards.put(learner, card);
          due.forEach(id -> tasks.add(new Task(id, submission, card)));
        });
    ParallelTasks.run(
        workshop,
        tasks,
        task -> entry(task.exercise(), task.submission()),
        (task, entry) -> task.card().entries().add(entry));
    return cards;
  }

  private Scorecard.Entry entry(String id, Submission handedIn) {
    Map<String, Submission> parts = handedIn.answering(id);
    Submission submission = parts.values().stream().findFirst().orElse(handedIn);
    List<Path> files = submission.files().getOrDefault(id, List.of());
    try {
      ExerciseEntry exercise = workshop.folder().exercise(id);
      Set<Path> companions = submission.companions().getOrDefault(id, Set.of());
      return new Scorecard.Entry(
          id,
          exercise.title(),
          parts.size() > 1
              ? Verdict.of(
                  Status.INVALID,
                  String.join(" and ", parts.keySet()) + " each answer this. Keep one.")
              : verdict(exercise, files, companions, submission.root()),
          files.isEmpty() && companions.isEmpty());
    } catch (CourseException e) {
      return new Scorecard.Entry(
          id, id, Verdict.of(Status.ERROR, String.valueOf(e.getMessage())), false);
    }
  }

  private static String withFolder(Path file) {
    return file.getName(file.getNameCount() - 2) + "/" + file.getFileName();
  }

  private Verdict verdict(
      ExerciseEntry exercise, List<Path> files, Set<Path> companions, Path root) {
    ExerciseFormat format = exercise.exercise().format();
    List<Path> fitting =
        files.stream()
            .filter(
                file -> format.acceptsFile(file.getFileName().toString().toLowerCase(Locale.ROOT)))
            .sorted()
            .toList();
    if (fitting.isEmpty() && companions.isEmpty()) {
      return Verdict.of(
          Status.INVALID,
          (exercise.exercise().isProject()
                  ? "There is no folder " + exercise.id() + " with Java files"
                  : "There is no file " + exercise.id() + format.extension())
              + (files.isEmpty() ? "" : ", only " + files.get(0).getFileName())
              + ", so this scores zero.");
    }
    if (fitting.size() > 1) {
      return Verdict.of(
          Status.INVALID,
          "Both %s and %s answer this. Keep one."
              .formatted(withFolder(fitting.get(0)), withFolder(fitting.get(1))));
    }
    Map<String, Path> paths = new TreeMap<>();
    Stream.concat(fitting.stream(), companions.stream())
        .forEach(file -> paths.put(CourseFiles.relative(root, file), file));
    try {
      return workshop.grade(exercise.id(), AnswerFolder.read(paths));
    } catch (IOException e) {
      return Verdict.of(Status.INVALID, String.valueOf(e.getMessage()));
    }
  }
}
