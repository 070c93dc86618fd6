public record Contact(int id, String name, String phone) {}

Connection connect() throws SQLException {
  return DriverManager.getConnection("jdbc:mysql://localhost/addresses", "app", "secret");
}

Contact readContact(ResultSet row) throws SQLException {
  return new Contact(row.getInt("id"), row.getString("name"), row.getString("phone"));
}

@WebServlet("/contacts")
public class ContactList extends HttpServlet {
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    List<Contact> contacts = new ArrayList<>();
    try (Connection db = connect()) {
      ResultSet rows = db.createStatement().executeQuery("SELECT * FROM contacts ORDER BY name, id");
      while (rows.next()) {
        contacts.add(readContact(rows));
      }
    } catch (SQLException e) {
      throw new ServletException(e);
    }
    request.setAttribute("contacts", contacts);
    request.getRequestDispatcher("/WEB-INF/list.jsp").forward(request, response);
  }
}
