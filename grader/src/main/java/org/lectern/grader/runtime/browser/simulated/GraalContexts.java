package org.lectern.grader.runtime.browser.simulated;

import java.io.InputStream;
import java.io.OutputStream;
import java.time.ZoneId;
import java.util.Locale;
import java.util.function.Supplier;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.ResourceLimits;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.SourceSection;
import org.graalvm.polyglot.io.IOAccess;

/**
 * Makes GraalJS contexts that can reach nothing outside themselves. They share one engine, and so
 * the parsed code, but no object.
 */
public final class GraalContexts {
  private static final int MAX_STEPS = 5_000_000;

  private final ResourceLimits limits =
      ResourceLimits.newBuilder().statementLimit(MAX_STEPS, null).build();
  private final Engine engine =
      Engine.newBuilder("js")
          .allowExperimentalOptions(true)
          .useSystemProperties(false)
          .in(InputStream.nullInputStream())
          .out(OutputStream.nullOutputStream())
          .logHandler(OutputStream.nullOutputStream())
          .option("engine.WarnInterpreterOnly", "false")
          // Browsers ship proposals before they are in a yearly edition.
          .option("js.ecmascript-version", "staging")
          .option("js.locale", "en-US")
          .option("js.unhandled-rejections", "handler")
          .option("js.console", "false")
          .option("js.print", "false")
          .option("js.load", "false")
          .option("js.global-arguments", "false")
          .option("js.polyglot-builtin", "false")
          .option("js.java-package-globals", "false")
          .option("js.shared-array-buffer", "false")
          .build();

  private final RunningLine runningLine = new RunningLine(engine);

  public RunningLine runningLine() {
    return runningLine;
  }

  public Context create() {
    return Context.newBuilder("js")
        .engine(engine)
        .allowHostAccess(HostAccess.NONE)
        .allowIO(IOAccess.NONE)
        .allowValueSharing(false)
        .timeZone(ZoneId.of("UTC"))
        .resourceLimits(limits)
        .build();
  }

  public static Source source(String name, String code) {
    return Source.newBuilder("js", code, name).buildLiteral();
  }

  /**
   * Turns running out of steps or stack, and no other error, into a {@link ScriptLimitException}.
   */
  public static <T> T limited(Supplier<T> work) {
    try {
      return work.get();
    } catch (PolyglotException e) {
      if (e.isCancelled()) {
        int line = lineIn(e, ScriptBrowser.ANSWER_FILE);
        throw new ScriptLimitException(
            String.format(
                Locale.ROOT,
                "Your code was stopped at the limit of %,d steps. Look for a loop that never ends.",
                MAX_STEPS),
            line > 0 ? line : ScriptLimitException.STEP_WITHOUT_LINE);
      }
      if (e.isResourceExhausted()) {
        throw new ScriptLimitException(
            "Your code is nested too deeply, or needs too much memory.",
            lineIn(e, ScriptBrowser.ANSWER_FILE));
      }
      throw e;
    }
  }

  /** The innermost line of a file that was running, or 0. */
  public static int lineIn(PolyglotException stop, String file) {
    for (PolyglotException.StackFrame frame : stop.getPolyglotStackTrace()) {
      SourceSection place = frame.getSourceLocation();
      if (place != null && place.getSource().getName().startsWith(file)) {
        return ReloadableScript.lineOf(place);
      }
    }
    return 0;
  }
}
