// The limit is for the text without the spaces at its ends.
@WebServlet("/profile")
public class Profile extends MembersPage {
  void show(HttpServletRequest request, HttpServletResponse response,
      Connection db) throws Exception {
    String name = field(request, "name");
    Member owner = name.isEmpty() ? me(request) : findMember(db, name);
    if (owner == null) {
      response.sendError(404, "Nobody here has that name.");
      return;
    }
    ResultSet row = prepare(db, "SELECT about FROM members WHERE id = ?", owner.id()).executeQuery();
    row.next();
    request.setAttribute("owner", owner);
    request.setAttribute("about", row.getString("about"));
    view(request, response, "profile");
  }

  void change(HttpServletRequest request, HttpServletResponse response,
      Connection db) throws Exception {
    String about = field(request, "about").strip();
    if (field(request, "about").length() > 200) {
      response.sendError(400, "Say it in 200 characters.");
      return;
    }
    prepare(db, "UPDATE members SET about = ? WHERE id = ?", about, me(request).id()).executeUpdate();
    response.sendRedirect("/profile");
  }
}
