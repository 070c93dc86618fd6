package org.lectern.web.learn.download;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.DatabaseScripts;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.ExerciseEntry;
import org.lectern.grader.course.ExerciseFiles;
import org.lectern.grader.course.GivenSource;
import org.lectern.grader.course.ProjectFiles;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.grader.workshop.EarlierSteps;
import org.lectern.web.access.ExerciseGate;
import org.lectern.web.access.SolutionMask;
import org.lectern.web.store.work.Answer;
import org.lectern.web.store.work.Answers;
import org.lectern.web.store.work.Item;

/** Gives an exercise or example a learner's accepted answers to the exercises that it builds on. */
public record OwnSteps(Course course, ExerciseGate gate, Answers answers) {
  /** For running, where a solution is used but not shown. */
  public EarlierSteps toRun(long learner, Exercise setting, String code) {
    return of(learner, setting, code, step -> Optional.empty());
  }

  /** Says which steps of a running site are not the learner's, if it has any steps. */
  public List<String> notes(long learner, EarlierSteps earlier) {
    List<EarlierSteps.Step> steps =
        earlier.steps().stream()
            .filter(step -> !gate.isClosed(Optional.of(learner), step.id()))
            .toList();
    List<String> models =
        steps.stream()
            .filter(step -> step.author() != EarlierSteps.Author.LEARNER)
            .map(step -> "“" + step.title() + "”")
            .toList();
    if (steps.isEmpty()) {
      return List.of();
    }
    return List.of(
        models.isEmpty()
            ? "Every earlier step of this site runs your own answer."
            : "Your own answers run %s of this site's %s earlier steps. Still the model's: %s."
                .formatted(steps.size() - models.size(), steps.size(), String.join(", ", models)));
  }

  /** For a download, which holds nothing that the site keeps from the learner. */
  EarlierSteps toKeep(long learner, Exercise setting, String code) {
    SolutionMask mask = gate.mask(Optional.of(learner));
    return of(
        learner,
        setting.withFiles(readable(learner, setting, mask)),
        code,
        step ->
            isWithheld(learner, step.id())
                ? Optional.of(mask.code(step.starter()))
                : Optional.empty());
  }

  boolean isWithheld(long learner, String exercise) {
    return gate.withheldUntil(learner, Item.exercise(course, exercise)).isPresent();
  }

  private EarlierSteps of(
      long learner,
      Exercise setting,
      String code,
      Function<ExerciseEntry, Optional<String>> withheld) {
    return EarlierSteps.of(
        setting,
        code,
        id -> course.exercise(id).orElseThrow(),
        id -> answers.latestCorrect(learner, Item.exercise(course, id)).map(Answer::files),
        withheld);
  }

  private ExerciseFiles readable(long learner, Exercise setting, SolutionMask mask) {
    ExerciseFiles open = gate.openFiles(Optional.of(learner), setting);
    DatabaseScripts sample = open.database();
    ProjectFiles project = open.project();
    Map<String, String> resources = new TreeMap<>(project.encodedResources());
    project
        .resources()
        .forEach(
            (path, bytes) -> {
              if (mask.hides(new String(bytes, UTF_8))) {
                resources.remove(path);
              }
            });
    return new ExerciseFiles(
        mask.hidesSampleOf(setting)
            ? new DatabaseScripts(sample.name(), "", null, sample.dialect())
            : sample,
        open.given().stream()
            .filter(
                source ->
                    !source.isSolution() || !gate.isClosed(Optional.of(learner), source.owner()))
            .map(
                source ->
                    source.isSolution()
                        ? source
                        : new GivenSource(
                            source.owner(), source.step(), source.path(), mask.code(source.code())))
            .toList(),
        masked(open.site(), mask),
        masked(open.own(), mask),
        new ProjectFiles(
            project.solution(),
            new AnswerFiles(masked(project.given().files(), mask)),
            new AnswerFiles(masked(project.tests().files(), mask)),
            AnswerFiles.none(),
            resources));
  }

  private static Map<String, String> masked(Map<String, String> files, SolutionMask mask) {
    Map<String, String> shown = new TreeMap<>(files);
    shown.replaceAll((path, text) -> mask.code(text));
    return shown;
  }
}
