@WebServlet("/contacts/add")
public class AddContact extends HttpServlet {
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    showForm(request, response, new Contact(0, "", ""), "");
  }

  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    Contact contact = typedContact(request, 0);
    String problem = problemWith(contact);
    if (!problem.isEmpty()) {
      response.setStatus(400);
      showForm(request, response, contact, problem);
      return;
    }
    try (Connection db = connect();
        PreparedStatement insert = db.prepareStatement("INSERT INTO contacts (name, phone) VALUES (?, ?)")) {
      insert.setString(1, contact.name());
      insert.setString(2, contact.phone().isEmpty() ? null : contact.phone());
      insert.executeUpdate();
    } catch (SQLException e) {
      throw new ServletException(e);
    }
    response.sendRedirect("/contacts");
  }
}
