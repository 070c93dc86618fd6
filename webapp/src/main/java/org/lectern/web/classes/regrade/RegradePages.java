package org.lectern.web.classes.regrade;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.lectern.web.classes.assignment.Catalogue;
import org.lectern.web.classes.route.Call;
import org.lectern.web.classes.route.Done;
import org.lectern.web.classes.route.Reply;
import org.lectern.web.http.Rejection;
import org.lectern.web.scoring.Attempt;
import org.lectern.web.scoring.Points;
import org.lectern.web.store.Item;
import org.lectern.web.store.classes.Assignment;
import org.lectern.web.store.classes.Gradebook;
import org.lectern.web.store.classes.Member;
import org.lectern.web.store.classes.Regrade;
import org.lectern.web.store.classes.Regrades;
import org.lectern.web.store.classes.Result;
import org.lectern.web.store.classes.Task;

/** Starts a regrade, shows its progress and then the scores that it moves, and applies it. */
public final class RegradePages {
  private final Catalogue catalogue;

  /** The page. {@code moves} is empty while it runs, and has the greatest loss first. */
  public record Model(Regrade regrade, List<Catalogue.Entry> entries, List<Move> moves) {
    public long gains() {
      return moves.stream().filter(Move::gain).count();
    }
  }

  /** One learner's points on one task, before and after. */
  public record Move(
      Member learner,
      Assignment assignment,
      int place,
      Catalogue.Entry entry,
      Points before,
      Points after) {
    public Points change() {
      return after.minus(before);
    }

    public boolean gain() {
      return change().hundredths() > 0;
    }
  }

  public RegradePages(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  public Reply start(Call call) {
    List<String> chosen = call.form().all("item");
    Map<Item, String> items =
        call.assignment().tasks().stream()
            .map(task -> catalogue.of(task.item()))
            .filter(entry -> chosen.contains(entry.key()) && !entry.removed())
            .map(Catalogue.Entry::item)
            .collect(Collectors.toMap(item -> item, catalogue::fingerprint));
    if (items.isEmpty()) {
      throw new Rejection(422, "Nothing to regrade", "Go back, and tick at least one task.");
    }
    long id = call.teaching().regrades().start(call.room().id(), items);
    return Reply.goTo(call.room().path() + "/regrades/" + id);
  }

  public Reply show(Call call) {
    Regrade regrade = find(call);
    return Reply.page(
        "regrade",
        new Model(
            regrade,
            regrade.items().stream().map(catalogue::of).toList(),
            regrade.running() ? List.of() : moves(call, regrade)));
  }

  public Reply apply(Call call) {
    Regrade regrade = find(call);
    if (regrade.running()) {
      throw new Rejection(409, "Not yet", "The regrade is still running.");
    }
    if (!regrade.applied() && isOutdated(regrade)) {
      throw new Rejection(
          409,
          "The course has changed again",
          "These verdicts come from an earlier version of it. Start a new regrade from the assignment.");
    }
    call.teaching().regrades().apply(call.room().id(), regrade.id());
    return Reply.goTo(find(call).path(), Done.APPLIED);
  }

  public Reply discard(Call call) {
    Regrade regrade = find(call);
    if (regrade.applied()) {
      throw new Rejection(
          409, "Already applied", "This regrade is in force, and cannot be discarded.");
    }
    call.teaching().regrades().discard(call.room().id(), regrade.id());
    return Reply.goTo(call.room().path(), Done.DISCARDED);
  }

  private boolean isOutdated(Regrade regrade) {
    return regrade.fingerprints().entrySet().stream()
        .anyMatch(item -> !catalogue.fingerprint(item.getKey()).equals(item.getValue()));
  }

  private static Regrade find(Call call) {
    return call.teaching()
        .regrades()
        .find(call.room().id(), call.ids().get(1))
        .orElseThrow(
            () -> Rejection.notFound("This regrade was discarded, or a later one took its place."));
  }

  /** Through the whole of the rules, so that a penalty, a limit or an override has its effect. */
  private List<Move> moves(Call call, Regrade regrade) {
    Regrades regrades = call.teaching().regrades();
    UnaryOperator<Attempt> before = regrades.before(regrade);
    UnaryOperator<Attempt> after = regrades.after(regrade);
    List<Assignment> touched =
        call.teaching().assignments().of(call.room()).stream()
            .filter(
                one ->
                    !Collections.disjoint(
                        one.tasks().stream().map(Task::item).toList(), regrade.items()))
            .toList();
    List<Move> moves = new ArrayList<>();
    for (Gradebook.Row row : call.teaching().gradebooks().of(call.room(), touched).rows()) {
      for (Result result : row.results()) {
        moves.addAll(between(row.learner(), result.supposing(before), result.supposing(after)));
      }
    }
    moves.sort(Comparator.comparing(move -> move.change().hundredths()));
    return moves;
  }

  private List<Move> between(Member learner, Result before, Result after) {
    List<Move> moves = new ArrayList<>();
    Assignment assignment = before.assignment();
    for (int place = 0; place < assignment.tasks().size(); place++) {
      Points was = before.scores().get(place).points();
      Points becomes = after.scores().get(place).points();
      if (!was.equals(becomes)) {
        Catalogue.Entry entry = catalogue.of(assignment.tasks().get(place).item());
        moves.add(new Move(learner, assignment, place + 1, entry, was, becomes));
      }
    }
    return moves;
  }
}
