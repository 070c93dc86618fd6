package org.lectern.web.http;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import org.lectern.web.grading.TurnedAway;
import org.lectern.web.scoring.NotAccepted;
import org.lectern.web.store.Outage;

/** Turns whatever a servlet throws into a page that a learner can read. */
public final class RejectionFilter extends HttpFilter {
  private static final System.Logger LOG = System.getLogger(RejectionFilter.class.getName());

  @Override
  protected void doFilter(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    try {
      chain.doFilter(request, response);
    } catch (RuntimeException e) {
      Rejection rejection = rejection(e);
      if (rejection.status() == 401 && request.getMethod().equals("GET")) {
        Client.redirect(Visitor.logInPath(request), request, response);
      } else {
        rejection.view(navigating(request)).render(request, response);
      }
    }
  }

  /** A plain form asks for HTML, and a script for anything. */
  private static boolean navigating(HttpServletRequest request) {
    return !request.getMethod().equals("POST")
        || String.valueOf(request.getHeader("Accept")).contains("text/html");
  }

  /** What to tell the visitor. A fault of Lectern's own is logged. */
  public static Rejection rejection(Throwable thrown) {
    if (thrown instanceof Rejection rejection) {
      return rejection;
    }
    if (thrown instanceof NotAccepted refused) {
      return new Rejection(409, refused.heading(), String.valueOf(refused.getMessage()));
    }
    if (thrown instanceof TurnedAway turnedAway) {
      String message = String.valueOf(turnedAway.getMessage());
      return turnedAway.busy()
          ? new Rejection(503, "Busy, try again", message)
          : new Rejection(429, "Too many answers", message);
    }
    Optional<Outage> outage = Outage.behind(thrown);
    if (outage.isPresent()) {
      LOG.log(
          System.Logger.Level.ERROR, "A request could not use the store: " + Outage.cause(thrown));
      return Rejection.during(outage.get());
    }
    LOG.log(System.Logger.Level.ERROR, "A request failed.", thrown);
    return Rejection.ownFault();
  }
}
