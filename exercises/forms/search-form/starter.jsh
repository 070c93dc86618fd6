@WebServlet("/search")
public class Search extends HttpServlet {
  protected void doGet(HttpServletRequest request,
      HttpServletResponse response) throws IOException, ServletException {
    String word = request.getParameter("word");
    response.setContentType("text/html;charset=UTF-8");
    PrintWriter out = response.getWriter();
    // Write the form here.

    String sql = "SELECT title FROM posts WHERE title LIKE CONCAT('%', ?, '%') ORDER BY id";
    try (Connection db = DriverManager.getConnection("jdbc:mysql://localhost/forum", "app", "secret");
        PreparedStatement query = db.prepareStatement(sql)) {
      query.setString(1, word);
      ResultSet rows = query.executeQuery();
      while (rows.next()) {
        out.println("<p class='found'>" + escape(rows.getString("title")) + "</p>");
      }
    } catch (SQLException e) {
      throw new ServletException(e);
    }
  }
}
