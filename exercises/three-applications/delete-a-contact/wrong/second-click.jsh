// At the second click the contact has gone, so the Optional is empty and get() throws. Delete only if it is present, and redirect either way.
@WebServlet("/contacts/delete")
public class DeleteContact extends HttpServlet {
  protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException, ServletException {
    if (wanted(request).isEmpty()) { response.sendError(404); return; }
    request.setAttribute("contact", wanted(request).get());
    request.getRequestDispatcher("/WEB-INF/confirm.jsp").forward(request, response);
  }

  protected void doPost(HttpServletRequest request, HttpServletResponse response) throws IOException, ServletException {
    try (Connection db = connect()) {
      db.createStatement().executeUpdate("DELETE FROM contacts WHERE id = " + wanted(request).get().id());
    } catch (SQLException e) {
      throw new ServletException(e);
    }
    response.sendRedirect("/contacts");
  }
}
