package org.lectern.grader.runtime.container;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletResponse;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.lectern.grader.runtime.http.RequestTargets;
import org.lectern.grader.runtime.http.SiteVisit;
import org.lectern.grader.runtime.jvm.guard.RunBudget;
import org.lectern.grader.runtime.jvm.run.ProgramInstance;

/** One running site. Its methods run the answer's code, so the caller must have opened a budget. */
public final class ServletContainer {
  private static final Pattern HIDDEN = Pattern.compile("(?is)/(WEB|META)-INF(/.*)?");
  private static final int STEPS_PER_REQUEST = 10_000;
  private static final int MAX_DISPATCHES = 50;

  private final Map<String, HttpServlet> servlets;
  private final StaticFiles files;
  private final SiteContext application = new SiteContext(this);
  private final SiteSessions sessions;
  private int dispatches;
  private String advice = "";

  /**
   * Runs the answer's top-level statements, and starts its servlets.
   *
   * @param seed seeds the session ids
   */
  public ServletContainer(ProgramInstance answer, SiteDeployment deployment, long seed)
      throws ReflectiveOperationException, ServletException {
    files = deployment.files();
    sessions = new SiteSessions(application.context(), seed);
    answer.statements();
    servlets = ServletMappings.of(answer, deployment);
    for (HttpServlet servlet : servlets()) {
      servlet.init(application.configOf(servlet.getClass()));
    }
  }

  /** Throws whatever the servlet does. */
  public SiteVisit.Response handle(String method, String target, SiteVisit.Message message)
      throws ServletException, IOException {
    RunBudget.charge(STEPS_PER_REQUEST);
    advice = "";
    SiteResponse response = new SiteResponse();
    ServletTarget address = addressOf(target);
    if (HIDDEN.matcher(RequestTargets.decodedPath(target)).matches()) {
      response.sendError(HttpServletResponse.SC_NOT_FOUND);
    } else {
      serve(address, new SiteRequest(this, method, address, message, response), response);
    }
    RunBudget.step();
    if (response.getStatus() == HttpServletResponse.SC_METHOD_NOT_ALLOWED) {
      advice =
          "The servlet has no method for a "
              + method
              + ". Check your method's name and parameters. With @Override above it, the compiler checks them for you.";
    } else if (response.hasDroppedAPage()) {
      advice =
          "sendError sends the server's own page, and what you write afterwards is dropped. To send your own page with that status, use setStatus.";
    } else if (response.isCutShort()) {
      advice =
          "The page is cut off after the Content-Length that you set. Leave that header to Tomcat, or count the bytes, not the characters.";
    }
    return response.finished();
  }

  /** The likely mistake behind the last response, or nothing. */
  public String advice() {
    return advice;
  }

  /** What a servlet threw, without the exceptions that only carry it. */
  public static Throwable causeOf(Throwable thrown) {
    boolean carrier =
        thrown.getClass() == ServletException.class
            || thrown.getClass() == InvocationTargetException.class;
    Throwable cause = carrier ? thrown.getCause() : null;
    return cause == null ? thrown : cause;
  }

  /** The time by which sessions and cookies expire. */
  public long now() {
    return sessions.now();
  }

  public void pass(Duration time) {
    sessions.pass(time);
  }

  ServletTarget addressOf(String target) {
    return ServletTarget.of(target, servlets);
  }

  void serve(ServletTarget address, SiteRequest request, SiteResponse response)
      throws ServletException, IOException {
    if (dispatches == MAX_DISPATCHES) {
      throw new ServletException(
          "The request was handed on "
              + MAX_DISPATCHES
              + " times. Does a servlet forward to itself?");
    }
    dispatches++;
    try {
      HttpServlet servlet = address.servlet();
      if (servlet != null) {
        servlet.service(request, response);
      } else if (!files.serve(address.servletPath(), request, response, application.attributes())) {
        if (request.getDispatcherType() == DispatcherType.INCLUDE) {
          throw new FileNotFoundException(
              "There is no servlet or file to include at " + address.servletPath() + ".");
        }
        advice =
            "Nothing answers at "
                + address.servletPath()
                + ". Check how it is spelt, in @WebServlet and wherever you use it.";
        response.sendError(
            HttpServletResponse.SC_NOT_FOUND,
            "There is no servlet or file at " + address.servletPath() + ".");
      }
    } finally {
      dispatches--;
    }
  }

  Set<HttpServlet> servlets() {
    return new LinkedHashSet<>(servlets.values());
  }

  SiteSessions sessions() {
    return sessions;
  }

  SiteContext application() {
    return application;
  }
}
