package org.lectern.web.search;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.lectern.grader.course.Course;
import org.lectern.web.http.Rejection;
import org.lectern.web.http.View;

/** {@code GET /search?q=<words>}. */
public final class SearchServlet extends HttpServlet {
  private static final int LONGEST_QUERY = 100;
  private static final int MOST_SHOWN = 30;

  private final Index index;

  /** The best {@code hits} of {@code total}; with none, a {@code respelt} query if one has any. */
  public record Results(String query, List<Hit> hits, int total, String respelt) {}

  /** A section, with the query marked in it. */
  public record Hit(Section section, Excerpt title, Excerpt text) {}

  public SearchServlet(Course course) {
    index = new Index(Sections.of(course));
  }

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    String typed = typed(request);
    Query query = Query.of(typed);
    List<Section> found = index.find(query);
    List<Hit> hits =
        found.stream()
            .limit(MOST_SHOWN)
            .map(
                each ->
                    new Hit(each, Excerpt.of(each.title(), query), Excerpt.of(each.text(), query)))
            .toList();
    String respelt = found.isEmpty() ? index.respell(query).orElse("") : "";
    new View("search/page", new Results(typed, hits, found.size(), respelt))
        .render(request, response);
  }

  private static String typed(HttpServletRequest request) {
    String typed;
    try {
      typed = Objects.requireNonNullElse(request.getParameter("q"), "").strip();
    } catch (IllegalStateException e) {
      throw Rejection.malformed("The address is not URL-encoded.");
    }
    if (typed.length() > LONGEST_QUERY) {
      throw Rejection.malformed("A search can have at most " + LONGEST_QUERY + " characters.");
    }
    return typed;
  }
}
