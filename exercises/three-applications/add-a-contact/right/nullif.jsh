@WebServlet("/contacts/add")
public class NewContact extends HttpServlet {
  protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException, ServletException {
    showForm(request, response, typedContact(request, 0), "");
  }

  protected void doPost(HttpServletRequest request, HttpServletResponse response) throws IOException, ServletException {
    Contact typed = typedContact(request, 0);
    if (problemWith(typed).equals("")) {
      try (Connection db = connect()) {
        PreparedStatement insert = db.prepareStatement("INSERT INTO contacts VALUES (NULL, ?, NULLIF(?, ''))");
        insert.setString(1, typed.name());
        insert.setString(2, typed.phone());
        insert.execute();
        response.sendRedirect("/contacts");
      } catch (SQLException e) {
        throw new ServletException(e);
      }
    } else {
      response.setStatus(HttpServletResponse.SC_BAD_REQUEST);
      showForm(request, response, typed, problemWith(typed));
    }
  }
}
