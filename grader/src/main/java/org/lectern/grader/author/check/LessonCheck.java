package org.lectern.grader.author.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lectern.grader.course.CourseProblem;
import org.lectern.grader.course.Example;
import org.lectern.grader.course.FileLocation;
import org.lectern.grader.course.Lesson;
import org.lectern.grader.course.Question;
import org.lectern.grader.course.Variant;
import org.lectern.grader.kind.quiz.QuestionJudge;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Output;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.workshop.OutputText;
import org.lectern.grader.workshop.Workshop;

/** Runs a lesson's examples and predictions, and compares the output shown with the real one. */
final class LessonCheck {
  private final Workshop workshop;
  private final List<CourseProblem> errors = new ArrayList<>();

  private final List<CourseProblem> sameAnswers = new ArrayList<>();

  private LessonCheck(Workshop workshop) {
    this.workshop = workshop;
  }

  static CheckReport run(Workshop workshop, Lesson lesson) {
    LessonCheck check = new LessonCheck(workshop);
    lesson.blocks(Example.class).forEach(check::example);
    lesson.blocks(Question.class).forEach(check::variants);
    List<CourseProblem> warnings =
        lesson.blocks(Question.class).stream()
            .filter(LessonCheck::unexplained)
            .map(
                question ->
                    new CourseProblem(
                        question.place(),
                        "this question does not explain itself. Give it an explain, or each option a why."))
            .toList();
    return new CheckReport(
        check.errors,
        Stream.concat(warnings.stream(), check.sameAnswers.stream()).toList(),
        CheckReport.Mutants.NONE);
  }

  private static boolean unexplained(Question question) {
    return question.explanation().isEmpty()
        && !(question.form() instanceof Question.Choice choice
            && choice.options().stream().noneMatch(option -> option.why().isEmpty()));
  }

  private void example(Example example) {
    Output output = workshop.runIn(example.setting(), example.code());
    Failure failure = output.failure();
    String shown = example.printedOutput();
    if (failure != null
        && (!example.fails()
            || failure.status() == Status.ERROR
            || failure.status() == Status.UNSUPPORTED)) {
      error(example.place(), "this example does not run.\n" + failure.message());
    } else if (failure == null && example.fails()) {
      error(example.place(), "this example is marked as one that fails, but it runs.");
    } else if (shown != null && !comparable(shown).equals(comparable(OutputText.of(output)))) {
      error(
          example.place(),
          "the output beneath this example is not what it gives, which is:\n"
              + OutputText.of(output));
    }
  }

  /** A table may be padded in any way, since the real client sets numbers to the right. */
  private static List<String> comparable(String output) {
    return output
        .lines()
        .filter(line -> !line.isBlank() && !line.matches("\\+[-+]+\\+"))
        .map(
            line ->
                line.matches("\\|.*\\| *") ? line.replaceAll(" *\\| *", "|") : line.stripTrailing())
        .toList();
  }

  private void variants(Question question) {
    VariantProblems problems = new VariantProblems();
    Map<Object, Variant> byKey = new HashMap<>();
    for (Variant variant : question.variants().sample()) {
      Question filled = question.in(variant);
      LessonCheck one = new LessonCheck(workshop);
      one.question(filled);
      problems.add(variant, one.errors);
      Variant twin = one.errors.isEmpty() ? byKey.putIfAbsent(key(filled), variant) : null;
      if (twin != null) {
        sameAnswers.add(VariantProblems.sameAnswer(question.place(), twin, variant));
      }
    }
    errors.addAll(problems.all());
  }

  /** Equal for two variants that have the same answer. */
  private Object key(Question question) {
    Question.Form form = question.form();
    if (form instanceof Question.Prediction prediction) {
      return QuestionJudge.key(workshop.predictionKey(prediction));
    } else if (form instanceof Question.Choice choice) {
      return choice.rightTexts();
    } else if (form instanceof Question.Numeric number) {
      return number.value().stripTrailingZeros();
    }
    // An essay has no key to share. Any other form holds its whole key.
    return form instanceof Question.Essay ? question.variant() : form;
  }

  private void question(Question question) {
    errors.addAll(
        LinkCheck.of(question.place(), question.prompt() + "\n\n" + question.explanation()));
    if (question.form() instanceof Question.Prediction prediction) {
      Output output = workshop.predictionKey(prediction);
      Failure failure = output.failure();
      if (failure != null) {
        error(question.place(), "this question's code does not run.\n" + failure.message());
      } else if (QuestionJudge.key(output).isBlank()) {
        error(
            question.place(),
            "this question's code prints nothing, so there is nothing to predict.");
      }
    }
  }

  private void error(FileLocation place, String message) {
    errors.add(new CourseProblem(place, message));
  }
}
