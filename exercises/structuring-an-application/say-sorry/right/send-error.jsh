@WebServlet("/latest")
public class Latest extends HttpServlet {
  protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
    int newest;
    try (Connection db = DriverManager.getConnection("jdbc:mysql://localhost/forum", "app", "secret")) {
      ResultSet rows = db.createStatement().executeQuery("SELECT MAX(id) FROM posts");
      newest = rows.next() ? rows.getInt(1) : 0;
    } catch (SQLException e) {
      log("No newest post", e);
      response.sendError(500, "Sorry!");
      return;
    }
    response.setContentType("text/html");
    response.getWriter().printf("<p>The newest post is number %d.</p>", newest);
  }
}
