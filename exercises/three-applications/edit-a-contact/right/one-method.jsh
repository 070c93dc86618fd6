@WebServlet("/contacts/edit")
public class Edit extends HttpServlet {
  protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException, ServletException {
    Contact stored = wanted(request).orElse(null);
    if (stored == null) {
      response.sendError(404);
    } else if (request.getMethod().equals("GET")) {
      showForm(request, response, stored, "");
    } else {
      save(request, response, typedContact(request, stored.id()));
    }
  }

  private void save(HttpServletRequest request, HttpServletResponse response, Contact typed) throws IOException, ServletException {
    if (problemWith(typed).length() > 0) {
      response.setStatus(400);
      showForm(request, response, typed, problemWith(typed));
      return;
    }
    try (Connection db = connect()) {
      PreparedStatement update = db.prepareStatement("UPDATE contacts SET phone = NULLIF(?, ''), name = ? WHERE id = " + typed.id());
      update.setString(1, typed.phone());
      update.setString(2, typed.name());
      update.execute();
    } catch (SQLException e) {
      throw new ServletException(e);
    }
    response.sendRedirect("/contacts");
  }
}
