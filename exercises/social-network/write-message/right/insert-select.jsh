@WebServlet("/send")
public class Send extends MembersPage {
  void change(HttpServletRequest request, HttpServletResponse response,
      Connection db) throws Exception {
    String body = field(request, "body").trim();
    boolean fits = body.length() >= 1 && body.length() <= 280;
    if (fits && prepare(db, "INSERT INTO messages (recipient_id, author_id, body, is_private) SELECT id, ?, ?, ? FROM members WHERE name = ?",
        me(request).id(), body, field(request, "private").isEmpty() ? 0 : 1, field(request, "to")).executeUpdate() == 1) {
      response.sendRedirect("messages?name=" + URLEncoder.encode(field(request, "to"), "UTF-8"));
    } else {
      response.sendError(400);
    }
  }
}
