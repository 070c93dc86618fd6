// The view reads ${shelf}, and a parameter is not an attribute. Hand the name over with setAttribute too.
public record Book(String title, int pages) {}

@WebServlet("/shelf")
public class ShelfPage extends HttpServlet {
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    List<Book> books = new ArrayList<>();
    try (Connection db = DriverManager.getConnection("jdbc:mysql://localhost/bookshop", "app", "secret")) {
      PreparedStatement query = db.prepareStatement("SELECT title, pages FROM books WHERE shelf = ? ORDER BY title");
      query.setString(1, request.getParameter("name"));
      ResultSet rows = query.executeQuery();
      while (rows.next()) {
        books.add(new Book(rows.getString("title"), rows.getInt("pages")));
      }
    } catch (SQLException e) {
      throw new ServletException(e);
    }
    if (books.isEmpty()) {
      response.sendError(404);
      return;
    }
    request.setAttribute("books", books);
    request.getRequestDispatcher("/WEB-INF/shelf.jsp").forward(request, response);
  }
}
