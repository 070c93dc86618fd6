package org.lectern.web.learn.playground;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.lectern.grader.course.SqlDialect;
import org.lectern.grader.kind.ConsoleEntry;
import org.lectern.grader.kind.Kind;
import org.lectern.grader.workshop.Workshop;
import org.lectern.web.grading.GradingService;
import org.lectern.web.http.HttpException;
import org.lectern.web.store.work.SavedConsoles;
import org.lectern.web.store.work.SavedConsoles.Console;

/** Takes a learner's console from the store to a worker and back. */
record Playground(Workshop workshop, GradingService grading, SavedConsoles consoles) {
  private static final int MAX_REMEMBERED = 16 << 10;

  /**
   * A learner's consoles, with the course's own SQL dialect first. The other SQL console is there
   * if the course uses its dialect too, or if the learner has used it before.
   */
  List<PlaygroundConsole> offered(Optional<Long> learner) {
    SqlDialect own = workshop.folder().dialect();
    List<SqlDialect> others = new ArrayList<>(workshop.course().dialects());
    others.removeIf(dialect -> SqlSpelling.of(dialect) == SqlSpelling.of(own));
    SqlDialect unused = own == SqlDialect.DERBY ? SqlDialect.DEFAULT : SqlDialect.DERBY;
    List<PlaygroundConsole> offered = new ArrayList<>();
    for (Kind kind : workshop.kinds()) {
      if (kind.console(own) != null) {
        offered.add(new PlaygroundConsole(kind, own, offered.isEmpty()));
        PlaygroundConsole other =
            new PlaygroundConsole(kind, others.isEmpty() ? unused : others.get(0), false);
        if (kind.queriesTables()
            && (!others.isEmpty()
                || learner.filter(id -> consoles.has(id, other.key())).isPresent())) {
          offered.add(other);
        }
      }
    }
    return offered;
  }

  ConsoleEntry.After now(Optional<Long> learner, PlaygroundConsole console) {
    return learner.flatMap(id -> consoles.find(id, console.key())).orElse(unused(console)).now();
  }

  List<String> history(Optional<Long> learner, PlaygroundConsole console) {
    return learner.map(id -> consoles.history(id, console.key())).orElse(List.of());
  }

  CompletableFuture<ConsoleEntry.Result> type(
      long learner, PlaygroundConsole console, String code) {
    return grading.run(
        learner,
        () -> {
          if (!code.isBlank() && code.length() <= MAX_REMEMBERED) {
            consoles.remember(learner, console.key(), code);
          }
          return take(learner, console, code, ConsoleEntry.Purpose.TYPED);
        });
  }

  CompletableFuture<ConsoleEntry.Result> load(
      long learner, PlaygroundConsole console, String script) {
    return grading.run(learner, () -> take(learner, console, script, ConsoleEntry.Purpose.IMPORT));
  }

  /** Runs SQL on the learner's databases, and keeps nothing that it changes. */
  CompletableFuture<ConsoleEntry.Result> read(
      long learner, PlaygroundConsole console, String code, ConsoleEntry.Purpose purpose) {
    return grading.run(
        learner,
        () ->
            workshop.console(
                console.kind().name(),
                console.dialect(),
                code,
                new ConsoleEntry(purpose, now(Optional.of(learner), console).state())));
  }

  /** Needs no worker, so that it also frees a console that no longer runs. */
  ConsoleEntry.After reset(long learner, PlaygroundConsole console) {
    ConsoleEntry.After empty = unused(console).now();
    save(learner, console, consoles.find(learner, console.key()).orElse(unused(console)), empty);
    return empty;
  }

  private ConsoleEntry.Result take(
      long learner, PlaygroundConsole console, String code, ConsoleEntry.Purpose purpose) {
    Console before = consoles.find(learner, console.key()).orElse(unused(console));
    ConsoleEntry.Result result =
        workshop.console(
            console.kind().name(),
            console.dialect(),
            code,
            new ConsoleEntry(purpose, before.now().state()));
    ConsoleEntry.After after = result.after();
    if (after != null && !after.equals(before.now())) {
      save(learner, console, before, after);
    }
    return result;
  }

  private void save(
      long learner, PlaygroundConsole console, Console before, ConsoleEntry.After after) {
    if (!consoles.save(learner, console.key(), before.revision(), after)) {
      throw new HttpException(
          409, "Not run", "The console was changed from another tab meanwhile. Try again.");
    }
  }

  private static Console unused(PlaygroundConsole console) {
    return new Console(0, new ConsoleEntry.After("", console.info().firstPlace(), List.of()));
  }
}
