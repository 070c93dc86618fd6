@WebServlet("/log-in")
public class LogIn extends SitePage {
  void show(HttpServletRequest request, HttpServletResponse response,
      Connection db) throws Exception {
    view(request, response, "log-in");
  }

  void change(HttpServletRequest request, HttpServletResponse response,
      Connection db) throws Exception {
    ResultSet row = prepare(db, "SELECT id, name, password_hash FROM members WHERE name = ?",
        field(request, "name")).executeQuery();
    if (row.next() && verify(field(request, "password"), row.getString("password_hash"))) {
      request.changeSessionId();
      request.getSession().removeAttribute("token");
      request.getSession().setAttribute("member", new Member(row.getInt("id"), row.getString("name")));
      response.sendRedirect("/");
      return;
    }
    response.setStatus(400);
    request.setAttribute("problem", "The name or the password is wrong.");
    view(request, response, "log-in");
  }
}
