@WebServlet("/contacts/delete")
public class Remove extends HttpServlet {
  protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException, ServletException {
    if (wanted(request).isPresent()) {
      request.setAttribute("contact", wanted(request).get());
      request.getRequestDispatcher("/WEB-INF/confirm.jsp").forward(request, response);
    } else {
      response.sendError(404);
    }
  }

  protected void doPost(HttpServletRequest request, HttpServletResponse response) throws IOException, ServletException {
    try (Connection db = connect()) {
      db.createStatement().execute("DELETE FROM contacts WHERE id = " + Integer.parseInt(request.getParameter("id")));
      response.sendRedirect("/contacts");
    } catch (NumberFormatException e) {
      response.sendError(400);
    } catch (SQLException e) {
      throw new ServletException(e);
    }
  }
}
