package org.lectern.grader.kind.servlet;

import java.sql.SQLException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.shared.compare.Discrepancy;
import org.lectern.grader.runtime.browser.headless.Page;
import org.lectern.grader.runtime.browser.headless.SiteTestRun;
import org.lectern.grader.runtime.database.jdbc.JdbcServer;
import org.lectern.grader.runtime.junit.TestEnvironment.AnswerThrew;
import org.lectern.grader.runtime.jvm.guard.MemoryFolder;
import org.lectern.grader.runtime.jvm.guard.RunBudget;
import org.lectern.grader.runtime.jvm.run.CompiledProgram;
import org.lectern.grader.runtime.jvm.run.RunFailure;
import org.lectern.grader.verdict.Position;
import org.lectern.grader.verdict.Status;
import org.opentest4j.AssertionFailedError;

/**
 * Replays the tests' requests with hostile text in one field, and looks for injected HTML or SQL.
 */
final class EscapingCheck {
  static final String NAME = "keeps what visitors send as text";

  /** Breaks out of any place in a page, and out of a string in SQL. */
  private static final String ANYWHERE = "\"' evil </textarea><blink>";

  /** Each breaks out of one kind of place, and is easier to read. */
  private static final List<String> SIMPLER =
      List.of("<blink>", "x evil=1", "\" evil=\"", "' evil='", "</textarea><blink>", "'", ANYWHERE);

  private static final String INJECTED = "blink, [evil]";
  private static final int SYNTAX_ERROR = 1064;
  private static final int MAX_REQUESTS_SHOWN = 4;
  private static final int AROUND = 50;

  private final String field;
  private final String text;
  private final SiteTestRun run;
  private @Nullable Discrepancy found;

  private EscapingCheck(SiteTestRun original, String field, String text) {
    this.field = field;
    this.text = text;
    this.run = original.withField(field, text, this::inspect);
  }

  /** The shortest run is tried first. A replayed step is allowed to fail. */
  static Optional<Discrepancy> check(CompiledProgram answer, List<SiteTestRun> runs) {
    for (SiteTestRun run :
        runs.stream().sorted(Comparator.comparingInt(each -> each.steps().size())).toList()) {
      for (String field : run.fields()) {
        Optional<Discrepancy> any = replay(answer, run, field, ANYWHERE);
        if (any.isPresent()) {
          return SIMPLER.stream()
              .flatMap(text -> replay(answer, run, field, text).stream())
              .findFirst()
              .or(() -> any);
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<Discrepancy> replay(
      CompiledProgram answer, SiteTestRun original, String field, String text) {
    MemoryFolder.empty();
    JdbcServer.reset();
    EscapingCheck attempt = new EscapingCheck(original, field, text);
    answer.load().run(() -> attempt.follow(original.steps()), "", RunBudget.STEPS);
    return Optional.ofNullable(attempt.found);
  }

  private @Nullable Discrepancy follow(List<Consumer<SiteTestRun>> steps) {
    for (int i = 0; i < steps.size() && found == null; i++) {
      try {
        steps.get(i).accept(run);
      } catch (AnswerThrew | AssertionFailedError refused) {
        inspect(refused);
      }
    }
    return found;
  }

  private void inspect(Page page) {
    String body = page.body();
    if (found != null
        || !(body.contains("blink") || body.contains("evil"))
        || !page.has(INJECTED)) {
      return;
    }
    int marker = Math.max(body.indexOf("<blink"), body.indexOf("evil"));
    int at = body.contains(text) ? body.indexOf(text) : Math.max(0, marker);
    int lineEnd = body.indexOf('\n', at);
    String place =
        body.substring(
            Math.max(body.lastIndexOf('\n', at) + 1, at - AROUND),
            Math.min(lineEnd < 0 ? body.length() : lineEnd, at + text.length() + AROUND));
    found =
        discrepancy(
            "A visitor can put their own HTML into your page. What they send as "
                + field
                + " is written unescaped:",
            "your page: " + place.strip(),
            page.has("blink")
                ? "Escape each piece of text at the moment that you write it into the page."
                : "Inside a tag, put the value between quotes, and escape quotes as well as < and &.",
            null);
  }

  private void inspect(Throwable thrown) {
    Throwable cause = thrown;
    for (int depth = 0; cause != null && depth < 4; depth++, cause = cause.getCause()) {
      List<String> sent = JdbcServer.sent();
      if (cause instanceof SQLException error
          && error.getErrorCode() == SYNTAX_ERROR
          && !sent.isEmpty()
          && sent.get(sent.size() - 1).contains(text)) {
        int line = RunFailure.line(error);
        found =
            discrepancy(
                "Your SQL can be injected. What a visitor sends as "
                    + field
                    + " becomes part of the statement:",
                "your SQL: " + sent.get(sent.size() - 1).strip(),
                "Write a ? in its place, and give the value to a PreparedStatement.",
                line > 0 ? new Position(line, 1) : null);
      }
    }
  }

  /** Shows the last request that carried the text, and those after it. */
  private Discrepancy discrepancy(
      String summary, String result, String advice, @Nullable Position position) {
    List<String> lines = run.requestsSince(field);
    if (lines.size() > MAX_REQUESTS_SHOWN) {
      lines = List.of(lines.get(0), "...", lines.get(lines.size() - 1));
    }
    String requests = String.join("\n", lines);
    String shown = (requests + "\n" + result).indent(2).stripTrailing();
    return new Discrepancy(
        Status.INCORRECT, summary, Discrepancy.example(requests, shown), advice, position);
  }
}
