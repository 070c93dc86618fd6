package org.lectern.web.teach.assignment;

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
import org.lectern.grader.course.Course;
import org.lectern.web.http.HttpReply;
import org.lectern.web.http.JspView;
import org.lectern.web.store.classes.AssignedTask;
import org.lectern.web.store.classes.Assignment;
import org.lectern.web.store.classes.Assignments;
import org.lectern.web.store.classes.GradeChange;
import org.lectern.web.store.scoring.AssignmentTerms;
import org.lectern.web.store.scoring.Points;
import org.lectern.web.store.work.Item;
import org.lectern.web.teach.exam.ExamFields;
import org.lectern.web.teach.route.ClassForm;
import org.lectern.web.teach.route.ClassRequest;
import org.lectern.web.teach.route.EditedForm;
import org.lectern.web.teach.route.SuccessNotice;

/** Creates, changes and deletes an assignment. */
public record AssignmentForm(TaskCatalogue catalogue) {
  static final int MOST_TASKS = 200;
  private static final int MOST_LATE_DAYS = 365;
  private static final int MOST_ATTEMPTS = 100;

  /** A verdict says right or wrong, so a second attempt already gives away a choice of two. */
  private static final int USUAL_QUESTION_ATTEMPTS = 1;

  /**
   * The page.
   *
   * @param assignment null for a new one
   * @param chosen the keys of the ticked entries
   */
  public record AssignmentFormView(
      @Nullable Assignment assignment,
      List<TaskCatalogue.Group> groups,
      Set<String> chosen,
      ClassForm typed) {

    public long countIn(TaskCatalogue.Group group) {
      return group.entries().stream().filter(entry -> chosen.contains(entry.key())).count();
    }

    public boolean hasErrorIn(TaskCatalogue.Group group) {
      return group.entries().stream()
          .anyMatch(entry -> typed.errors().containsKey("points:" + entry.key()));
    }

    public Points usualPoints(TaskCatalogue.Entry entry) {
      return usual(entry);
    }
  }

  private static Points usual(TaskCatalogue.Entry entry) {
    return new Points(entry.question() ? 100 : 500);
  }

  /**
   * The form for this instructor. One who teaches only through an LMS gets no other private
   * exercise.
   */
  public AssignmentForm of(ClassRequest request) {
    if (request.account().instructor()) {
      return this;
    }
    Course course = catalogue.course();
    Set<String> closed = new HashSet<>(course.privateExercises());
    request.teaching().assignments().of(request.room()).stream()
        .flatMap(assignment -> assignment.tasks().stream())
        .filter(task -> task.item().type() == Item.Type.EXERCISE)
        .forEach(task -> closed.remove(task.item().id()));
    return new AssignmentForm(new TaskCatalogue(course, closed));
  }

  public HttpReply blank(ClassRequest request) {
    ZoneId zone = request.room().zone();
    Instant due = request.now().atZone(zone).plusWeeks(1).with(LocalTime.of(23, 59)).toInstant();
    ClassForm typed =
        ClassForm.blank()
            .with("opens", request.now().truncatedTo(ChronoUnit.MINUTES), zone)
            .with("due", due, zone)
            .with("lateDays", 0)
            .with("latePercent", 10)
            .with("questionAttempts", USUAL_QUESTION_ATTEMPTS);
    return new JspView(
        "teach/assignment/assignment-form",
        new AssignmentFormView(null, groups(null), Set.of(), typed));
  }

  public HttpReply filled(ClassRequest request) {
    Assignment assignment = request.assignment();
    Set<String> chosen = assignment.tasks().stream().map(this::key).collect(Collectors.toSet());
    return new JspView(
        "teach/assignment/assignment-form",
        new AssignmentFormView(
            assignment, groups(assignment), chosen, EditedForm.showing(stored(assignment))));
  }

  /** An entry that is not assigned has empty points, so that ticks merge like other edits. */
  private ClassForm stored(Assignment assignment) {
    AssignmentTerms terms = assignment.terms();
    ClassForm typed =
        ClassForm.blank()
            .with("title", assignment.title())
            .with("opens", terms.opens(), terms.zone())
            .with("due", terms.due(), terms.zone())
            .with("lateDays", terms.lateDays())
            .with("latePercent", terms.latePercent())
            .with("attempts", terms.limited() ? terms.attempts() : "")
            .with("questionAttempts", terms.questionAttempts() > 0 ? terms.questionAttempts() : "")
            .with("solutions", terms.solutions(), terms.zone());
    ExamFields.show(typed, terms.exam());
    entries(assignment).forEach(entry -> typed.with("points:" + entry.key(), ""));
    assignment.tasks().forEach(task -> typed.with("points:" + key(task), task.points()));
    PoolForm.show(assignment, entries(assignment), typed);
    return typed;
  }

  public HttpReply create(ClassRequest request) {
    return save(
        request, null, ClassForm.from(request.form()), Set.copyOf(request.form().all("item")));
  }

