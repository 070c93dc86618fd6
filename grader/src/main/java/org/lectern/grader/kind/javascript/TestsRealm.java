package org.lectern.grader.kind.javascript;

import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.graalvm.polyglot.proxy.ProxyObject;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.runtime.browser.simulated.GraalContexts;

/**
 * The context in which an exercise's tests run. No answer's code runs in it, so it serves one
 * answer after another, and keeps the solution's results.
 */
final class TestsRealm implements AutoCloseable {
  /** What the tests ask of Java. A null reply means that the code was stopped. */
  interface Client {
    @Nullable String open(String side, String early);

    @Nullable String send(String side, String request);

    String textsFor(String request);
  }

  private final JavaScriptSetup setting;
  private @Nullable Context context;
  private @Nullable Value runner;
  private @Nullable Value tests;
  private @Nullable Client client;

  TestsRealm(JavaScriptSetup setting) {
    this.setting = setting;
  }

  void serve(@Nullable Client next) {
    client = next;
  }

  /** Throws what GraalJS makes of a syntax error. */
  void parse(Source source) {
    GraalContexts.limited(() -> context().parse(source));
  }

  /** Runs tests.js afresh, and returns its tests in JSON. */
  String declareTests(String constants) {
    if (tests == null) {
      inTests(() -> context().parse(setting.tests()));
      String function = "(function () {" + setting.tests().getCharacters() + "\n})";
      tests = inTests(() -> context().eval(GraalContexts.source("tests.js", function)));
    }
    return ask("list", tests, constants);
  }

  /** Calls a function of tests/runner.js. */
  String ask(String function, Object... arguments) {
    context().resetLimits();
    return inTests(() -> runner().invokeMember(function, arguments)).asString();
  }

  /** The next use starts a new context. */
  @Override
  public void close() {
    if (context != null) {
      context.close(true);
    }
    context = null;
    runner = null;
    tests = null;
  }

  private Context context() {
    if (context == null) {
      context = setting.contexts().create();
    }
    return context;
  }

  private Value runner() {
    if (runner == null) {
      ProxyExecutable open = given -> client().open(given[0].asString(), given[1].asString());
      ProxyExecutable send = given -> client().send(given[0].asString(), given[1].asString());
      ProxyExecutable texts = given -> client().textsFor(given[0].asString());
      runner =
          context()
              .eval(setting.runner())
              .execute(
                  ProxyObject.fromMap(Map.of("open", open, "send", send)),
                  setting.replies(),
                  texts);
    }
    return runner;
  }

  private Client client() {
    return Objects.requireNonNull(client);
  }

  private static Value inTests(Supplier<Value> work) {
    try {
      return GraalContexts.limited(work);
    } catch (PolyglotException e) {
      if (e.isInternalError()) {
        throw e;
      }
      int line =
          e.isSyntaxError() && e.getSourceLocation() != null
              ? e.getSourceLocation().getStartLine()
              : GraalContexts.lineIn(e, "tests.js");
      throw new BrokenExerciseException(
          "tests.js" + (line > 0 ? ":" + line : "") + ": " + reason(e));
    }
  }

  /** The message without the error's type, its place, or the line that GraalJS quotes. */
  static String reason(PolyglotException error) {
    return String.valueOf(error.getMessage())
        .lines()
        .findFirst()
        .orElse("")
        .replaceFirst("^\\w*Error: (\\S+:\\d+:\\d+ )?", "");
  }
}
