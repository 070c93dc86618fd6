package org.lectern.web.learn.result;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.ExerciseEntry;
import org.lectern.grader.course.Variant;
import org.lectern.grader.course.Variants;
import org.lectern.grader.kind.Kind;
import org.lectern.grader.kind.Kind.RunInput;
import org.lectern.grader.verdict.Counterexample;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;
import org.lectern.web.grading.GradingService;
import org.lectern.web.http.JspView;
import org.lectern.web.store.classes.AnswerDisclosure;
import org.lectern.web.store.work.Answer;
import org.lectern.web.store.work.Item;

/** Makes the {@link VerdictView} on answers to a course. */
public record VerdictViews(
    Course course, SolutionWithholding embargo, Function<Answer, AnswerDisclosure> exams) {
  private static final String VIEW = "learn/result/feedback";

  /** An answer's verdict as its learner may see it now: a question's advice gives its key away. */
  public @Nullable Verdict disclosed(Answer answer) {
    return disclosed(answer, exams.apply(answer));
  }

  /** Whether the learner has a verdict to wait for. */
  public boolean waits(Answer answer) {
    return answer.verdict() == null && exams.apply(answer).showsVerdict();
  }

  @Nullable Verdict disclosed(Answer answer, AnswerDisclosure disclosure) {
    Verdict verdict = disclosure.showsVerdict() ? answer.verdict() : null;
    if (verdict != null && disclosure == AnswerDisclosure.RIGHT_OR_WRONG) {
      return rightOrWrong(verdict);
    }
    if (verdict == null || answer.item().type() != Item.Type.QUESTION || !withheld(answer)) {
      return verdict;
    }
    return new Verdict(
        verdict.status(), verdict.score(), verdict.summary(), null, "", null, List.of());
  }

  /** An answer that was not judged keeps the reason, so that the learner can repair it. */
  private static Verdict rightOrWrong(Verdict verdict) {
    return switch (verdict.status()) {
      case CORRECT -> Verdict.of(Status.CORRECT, "Correct.");
      case INCORRECT, LIMIT -> Verdict.of(Status.INCORRECT, "This answer is not right.");
      default ->
          new Verdict(
              verdict.status(), 0, verdict.summary(), null, "", verdict.position(), List.of());
    };
  }

  /** The values that the answer's task showed. The others could give its key away. */
  public Variant shownVariant(Answer answer) {
    Variants variants = answer.item().variantsIn(course);
    return variants.shown(variants.resolve(answer.variant()));
  }

  private boolean withheld(Answer answer) {
    return embargo.until(answer.learner(), answer.item()).isPresent();
  }

  /** The reply to the request that submitted an answer. */
  JspView view(GradingService.Receipt receipt) {
    if (!receipt.busy()) {
      return view(receipt.answer());
    }
    return new JspView(
        503,
        VIEW,
        VerdictView.pending(
            receipt.answer().id(),
            "Busy, try again",
            "Lectern has a full queue. Your answer is kept, and its verdict will appear here when there is room."));
  }

  JspView view(Answer answer) {
    return new JspView(waits(answer) ? 202 : 200, VIEW, on(answer));
  }

  public VerdictView on(Answer answer) {
    AnswerDisclosure disclosure = exams.apply(answer);
    if (!disclosure.showsVerdict()) {
      return VerdictView.withheld(answer.id());
    }
    Verdict verdict = disclosed(answer, disclosure);
    if (verdict == null) {
      return VerdictView.pending(
          answer.id(),
          "Waiting",
          "Your answer is kept, and is waiting its turn. The verdict will appear here.");
    }
    return answer.item().type() == Item.Type.QUESTION
        ? onQuestion(answer.id(), verdict)
        : onExercise(answer, verdict);
  }

  /**
   * A question's summary is a sentence, which makes its own headline. This does not check whether
   * the key is withheld.
   */
  public VerdictView onQuestion(long answerId, Verdict verdict) {
    Headline headline = new Headline(verdict.summary(), Headline.of(verdict.status()).tone());
    return new VerdictView(
        answerId, headline, List.of(), verdict, null, List.of(), course.html(verdict.advice()));
  }

  private VerdictView onExercise(Answer answer, Verdict verdict) {
    Optional<ExerciseEntry> entry =
        course.exercise(answer.item().id()).map(found -> found.in(answer.variant()));
    Counterexample counterexample = verdict.counterexample();
    boolean isInput =
        entry
            .map(found -> Kind.of(found.exercise()).runInput(found.exercise()) != RunInput.NONE)
            .orElse(false);
    String why =
        verdict.status() == Status.CORRECT && !withheld(answer)
            ? entry.map(ExerciseEntry::explanation).orElse("")
            : "";
    // The headline already says "Correct".
    return new VerdictView(
        answer.id(),
        Headline.of(verdict.status()),
        TextPassage.split(verdict.summary().replaceFirst("^Correct[.!]\\s*", "")),
        verdict,
        counterexample == null ? null : CounterexampleView.of(counterexample, isInput),
        TextPassage.split(verdict.advice()),
        why.isEmpty() ? "" : course.html(why));
  }
}
