package org.lectern.grader.runtime.browser.headless;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import org.lectern.grader.runtime.jvm.run.JavaLiterals;

/** What a servlet exercise's {@code tests.jsh} can call, beside making a {@link Browser}. */
public final class SiteTestHelpers {
  private SiteTestHelpers() {}

  /** A file, as the value of a form's field. */
  public static final class Upload {
    private static final int MAX_SHOWN = 12;

    final String fileName;
    final String type;
    final byte[] content;

    private Upload(String fileName, String type, byte[] content) {
      this.fileName = fileName;
      this.type = type;
      this.content = content;
    }

    public String fileName() {
      return fileName;
    }

    public String type() {
      return type;
    }

    public byte[] content() {
      return content.clone();
    }

    @Override
    public String toString() {
      String text = new String(content, UTF_8);
      if (type.startsWith("text/") && content.length <= MAX_SHOWN) {
        return "the file %s (%s) that holds %s"
            .formatted(JavaLiterals.of(fileName), type, JavaLiterals.of(text));
      }
      return "the file %s (%s, %s bytes)"
          .formatted(JavaLiterals.of(fileName), type, content.length);
    }
  }

  public static Upload file(String name, String type, byte[] content) {
    return new Upload(name, type, content.clone());
  }

  public static Upload file(String name, String type, String content) {
    return file(name, type, content.getBytes(UTF_8));
  }

  /** Lets time pass for sessions and cookies. */
  public static void pass(Duration time) {
    SiteTestRun.current().recorded().add(new SiteStep.Wait(time), null);
    SiteTestRun.current().act(run -> run.site().pass(time));
  }
}
