package org.lectern.web.playground;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.lectern.grader.Grader;
import org.lectern.grader.kind.Turn;
import org.lectern.web.grading.Grading;
import org.lectern.web.http.Rejection;
import org.lectern.web.playground.Consoles.Console;

/** Takes a learner's console from the store to a worker and back. */
final class Playground {
  private static final int MAX_REMEMBERED = 16 << 10;

  private final Grader grader;
  private final Grading grading;
  private final Consoles consoles;

  Playground(Grader grader, Grading grading, Consoles consoles) {
    this.grader = grader;
    this.grading = grading;
    this.consoles = consoles;
  }

  Turn.After now(Optional<Long> learner, String kind) {
    return learner.flatMap(id -> consoles.find(id, kind)).orElse(unused(kind)).now();
  }

  List<String> history(Optional<Long> learner, String kind) {
    return learner.map(id -> consoles.history(id, kind)).orElse(List.of());
  }

  CompletableFuture<Turn.Result> type(long learner, String kind, String code) {
    return grading.run(
        learner,
        () -> {
          if (!code.isBlank() && code.length() <= MAX_REMEMBERED) {
            consoles.remember(learner, kind, code);
          }
          return take(learner, kind, code, Turn.Purpose.TYPED);
        });
  }

  CompletableFuture<Turn.Result> load(long learner, String script) {
    return grading.run(learner, () -> take(learner, "sql", script, Turn.Purpose.IMPORT));
  }

  /** Runs SQL on the learner's databases, and keeps nothing that it changes. */
  CompletableFuture<Turn.Result> read(long learner, String code, Turn.Purpose purpose) {
    return grading.run(
        learner,
        () ->
            grader.take("sql", code, new Turn(purpose, now(Optional.of(learner), "sql").state())));
  }

  /** Needs no worker, so that it also frees a console that no longer runs. */
  Turn.After reset(long learner, String kind) {
    Turn.After empty = unused(kind).now();
    save(learner, kind, consoles.find(learner, kind).orElse(unused(kind)), empty);
    return empty;
  }

  private Turn.Result take(long learner, String kind, String code, Turn.Purpose purpose) {
    Console before = consoles.find(learner, kind).orElse(unused(kind));
    Turn.Result result = grader.take(kind, code, new Turn(purpose, before.now().state()));
    Turn.After after = result.after();
    if (after != null && !after.equals(before.now())) {
      save(learner, kind, before, after);
    }
    return result;
  }

  private void save(long learner, String kind, Console before, Turn.After after) {
    if (!consoles.save(learner, kind, before.revision(), after)) {
      throw new Rejection(
          409, "Not run", "The console was changed from another tab meanwhile. Try again.");
    }
  }

  private static Console unused(String kind) {
    return new Console(0, new Turn.After("", kind.equals("sql") ? "playground" : "", List.of()));
  }
}
