package org.lectern.web.learn.playground;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.lectern.grader.kind.ConsoleEntry;
import org.lectern.grader.kind.Kind;
import org.lectern.grader.workshop.Workshop;
import org.lectern.web.grading.GradingService;
import org.lectern.web.http.HttpException;
import org.lectern.web.store.work.SavedConsoles;
import org.lectern.web.store.work.SavedConsoles.Console;

/**
 * Takes a learner's console from the store to a worker and back.
 *
 * @param tables the console that imports go to and exports come from
 */
record Playground(Workshop workshop, GradingService grading, SavedConsoles consoles, Kind tables) {
  private static final int MAX_REMEMBERED = 16 << 10;

  ConsoleEntry.After now(Optional<Long> learner, Kind kind) {
    return learner.flatMap(id -> consoles.find(id, kind.name())).orElse(unused(kind)).now();
  }

  List<String> history(Optional<Long> learner, Kind kind) {
    return learner.map(id -> consoles.history(id, kind.name())).orElse(List.of());
  }

  CompletableFuture<ConsoleEntry.Result> type(long learner, Kind kind, String code) {
    return grading.run(
        learner,
        () -> {
          if (!code.isBlank() && code.length() <= MAX_REMEMBERED) {
            consoles.remember(learner, kind.name(), code);
          }
          return take(learner, kind, code, ConsoleEntry.Purpose.TYPED);
        });
  }

  CompletableFuture<ConsoleEntry.Result> load(long learner, String script) {
    return grading.run(learner, () -> take(learner, tables, script, ConsoleEntry.Purpose.IMPORT));
  }

  /** Runs SQL on the learner's databases, and keeps nothing that it changes. */
  CompletableFuture<ConsoleEntry.Result> read(
      long learner, String code, ConsoleEntry.Purpose purpose) {
    return grading.run(
        learner,
        () ->
            workshop.console(
                tables.name(),
                code,
                new ConsoleEntry(purpose, now(Optional.of(learner), tables).state())));
  }

  /** Needs no worker, so that it also frees a console that no longer runs. */
  ConsoleEntry.After reset(long learner, Kind kind) {
    ConsoleEntry.After empty = unused(kind).now();
    save(learner, kind, consoles.find(learner, kind.name()).orElse(unused(kind)), empty);
    return empty;
  }

  private ConsoleEntry.Result take(
      long learner, Kind kind, String code, ConsoleEntry.Purpose purpose) {
    Console before = consoles.find(learner, kind.name()).orElse(unused(kind));
    ConsoleEntry.Result result =
        workshop.console(kind.name(), code, new ConsoleEntry(purpose, before.now().state()));
    ConsoleEntry.After after = result.after();
    if (after != null && !after.equals(before.now())) {
      save(learner, kind, before, after);
    }
    return result;
  }

  private void save(long learner, Kind kind, Console before, ConsoleEntry.After after) {
    if (!consoles.save(learner, kind.name(), before.revision(), after)) {
      throw new HttpException(
          409, "Not run", "The console was changed from another tab meanwhile. Try again.");
    }
  }

  private static Console unused(Kind kind) {
    return new Console(
        0,
        new ConsoleEntry.After("", Objects.requireNonNull(kind.console()).firstPlace(), List.of()));
  }
}
