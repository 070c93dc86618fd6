package org.lectern.web.teach.regrade;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.lectern.grader.course.OptionShuffle;
import org.lectern.web.http.HttpException;
import org.lectern.web.http.HttpReply;
import org.lectern.web.http.JspView;
import org.lectern.web.store.classes.AssignedTask;
import org.lectern.web.store.classes.Assignment;
import org.lectern.web.store.classes.Member;
import org.lectern.web.store.classes.Regrade;
import org.lectern.web.store.classes.ScoreMove;
import org.lectern.web.store.work.Answer;
import org.lectern.web.store.work.Answers;
import org.lectern.web.store.work.Item;
import org.lectern.web.teach.assignment.TaskCatalogue;
import org.lectern.web.teach.gradebook.ReadableAnswer;
import org.lectern.web.teach.route.ClassRequest;
import org.lectern.web.teach.route.SuccessNotice;

/** Starts a regrade, shows its progress and then the scores that it moves, and applies it. */
public record RegradePages(TaskCatalogue catalogue, Answers answers) {

  /** The page. {@code lines} is empty while it runs, and has the greatest loss first. */
  public record Model(
      Regrade regrade,
      List<TaskCatalogue.Entry> entries,
      List<Line> lines,
      List<Unmatched> unmatched) {
    /** How many answers could not be graded for another reason than {@link Unmatched}'s. */
    public long broken() {
      return regrade.failed() - unmatched.stream().mapToLong(one -> one.learners().size()).sum();
    }

    public long gains() {
      return lines.stream().filter(line -> line.move().gain()).count();
    }
  }

  /** {@code sheet} is the path of the learner's work, or empty if they or the task have left. */
  public record Line(ScoreMove move, TaskCatalogue.Entry entry, String sheet) {}

  /** A response that its question can no longer judge, and a name for each time it was given. */
  public record Unmatched(TaskCatalogue.Entry entry, String response, List<String> learners) {}

  public HttpReply start(ClassRequest call) {
    List<String> chosen = call.form().all("item");
    Map<Item, String> items =
        call.assignment().tasks().stream()
            .map(task -> catalogue.of(task.item()))
            .filter(entry -> chosen.contains(entry.key()) && !entry.removed())
            .map(TaskCatalogue.Entry::item)
            .collect(Collectors.toMap(item -> item, catalogue::fingerprint));
    if (items.isEmpty()) {
      throw new HttpException(422, "Nothing to regrade", "Go back, and tick at least one task.");
    }
    long id = call.teaching().regrades().start(call.room().id(), items);
    return HttpReply.redirect(call.room().path() + "/regrades/" + id);
  }

  public HttpReply show(ClassRequest call) {
    Regrade regrade = find(call);
    return new JspView(
        "teach/regrade/regrade",
        new Model(
            regrade,
            regrade.items().stream().map(catalogue::of).toList(),
            regrade.running() ? List.of() : lines(call, regrade),
            regrade.running() ? List.of() : unmatched(call, regrade)));
  }

  public HttpReply apply(ClassRequest call) {
    Regrade regrade = find(call);
    if (regrade.running()) {
      throw new HttpException(409, "Not yet", "The regrade is still running.");
    }
    if (!regrade.applied() && isOutdated(regrade)) {
      throw new HttpException(
          409,
          "The course has changed again",
          "These verdicts come from an earlier version of it. Start a new regrade from the assignment.");
    }
    call.teaching().regrades().apply(call.room().id(), regrade.id());
    return SuccessNotice.APPLIED.showAt(find(call).path());
  }

  public HttpReply discard(ClassRequest call) {
    Regrade regrade = find(call);
    if (regrade.applied()) {
      throw new HttpException(
          409, "Already applied", "This regrade is in force, and cannot be discarded.");
    }
    call.teaching().regrades().discard(call.room().id(), regrade.id());
    return SuccessNotice.DISCARDED.showAt(call.room().path());
  }

  private boolean isOutdated(Regrade regrade) {
    return regrade.fingerprints().entrySet().stream()
        .anyMatch(item -> !catalogue.fingerprint(item.getKey()).equals(item.getValue()));
  }

  private static Regrade find(ClassRequest call) {
    return call.teaching()
        .regrades()
        .find(call.room().id(), call.ids().get(1))
        .orElseThrow(
            () ->
                HttpException.notFound(
                    "This regrade was discarded, or a later one took its place."));
  }

  private List<Line> lines(ClassRequest call, Regrade regrade) {
    List<Assignment> assignments = call.teaching().assignments().of(call.room());
    Set<Long> learners =
        call.teaching().members().of(call.room().id(), Member.Seat.LEARNER).stream()
            .map(Member::id)
            .collect(Collectors.toSet());
    return call.teaching().regrades().moves(regrade).stream()
        .map(
            move ->
                new Line(
                    move,
                    catalogue.of(move.item()),
                    learners.contains(move.learner()) ? sheetOf(move, assignments) : ""))
        .toList();
  }

  private List<Unmatched> unmatched(ClassRequest call, Regrade regrade) {
    Map<Long, String> names =
        call.teaching().members().of(call.room().id()).stream()
            .collect(Collectors.toMap(Member::id, Member::name));
    Map<List<?>, Unmatched> responses = new LinkedHashMap<>();
    for (long id : call.teaching().regrades().failed(regrade)) {
      Answer answer = answers.find(id).filter(this::picksFromAList).orElse(null);
      if (answer != null) {
        String response = ReadableAnswer.of(answer, catalogue.course());
        responses
            .computeIfAbsent(
                List.of(answer.item(), response),
                key -> new Unmatched(catalogue.of(answer.item()), response, new ArrayList<>()))
            .learners()
            .add(names.getOrDefault(answer.learner(), "a learner who has left"));
      }
    }
    return List.copyOf(responses.values());
  }

  /** Such a response runs no code, so only a change of the options or lines makes it fail. */
  private boolean picksFromAList(Answer answer) {
    return answer.item().type() == Item.Type.QUESTION
        && catalogue
            .course()
            .question(answer.item().id())
            .filter(question -> !OptionShuffle.texts(question).isEmpty())
            .isPresent();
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
