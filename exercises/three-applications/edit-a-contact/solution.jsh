@WebServlet("/contacts/edit")
public class EditContact extends HttpServlet {
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    Optional<Contact> stored = wanted(request);
    if (stored.isEmpty()) {
      response.sendError(404);
      return;
    }
    showForm(request, response, stored.get(), "");
  }

  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    Optional<Contact> stored = wanted(request);
    if (stored.isEmpty()) {
      response.sendError(404);
      return;
    }
    Contact contact = typedContact(request, stored.get().id());
    String problem = problemWith(contact);
    if (!problem.isEmpty()) {
      response.setStatus(400);
      showForm(request, response, contact, problem);
      return;
    }
    try (Connection db = connect();
        PreparedStatement update = db.prepareStatement("UPDATE contacts SET name = ?, phone = ? WHERE id = ?")) {
      update.setString(1, contact.name());
      update.setString(2, contact.phone().isEmpty() ? null : contact.phone());
      update.setInt(3, contact.id());
      update.executeUpdate();
    } catch (SQLException e) {
      throw new ServletException(e);
    }
    response.sendRedirect("/contacts");
  }
}
