package org.lectern.grader.kind.servlet;

import java.sql.SQLException;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jsoup.nodes.Attribute;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.shared.compare.Discrepancy;
import org.lectern.grader.runtime.browser.headless.BrowserRequest;
import org.lectern.grader.runtime.browser.headless.Page;
import org.lectern.grader.runtime.browser.headless.ParsedPages;
import org.lectern.grader.runtime.browser.headless.SiteTestRun;
import org.lectern.grader.runtime.database.jdbc.JdbcServer;
import org.lectern.grader.runtime.database.jdbc.PastedText;
import org.lectern.grader.runtime.junit.TestEnvironment.AnswerThrew;
import org.lectern.grader.runtime.jvm.guard.MemoryFolder;
import org.lectern.grader.runtime.jvm.guard.RepeatableSecrets;
import org.lectern.grader.runtime.jvm.guard.RunBudget;
import org.lectern.grader.runtime.jvm.run.CompiledProgram;
import org.lectern.grader.runtime.jvm.run.ProgramInstance;
import org.lectern.grader.runtime.jvm.run.RunFailure;
import org.lectern.grader.verdict.Position;
import org.lectern.grader.verdict.Status;
import org.opentest4j.AssertionFailedError;

/**
 * Replays the tests' requests with hostile text in one field, and looks for injected HTML or SQL.
 */
final class EscapingCheck {
  static final String NAME = "keeps what visitors send as text";

  /** Shows in any place where text is not escaped, in a page or in SQL. It fits a short column. */
  private static final String ANYWHERE = "\"' evil <blink>";

  /** Each breaks out of one kind of place. The easiest to read come first. */
  private static final List<String> BREAKOUTS =
      List.of(
          "<blink>",
          "x evil=1",
          "\" evil=\"",
          "' evil='",
          "</title><blink>",
          "</textarea><blink>",
          "</script><blink>",
          "</style><blink>",
          "--><blink>",
          "\\' evil",
          "javascript:evil",
          ANYWHERE);

  private static final String INJECTED = "blink, [evil]";
  private static final int MAX_REQUESTS_SHOWN = 4;
  private static final int AROUND = 50;

  /** A field of the requests to one method and path. */
  private record Target(String endpoint, String field) {}

  private final String field;
  private final String text;
  private final SiteTestRun run;
  private @Nullable Discrepancy found;

  /** Whether the text came near enough to doing harm that each breakout is worth a replay. */
  private boolean suspicious;

  private EscapingCheck(SiteTestRun original, Target target, String text, ParsedPages pages) {
    this.field = target.field();
    this.text = text;
    this.run = original.withField(target.endpoint(), field, text, pages, this::inspect);
  }

  /** The shortest run is tried first. A replayed step is allowed to fail. */
  static Optional<Discrepancy> check(CompiledProgram answer, List<SiteTestRun> runs) {
    Replayer replayer = new Replayer(answer.load(), new ParsedPages());
    Set<List<Object>> tried = new HashSet<>();
    for (SiteTestRun run :
        runs.stream().sorted(Comparator.comparingInt(each -> each.steps().size())).toList()) {
      List<BrowserRequest> requests = run.recorded().requests().toList();
      for (Target target : targets(run)) {
        // Tests that differ only in this field would be replayed alike.
        List<String> rest =
            requests.stream()
                .map(
                    request ->
                        request.endpoint().equals(target.endpoint())
                            ? request.without(target.field())
                            : request)
                .map(BrowserRequest::toString)
                .toList();
        if (tried.add(List.of(target, rest)) && replayer.isSuspicious(run, target)) {
          Optional<Discrepancy> found =
              BREAKOUTS.stream()
                  .flatMap(text -> Stream.ofNullable(replayer.find(run, target, text)))
                  .findFirst();
          if (found.isPresent()) {
            return found;
          }
        }
      }
    }
    return Optional.empty();
  }

  private static List<Target> targets(SiteTestRun run) {
    return run.recorded()
        .requests()
        .flatMap(
            request -> request.names().stream().map(name -> new Target(request.endpoint(), name)))
        .distinct()
        .toList();
  }

