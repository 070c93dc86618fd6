@WebServlet("/erase")
public class Erase extends MembersPage {
  void change(HttpServletRequest request, HttpServletResponse response,
      Connection db) throws Exception {
    String id = field(request, "id");
    int member = me(request).id();
    String sql = "DELETE FROM messages WHERE id = ? AND (author_id = ? OR recipient_id = ?)";
    if (id.matches("\\d{1,9}") && prepare(db, sql, id, member, member).executeUpdate() == 1) {
      response.sendRedirect("/messages");
    } else {
      response.sendError(404, "You have no such message.");
    }
  }
}
