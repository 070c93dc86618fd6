package org.lectern.grader.kind.javascript;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.ExerciseFiles;
import org.lectern.grader.course.ExerciseOptions;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.kind.registry.Kinds;
import org.lectern.grader.verdict.Verdict;

/** A JavaScript exercise for a test, judged in this JVM by one engine that all tests share. */
record Task(String solution, Map<String, String> files, List<Exercise.WrongAnswer> wrongAnswers) {
  private static final JavaScriptJudgeFactory KIND = new JavaScriptJudgeFactory();

  static Task tested(String tests) {
    return new Task("", Map.of("tests.js", tests), List.of());
  }

  Task with(String file, String text) {
    Map<String, String> more = new HashMap<>(files);
    more.put(file, text);
    return new Task(solution, more, wrongAnswers);
  }

  Task solvedBy(String code) {
    return new Task(code, files, wrongAnswers);
  }

  Task withWrongAnswer(String code, String hint) {
    return new Task(solution, files, List.of(new Exercise.WrongAnswer("wrong.js", code, hint)));
  }

  Judge judge() {
    return KIND.prepare(
        new Exercise(
            "task",
            Kinds.named("javascript"),
            new ExerciseOptions.None(),
            solution,
            ExerciseFiles.of(files),
            wrongAnswers,
            17));
  }

  Verdict grade(String answer) {
    return judge().grade(answer);
  }
}
