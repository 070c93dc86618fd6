package org.lectern.web.classes.assignment;

import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lectern.web.classes.route.Call;
import org.lectern.web.classes.route.Done;
import org.lectern.web.classes.route.EditedForm;
import org.lectern.web.classes.route.Reply;
import org.lectern.web.classes.route.Typed;
import org.lectern.web.scoring.Points;
import org.lectern.web.scoring.Terms;
import org.lectern.web.store.Item;
import org.lectern.web.store.classes.Assignment;
import org.lectern.web.store.classes.Assignments;
import org.lectern.web.store.classes.Task;

/** Sets, changes and deletes an assignment. */
public final class AssignmentForm {
  private static final int MOST_TASKS = 200;
  private static final int MOST_LATE_DAYS = 365;
  private static final int MOST_ATTEMPTS = 100;

  /** A verdict says right or wrong, so a second attempt already gives away a choice of two. */
  private static final int USUAL_QUESTION_ATTEMPTS = 1;

  private final Catalogue catalogue;

  /**
   * The page.
   *
   * @param assignment null for a new one
   * @param chosen the keys of the ticked entries
   */
  public record Model(
      @Nullable Assignment assignment,
      List<Catalogue.Group> groups,
      Set<String> chosen,
      Typed typed) {

    public long countIn(Catalogue.Group group) {
      return group.entries().stream().filter(entry -> chosen.contains(entry.key())).count();
    }

    public boolean hasErrorIn(Catalogue.Group group) {
      return group.entries().stream()
          .anyMatch(entry -> typed.errors().containsKey("points:" + entry.key()));
    }

    public Points usualPoints(Catalogue.Entry entry) {
      return usual(entry);
    }
  }

