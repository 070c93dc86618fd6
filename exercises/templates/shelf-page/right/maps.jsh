@WebServlet("/shelf")
public class ShelfPage extends HttpServlet {
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    List<Map<String, Object>> books = new ArrayList<>();
    try (Connection db = DriverManager.getConnection("jdbc:mysql://localhost/bookshop", "app", "secret")) {
      ResultSet rows = db.createStatement().executeQuery("SELECT * FROM books ORDER BY title");
      while (rows.next()) {
        if (rows.getString("shelf").equals(request.getParameter("name"))) {
          books.add(Map.of("title", rows.getString("title"), "pages", rows.getInt("pages")));
        }
      }
    } catch (SQLException e) {
      throw new ServletException(e);
    }
    if (books.size() == 0) {
      response.setStatus(404);
    } else {
      request.setAttribute("books", books);
      request.setAttribute("shelf", request.getParameter("name"));
      request.getRequestDispatcher("/WEB-INF/shelf.jsp").forward(request, response);
    }
  }
}
