// After a problem, the form shows the stored contact again, and her typing is lost. Give showForm the typed one.
@WebServlet("/contacts/edit")
public class EditContact extends HttpServlet {
  protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException, ServletException {
    if (wanted(request).isEmpty()) { response.sendError(404); return; }
    showForm(request, response, wanted(request).get(), "");
  }

  protected void doPost(HttpServletRequest request, HttpServletResponse response) throws IOException, ServletException {
    if (wanted(request).isEmpty()) { response.sendError(404); return; }
    Contact stored = wanted(request).get();
    Contact typed = typedContact(request, stored.id());
    if (!problemWith(typed).isEmpty()) {
      response.setStatus(400);
      showForm(request, response, stored, problemWith(typed));
      return;
    }
    try (Connection db = connect()) {
      PreparedStatement update = db.prepareStatement("UPDATE contacts SET name = ?, phone = NULLIF(?, '') WHERE id = " + stored.id());
      update.setString(1, typed.name());
      update.setString(2, typed.phone());
      update.executeUpdate();
    } catch (SQLException e) {
      throw new ServletException(e);
    }
    response.sendRedirect("/contacts");
  }
}
