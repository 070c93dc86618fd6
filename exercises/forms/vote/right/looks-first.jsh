@WebServlet("/vote")
public class Vote extends HttpServlet {
  protected void doGet(HttpServletRequest request,
      HttpServletResponse response) throws IOException, ServletException {
    response.setContentType("text/html;charset=UTF-8");
    PrintWriter out = response.getWriter();
    try (Connection db = connect(); Statement query = db.createStatement()) {
      out.println("<form method='post'>");
      ResultSet rows = query.executeQuery("SELECT id, title, votes FROM books ORDER BY votes DESC, title");
      while (rows.next()) {
        out.printf("<p><button name='book' value='%d'>%s (%d)</button></p>%n",
            rows.getInt("id"), escape(rows.getString("title")), rows.getInt("votes"));
      }
      out.println("</form>");
    } catch (SQLException e) {
      throw new ServletException(e);
    }
  }

  protected void doPost(HttpServletRequest request,
      HttpServletResponse response) throws IOException, ServletException {
    try (Connection db = connect(); Statement sql = db.createStatement()) {
      List<String> ids = new ArrayList<>();
      for (ResultSet rows = sql.executeQuery("SELECT id FROM books"); rows.next(); ) {
        ids.add(rows.getString(1));
      }
      String id = request.getParameter("book");
      if (ids.contains(id)) {
        sql.executeUpdate("UPDATE books SET votes = votes + 1 WHERE id = " + id);
        response.sendRedirect("vote");
      } else {
        response.setStatus(400);
      }
    } catch (SQLException e) {
      throw new ServletException(e);
    }
  }

  Connection connect() throws SQLException {
    return DriverManager.getConnection("jdbc:mysql://localhost/club", "app", "secret");
  }
}
