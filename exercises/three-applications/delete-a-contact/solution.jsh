@WebServlet("/contacts/delete")
public class DeleteContact extends HttpServlet {
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    Optional<Contact> contact = wanted(request);
    if (contact.isEmpty()) {
      response.sendError(404);
      return;
    }
    request.setAttribute("contact", contact.get());
    request.getRequestDispatcher("/WEB-INF/confirm.jsp").forward(request, response);
  }

  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    Optional<Contact> contact = wanted(request);
    if (contact.isPresent()) {
      try (Connection db = connect();
          PreparedStatement delete = db.prepareStatement("DELETE FROM contacts WHERE id = ?")) {
        delete.setInt(1, contact.get().id());
        delete.executeUpdate();
      } catch (SQLException e) {
        throw new ServletException(e);
      }
    }
    response.sendRedirect("/contacts");
  }
}
