package org.lectern.web.learn.playground;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.lectern.grader.kind.ConsoleEntry;
import org.lectern.grader.workshop.Workshop;
import org.lectern.web.grading.GradingService;
import org.lectern.web.http.HttpException;
import org.lectern.web.store.work.SavedConsoles;
import org.lectern.web.store.work.SavedConsoles.Console;

/** Takes a learner's console from the store to a worker and back. */
final class Playground {
  private static final int MAX_REMEMBERED = 16 << 10;

  private final Workshop workshop;
  private final GradingService grading;
  private final SavedConsoles consoles;

  Playground(Workshop workshop, GradingService grading, SavedConsoles consoles) {
    this.workshop = workshop;
    this.grading = grading;
    this.consoles = consoles;
  }

  ConsoleEntry.After now(Optional<Long> learner, String kind) {
    return learner.flatMap(id -> consoles.find(id, kind)).orElse(unused(kind)).now();
  }

  List<String> history(Optional<Long> learner, String kind) {
    return learner.map(id -> consoles.history(id, kind)).orElse(List.of());
  }

  CompletableFuture<ConsoleEntry.Result> type(long learner, String kind, String code) {
    return grading.run(
        learner,
        () -> {
          if (!code.isBlank() && code.length() <= MAX_REMEMBERED) {
            consoles.remember(learner, kind, code);
          }
          return take(learner, kind, code, ConsoleEntry.Purpose.TYPED);
        });
  }

  CompletableFuture<ConsoleEntry.Result> load(long learner, String script) {
    return grading.run(learner, () -> take(learner, "sql", script, ConsoleEntry.Purpose.IMPORT));
  }

  /** Runs SQL on the learner's databases, and keeps nothing that it changes. */
  CompletableFuture<ConsoleEntry.Result> read(
      long learner, String code, ConsoleEntry.Purpose purpose) {
    return grading.run(
        learner,
        () ->
            workshop.console(
                "sql", code, new ConsoleEntry(purpose, now(Optional.of(learner), "sql").state())));
  }

  /** Needs no worker, so that it also frees a console that no longer runs. */
  ConsoleEntry.After reset(long learner, String kind) {
    ConsoleEntry.After empty = unused(kind).now();
    save(learner, kind, consoles.find(learner, kind).orElse(unused(kind)), empty);
    return empty;
  }

  private ConsoleEntry.Result take(
      long learner, String kind, String code, ConsoleEntry.Purpose purpose) {
    Console before = consoles.find(learner, kind).orElse(unused(kind));
    ConsoleEntry.Result result =
        workshop.console(kind, code, new ConsoleEntry(purpose, before.now().state()));
    ConsoleEntry.After after = result.after();
    if (after != null && !after.equals(before.now())) {
      save(learner, kind, before, after);
    }
    return result;
  }

  private void save(long learner, String kind, Console before, ConsoleEntry.After after) {
    if (!consoles.save(learner, kind, before.revision(), after)) {
      throw new HttpException(
          409, "Not run", "The console was changed from another tab meanwhile. Try again.");
    }
  }

  private static Console unused(String kind) {
    return new Console(
        0, new ConsoleEntry.After("", kind.equals("sql") ? "playground" : "", List.of()));
  }
}
