// Both tables have a column id. A Message needs the message's own.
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
    ResultSet row = prepare(db, """
        SELECT members.id, name, is_private, body, sent_at
        FROM messages JOIN members ON members.id = author_id
        WHERE recipient_id = ? AND (NOT is_private OR author_id = ? OR recipient_id = ?)
        ORDER BY messages.id DESC""", owner.id(), reader, reader).executeQuery();
    while (row.next()) {
      messages.add(new Message(row.getInt("id"), row.getString("name"), row.getBoolean("is_private"),
          row.getString("body"), row.getString("sent_at")));
    }

    request.setAttribute("owner", owner);
    request.setAttribute("messages", messages);
    view(request, response, "messages");
  }
}
