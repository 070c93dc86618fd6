public record Message(int id, String author, boolean whispered, String body, String sentAt) {}

@WebServlet("/messages")
public class Messages extends MembersPage {
  void show(HttpServletRequest request, HttpServletResponse response,
      Connection db) throws Exception {
    String name = field(request, "name");
    Member owner = name.isEmpty() ? me(request) : findMember(db, name);
    if (owner == null) {
      response.sendError(404, "Nobody here has that name.");
      return;
    }

    List<Message> messages = new ArrayList<>();
    int reader = me(request).id();
    ResultSet row = prepare(db, "SELECT *, (SELECT name FROM members WHERE id = author_id) AS author"
        + " FROM messages WHERE recipient_id = ? ORDER BY id", owner.id()).executeQuery();
    while (row.next()) {
      boolean secret = row.getBoolean("is_private");
      if (!secret || reader == owner.id() || reader == row.getInt("author_id")) {
        messages.add(0, new Message(row.getInt("id"), row.getString("author"), secret, row.getString("body"), row.getString("sent_at")));
      }
    }

    request.setAttribute("owner", owner);
    request.setAttribute("messages", messages);
    view(request, response, "messages");
  }
}
