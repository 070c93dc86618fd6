package org.lectern.grader.kind.java;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.Exercise.WrongAnswer;
import org.lectern.grader.course.ExerciseFiles;
import org.lectern.grader.course.ProjectFiles;
import org.lectern.grader.course.WrittenOptions;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.kind.registry.Kinds;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.grader.verdict.Verdict;

/**
 * Grades the answers in the resource files. {@code === title} starts an exercise, and its options
 * follow. {@code --- solution}, {@code --- tests} and {@code --- wrong: hint} give its files, and
 * {@code --- status: behaviour} an answer. In an answer, a line that starts with {@code >} is text
 * that the feedback holds, and one with {@code !>} text that no part of the verdict holds. A part
 * such as {@code --- src/main/java/A.java} is a file of a project, and {@code +++ path} starts one
 * of an answer's files.
 */
class VerdictsTest {
  @TestFactory
  List<DynamicNode> eachAnswerGetsItsVerdict() throws IOException {
    List<DynamicNode> files = new ArrayList<>();
    for (String name : List.of("shapes", "errors", "compare", "programs", "tests", "walls")) {
      files.add(dynamicContainer(name, exercises(name + ".txt")));
    }
    return files;
  }

  static List<DynamicNode> exercises(String resource) throws IOException {
    try (InputStream in = VerdictsTest.class.getResourceAsStream(resource)) {
      String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      return List.of(text.split("(?m)^=== ")).stream().skip(1).map(VerdictsTest::exercise).toList();
    }
  }

  private static DynamicNode exercise(String text) {
    String[] parts = text.split("(?m)^--- ");
    List<String> header = parts[0].strip().lines().toList();
    Map<String, List<String>> options = new HashMap<>();
    for (String line : header.subList(1, header.size())) {
      String[] option = line.split(": ", 2);
      options
          .computeIfAbsent(option[0], name -> new ArrayList<>())
          .add(option[1].translateEscapes());
    }
    Map<String, String> files = new HashMap<>();
    Map<String, String> project = new HashMap<>();
    List<WrongAnswer> wrong = new ArrayList<>();
    List<String[]> answers = new ArrayList<>();
    for (int i = 1; i < parts.length; i++) {
      String[] part = parts[i].split("\n", 2);
      if (part[0].startsWith("wrong: ")) {
        wrong.add(
            new WrongAnswer("wrong" + i, answer(part[1]), part[0].substring("wrong: ".length())));
      } else if (part[0].contains(": ")) {
        answers.add(part);
      } else if (part[0].startsWith("src/")) {
        project.put(part[0], part[1]);
      } else {
        files.put(part[0] + ".jsh", part[1]);
      }
    }
    ProjectFiles sources = Judges.project(project);
    Exercise exercise =
        new Exercise(
            header.get(0),
            Kinds.named("java"),
            new WrittenOptions(options).readBy(Kinds.named("java")),
            files.getOrDefault("solution.jsh", sources.solution().joined()),
            ExerciseFiles.of(files).withProject(sources),
            wrong,
            17);
    Judge judge = Judges.KIND.prepare(exercise);
    return dynamicContainer(
        header.get(0),
        Stream.concat(
            answers.stream()
                .map(
                    each ->
                        dynamicTest(
                            each[0], () -> check(judge, each[0], answer(each[1]), each[1]))),
            Stream.of(
                dynamicTest(
                    "the solution of " + header.get(0),
                    () -> check(judge, "correct", exercise.solutionFiles(), "")))));
  }

  private static AnswerFiles answer(String body) {
    String code =
        body.lines().filter(line -> !line.matches("!?> .*")).collect(Collectors.joining("\n"));
    return code.startsWith("+++ ")
        ? new AnswerFiles(
            Stream.of(code.split("(?m)^\\+\\+\\+ "))
                .skip(1)
                .map(file -> file.split("\n", 2))
                .collect(Collectors.toMap(file -> file[0], file -> file[1])))
        : AnswerFiles.of(code);
  }

  private static void check(Judge judge, String title, AnswerFiles code, String body) {
    Verdict verdict = judge.grade(code);
    String shown = verdict.feedback() + "\nscore " + verdict.score();
    assertThat(verdict.status().word()).as(shown).isEqualTo(title.split(":")[0]);
    assertThat(shown)
        .doesNotContain(
            "$Answer",
            "$Tests",
            "JShell$",
            "$JShell",
            "REPL",
            "org.lectern.grader.runtime.jvm.run");
    for (String line : body.lines().toList()) {
      if (line.startsWith("> ")) {
        assertThat(shown + "\n" + verdict.position() + verdict.tests()).contains(line.substring(2));
      } else if (line.startsWith("!> ")) {
        assertThat(verdict.toString()).doesNotContain(line.substring(3));
      }
    }
  }
}
