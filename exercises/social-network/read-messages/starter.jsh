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
    // Fill the list.

    request.setAttribute("owner", owner);
    request.setAttribute("messages", messages);
    view(request, response, "messages");
  }
}
