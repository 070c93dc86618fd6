package org.lectern.grader.runtime.container;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.Cookie;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.runtime.container.jsp.JspPageException;
import org.lectern.grader.runtime.container.jsp.JspTemplate;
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
    boolean view = name.endsWith(".jsp");
    if (response.getContentType() == null) {
      response.setContentType(view ? "text/html" : MediaTypes.of(name));
    }
    response.print(view ? render(name, text, model(request, application)) : text);
    return true;
  }

  private static Map<String, @Nullable Object> model(
      SiteRequest request, ScopedAttributes application) {
    Map<String, String> parameters = new LinkedHashMap<>();
    request.getParameterMap().forEach((name, values) -> parameters.put(name, values[0]));
    Map<String, Object> cookies = new LinkedHashMap<>();
    for (Cookie cookie : Objects.requireNonNullElse(request.getCookies(), new Cookie[0])) {
      cookies.putIfAbsent(
          cookie.getName(), Map.of("name", cookie.getName(), "value", cookie.getValue()));
    }
    SiteSession session = request.getSession(false);
    Map<String, @Nullable Object> model = new LinkedHashMap<>(application.copy());
    model.putAll(request.attributes().copy());
    model.put("param", parameters);
    model.put("paramValues", request.getParameterMap());
    model.put("cookie", cookies);
    model.put("sessionScope", session == null ? Map.of() : session.attributes().copy());
    return model;
  }

  private String render(String name, String text, Map<String, @Nullable Object> model)
      throws ServletException {
    RunBudget.charge(STEPS_PER_VIEW);
    RenderedPage page;
    try {
      page =
          views
              .computeIfAbsent(name, unread -> new JspTemplate(name, text, files))
              .render(model, ProgramInstance::declares);
    } catch (JspPageException fault) {
      throw new BrokenExerciseException("webapp/" + name + ": " + fault.failure().message());
    }
    if (page.failure() != null) {
      throw new ServletException(
          "The view /" + name + " cannot show what it was given. " + page.failure().message());
    }
    return page.html();
  }
}
