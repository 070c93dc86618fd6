package org.lectern.web.teach.marking;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import org.lectern.web.http.HttpException;
import org.lectern.web.http.HttpReply;
import org.lectern.web.http.JspView;
import org.lectern.web.store.classes.MarkChange;
import org.lectern.web.store.scoring.Points;
import org.lectern.web.store.scoring.Rubric;
import org.lectern.web.teach.assignment.TaskCatalogue;
import org.lectern.web.teach.route.ClassForm;
import org.lectern.web.teach.route.ClassRequest;
import org.lectern.web.teach.route.SuccessNotice;

/** The form for one task's rubric. A row's fields are named after its item's id. */
public record RubricForm(TaskCatalogue catalogue) {
  private static final int MOST_ITEMS = 40;
  private static final int EMPTY_ROWS = 5;

  /** The page. With {@code raced}, the task has a colleague's newer rubric. */
  public record RubricView(MarkedTask task, List<Integer> rows, boolean raced, ClassForm typed) {}

  public HttpReply show(ClassRequest request) {
    MarkedTask task = MarkedTask.in(request, catalogue);
    Rubric rubric = task.rubric();
    ClassForm typed =
        ClassForm.blank()
            .with("version", rubric.version())
            .with("byHand", rubric.equals(Rubric.NONE) ? null : rubric.byHand())
            .with("start", rubric.fromFull() ? "full" : "none");
    List<Integer> rows = new ArrayList<>();
    for (Rubric.Criterion item : rubric.items()) {
      typed.with("label:" + item.id(), item.label()).with("points:" + item.id(), item.points());
      rows.add(item.id());
    }
    // Random, so that a new item takes over no ticks from a deleted one, or from a colleague's.
    ThreadLocalRandom.current()
        .ints(1, 1_000_000_000)
        .limit(Math.min(EMPTY_ROWS, MOST_ITEMS - rows.size()))
        .forEach(rows::add);
    return view(200, task, rows, typed);
  }

  public HttpReply save(ClassRequest request) {
    MarkedTask task = MarkedTask.in(request, catalogue);
    ClassForm typed = ClassForm.from(request.form());
    List<Integer> rows = rows(request);
    Rubric rubric = read(typed, rows, task);
    if (!typed.valid()) {
      return view(422, task, rows, typed);
    }
    MarkChange change = new MarkChange.SetRubric(task.entry().item(), task.entry().title(), rubric);
    if (!request.teaching().handMarks().apply(task.assignment(), request.account().id(), change)) {
      MarkedTask fresh = MarkedTask.in(request, catalogue);
      return view(409, fresh, rows, typed.with("version", fresh.rubric().version()));
    }
    return SuccessNotice.SAVED.showAt(
        typed.sent("more") ? task.path() + "/rubric" : task.assignment().path() + "/marking");
  }

  private static List<Integer> rows(ClassRequest request) {
    List<String> ids = request.form().all("row");
    if (ids.size() > MOST_ITEMS || !ids.stream().allMatch(id -> id.matches("[0-9]{1,9}"))) {
      throw HttpException.malformed("A rubric has up to " + MOST_ITEMS + " numbered rows.");
    }
    return ids.stream().map(Integer::valueOf).distinct().toList();
  }

  private static Rubric read(ClassForm typed, List<Integer> rows, MarkedTask task) {
    List<Rubric.Criterion> items = new ArrayList<>();
    for (int id : rows) {
      Points points = MarkingFields.signed(typed, "points:" + id);
      if (!typed.text("label:" + id).isEmpty() || !typed.text("points:" + id).isEmpty()) {
        items.add(new Rubric.Criterion(id, typed.name("label:" + id), points));
      }
    }
    Points byHand =
        task.essay() ? null : Objects.requireNonNullElse(typed.points("byHand"), Points.ZERO);
    if (byHand != null && byHand.hundredths() > task.possible().hundredths()) {
      typed.refuse(
          "byHand",
          "The task is worth "
              + task.possible()
              + ". For more, first raise its points in the assignment.");
    }
    if (Points.ZERO.equals(byHand)
        && items.stream().anyMatch(item -> item.points().hundredths() != 0)) {
      typed.refuse("byHand", "Say how many of the task's points the items decide.");
    }
    boolean fromFull = typed.text("start").equals("full");
    if (!fromFull
        && items.stream().anyMatch(item -> item.points().hundredths() < 0)
        && items.stream().noneMatch(item -> item.points().hundredths() > 0)) {
      typed.refuse("start", "Your items only take points away, so start with all the points.");
    }
    return new Rubric(byHand, fromFull, items, MarkingFields.version(typed));
  }

  private static HttpReply view(int status, MarkedTask task, List<Integer> rows, ClassForm typed) {
    return new JspView(
        status, "teach/marking/rubric", new RubricView(task, rows, status == 409, typed));
  }
}
