/** What every page of Porchlight has in common. */
public abstract class SitePage extends HttpServlet {
  /** Answers a GET. */
  void show(HttpServletRequest request, HttpServletResponse response,
      Connection db) throws Exception {
    response.sendError(405);
  }

  /** Answers a POST that has the right token. */
  void change(HttpServletRequest request, HttpServletResponse response,
      Connection db) throws Exception {
    response.sendError(405);
  }

  /** Tomcat calls this for every request, in place of doGet and doPost. */
  protected void service(HttpServletRequest request,
      HttpServletResponse response) throws ServletException {
    HttpSession session = request.getSession();
    if (session.getAttribute("token") == null) {
      session.setAttribute("token", UUID.randomUUID().toString());
    }
    try (Connection db = DriverManager.getConnection("jdbc:mysql://localhost/porchlight", "app", "secret")) {
      if (this instanceof MembersPage && me(request) == null) {
        response.sendRedirect("/log-in");
      } else if (!request.getMethod().equals("POST")) {
        show(request, response, db);
      } else if (session.getAttribute("token").equals(request.getParameter("token"))) {
        change(request, response, db);
      } else {
        response.sendError(403, "This form has expired. Go back, reload it, and try again.");
      }
    } catch (Exception e) {
      throw new ServletException(e);
    }
  }
}

/** A page that sends anyone who is not logged in to the log-in form. */
public abstract class MembersPage extends SitePage {}

/** The empty address stands for the front page alone. */
@WebServlet("")
public class Home extends SitePage {
  void show(HttpServletRequest request, HttpServletResponse response,
      Connection db) throws Exception {
    view(request, response, "home");
  }
}

/** A parameter, or an empty text if it is missing. */
String field(HttpServletRequest request, String name) {
  String value = request.getParameter(name);
  return value == null ? "" : value;
}

/** Forwards to /WEB-INF/NAME.jsp. */
void view(HttpServletRequest request, HttpServletResponse response,
    String name) throws IOException, ServletException {
  request.getRequestDispatcher("/WEB-INF/" + name + ".jsp").forward(request, response);
}

/** A statement with its ? marks filled in. It is closed with its connection. */
PreparedStatement prepare(Connection db, String sql, Object... values) throws SQLException {
  PreparedStatement statement = db.prepareStatement(sql);
  for (int i = 0; i < values.length; i++) {
    statement.setObject(i + 1, values[i]);
  }
  return statement;
}
