package org.lectern.grader.java.servlet;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.Cookie;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.http.MediaTypes;
import org.lectern.grader.java.guard.Budget;
import org.lectern.grader.java.run.Instance;
import org.lectern.grader.jsp.page.PageFault;
import org.lectern.grader.jsp.page.Rendering;
import org.lectern.grader.jsp.page.Template;
import org.lectern.grader.kind.ExerciseFault;

/** The files of a site that no servlet makes: style sheets, scripts, pages and JSP views. */
final class StaticFiles {
  /** A view has a budget of its own, and this bounds how many a run can render. */
  private static final int STEPS_PER_VIEW = 50_000;

  private final Map<String, String> files;
  private final Map<String, Template> views = new HashMap<>();

  /** The texts are by their path in the site, without its first slash. */
  StaticFiles(Map<String, String> files) {
    this.files = files;
  }

  /** Says whether there is such a file. */
  boolean serve(String path, Request request, Response response, Attributes application)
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

  private static Map<String, @Nullable Object> model(Request request, Attributes application) {
    Map<String, String> parameters = new LinkedHashMap<>();
    request.getParameterMap().forEach((name, values) -> parameters.put(name, values[0]));
    Map<String, Object> cookies = new LinkedHashMap<>();
    for (Cookie cookie : Objects.requireNonNullElse(request.getCookies(), new Cookie[0])) {
      cookies.putIfAbsent(
          cookie.getName(), Map.of("name", cookie.getName(), "value", cookie.getValue()));
    }
    Session session = request.getSession(false);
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
    Budget.charge(STEPS_PER_VIEW);
    Rendering page;
    try {
      page =
          views
              .computeIfAbsent(name, unread -> new Template(name, text, files))
              .render(model, Instance::declares);
    } catch (PageFault fault) {
      throw new ExerciseFault("webapp/" + name + ": " + fault.failure().message());
    }
    if (page.failure() != null) {
      throw new ServletException(
          "The view /" + name + " cannot show what it was given. " + page.failure().message());
    }
    return page.html();
  }
}
