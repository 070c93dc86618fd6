@WebServlet("/erase")
public class Erase extends MembersPage {
  void change(HttpServletRequest request, HttpServletResponse response,
      Connection db) throws Exception {
    try {
      int id = Integer.parseInt(field(request, "id"));
      if (prepare(db, "DELETE FROM messages WHERE ? IN (author_id, recipient_id) AND id = ?", me(request).id(), id).executeUpdate() > 0) {
        response.sendRedirect("/messages");
        return;
      }
    } catch (NumberFormatException e) {
      log("Not an id: " + e.getMessage());
    }
    response.setStatus(404);
  }
}
