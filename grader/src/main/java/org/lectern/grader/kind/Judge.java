package org.lectern.grader.kind;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.CodeLocation;
import org.lectern.grader.runtime.http.SiteVisit;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Output;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;

/**
 * Judges the answers to one exercise. Nothing that one answer does is visible to the next, and the
 * same answer always gets the same verdict. Any method may throw {@link
 * org.lectern.grader.course.BrokenExerciseException}.
 */
public interface Judge extends AutoCloseable {
  Verdict grade(String answer);

  /** Only a kind that takes several files is given more than one. Its judge overrides this. */
  default Verdict grade(AnswerFiles answer) {
    return grade(answer.onlyText());
  }

  /**
   * Runs code without judging it.
   *
   * @param input for SQL, statements that fill the empty schema in place of the sample; for Java,
   *     standard input
   */
  Output run(String code, @Nullable String input);

  default Output run(AnswerFiles code, @Nullable String input) {
    return run(code.onlyText(), input);
  }

  /** Does slow work that only grading needs. It is called before each answer's time starts. */
  default void prepareToGrade() {}

  /** Lets the code answer one HTTP request, for a learner who tries their page. */
  default SiteVisit.Result visit(String code, SiteVisit visit) {
    return SiteVisit.Result.failed(
        new Failure(Status.ERROR, "This exercise has no page to visit.", null));
  }

  default SiteVisit.Result visit(AnswerFiles code, SiteVisit visit) {
    return visit(code.onlyText(), visit);
  }

  /** Runs one entry in the playground's console for this kind. */
  default ConsoleEntry.Result console(String code, ConsoleEntry entry) {
    return ConsoleEntry.Result.failed(new Failure(Status.ERROR, "This kind has no console.", null));
  }

  /**
   * Where the given thread is in the learner's code, if that is known. It is called from another
   * thread.
   */
  default @Nullable CodeLocation location(Thread runner) {
    return null;
  }

  /** The processor time that an answer gets on top of the usual, since the solution is slow too. */
  default Duration extraTime() {
    return Duration.ZERO;
  }

  /** What the author should know, for {@code lectern check}. */
  default Review review() {
    return new Review(List.of(), List.of());
  }

  /** Frees what the judge holds, when the worker has no more room for it. */
  @Override
  default void close() {}

  /** Warnings about the exercise, and slightly wrong versions of its solution to grade. */
  record Review(List<String> warnings, List<Mutant> mutants) {}

  /**
   * The solution with one change.
   *
   * @param change such as {@code line 2: >= to >}; unique within the exercise
   */
  record Mutant(String change, AnswerFiles files) {
    public Mutant(String change, String code) {
      this(change, AnswerFiles.of(code));
    }

    public String code() {
      return files.joined();
    }
  }
}
