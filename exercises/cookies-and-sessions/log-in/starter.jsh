@WebServlet("/log-in")
public class LogIn extends HttpServlet {
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    request.getRequestDispatcher("/WEB-INF/log-in.jsp").forward(request, response);
  }

  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    try (Connection db = DriverManager.getConnection("jdbc:mysql://localhost/allotments", "app", "secret")) {

    } catch (SQLException e) {
      throw new ServletException(e);
    }
  }
}
