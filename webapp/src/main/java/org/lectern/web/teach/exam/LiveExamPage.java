package org.lectern.web.teach.exam;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.lectern.web.http.HttpException;
import org.lectern.web.http.HttpReply;
import org.lectern.web.http.JspView;
import org.lectern.web.store.classes.AssignedTask;
import org.lectern.web.store.classes.Assignment;
import org.lectern.web.store.classes.AssignmentResult;
import org.lectern.web.store.classes.Exams;
import org.lectern.web.store.classes.GradeChange;
import org.lectern.web.store.classes.Gradebook;
import org.lectern.web.store.classes.Member;
import org.lectern.web.store.scoring.AssignmentTerms;
import org.lectern.web.store.scoring.ExamStage;
import org.lectern.web.store.scoring.ExamTerms;
import org.lectern.web.store.work.Item;
import org.lectern.web.teach.route.ClassForm;
import org.lectern.web.teach.route.ClassRequest;
import org.lectern.web.teach.route.SuccessNotice;

/** An exam for its instructor: who has started, adding time, and releasing the results. */
public final class LiveExamPage {
  private static final int MOST_MINUTES = 24 * 60;

  private LiveExamPage() {}

  /**
   * The page.
   *
   * @param finished whether the results can be released
   */
  public record LiveExam(
      Assignment assignment,
      List<Candidate> learners,
      boolean finished,
      ClassForm typed,
      Instant now) {
    public long count(String state) {
      return learners.stream().filter(learner -> learner.state().equals(state)).count();
    }
  }

  /** One learner's row. {@code answered} counts the tasks that have an answer or a draft. */
  public record Candidate(
      Member member, ExamTerms exam, String state, Instant end, long minutesLeft, int answered) {}

  public static HttpReply show(ClassRequest request) {
    return page(request, ClassForm.blank(), 200);
  }

  /** Adds time for the {@code learner}, or for everyone if that is "all". */
  public static HttpReply addTime(ClassRequest request) {
    Assignment exam = exam(request);
    ClassForm typed = ClassForm.from(request.form());
    String who = typed.text("learner");
    String text = typed.text("minutes");
    int minutes = text.matches("[-+]?[0-9]{1,4}") ? Integer.parseInt(text) : 0;
    Candidate learner =
        candidates(request, exam).stream()
            .filter(each -> who.equals("" + each.member().id()))
            .findFirst()
            .orElse(null);
    if (learner == null && !who.equals("all")) {
      typed.refuse("learner", "Choose a learner, or everyone.");
    }
    ExamTerms terms =
        learner == null ? Objects.requireNonNull(exam.terms().exam()) : learner.exam();
    int added = learner == null ? terms.extraForAll() : terms.sitting().extraMinutes();
    if (minutes == 0 || Math.abs(minutes) > MOST_MINUTES) {
      typed.refuse("minutes", "Give a whole number from 1 to " + MOST_MINUTES + ".");
    } else if (added + minutes < 0 && terms.sitting().reopenedUntil() == null) {
      typed.refuse("minutes", "You can take back only what was added, which is " + added + ".");
    }
    if (!typed.valid()) {
      return page(request, typed, 422);
    }
    return SuccessNotice.TIME_CHANGED.showAt(
        request.once(
            () -> {
              if (learner == null) {
                request.teaching().sittings().addTimeForAll(exam.id(), minutes);
              } else {
                request.teaching().sittings().addTime(learner.member().id(), exam.id(), minutes);
              }
              request.log(
                  GradeChange.Type.EXTENSION,
                  exam,
                  learner == null ? null : learner.member().id(),
                  "",
                  "",
                  "%+d minutes".formatted(minutes));
              return exam.path() + "/live";
            }));
  }

  /** Releases the results, or with {@code withdraw} hides them again. */
  public static HttpReply release(ClassRequest request) {
    Assignment exam = exam(request);
    Exams exams = request.teaching().exams();
    if (request.form().optional("withdraw").isPresent()) {
      exams.withdrawRelease(exam.id());
    } else if (exams.isFinished(exam.id())) {
      exams.release(exam.id());
    } else {
      throw new HttpException(
          409,
          "The exam is not over",
          "Someone is writing it, or can still start it. Release the results after that.");
    }
    request.log(
        GradeChange.Type.RELEASE,
        exam,
        null,
        "Exam results",
        releaseOf(exam),
        releaseOf(exam(request)));
    return SuccessNotice.SAVED.showAt(exam.path() + "/live");
  }

  static int answered(AssignmentResult result, Set<Item> drafted) {
    List<AssignedTask> tasks = result.assignment().tasks();
    return (int)
        IntStream.range(0, tasks.size())
            .filter(
                place ->
                    drafted.contains(tasks.get(place).item())
                        || !result.scores().get(place).entries().isEmpty())
            .count();
  }

  private static HttpReply page(ClassRequest request, ClassForm typed, int status) {
    Assignment exam = exam(request);
    return new JspView(
        status,
        "teach/exam/live",
        new LiveExam(
            exam,
            candidates(request, exam),
            request.teaching().exams().isFinished(exam.id()),
            typed,
            request.now()));
  }

  private static List<Candidate> candidates(ClassRequest request, Assignment exam) {
    Map<Long, Set<Item>> drafted = request.teaching().drafts().drafted(exam.id());
    List<Candidate> candidates = new ArrayList<>();
    for (Gradebook.Row row :
        request.teaching().gradebooks().of(request.room(), List.of(exam)).rows()) {
      AssignmentResult result = row.results().get(0);
      AssignmentTerms terms = result.terms();
      ExamTerms own = Objects.requireNonNull(terms.exam());
      candidates.add(
          new Candidate(
              row.learner(),
              own,
              state(own, terms.stage(request.now())),
              terms.closes(),
              Duration.between(request.now(), terms.closes()).minusMillis(1).toMinutes() + 1,
              answered(result, drafted.getOrDefault(row.learner().id(), Set.of()))));
    }
    return candidates;
  }

  private static String releaseOf(Assignment exam) {
    return Objects.requireNonNull(exam.terms().exam()).released() == null ? "hidden" : "released";
  }

  private static String state(ExamTerms own, ExamStage stage) {
    if (!own.started()) {
      return "Not started";
    }
    return stage == ExamStage.RUNNING
        ? "Writing"
        : own.sitting().finished() == null ? "Time over" : "Handed in";
  }

  private static Assignment exam(ClassRequest request) {
    Assignment assignment = request.assignment();
    if (assignment.terms().exam() == null) {
      throw HttpException.notFound("This assignment is no exam.");
    }
    return assignment;
  }
}
