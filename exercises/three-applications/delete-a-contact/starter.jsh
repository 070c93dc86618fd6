@WebServlet("/contacts/delete")
public class DeleteContact extends HttpServlet {
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    Contact contact = wanted(request).get();
    try (Connection db = connect();
        PreparedStatement delete = db.prepareStatement(
            "DELETE FROM contacts WHERE id = ?")) {
      delete.setInt(1, contact.id());
      delete.executeUpdate();
    } catch (SQLException e) {
      throw new ServletException(e);
    }
    response.sendRedirect("/contacts");
  }
}
