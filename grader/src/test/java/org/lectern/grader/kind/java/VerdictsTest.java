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
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.Exercise.WrongAnswer;
import org.lectern.grader.course.ExerciseFiles;
import org.lectern.grader.course.WrittenOptions;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.kind.registry.Kinds;
import org.lectern.grader.verdict.Verdict;

/**
 * Grades the answers in the resource files. {@code === title} starts an exercise, and its options
 * follow. {@code --- solution}, {@code --- tests} and {@code --- wrong: hint} give its files, and
 * {@code --- status: behaviour} an answer. In an answer, a line that starts with {@code >} is text
 * that the feedback holds, and one with {@code !>} text that no part of the verdict holds.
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

  private static List<DynamicNode> exercises(String resource) throws IOException {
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
    List<WrongAnswer> wrong = new ArrayList<>();
    List<String[]> answers = new ArrayList<>();
    for (int i = 1; i < parts.length; i++) {
      String[] part = parts[i].split("\n", 2);
      if (part[0].startsWith("wrong: ")) {
        wrong.add(new WrongAnswer("wrong" + i, part[1], part[0].substring("wrong: ".length())));
      } else if (part[0].contains(": ")) {
        answers.add(part);
      } else {
        files.put(part[0] + ".jsh", part[1]);
      }
    }
    Judge judge =
        Judges.KIND.prepare(
            new Exercise(
                header.get(0),
                Kinds.named("java"),
                new WrittenOptions(options).readBy(Kinds.named("java")),
                files.get("solution.jsh"),
                ExerciseFiles.of(files),
                wrong,
                17));
    answers.add(new String[] {"correct: the solution", files.get("solution.jsh")});
    return dynamicContainer(
        header.get(0),
        answers.stream().map(each -> dynamicTest(each[0], () -> check(judge, each[0], each[1]))));
  }

  private static void check(Judge judge, String title, String body) {
    String code =
        body.lines().filter(line -> !line.matches("!?> .*")).collect(Collectors.joining("\n"));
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
        assertThat(shown).contains(line.substring(2));
      } else if (line.startsWith("!> ")) {
        assertThat(verdict.toString()).doesNotContain(line.substring(3));
      }
    }
  }
}
