// Any member can erase any message by editing the hidden field. Add the author and the recipient to the WHERE.
@WebServlet("/erase")
public class Erase extends MembersPage {
  void change(HttpServletRequest request, HttpServletResponse response,
      Connection db) throws Exception {
    String id = field(request, "id");
    int member = me(request).id();
    String sql = "DELETE FROM messages WHERE id = ?";
    if (id.matches("\\d{1,9}") && prepare(db, sql, id).executeUpdate() == 1) {
      response.sendRedirect("/messages");
    } else {
      response.sendError(404, "You have no such message.");
    }
  }
}
