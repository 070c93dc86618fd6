@WebServlet("/profile")
public class Profile extends MembersPage {
  void show(HttpServletRequest request, HttpServletResponse response,
      Connection db) throws Exception {
    String name = field(request, "name");
    ResultSet row = prepare(db, "SELECT * FROM members WHERE name = ?",
        name.equals("") ? me(request).name() : name).executeQuery();
    if (!row.next()) {
      response.setStatus(404);
      return;
    }
    Member owner = new Member(row.getInt("id"), row.getString("name"));
    request.setAttribute("owner", owner);
    request.setAttribute("about", row.getString("about"));
    view(request, response, "profile");
  }

  void change(HttpServletRequest request, HttpServletResponse response,
      Connection db) throws Exception {
    String about = field(request, "about").strip();
    if (about.length() > 200) {
      response.sendError(400, "Say it in 200 characters.");
      return;
    }
    prepare(db, "UPDATE members SET about = ? WHERE id = ?", about, me(request).id()).executeUpdate();
    response.sendRedirect("/profile");
  }
}
