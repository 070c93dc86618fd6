Connection connect() throws SQLException {
  return DriverManager.getConnection("jdbc:mysql://localhost/shop", "app", "secret");
}

@WebServlet("/guests")
public class Guests extends HttpServlet {
  protected void doGet(HttpServletRequest request,
      HttpServletResponse response) throws IOException, ServletException {
    response.setContentType("text/html;charset=UTF-8");
    PrintWriter out = response.getWriter();
    out.println("""
        <h1>Guest book</h1>
        <form method="post" action="/sign">
          <label>Your remark <input name="remark" maxlength="80" required></label>
          <button>Sign</button>
        </form>""");
    try (Connection db = connect(); Statement query = db.createStatement()) {
      ResultSet rows = query.executeQuery("SELECT text FROM remarks ORDER BY id DESC");
      while (rows.next()) {
        out.println("<p>" + escape(rows.getString("text")) + "</p>");
      }
    } catch (SQLException e) {
      throw new ServletException(e);
    }
  }
}
