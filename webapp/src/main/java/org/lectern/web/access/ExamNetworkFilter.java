package org.lectern.web.access;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import org.lectern.web.http.HttpException;
import org.lectern.web.http.NetworkList;
import org.lectern.web.store.classes.ExamHold;
import org.lectern.web.store.classes.Exams;

/** While a learner writes an exam that lists networks, their account works only from those. */
public final class ExamNetworkFilter extends HttpFilter {
  private static final Set<String> OPEN_PATHS =
      Set.of("/assets", "/media", "/health", "/ready", "/log-in", "/log-out");

  private final Exams exams;

  public ExamNetworkFilter(Exams exams) {
    this.exams = exams;
  }

  @Override
  protected void doFilter(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    // A call to the API has no visitor. The API checks its caller itself.
    if (request.getAttribute(Visitor.ATTRIBUTE) instanceof Visitor visitor
        && !OPEN_PATHS.contains(request.getServletPath())) {
      visitor
          .absentAccount()
          .or(visitor::learner)
          .ifPresent(learner -> check(exams, learner, request));
    }
    chain.doFilter(request, response);
  }

  /** Throws unless every exam that the learner is writing admits the request. */
  public static void check(Exams exams, long learner, HttpServletRequest request) {
    exams.of(learner).stream().filter(ExamHold::running).forEach(hold -> check(hold, request));
  }

  /** Throws unless the exam admits the request. */
  public static void check(ExamHold hold, HttpServletRequest request) {
    Optional<String> outside = NetworkList.of(hold.exam().settings().networks()).refused(request);
    if (outside.isPresent()) {
      throw new HttpException(
          403,
          "Not from this network",
          "You can take %s only from the networks that your instructor listed, and %s is not on one. Connect to the right network, or show this to your instructor."
              .formatted(hold.title(), outside.get()));
    }
  }
}
