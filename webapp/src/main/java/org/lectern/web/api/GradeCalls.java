package org.lectern.web.api;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.time.Clock;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.lectern.web.http.HttpException;
import org.lectern.web.store.classes.Assignment;
import org.lectern.web.store.classes.AssignmentResult;
import org.lectern.web.store.classes.ClassStore;
import org.lectern.web.store.classes.Classes;
import org.lectern.web.store.classes.Classroom;
import org.lectern.web.store.classes.Gradebook;
import org.lectern.web.store.classes.Member;
import org.lectern.web.store.people.Account;
import org.lectern.web.store.scoring.AssignmentTerms;
import org.lectern.web.store.scoring.ExamTerms;
import org.lectern.web.store.scoring.Score;
import org.lectern.web.store.work.Item;

/** The caller's classes, and the grades in them that are theirs to see. */
record GradeCalls(ClassStore teaching, Clock clock) {
  CompletableFuture<ApiReply> me(ApiCall call) {
    JsonObject me = new JsonObject();
    me.addProperty("name", call.caller().name());
    me.addProperty("email", call.caller().email());
    me.addProperty("role", call.caller().role().word());
    JsonArray classes = new JsonArray();
    for (Classes.Membership membership : teaching.classes().of(call.caller().id())) {
      JsonObject each = new JsonObject();
      each.addProperty("id", membership.room().id());
      each.addProperty("name", membership.room().name());
      each.addProperty("role", membership.seat().name().toLowerCase(Locale.ROOT));
      classes.add(each);
    }
    me.add("classes", classes);
    return ApiReply.ok(me);
  }

  CompletableFuture<ApiReply> ofClass(ApiCall call) {
    Gradebook book = visible(call.caller(), call.id());
    JsonObject grades = new JsonObject();
    grades.add("assignments", array(book.assignments(), GradeCalls::assignment));
    grades.add(
        "learners", array(book.rows(), row -> row(row, row.learner().id() == call.caller().id())));
    return ApiReply.ok(grades);
  }

  /**
   * For staff, every learner whom they may see; for a learner, their own row of what has opened.
   */
  private Gradebook visible(Account caller, long classId) {
    HttpException none = HttpException.notFound("You are in no such class.");
    Classroom room = teaching.classes().find(classId, caller.id()).orElseThrow(() -> none).room();
    Member member = teaching.members().find(classId, caller.id()).orElseThrow(() -> none);
    if (member.seat() == Member.Seat.ASSISTANT
        || (member.seat() == Member.Seat.INSTRUCTOR
            && teaching.classes().mayTeach(classId, caller))) {
      return teaching.gradebooks().of(room);
    }
    if (member.seat() != Member.Seat.LEARNER) {
      throw none;
    }
    List<Assignment> opened =
        teaching.assignments().of(room).stream()
            .filter(each -> each.terms().phase(clock.instant()) != AssignmentTerms.Phase.NOT_OPEN)
            .toList();
    return new Gradebook(
        opened, List.of(new Gradebook.Row(member, teaching.gradebooks().of(caller.id(), opened))));
  }

  private static JsonObject assignment(Assignment assignment) {
    JsonObject json = new JsonObject();
    json.addProperty("id", assignment.id());
    json.addProperty("title", assignment.title());
    json.addProperty("opens_at", assignment.terms().opens().toString());
    json.addProperty("due_at", assignment.terms().due().toString());
    json.addProperty("max_points", assignment.possible().number());
    json.addProperty("exam", assignment.terms().exam() != null);
    return json;
  }

  private JsonObject row(Gradebook.Row row, boolean own) {
    Set<Item> held = own ? teaching.rules().exams().holding(row.learner().id()).keySet() : Set.of();
    JsonObject json = new JsonObject();
    json.addProperty("name", row.learner().name());
    json.addProperty("email", row.learner().email());
    json.addProperty("points", row.points().number());
    json.add(
        "results",
        array(row.results(), result -> own ? ownResult(result, held) : result(result, held)));
    return json;
  }

  /**
   * An exam names its tasks only after the start, and gives points only if its verdicts tell them.
   */
  private JsonObject ownResult(AssignmentResult result, Set<Item> held) {
    JsonObject json = result(result, held);
    ExamTerms exam = result.terms().exam();
    if (exam != null
        && result.terms().holdsTasks(clock.instant())
        && (exam.tellsNothing() || !exam.started())) {
      json.addProperty("withheld", true);
      json.add("tasks", new JsonArray());
    }
    return json;
  }

  /** Leaves out the marker's comments on the tasks that an exam has {@code held}. */
  private static JsonObject result(AssignmentResult result, Set<Item> held) {
    JsonObject json = new JsonObject();
    json.addProperty("assignment", result.assignment().id());
    json.addProperty("due_at", result.terms().due().toString());
    json.addProperty("points", result.points().number());
    JsonArray tasks = new JsonArray();
    for (int i = 0; i < result.scores().size(); i++) {
      if (!result.drew(i)) {
        continue;
      }
      Item item = result.assignment().tasks().get(i).item();
      Score score = result.scores().get(i);
      JsonObject task = new JsonObject();
      task.addProperty(item.type() == Item.Type.EXERCISE ? "exercise" : "question", item.id());
      task.addProperty("points", score.points().number());
      task.addProperty("max_points", score.possible().number());
      task.addProperty("attempts", score.used());
      task.addProperty("late", score.late());
      if (!held.contains(item) && (score.hand().expected() || !score.hand().marks().isEmpty())) {
        task.add("by_hand", MarkJson.of(score));
      }
      tasks.add(task);
    }
    json.add("tasks", tasks);
    return json;
  }

  private static <T> JsonArray array(List<T> items, Function<T, JsonObject> each) {
    JsonArray array = new JsonArray();
    items.stream().map(each).forEach(array::add);
    return array;
  }
}
