package org.lectern.web.learn.search;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.lectern.grader.course.Course;
import org.lectern.web.access.ExerciseGate;
import org.lectern.web.access.SolutionMask;
import org.lectern.web.access.Visitor;
import org.lectern.web.http.HttpException;
import org.lectern.web.http.JspView;
import org.lectern.web.http.UrlPaths;

/** {@code GET /search?q=<words>}. */
public final class SearchServlet extends HttpServlet {
  private static final int LONGEST_QUERY = 100;
  private static final int MOST_SHOWN = 30;

  private final SearchIndex index;
  private final ExerciseGate gate;

  /** The best {@code hits} of {@code total}; with none, a {@code respelt} query if one has any. */
  public record Results(String query, List<Hit> hits, int total, String respelt) {}

  /** A section, with the query marked in it. */
  public record Hit(SearchSection section, Excerpt title, Excerpt text) {}

  public SearchServlet(Course course, ExerciseGate gate) {
    this.gate = gate;
    index = new SearchIndex(SearchSections.of(course));
  }

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    String typed = typed(request);
    SearchQuery query = SearchQuery.of(typed);
    Predicate<SearchSection> shown = shownTo(Visitor.of(request).learner());
    List<SearchSection> found = index.find(query, shown);
    List<Hit> hits =
        found.stream()
            .limit(MOST_SHOWN)
            .map(
                each ->
                    new Hit(each, Excerpt.of(each.title(), query), Excerpt.of(each.text(), query)))
            .toList();
    String respelt = found.isEmpty() ? index.respell(query, shown).orElse("") : "";
    new JspView("learn/search/page", new Results(typed, hits, found.size(), respelt))
        .render(request, response);
  }

  private Predicate<SearchSection> shownTo(Optional<Long> learner) {
    Set<String> closed =
        gate.closedTo(learner).stream()
            .map(id -> "/exercises/" + UrlPaths.encode(id))
            .collect(Collectors.toSet());
    SolutionMask mask = gate.mask(learner);
    return section -> !closed.contains(section.path()) && !mask.hides(section.text());
  }

  private static String typed(HttpServletRequest request) {
    String typed;
    try {
      typed = Objects.requireNonNullElse(request.getParameter("q"), "").strip();
    } catch (IllegalStateException e) {
      throw HttpException.malformed("The address is not URL-encoded.");
    }
    if (typed.length() > LONGEST_QUERY) {
      throw HttpException.malformed("A search can have at most " + LONGEST_QUERY + " characters.");
    }
    return typed;
  }
}
