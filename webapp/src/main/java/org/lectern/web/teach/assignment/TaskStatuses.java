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
import org.lectern.web.store.work.Item;
import org.lectern.web.teach.route.ClassRequest;

/** Tells a card, on whatever page it is, what the visitor's assignments make of it. */
public final class TaskStatuses {
  private final ClassStore teaching;
  private final Clock clock;
  private final ExerciseGate gate;

  /**
   * The foot of a card.
   *
   * @param reservedUntil when someone else's class lets the visitor answer, or empty if they can
   * @param shared whether it matters on which assignment's page they answer
   */
  public record Foot(List<TaskStatus> standings, String reservedUntil, boolean shared) {}

  public TaskStatuses(Store store, ExerciseGate gate) {
    this.gate = gate;
    teaching = store.teaching();
    clock = store.clock();
  }

  /** Called by {@code assigned.tag}. */
  public Foot on(HttpServletRequest request, Item.Type type, String id) {
    Item item = gate.item(type, id);
    Instant now = clock.instant();
    long learner = Visitor.of(request).learner().orElse(AssignmentRules.NOBODY);
    if (type == Item.Type.EXERCISE && gate.isClosed(Optional.of(learner), id)) {
      return new Foot(List.of(), "", false);
    }
    AssignmentAccess claims = teaching.rules().claims(learner, item);
    return new Foot(
        claims.own().isEmpty() ? List.of() : standings(request, learner, item, now),
        claims.reservedUntil(now).orElse(""),
        claims.shared(now));
  }

  /** A card's foot by itself, which the page asks for after each verdict. */
  public static JspView refresh(Course course, ClassRequest call) {
    if (!call.query("type").matches("EXERCISE|QUESTION") || call.query("id").contains("\0")) {
      throw HttpException.malformed("The address names no exercise or question.");
    }
    return new JspView(
        "teach/assignment/standing",
        new Item(course.key(), Item.Type.valueOf(call.query("type")), call.query("id")));
  }

  private List<TaskStatus> standings(
      HttpServletRequest request, long learner, Item item, Instant now) {
    List<TaskStatus> standings = new ArrayList<>();
    for (AssignmentResult result : results(request, learner).all()) {
      int place =
          result.assignment().tasks().stream().map(AssignedTask::item).toList().indexOf(item);
      if (place >= 0) {
        standings.add(
            new TaskStatus(
                result.assignment(), result.termsAt(place), result.scores().get(place), now));
      }
    }
    return standings;
  }

  private record Results(List<AssignmentResult> all) {}

  /** Worked out once for all the cards of a page. */
  private Results results(HttpServletRequest request, long learner) {
    if (request.getAttribute(Results.class.getName()) instanceof Results known) {
      return known;
    }
    List<Assignment> assignments =
        teaching.classes().of(learner).stream()
            .filter(membership -> membership.seat() == Member.Seat.LEARNER)
            .flatMap(membership -> teaching.assignments().of(membership.room()).stream())
            .toList();
    Results results = new Results(teaching.gradebooks().of(learner, assignments));
    request.setAttribute(Results.class.getName(), results);
    return results;
  }
}
