package org.lectern.web.teach.regrade;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.lectern.web.http.HttpException;
import org.lectern.web.http.HttpReply;
import org.lectern.web.http.JspView;
import org.lectern.web.store.classes.AssignedTask;
import org.lectern.web.store.classes.Assignment;
import org.lectern.web.store.classes.GradeChange;
import org.lectern.web.store.classes.Member;
import org.lectern.web.store.classes.Regrade;
import org.lectern.web.store.classes.Regrades;
import org.lectern.web.store.classes.ScoreMove;
import org.lectern.web.store.work.Answer;
import org.lectern.web.store.work.Answers;
import org.lectern.web.store.work.Item;
import org.lectern.web.teach.assignment.TaskCatalogue;
import org.lectern.web.teach.route.ClassRequest;
import org.lectern.web.teach.route.SuccessNotice;

/** Starts a regrade, shows its progress and the scores that it would change, and applies it. */
public record RegradePages(TaskCatalogue catalogue, Answers answers) {

  /** The page. {@code lines} is empty while it runs, and has the greatest loss first. */
  public record RegradeView(
      Regrade regrade,
      List<TaskCatalogue.Entry> entries,
      List<MoveRow> lines,
      List<Unmatched> unmatched) {
    public long gains() {
      return lines.stream().filter(line -> line.move().gain()).count();
    }
  }

  /** {@code sheet} is the path of the learner's work, or empty if they or the task have left. */
  public record MoveRow(ScoreMove move, TaskCatalogue.Entry entry, String sheet) {}

  /** A response that its question can no longer judge, and a name for each time it was given. */
  public record Unmatched(TaskCatalogue.Entry entry, String response, List<String> learners) {}

  public HttpReply start(ClassRequest request) {
    List<String> chosen = request.form().all("item");
    Map<Item, String> items =
        request.assignment().tasks().stream()
            .map(task -> catalogue.of(task.item()))
            .filter(entry -> chosen.contains(entry.key()) && !entry.removed())
            .map(TaskCatalogue.Entry::item)
            .collect(Collectors.toMap(item -> item, catalogue::fingerprint));
    if (items.isEmpty()) {
      throw new HttpException(422, "Nothing to regrade", "Go back, and tick at least one task.");
    }
    long id = request.teaching().regrades().start(request.room().id(), items);
    return HttpReply.redirect(request.room().path() + "/regrades/" + id);
  }

  public HttpReply show(ClassRequest request) {
    Regrade regrade = find(request);
    return new JspView(
        "teach/regrade/regrade",
        new RegradeView(
            regrade,
            regrade.items().stream()
                .map(catalogue::of)
                .sorted(Comparator.comparing(TaskCatalogue.Entry::key))
                .toList(),
            regrade.running() ? List.of() : lines(request, regrade),
            regrade.running() ? List.of() : unmatched(request, regrade)));
  }

  public HttpReply apply(ClassRequest request) {
    Regrade regrade = find(request);
    if (regrade.running()) {
      throw new HttpException(409, "Not yet", "The regrade is still running.");
    }
    if (!regrade.applied() && isOutdated(regrade)) {
      throw new HttpException(
          409,
          "The course has changed again",
          "These verdicts come from an earlier version of it. Start a new regrade from the assignment.");
    }
    if (!regrade.applied()) {
      request.teaching().regrades().apply(request.room().id(), regrade.id());
      request.teaching().regrades().moves(find(request)).forEach(move -> log(request, move));
    }
    return SuccessNotice.APPLIED.showAt(find(request).path());
  }

  private void log(ClassRequest request, ScoreMove move) {
    request
        .teaching()
        .gradeLog()
        .add(
            request.room().id(),
            new GradeChange(
                request.now(),
                GradeChange.authorOf(request.account()),
                GradeChange.Type.REGRADE,
                move.assignmentTitle(),
                move.learner(),
                catalogue.of(move.item()).title(),
                move.before().toString(),
                move.after().toString()));
  }

  public HttpReply discard(ClassRequest request) {
    Regrade regrade = find(request);
    if (regrade.applied()) {
      throw new HttpException(
          409, "Already applied", "This regrade is in force, and cannot be discarded.");
    }
    request.teaching().regrades().discard(request.room().id(), regrade.id());
    return SuccessNotice.DISCARDED.showAt(request.room().path());
  }

  private boolean isOutdated(Regrade regrade) {
    return regrade.fingerprints().entrySet().stream()
        .anyMatch(item -> !catalogue.fingerprint(item.getKey()).equals(item.getValue()));
  }

  private static Regrade find(ClassRequest request) {
    return request
        .teaching()
        .regrades()
        .find(request.room().id(), request.ids().get(1))
        .orElseThrow(
            () ->
                HttpException.notFound(
                    "This regrade was discarded, or a later one took its place."));
  }

  private List<MoveRow> lines(ClassRequest request, Regrade regrade) {
    List<Assignment> assignments = request.teaching().assignments().of(request.room());
    Set<Long> learners =
        request.teaching().members().of(request.room().id(), Member.Seat.LEARNER).stream()
            .map(Member::id)
            .collect(Collectors.toSet());
    return request.teaching().regrades().moves(regrade).stream()
        .map(
            move ->
                new MoveRow(
                    move,
                    catalogue.of(move.item()),
                    learners.contains(move.learner()) ? sheetOf(move, assignments) : ""))
        .toList();
  }

  private List<Unmatched> unmatched(ClassRequest request, Regrade regrade) {
    Map<List<?>, Unmatched> responses = new LinkedHashMap<>();
    for (Regrades.UnmatchedAnswer one : request.teaching().regrades().unmatched(regrade)) {
      Answer answer = answers.find(one.answer()).orElseThrow();
      String response = String.join("\n", answer.response());
      responses
          .computeIfAbsent(
              List.of(answer.item(), response),
              key -> new Unmatched(catalogue.of(answer.item()), response, new ArrayList<>()))
          .learners()
          .add(one.learnerName());
    }
    return List.copyOf(responses.values());
  }

  private static String sheetOf(ScoreMove move, List<Assignment> assignments) {
    for (Assignment assignment : assignments) {
      int index = assignment.tasks().stream().map(AssignedTask::item).toList().indexOf(move.item());
      if (assignment.id() == move.assignment() && index >= 0) {
        return assignment.path() + "/learners/" + move.learner() + "#task-" + (index + 1);
      }
    }
    return "";
  }
}
