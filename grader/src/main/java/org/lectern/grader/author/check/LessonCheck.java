package org.lectern.grader.author.check;

import java.util.ArrayList;
import java.util.List;
import org.lectern.grader.course.CourseProblem;
import org.lectern.grader.course.Example;
import org.lectern.grader.course.FileLocation;
import org.lectern.grader.course.Lesson;
import org.lectern.grader.course.Question;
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

  private LessonCheck(Workshop workshop) {
    this.workshop = workshop;
  }

  static CheckReport run(Workshop workshop, Lesson lesson) {
    LessonCheck check = new LessonCheck(workshop);
    lesson.blocks(Example.class).forEach(check::example);
    lesson.blocks(Question.class).forEach(check::question);
    List<CourseProblem> warnings =
        lesson.blocks(Question.class).stream()
            .filter(LessonCheck::unexplained)
            .map(
                question ->
                    new CourseProblem(
                        question.place(),
                        "this question does not explain itself. Give it an explain, or each option a why."))
            .toList();
    return new CheckReport(check.errors, warnings, CheckReport.Mutants.NONE);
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
