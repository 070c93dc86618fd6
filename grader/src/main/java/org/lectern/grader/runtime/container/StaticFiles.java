package org.lectern.grader.runtime.container;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.Cookie;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.runtime.container.jsp.JspPageException;
import org.lectern.grader.runtime.container.jsp.JspTemplate;
import org.lectern.grader.runtime.container.jsp.PageRequest;
import org.lectern.grader.runtime.container.jsp.RenderedPage;
import org.lectern.grader.runtime.http.MediaTypes;
import org.lectern.grader.runtime.jvm.guard.RunBudget;
import org.lectern.grader.runtime.jvm.run.ProgramInstance;

/** The files of a site that no servlet makes: style sheets, scripts, pages and JSP views. */
final class StaticFiles {
  /** A view has a budget of its own, and this bounds how many a run can render. */
  private static final int STEPS_PER_VIEW = 50_000;

  private final Map<String, String> files;
  private final Map<String, JspTemplate> views = new HashMap<>();

  /** The texts are by their path in the site, without its first slash. */
  StaticFiles(Map<String, String> files) {
    this.files = files;
  }

  /** Says whether there is such a file. */
  boolean serve(
      String path, SiteRequest request, SiteResponse response, ScopedAttributes application)
      throws ServletException {
    String name = path.substring(1);
    if (path.endsWith("/")) {
      name += files.containsKey(name + "index.html") ? "index.html" : "index.jsp";
    }
    String text = files.get(name);
    if (text == null) {
      return false;
    }
    if (name.endsWith(".jsp")) {
      render(name, text, request, response, application);
    } else {
      if (response.getContentType() == null) {
        response.setContentType(MediaTypes.of(name));
      }
      response.print(text);
    }
    return true;
  }

  private static PageRequest pageRequest(SiteRequest request, ScopedAttributes application) {
    Map<String, @Nullable Object> cookies = new LinkedHashMap<>();
    for (Cookie cookie : Objects.requireNonNullElse(request.getCookies(), new Cookie[0])) {
      cookies.putIfAbsent(
          cookie.getName(), Map.of("name", cookie.getName(), "value", cookie.getValue()));
    }
    Map<String, String[]> headers = new LinkedHashMap<>();
    for (String name : Collections.list(request.getHeaderNames())) {
      headers.put(name, Collections.list(request.getHeaders(name)).toArray(String[]::new));
    }
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("method", request.getMethod());
    facts.put("requestURI", request.getRequestURI());
    Optional.ofNullable(request.getQueryString())
        .ifPresent(query -> facts.put("queryString", query));
    return new PageRequest(
        request.attributes().live(),
        () -> Objects.requireNonNull(request.getSession(true)).attributes().live(),
        application.live(),
        request.getParameterMap(),
        headers,
        cookies,
        Map.of(),
        facts);
  }

  private void render(
      String name,
      String text,
      SiteRequest request,
      SiteResponse response,
      ScopedAttributes application)
      throws ServletException {
    RunBudget.charge(STEPS_PER_VIEW);
    RenderedPage page;
    try {
      JspTemplate view = views.computeIfAbsent(name, unread -> new JspTemplate(name, text, files));
      response.setContentType(view.contentType());
      page = view.render(pageRequest(request, application), ProgramInstance::declares);
    } catch (JspPageException fault) {
      throw new BrokenExerciseException("webapp/" + name + ": " + fault.failure().message());
    }
    if (page.failure() != null) {
      throw new ServletException(
          "The view /" + name + " cannot show what it was given. " + page.failure().message());
    }
    response.getWriter().write(page.html());
  }
}
