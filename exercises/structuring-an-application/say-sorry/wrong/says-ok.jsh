// The page apologises, but its status still says that all went well. Set it to 500.
@WebServlet("/latest")
public class Latest extends HttpServlet {
  protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
    response.setContentType("text/html;charset=UTF-8");
    try (Connection db = DriverManager.getConnection("jdbc:mysql://localhost/forum", "app", "secret")) {
      ResultSet rows = db.createStatement().executeQuery("SELECT MAX(id) FROM posts");
      rows.next();
      response.getWriter().println("<p>The newest post is number " + rows.getInt(1) + ".</p>");
    } catch (SQLException e) {
      getServletContext().log("Could not find the newest post", e);
      response.getWriter().println("<p>Sorry.</p>");
    }
  }
}
