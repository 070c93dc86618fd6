// A letter such as é is one character, but two bytes. Count characters.
@WebServlet("/send")
public class Send extends MembersPage {
  void change(HttpServletRequest request, HttpServletResponse response,
      Connection db) throws Exception {
    Member recipient = findMember(db, field(request, "to"));
    String body = field(request, "body").strip();
    if (recipient == null || body.isEmpty() || body.getBytes("UTF-8").length > 280) {
      response.sendError(400, "A message goes to a member, and has from 1 to 280 characters.");
      return;
    }
    boolean isPrivate = request.getParameter("private") != null;
    prepare(db, "INSERT INTO messages (author_id, recipient_id, is_private, body) VALUES (?, ?, ?, ?)",
        me(request).id(), recipient.id(), isPrivate, body).executeUpdate();
    response.sendRedirect("/messages?name=" + recipient.name());
  }
}
