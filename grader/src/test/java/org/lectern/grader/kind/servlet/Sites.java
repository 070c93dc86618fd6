package org.lectern.grader.kind.servlet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.ExerciseFiles;
import org.lectern.grader.course.WrittenOptions;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.kind.JudgeFactory;
import org.lectern.grader.kind.registry.Kinds;
import org.lectern.grader.runtime.http.MessageBody;
import org.lectern.grader.runtime.http.SiteVisit;

/** Servlet exercises for tests. */
final class Sites {
  private static final String ESCAPE =
      """
      String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace("\\"", "&quot;").replace("'", "&#39;");
      }""";

  private static final JudgeFactory KIND = new ServletKind().start();

  private Sites() {}

  /**
   * An exercise at {@code /page} that gives {@code escape}. Further files are names and texts in
   * turn.
   */
  static Judge of(String solution, String tests, String... more) {
    return with(Map.of(), solution, tests, more);
  }

  /** The same, with more options in the front matter. */
  static Judge with(
      Map<String, List<String>> options, String solution, String tests, String... more) {
    Map<String, List<String>> written = new HashMap<>(options);
    written.put("servlet", List.of("/page"));
    Map<String, String> files =
        new HashMap<>(Map.of("tests.jsh", tests, "given/escape.jsh", ESCAPE));
    for (int i = 0; i < more.length; i += 2) {
      files.put(more[i], more[i + 1]);
    }
    return KIND.prepare(
        new Exercise(
            "test",
            Kinds.named("servlet"),
            new WrittenOptions(written).readBy(Kinds.named("servlet")),
            solution,
            ExerciseFiles.of(files),
            List.of(),
            17));
  }

  /** A servlet that answers every method with these statements, all on line 2. */
  static String servlet(String statements) {
    return "public class Site extends HttpServlet { protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException, ServletException {\n"
        + statements
        + "\n}}";
  }

  static SiteVisit get(String state, String target, String cookie) {
    return new SiteVisit(
        state,
        "GET",
        target,
        new SiteVisit.Message(List.of(new SiteVisit.Header("Cookie", cookie)), ""));
  }

  static String body(SiteVisit.Result result) {
    assertThat(result.failure()).isNull();
    return new MessageBody(result.response().message()).text();
  }
}
