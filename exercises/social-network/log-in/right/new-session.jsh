@WebServlet("/log-in")
public class LogIn extends SitePage {
  void show(HttpServletRequest request, HttpServletResponse response,
      Connection db) throws Exception {
    view(request, response, "log-in");
  }

  void change(HttpServletRequest request, HttpServletResponse response,
      Connection db) throws Exception {
    Member member = findMember(db, field(request, "name"));
    if (member != null) {
      ResultSet hash = prepare(db, "SELECT password_hash FROM members WHERE id = ?", member.id()).executeQuery();
      hash.next();
      if (verify(field(request, "password"), hash.getString(1))) {
        request.getSession().invalidate();
        request.getSession(true).setAttribute("member", member);
        response.sendRedirect("/");
        return;
      }
    }
    response.setStatus(400);
    request.setAttribute("problem", "The name or the password is wrong.");
    view(request, response, "log-in");
  }
}
