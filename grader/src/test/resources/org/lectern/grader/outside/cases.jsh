public record Open(String title) {
  public String loud() { return title + "!"; }
  public String getQuiet() { return title; }
}
record Shut(String title) {}
public interface Named { String getName(); }
class Hidden implements Named {
  public String getName() { return "named"; }
  public String getOwn() { return "own"; }
}
class Parent { public String getOld() { return "old"; } }
public class Bean extends Parent {
  public String field = "field";
  public Boolean isBoxed() { return true; }
  public boolean isPlain() { return true; }
}

void show(HttpServletRequest q, HttpServletResponse r, String view) throws IOException, ServletException {
  q.setAttribute("both", "request");
  q.getServletContext().setAttribute("both", "application");
  q.getServletContext().setAttribute("wide", "application");
  if (q.getSession(false) != null) {
    q.getSession().setAttribute("wide", "session");
  }
  q.setAttribute("o", Map.of("open", new Open("a"), "shut", new Shut("b"), "hidden", new Hidden(), "bean", new Bean()));
  q.setAttribute("header", Map.of("key", "mine"));
  q.getRequestDispatcher(view).forward(q, r);
}

String where(HttpServletRequest q) {
  String marks = Stream.of("forward", "include")
      .flatMap(how -> Stream.of("request_uri", "servlet_path", "path_info", "query_string")
          .map(what -> " " + q.getAttribute("jakarta.servlet." + how + "." + what)))
      .collect(Collectors.joining());
  return q.getDispatcherType() + " " + q.getRequestURI() + " " + q.getServletPath() + " " + q.getPathInfo() + " "
      + q.getQueryString() + Arrays.toString(q.getParameterValues("x")) + marks;
}

void forward(HttpServletRequest q, HttpServletResponse r, String to) throws IOException, ServletException {
  q.getRequestDispatcher(to).forward(q, r);
}

void include(HttpServletRequest q, HttpServletResponse r, String to) throws IOException, ServletException {
  r.getWriter().print("(");
  q.getRequestDispatcher(to).include(q, r);
  r.getWriter().print(")");
}

@WebServlet({"/other/*", ""})
public class Other extends HttpServlet {
  protected void service(HttpServletRequest q, HttpServletResponse r) throws IOException, ServletException {
    switch (String.valueOf(q.getParameter("do"))) {
      case "redirect" -> r.sendRedirect("/away");
      case "error" -> r.sendError(403);
      case "head" -> {
        r.setStatus(201);
        r.setHeader("X-Test", "inner");
        r.addCookie(new Cookie("inner", "1"));
        r.setContentType("text/csv");
        r.setContentLength(1);
        r.reset();
      }
      case "session" -> q.getSession();
      case "again" -> forward(q, r, "/other/last?do=stop");
      default -> {}
    }
    r.getWriter().print(where(q));
  }
}

@WebServlet("/site/*")
public class Cases extends HttpServlet {
  protected void doPost(HttpServletRequest q, HttpServletResponse r) throws IOException, ServletException {
    switch (Integer.parseInt(q.getQueryString().replaceAll(".*=", ""))) {
      /* cases */
      default -> {}
    }
  }
}
