package org.lectern.grader.workshop;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.ExerciseEntry;
import org.lectern.grader.course.ExerciseFiles;
import org.lectern.grader.course.GivenSource;
import org.lectern.grader.kind.Kind;
import org.lectern.grader.text.AnswerFiles;

/**
 * An exercise or example that builds on earlier exercises, with the code chosen for each of them.
 *
 * @param setting with that code as its given code
 */
public record EarlierSteps(Exercise setting, List<Step> steps) {
  /** Whose code stands for a step. */
  public enum Author {
    LEARNER,
    MODEL,
    /** The solution is withheld, so the step has only its starter. */
    NOBODY
  }

  /** One earlier exercise. */
  public record Step(String id, String title, Author author) {}

  /**
   * Chooses each step's code: the learner's, or else the solution, or else the starter.
   *
   * @param code what will run in the setting
   * @param accepted the learner's accepted answer to an exercise
   * @param withheld for an exercise whose solution may not be used, the code to use instead
   */
  public static EarlierSteps of(
      Exercise setting,
      String code,
      Function<String, ExerciseEntry> exercises,
      Function<String, Optional<AnswerFiles>> accepted,
      Function<ExerciseEntry, Optional<String>> withheld) {
    List<Step> steps = new ArrayList<>();
    List<GivenSource> given = new ArrayList<>();
    Map<Exercise, AnswerFiles> answers = new HashMap<>();
    for (GivenSource source : setting.files().given()) {
      if (!source.isSolution()) {
        given.add(source);
        continue;
      }
      ExerciseEntry entry = exercises.apply(source.owner());
      Optional<AnswerFiles> own = accepted.apply(entry.id());
      Optional<String> standIn = withheld.apply(entry);
      own.ifPresent(answer -> answers.put(entry.exercise(), answer));
      given.add(
          new GivenSource(
              source.owner(), source.step(), source.path(), standIn.orElse(source.code())));
      steps.add(
          new Step(
              entry.id(),
              entry.title(),
              own.isPresent()
                  ? Author.LEARNER
                  : standIn.isPresent() ? Author.NOBODY : Author.MODEL));
    }
    Optional<List<GivenSource>> joined =
        answers.isEmpty() ? Optional.of(given) : Kind.of(setting).givenWith(given, answers, code);
    if (joined.isEmpty()) {
      return of(setting, code, exercises, id -> Optional.empty(), withheld);
    }
    ExerciseFiles files = setting.files();
    return new EarlierSteps(
        setting.withFiles(
            new ExerciseFiles(
                files.database(), joined.get(), files.site(), files.own(), files.project())),
        steps);
  }

  /** For a project's README. */
  public List<String> notes() {
    return steps.isEmpty()
        ? List.of()
        : List.of(
            steps.stream()
                .map(EarlierSteps::describe)
                .collect(Collectors.joining("\n", "It builds on these exercises:\n\n", "")));
  }

  private static String describe(Step step) {
    return "- "
        + step.title()
        + ": "
        + switch (step.author()) {
          case LEARNER -> "your own answer";
          case MODEL -> "the model answer";
          case NOBODY ->
              "only its starter, because its solution is withheld. This part does not work yet.";
        };
  }
}