  public HttpReply update(ClassRequest request) {
    Assignment old = request.assignment();
    Set<String> chosen = new HashSet<>(request.form().all("item"));
    Map<String, String> sent = request.form().firstValues();
    for (TaskCatalogue.Entry entry : entries(old)) {
      String field = "points:" + entry.key();
      if (!chosen.remove(entry.key())) {
        sent.put(field, "");
      } else if (sent.getOrDefault(field, "").isBlank()) {
        sent.put(field, usual(entry).toString());
      }
    }
    PoolForm.addUnticked(sent, entries(old));
    ClassForm typed = EditedForm.merged(sent, stored(old));
    entries(old).stream()
        .map(TaskCatalogue.Entry::key)
        .filter(key -> !typed.text("points:" + key).isEmpty())
        .forEach(chosen::add);
    return save(request, old, typed, chosen);
  }

  public HttpReply delete(ClassRequest request) {
    Assignment assignment = request.assignment();
    request.teaching().assignments().delete(assignment.id());
    request.log(
        GradeChange.Type.DELETION, assignment, null, "", "Points: " + assignment.possible(), "");
    return SuccessNotice.DELETED.showAt(request.room().path());
  }

  private HttpReply save(
      ClassRequest request, @Nullable Assignment old, ClassForm typed, Set<String> chosen) {
    String title = typed.name("title");
    ExamFields.keep(typed);
    AssignmentTerms dates = terms(typed, request.room().zone());
    AssignmentTerms terms = dates == null ? null : ExamFields.read(request, typed, dates, old);
    List<AssignedTask> tasks = PoolForm.read(typed, tasks(typed, chosen, old));
    if (terms == null || !typed.valid()) {
      return new JspView(
          422,
          "teach/assignment/assignment-form",
          new AssignmentFormView(old, groups(old), chosen, typed));
    }
    Assignments assignments = request.teaching().assignments();
    if (old == null) {
      return SuccessNotice.SAVED.showAt(
          request.once(() -> assignments.add(request.room(), title, terms, tasks).path()));
    }
    Assignment edited = new Assignment(old.id(), old.classId(), title, terms, tasks);
    assignments.update(edited);
    AssignmentEdits.log(request, catalogue, old, edited);
    return SuccessNotice.SAVED.showAt(old.path());
  }

  private static @Nullable AssignmentTerms terms(ClassForm typed, ZoneId zone) {
    Instant opens = typed.start("opens", zone);
    Instant due = typed.end("due", zone);
    int lateDays =
        typed.text("exam").isEmpty() ? typed.wholeNumber("lateDays", 0, MOST_LATE_DAYS) : 0;
    int latePercent = typed.wholeNumber("latePercent", 0, 100);
    int attempts = typed.wholeNumber("attempts", 1, MOST_ATTEMPTS);
    // Only a field that was emptied lifts the limit.
    int questionAttempts =
        typed.sent("questionAttempts")
            ? typed.wholeNumber("questionAttempts", 1, MOST_ATTEMPTS)
            : Math.max(attempts, USUAL_QUESTION_ATTEMPTS);
    Instant solutions = typed.end("solutions", zone);
    if (opens == null || due == null) {
      typed.refuse(opens == null ? "opens" : "due", "Give a date and a time.");
      return null;
    }
    AssignmentTerms terms =
        new AssignmentTerms(
            zone, opens, due, lateDays, latePercent, attempts, questionAttempts, solutions);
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

  private List<AssignedTask> tasks(ClassForm typed, Set<String> chosen, @Nullable Assignment old) {
    Map<Item, String> known =
        old == null
            ? Map.of()
            : old.tasks().stream()
                .collect(Collectors.toMap(AssignedTask::item, AssignedTask::fingerprint));
    List<AssignedTask> tasks = new ArrayList<>();
    for (TaskCatalogue.Entry entry : entries(old)) {
      if (chosen.contains(entry.key())) {
        Points points = typed.points("points:" + entry.key());
        tasks.add(
            new AssignedTask(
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

  /** A task that has left the course stays in the list, with its scores, until it is unticked. */
  private List<TaskCatalogue.Group> groups(@Nullable Assignment old) {
    List<TaskCatalogue.Group> groups = new ArrayList<>(catalogue.groups());
    List<TaskCatalogue.Entry> removed =
        old == null
            ? List.of()
            : old.tasks().stream()
                .map(task -> catalogue.of(task.item()))
                .filter(TaskCatalogue.Entry::removed)
                .toList();
    if (!removed.isEmpty()) {
      groups.add(new TaskCatalogue.Group("No longer in the course", removed));
    }
    return groups;
  }

  private List<TaskCatalogue.Entry> entries(@Nullable Assignment old) {
    return groups(old).stream().flatMap(group -> group.entries().stream()).toList();
  }

  private String key(AssignedTask task) {
    return catalogue.of(task.item()).key();
  }
}
