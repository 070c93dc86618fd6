package org.lectern.grader.runtime.browser.simulated;

import java.util.concurrent.atomic.AtomicInteger;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.management.ExecutionListener;
import org.jspecify.annotations.Nullable;

/** Tells another thread which line an answer is on, once it has run for long. */
public final class RunningLine {
  /** Listening slows the code down, and most tests end before they are asked this often. */
  private static final int POLLS_BEFORE_LISTENING = 20;

  private final Engine engine;
  private final AtomicInteger lowest = new AtomicInteger(Integer.MAX_VALUE);
  private @Nullable String code;
  private @Nullable ExecutionListener listener;
  private int asked;
  private int line;

  RunningLine(Engine engine) {
    this.engine = engine;
  }

  /** Starts afresh with the given code, or with none. */
  public synchronized void follow(@Nullable String answer) {
    if (listener != null) {
      listener.close();
      listener = null;
    }
    code = answer;
    asked = 0;
    line = 0;
    lowest.set(Integer.MAX_VALUE);
  }

  private void note(int running) {
    if (running > 0) {
      lowest.accumulateAndGet(running, Math::min);
    }
  }

  /** The first of the lines that ran most recently, or 0. */
  public synchronized int get() {
    String answer = code;
    if (answer != null && ++asked == POLLS_BEFORE_LISTENING) {
      listener =
          ExecutionListener.newBuilder()
              .statements(true)
              .sourceFilter(
                  source ->
                      source.hasCharacters()
                          && source.getName().startsWith(ScriptBrowser.ANSWER_FILE)
                          && source.getCharacters().toString().contains(answer))
              .onEnter(event -> note(ReloadableScript.lineOf(event.getLocation())))
              .attach(engine);
    }
    int seen = lowest.getAndSet(Integer.MAX_VALUE);
    line = seen == Integer.MAX_VALUE ? line : seen;
    return line;
  }
}
