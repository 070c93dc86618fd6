package org.lectern.web.access;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import org.lectern.web.grading.BusyException;
import org.lectern.web.http.HttpException;
import org.lectern.web.http.HttpReply;
import org.lectern.web.store.database.StoreOutage;
import org.lectern.web.store.scoring.AnswerRefusedException;

/** Turns whatever a servlet throws into a page that a learner can read. */
public final class ErrorPageFilter extends HttpFilter {
  private static final System.Logger LOG = System.getLogger(ErrorPageFilter.class.getName());

  @Override
  protected void doFilter(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    try {
      chain.doFilter(request, response);
    } catch (RuntimeException e) {
      HttpException error = describe(e);
      if (error.status() == 401 && request.getMethod().equals("GET")) {
        HttpReply.redirect(Visitor.logInPath(request)).render(request, response);
      } else {
        error.view(navigating(request)).render(request, response);
      }
    }
  }

  /** Whether a whole page is wanted. A plain form accepts HTML; a script accepts anything. */
  private static boolean navigating(HttpServletRequest request) {
    return !request.getMethod().equals("POST")
        || String.valueOf(request.getHeader("Accept")).contains("text/html");
  }

  /** Converts an exception to what the visitor is told. Logs Lectern's own faults. */
  public static HttpException describe(Throwable thrown) {
    if (thrown instanceof HttpException error) {
      return error;
    }
    if (thrown instanceof AnswerRefusedException refused) {
      return new HttpException(409, refused.heading(), String.valueOf(refused.getMessage()));
    }
    if (thrown instanceof BusyException busy) {
      String message = String.valueOf(busy.getMessage());
      return busy.busy()
          ? new HttpException(503, "Busy, try again", message)
          : new HttpException(429, "Too many answers", message);
    }
    Optional<StoreOutage> outage = StoreOutage.behind(thrown);
    if (outage.isPresent()) {
      LOG.log(
          System.Logger.Level.ERROR,
          "A request could not use the store: " + StoreOutage.cause(thrown));
      return during(outage.get());
    }
    LOG.log(System.Logger.Level.ERROR, "A request failed.", thrown);
    return ownFault();
  }

  private static HttpException during(StoreOutage outage) {
    return switch (outage) {
      case DISK_FULL ->
          new HttpException(
              507,
              "The server's disk is full",
              "Lectern cannot save anything until its operator makes room. What was saved before is safe.");
      case UNREACHABLE ->
          new HttpException(
              503,
              HttpException.WAITING,
              "Lectern cannot reach its database just now. What was saved before is safe.");
    };
  }

  static HttpException ownFault() {
    return new HttpException(
        500,
        "Something went wrong",
        "The fault is Lectern's, and the server's log has the cause. Try again in a moment.");
  }
}
