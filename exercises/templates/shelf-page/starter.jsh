@WebServlet("/shelf")
public class ShelfPage extends HttpServlet {
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    try (Connection db = DriverManager.getConnection("jdbc:mysql://localhost/bookshop", "app", "secret")) {

    } catch (SQLException e) {
      throw new ServletException(e);
    }
    request.getRequestDispatcher("/WEB-INF/shelf.jsp").forward(request, response);
  }
}