  public AssignmentForm(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  private static Points usual(Catalogue.Entry entry) {
    return new Points(entry.question() ? 100 : 500);
  }

  public Reply blank(Call call) {
    ZoneId zone = call.room().zone();
    Instant due = call.now().atZone(zone).plusWeeks(1).with(LocalTime.of(23, 59)).toInstant();
    Typed typed =
        Typed.blank()
            .with("opens", call.now().truncatedTo(ChronoUnit.MINUTES), zone)
            .with("due", due, zone)
            .with("lateDays", 0)
            .with("latePercent", 10)
            .with("questionAttempts", USUAL_QUESTION_ATTEMPTS);
    return Reply.page("assignment-form", new Model(null, groups(null), Set.of(), typed));
  }

  public Reply filled(Call call) {
    Assignment assignment = call.assignment();
    Set<String> chosen = assignment.tasks().stream().map(this::key).collect(Collectors.toSet());
    return Reply.page(
        "assignment-form",
        new Model(assignment, groups(assignment), chosen, EditedForm.showing(stored(assignment))));
  }

  /** What is not a task has empty points, so that ticking and unticking merge like other edits. */
  private Typed stored(Assignment assignment) {
    Terms terms = assignment.terms();
    Typed typed =
        Typed.blank()
            .with("title", assignment.title())
            .with("opens", terms.opens(), terms.zone())
            .with("due", terms.due(), terms.zone())
            .with("lateDays", terms.lateDays())
            .with("latePercent", terms.latePercent())
            .with("attempts", terms.limited() ? terms.attempts() : "")
            .with("questionAttempts", terms.questionAttempts() > 0 ? terms.questionAttempts() : "")
            .with("solutions", terms.solutions(), terms.zone());
    entries(assignment).forEach(entry -> typed.with("points:" + entry.key(), ""));
    assignment.tasks().forEach(task -> typed.with("points:" + key(task), task.points()));
    return typed;
  }

  public Reply create(Call call) {
    return save(call, null, Typed.from(call.form()), Set.copyOf(call.form().all("item")));
  }

  public Reply update(Call call) {
    Assignment old = call.assignment();
    Set<String> chosen = new HashSet<>(call.form().all("item"));
    Map<String, String> sent = call.form().firstValues();
    for (Catalogue.Entry entry : entries(old)) {
      String field = "points:" + entry.key();
      if (!chosen.remove(entry.key())) {
        sent.put(field, "");
      } else if (sent.getOrDefault(field, "").isBlank()) {
        sent.put(field, usual(entry).toString());
      }
    }
    Typed typed = EditedForm.merged(sent, stored(old));
    entries(old).stream()
        .map(Catalogue.Entry::key)
        .filter(key -> !typed.text("points:" + key).isEmpty())
        .forEach(chosen::add);
    return save(call, old, typed, chosen);
  }

  public Reply delete(Call call) {
    call.teaching().assignments().delete(call.assignment().id());
    return Reply.goTo(call.room().path(), Done.DELETED);
  }

  private Reply save(Call call, @Nullable Assignment old, Typed typed, Set<String> chosen) {
    String title = typed.name("title");
    Terms terms = terms(typed, call.room().zone());
    List<Task> tasks = tasks(typed, chosen, old);
    if (terms == null || !typed.sound()) {
      return Reply.mend("assignment-form", new Model(old, groups(old), chosen, typed));
    }
    Assignments assignments = call.teaching().assignments();
    if (old == null) {
      return Reply.goTo(
          call.once(() -> assignments.add(call.room(), title, terms, tasks).path()), Done.SAVED);
    }
    assignments.update(new Assignment(old.id(), old.classId(), title, terms, tasks));
    return Reply.goTo(old.path(), Done.SAVED);
  }

  private static @Nullable Terms terms(Typed typed, ZoneId zone) {
    Instant opens = typed.start("opens", zone);
    Instant due = typed.end("due", zone);
    int lateDays = typed.whole("lateDays", 0, MOST_LATE_DAYS);
    int latePercent = typed.whole("latePercent", 0, 100);
    int attempts = typed.whole("attempts", 1, MOST_ATTEMPTS);
    // Only a field that was emptied lifts the limit.
    int questionAttempts =
        typed.sent("questionAttempts")
            ? typed.whole("questionAttempts", 1, MOST_ATTEMPTS)
            : Math.max(attempts, USUAL_QUESTION_ATTEMPTS);
    Instant solutions = typed.end("solutions", zone);
    if (opens == null || due == null) {
      typed.refuse(opens == null ? "opens" : "due", "Give a date and a time.");
      return null;
    }
    Terms terms =
        new Terms(zone, opens, due, lateDays, latePercent, attempts, questionAttempts, solutions);
    if (due.isBefore(opens)) {
      typed.refuse("due", "The deadline comes before the opening.");
    }
    if (solutions != null && solutions.isBefore(terms.lastMinute())) {
      typed.refuse(
          "solutions",
          "Answers earn points until " + terms.show(terms.lastMinute()) + ". Choose a later time.");
    }
    return terms;
  }

  private List<Task> tasks(Typed typed, Set<String> chosen, @Nullable Assignment old) {
    Map<Item, String> known =
        old == null
            ? Map.of()
            : old.tasks().stream().collect(Collectors.toMap(Task::item, Task::fingerprint));
    List<Task> tasks = new ArrayList<>();
    for (Catalogue.Entry entry : entries(old)) {
      if (chosen.contains(entry.key())) {
        Points points = typed.points("points:" + entry.key());
        tasks.add(
            new Task(
                entry.item(),
                Objects.requireNonNullElse(points, usual(entry)),
                known.getOrDefault(entry.item(), catalogue.fingerprint(entry.item()))));
      }
    }
    if (tasks.size() < chosen.size()) {
      typed.refuse("item", "Something that you chose has left the course. Check the list.");
    } else if (tasks.isEmpty() || tasks.size() > MOST_TASKS) {
      typed.refuse("item", "Choose from 1 to " + MOST_TASKS + " exercises and questions.");
    }
    return tasks;
  }

  /** What has left the course stays in an assignment, with its scores, until it is unticked. */
  private List<Catalogue.Group> groups(@Nullable Assignment old) {
    List<Catalogue.Group> groups = new ArrayList<>(catalogue.groups());
    List<Catalogue.Entry> removed =
        old == null
            ? List.of()
            : old.tasks().stream()
                .map(task -> catalogue.of(task.item()))
                .filter(Catalogue.Entry::removed)
                .toList();
    if (!removed.isEmpty()) {
      groups.add(new Catalogue.Group("No longer in the course", removed));
    }
    return groups;
  }

  private List<Catalogue.Entry> entries(@Nullable Assignment old) {
    return groups(old).stream().flatMap(group -> group.entries().stream()).toList();
  }

  private String key(Task task) {
    return catalogue.of(task.item()).key();
  }
}