  private record Replayer(ProgramInstance host, ParsedPages pages) {
    boolean isSuspicious(SiteTestRun original, Target target) {
      JdbcServer.resetOnHeap();
      return replay(original, target, ANYWHERE).suspicious;
    }

    @Nullable Discrepancy find(SiteTestRun original, Target target, String text) {
      JdbcServer.reset();
      return replay(original, target, text).found;
    }

    private EscapingCheck replay(SiteTestRun original, Target target, String text) {
      MemoryFolder.empty();
      EscapingCheck attempt = new EscapingCheck(original, target, text, pages);
      new RepeatableSecrets()
          .during(() -> host.run(() -> attempt.follow(original.steps()), "", RunBudget.STEPS));
      return attempt;
    }
  }

  private @Nullable Discrepancy follow(List<Consumer<SiteTestRun>> steps) {
    for (int i = 0; i < steps.size() && found == null; i++) {
      int line = 0;
      try {
        steps.get(i).accept(run);
      } catch (AnswerThrew | AssertionFailedError refused) {
        line = sqlLine(refused);
      }
      inspectSql(line);
    }
    return found;
  }

  private void inspect(Page page) {
    String body = page.body();
    if (found != null || !(body.contains("<blink") || body.contains("evil"))) {
      return;
    }
    List<Attribute> holders =
        page.html().getAllElements().stream()
            .flatMap(element -> element.attributes().asList().stream())
            .filter(attribute -> attribute.getValue().contains(text))
            .toList();
    boolean inHandler =
        text.contains("'")
            && holders.stream().anyMatch(attribute -> attribute.getKey().startsWith("on"));
    boolean isAddress =
        holders.stream()
            .anyMatch(
                attribute ->
                    attribute.getKey().matches("href|action")
                        && attribute.getValue().startsWith(text));
    boolean runs = inHandler || (isAddress && text.startsWith("javascript:"));
    boolean injected = page.has(INJECTED);
    suspicious |= injected || inHandler || isAddress || body.contains("<blink");
    if (!injected && !runs) {
      return;
    }
    int marker = Math.max(body.indexOf("<blink"), body.indexOf("evil"));
    int at = body.contains(text) ? body.indexOf(text) : Math.max(0, marker);
    int lineEnd = body.indexOf('\n', at);
    String place =
        body.substring(
            Math.max(body.lastIndexOf('\n', at) + 1, at - AROUND),
            Math.min(lineEnd < 0 ? body.length() : lineEnd, at + text.length() + AROUND));
    String summary =
        "A visitor can put their own HTML into your page. What they send as "
            + field
            + " is written unescaped:";
    String advice =
        page.has("blink")
            ? "Escape each piece of text at the moment that you write it into the page."
            : "Inside a tag, put the value between quotes, and escape quotes as well as < and &.";
    if (!injected) {
      summary =
          "A visitor can put their own script into your page. What they send as "
              + field
              + " is run:";
      advice =
          "Escaping does not help here. Keep a visitor's text out of event handlers, and check that an address starts with https:// or http://.";
    }
    found = discrepancy(summary, "your page: " + place.strip(), advice, null);
  }

  /** The text counts as injected even if the servlet catches the error that it causes. */
  private void inspectSql(int line) {
    suspicious |= JdbcServer.sent().stream().anyMatch(sql -> sql.contains(PastedText.MARKER));
    Optional<String> pasted = PastedText.statement();
    if (found == null && pasted.isPresent()) {
      found =
          discrepancy(
              "Your SQL can be injected. What a visitor sends as "
                  + field
                  + " becomes part of the statement:",
              "your SQL: " + pasted.get().strip(),
              "Write a ? in its place, and give the value to a PreparedStatement.",
              line > 0 ? new Position(line, 1) : null);
    }
  }

  /** The line at which the database refused a statement, or 0. */
  private static int sqlLine(Throwable thrown) {
    Throwable cause = thrown;
    for (int depth = 0; cause != null && depth < 4; depth++, cause = cause.getCause()) {
      if (cause instanceof SQLException error) {
        return RunFailure.line(error);
      }
    }
    return 0;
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
