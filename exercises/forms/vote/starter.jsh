@WebServlet("/vote")
public class Vote extends HttpServlet {
  protected void doGet(HttpServletRequest request,
      HttpServletResponse response) throws IOException, ServletException {
    response.setContentType("text/html;charset=UTF-8");
    PrintWriter out = response.getWriter();
    try (Connection db = connect(); Statement query = db.createStatement()) {
      out.println("<p>The ballot goes here.</p>");
    } catch (SQLException e) {
      throw new ServletException(e);
    }
  }

  protected void doPost(HttpServletRequest request,
      HttpServletResponse response) throws IOException, ServletException {
    // Count the vote.
  }

  Connection connect() throws SQLException {
    return DriverManager.getConnection("jdbc:mysql://localhost/club", "app", "secret");
  }
}
