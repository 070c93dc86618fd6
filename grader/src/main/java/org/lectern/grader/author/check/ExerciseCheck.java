package org.lectern.grader.author.check;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.course.CourseProblem;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.ExerciseEntry;
import org.lectern.grader.course.FileLocation;
import org.lectern.grader.course.ProjectFiles;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.grader.text.VisibleText;
import org.lectern.grader.verdict.Position;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;
import org.lectern.grader.workshop.Workshop;

/** Checks one exercise by grading everything that its author wrote, and its solution's mutants. */
final class ExerciseCheck {
  private final Workshop workshop;
  private final ExerciseEntry entry;
  private final String solution;
  private final String starter;
  private final List<CourseProblem> errors = new ArrayList<>();
  private final List<CourseProblem> warnings = new ArrayList<>();

  ExerciseCheck(Workshop workshop, ExerciseEntry entry) {
    this.workshop = workshop;
    this.entry = entry;
    Exercise exercise = entry.exercise();
    this.solution =
        exercise.isProject() ? ProjectFiles.SOLUTION : "solution" + exercise.format().extension();
    this.starter =
        exercise.isProject() ? ProjectFiles.STARTER : "starter" + exercise.format().extension();
  }

  CheckReport run(boolean withMutants) {
    errors.addAll(
        LinkCheck.of(
            entry.place(),
            String.join(
                "\n\n", entry.task(), String.join("\n\n", entry.hints()), entry.explanation())));
    CheckReport.Mutants mutants = CheckReport.Mutants.NONE;
    if (mustPass(solution, entry.exercise().solutionFiles())) {
      mustFail(starter, entry.starterFiles());
      entry.rightAnswers().forEach((name, code) -> mustPass("right/" + name, code));
      entry.exercise().wrongAnswers().forEach(this::mustFailWithItsHint);
      if (!withMutants) {
        return new CheckReport(errors, warnings, mutants);
      }
      try {
        Judge.Review review = workshop.review(entry.exercise());
        review
            .warnings()
            .forEach(warning -> warnings.add(new CourseProblem(entry.place(), warning)));
        mutants = gradeMutants(review.mutants());
      } catch (BrokenExerciseException fault) {
        errors.add(new CourseProblem(entry.place(), String.valueOf(fault.getMessage())));
      }
    }
    return new CheckReport(errors, warnings, mutants);
  }

  private boolean mustPass(String file, AnswerFiles code) {
    Verdict verdict = workshop.grade(entry.id(), code);
    if (verdict.status() == Status.ERROR) {
      errors.add(new CourseProblem(entry.place(), verdict.feedback()));
    } else if (verdict.status() != Status.CORRECT) {
      error(
          file,
          verdict,
          "this must pass, but it is " + verdict.status().word() + ".\n" + verdict.feedback());
    }
    return verdict.status() == Status.CORRECT;
  }

  private Verdict mustFail(String file, AnswerFiles code) {
    Verdict verdict = workshop.grade(entry.id(), code);
    if (verdict.status() == Status.CORRECT) {
      error(file, verdict, "this must not pass, but it does.");
    } else if (verdict.status() == Status.ERROR || verdict.status() == Status.UNSUPPORTED) {
      error(file, verdict, "this cannot be judged.\n" + verdict.feedback());
    }
    return verdict;
  }

  private void mustFailWithItsHint(Exercise.WrongAnswer wrong) {
    String file = "wrong/" + wrong.name();
    Verdict verdict = mustFail(file, wrong.files());
    if (verdict.status() == Status.INVALID || verdict.status() == Status.LIMIT) {
      error(
          file,
          verdict,
          "a named wrong answer must run to its end, or nothing can behave like it.\n"
              + verdict.feedback());
    } else if (verdict.status() == Status.INCORRECT
        && !verdict.feedback().contains(VisibleText.of(wrong.hint()))) {
      warn(
          file,
          verdict,
          "this answer is not shown its own hint. Does another wrong answer behave the same?");
    }
  }

  private CheckReport.Mutants gradeMutants(List<Judge.Mutant> mutants) {
    Set<String> unusedMarks = new LinkedHashSet<>(entry.equivalentMutants().keySet());
    int graded = 0;
    int rejected = 0;
    for (Judge.Mutant mutant : mutants) {
      Verdict verdict = workshop.grade(entry.id(), mutant.files());
      // A mutant that does not compile says nothing about the exercise.
      if (verdict.status().countsAsAttempt()) {
        graded++;
        if (verdict.status() != Status.CORRECT) {
          rejected++;
        } else if (!unusedMarks.remove(mutant.change())) {
          warn(
              solution,
              verdict,
              "grading accepts the mutant \""
                  + mutant.change()
                  + "\". Make the exercise stricter, or list the mutant under equivalent.");
        }
      }
    }
    for (String change : unusedMarks) {
      String message = "\"%s\" is listed under equivalent, but no such mutant survives. Remove it.";
      warnings.add(new CourseProblem(entry.place(), message.formatted(change)));
    }
    return new CheckReport.Mutants(
        graded, rejected, entry.equivalentMutants().size() - unusedMarks.size());
  }

  private void error(String file, Verdict verdict, String message) {
    errors.add(new CourseProblem(place(file, verdict), message));
  }

  private void warn(String file, Verdict verdict, String message) {
    warnings.add(new CourseProblem(place(file, verdict), message));
  }

  private FileLocation place(String file, Verdict verdict) {
    Position position = verdict.position();
    Path place = entry.folder().resolve(file);
    if (position != null && position.file() != null && Files.isDirectory(place)) {
      // A named answer takes the files that it lacks from the solution.
      Path inside = place.resolve(position.file());
      return Files.exists(inside)
          ? new FileLocation(inside, position.line())
          : new FileLocation(place, 0);
    }
    return new FileLocation(place, position == null ? 0 : position.line());
  }
}
