// An empty box arrives as "", which is not NULL. Give the mark null when the phone is empty.
@WebServlet("/contacts/add")
public class AddContact extends HttpServlet {
  protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException, ServletException {
    showForm(request, response, new Contact(0, "", ""), "");
  }

  protected void doPost(HttpServletRequest request, HttpServletResponse response) throws IOException, ServletException {
    Contact contact = typedContact(request, 0);
    if (!problemWith(contact).isEmpty()) {
      response.setStatus(400);
      showForm(request, response, contact, problemWith(contact));
      return;
    }
    try (Connection db = connect()) {
      PreparedStatement insert = db.prepareStatement("INSERT INTO contacts (name, phone) VALUES (?, ?)");
      insert.setString(1, contact.name());
      insert.setString(2, contact.phone());
      insert.executeUpdate();
    } catch (SQLException e) {
      throw new ServletException(e);
    }
    response.sendRedirect("/contacts");
  }
}
