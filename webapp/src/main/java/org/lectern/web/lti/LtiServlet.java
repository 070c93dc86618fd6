package org.lectern.web.lti;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.lectern.grader.course.Course;
import org.lectern.web.http.HttpException;
import org.lectern.web.http.HttpReply;
import org.lectern.web.http.JspView;
import org.lectern.web.http.PostedForm;
import org.lectern.web.http.UrlPaths;
import org.lectern.web.lti.message.LaunchReader;
import org.lectern.web.lti.message.ToolKey;
import org.lectern.web.store.Store;
import org.lectern.web.store.lti.Platforms;

/**
 * {@code /lti/*}: what an LMS calls, often in its frame. These requests come from another site, so
 * they have no session and no CSRF token. Nothing here logs anyone in.
 */
final class LtiServlet extends HttpServlet {
  private static final String REGISTER = "register/";

  private final Platforms platforms;
  private final ToolKey key;
  private final DeepLinks deepLinks;
  private final LaunchSteps launches;
  private final DynamicRegistration registration;

  LtiServlet(Course course, Store store) {
    platforms = store.lti().platforms();
    key = new ToolKey(store);
    deepLinks = new DeepLinks(course, store, key);
    launches = new LaunchSteps(store.lti(), new LaunchReader(), deepLinks);
    registration = new DynamicRegistration(store.lti(), store.accounts());
  }

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    answer(new LtiRequest(request, response)).render(request, response);
  }

  @Override
  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    PostedForm.read(request);
    doGet(request, response);
  }

  private HttpReply answer(LtiRequest request) {
    request.mayBeFramedBy(
        platforms.all().stream()
            .flatMap(platform -> platform.allOrigins().stream())
            .distinct()
            .toList());
    String path = UrlPaths.idIn(request.http());
    try {
      if (path.startsWith(REGISTER)) {
        return registration.register(path.substring(REGISTER.length()), request);
      }
      return switch (request.http().getMethod().equals("POST") ? "POST " + path : path) {
        case "jwks" -> this::publicKeys;
        case "login", "POST login" -> launches.logIn(request);
        case "POST launch" -> launches.launch(request);
        case "POST choose" -> deepLinks.respond(request);
        default ->
            throw HttpException.notFound(
                "This address is for an LMS. Open Lectern by its link in your course.");
      };
    } catch (HttpException e) {
      // The site's own error page has links that do not work in a frame.
      return new JspView(e.status(), "lti/refused", e.view(true).model());
    }
  }

  private void publicKeys(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    response.setContentType("application/json");
    response.getOutputStream().write(key.publicKeys().getBytes(UTF_8));
  }
}
