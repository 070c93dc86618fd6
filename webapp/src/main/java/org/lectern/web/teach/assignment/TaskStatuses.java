package org.lectern.web.teach.assignment;

import jakarta.servlet.http.HttpServletRequest;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lectern.grader.course.Course;
import org.lectern.web.access.ExerciseGate;
import org.lectern.web.access.Visitor;
import org.lectern.web.http.HttpException;
import org.lectern.web.http.JspView;
import org.lectern.web.store.Store;
import org.lectern.web.store.classes.AssignedTask;
import org.lectern.web.store.classes.Assignment;
import org.lectern.web.store.classes.AssignmentResult;
import org.lectern.web.store.classes.AssignmentRules;
import org.lectern.web.store.classes.ClassStore;
import org.lectern.web.store.classes.Member;
import org.lectern.web.store.scoring.AssignmentAccess;
import org.lectern.web.store.scoring.ExamStage;
import org.lectern.web.store.scoring.ExamTerms;
import org.lectern.web.store.work.Item;
import org.lectern.web.teach.route.ClassRequest;

/** Gives a card, on any page, its task's status in each of the visitor's assignments. */
public final class TaskStatuses {
  private static final String PREVIEW = "preview";

  private final ClassStore teaching;
  private final Clock clock;
  private final ExerciseGate gate;

  /**
   * The footer of a card.
   *
   * @param reservedUntil when someone else's class lets the visitor answer, or empty if they can
   * @param shared whether it matters on which assignment's page they answer
   */
  public record CardFooter(List<TaskStatus> statuses, String reservedUntil, boolean shared) {}

  public TaskStatuses(Store store, ExerciseGate gate) {
    this.gate = gate;
    teaching = store.teaching();
    clock = store.clock();
  }

  /** Called by {@code assigned.tag}. */
  public CardFooter on(HttpServletRequest request, Item.Type type, String id) {
    Item item = gate.item(type, id);
    Instant now = clock.instant();
    long learner = Visitor.of(request).learner().orElse(AssignmentRules.NOBODY);
    if (type == Item.Type.EXERCISE && gate.isClosed(Optional.of(learner), id)) {
      return new CardFooter(List.of(), "", false);
    }
    AssignmentAccess access = teaching.rules().claims(learner, item);
    return new CardFooter(
        access.own().isEmpty() && request.getAttribute(PREVIEW) == null
            ? List.of()
            : statuses(request, learner, item, now).stream()
                .filter(status -> status.terms().exam() != null || !access.heldByExam(now))
                .toList(),
        access.reservedUntil(now).orElse(""),
        access.shared(now));
  }

  /** A card's footer by itself, which the page asks for after each verdict. */
  public static JspView refresh(Course course, ClassRequest request) {
    if (!request.query("type").matches("EXERCISE|QUESTION") || request.query("id").contains("\0")) {
      throw HttpException.malformed("The address names no exercise or question.");
    }
    return new JspView(
        "teach/assignment/task-status",
        new Item(course.key(), Item.Type.valueOf(request.query("type")), request.query("id")));
  }

  /** As {@link #refresh}, for a card of a preview. */
  public static JspView refreshPreview(Course course, ClassRequest request) {
    preview(request);
    return refresh(course, request);
  }

  /** Has the cards of this request treat one of the staff as a learner with this assignment. */
  static void preview(ClassRequest request) {
    Assignment assignment = request.assignment();
    request.http().setAttribute(PREVIEW, assignment);
    request
        .http()
        .setAttribute(
            CachedResults.class.getName(),
            new CachedResults(
                request.teaching().gradebooks().of(request.account().id(), List.of(assignment))));
  }

  private List<TaskStatus> statuses(
      HttpServletRequest request, long learner, Item item, Instant now) {
    List<TaskStatus> statuses = new ArrayList<>();
    for (AssignmentResult result : results(request, learner).all()) {
      int index =
          result.assignment().tasks().stream().map(AssignedTask::item).toList().indexOf(item);
      // An exam tells which tasks it has only to a learner who has started it.
      ExamTerms exam = result.terms().exam();
      if (index >= 0
          && isKnownAsTheirs(result, index, now)
          && (exam == null
              || request.getAttribute(PREVIEW) != null
              || exam.started()
              || result.terms().stage(now) == ExamStage.RELEASED)) {
        statuses.add(
            new TaskStatus(
                result.assignment(), result.termsAt(index), result.scores().get(index), now));
      }
    }
    return statuses;
  }

  /** What a learner has drawn from a pool is not told before the opening. */
  private static boolean isKnownAsTheirs(AssignmentResult result, int index, Instant now) {
    return result.drew(index)
        && !(result.assignment().tasks().get(index).pooled()
            && now.isBefore(result.terms().opens()));
  }

  private record CachedResults(List<AssignmentResult> all) {}

  /** Worked out once for all the cards of a page. */
  private CachedResults results(HttpServletRequest request, long learner) {
    if (request.getAttribute(CachedResults.class.getName()) instanceof CachedResults known) {
      return known;
    }
    List<Assignment> assignments =
        teaching.classes().of(learner).stream()
            .filter(membership -> membership.seat() == Member.Seat.LEARNER)
            .flatMap(membership -> teaching.assignments().of(membership.room()).stream())
            .toList();
    CachedResults results = new CachedResults(teaching.gradebooks().of(learner, assignments));
    request.setAttribute(CachedResults.class.getName(), results);
    return results;
  }
}
