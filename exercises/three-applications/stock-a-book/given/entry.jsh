public record Book(String title, String author, String shelf, int pages, BigDecimal price) {}

int authorId(Connection db, String name) throws SQLException {
  try (PreparedStatement find = db.prepareStatement("SELECT id FROM authors WHERE name = ?");
      PreparedStatement add = db.prepareStatement("INSERT INTO authors (name) VALUES (?)", Statement.RETURN_GENERATED_KEYS)) {
    find.setString(1, name);
    ResultSet row = find.executeQuery();
    if (!row.next()) {
      add.setString(1, name);
      add.executeUpdate();
      row = add.getGeneratedKeys();
      row.next();
    }
    return row.getInt(1);
  }
}

@WebServlet("/books/new")
public class EntryPage extends HttpServlet {
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    List<String> newest = new ArrayList<>();
    try (Connection db = connect()) {
      ResultSet rows = db.createStatement().executeQuery("""
          SELECT CONCAT_WS(', ', title, name, price) FROM books LEFT JOIN authors ON authors.id = author_id
          ORDER BY books.id DESC LIMIT 3""");
      while (rows.next()) {
        newest.add(rows.getString(1));
      }
    } catch (SQLException e) {
      throw new ServletException(e);
    }
    request.setAttribute("newest", newest);
    request.getRequestDispatcher("/WEB-INF/entry.jsp").forward(request, response);
  }

  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    String problem = save(request);
    if (problem.isEmpty()) {
      response.sendRedirect("/books/new");
    } else {
      response.setStatus(400);
      request.setAttribute("problem", problem);
      doGet(request, response);
    }
  }

  private String save(HttpServletRequest request) throws ServletException {
    Optional<BigDecimal> price = price(field(request, "price"));
    if (price.isEmpty()) {
      return "Give a price in pounds, such as 8.99.";
    } else if (field(request, "title").isEmpty() || field(request, "shelf").isEmpty()) {
      return "Give a title and a shelf.";
    }
    try (Connection db = connect()) {
      stock(db, new Book(field(request, "title"), field(request, "author"), field(request, "shelf"),
          Integer.parseInt(field(request, "pages")), price.get()));
      return "";
    } catch (NumberFormatException e) {
      return "Give the pages in figures.";
    } catch (SQLException e) {
      // 1406 is a text that is too long. MySQL reports a broken CHECK as 3819, and MariaDB as 4025.
      if (List.of(1406, 3819, 4025).contains(e.getErrorCode())) {
        return "A field is too long, or the book has no pages.";
      }
      throw new ServletException(e);
    }
  }

  private String field(HttpServletRequest request, String name) {
    String value = request.getParameter(name);
    return value == null ? "" : value.strip();
  }

  private Connection connect() throws SQLException {
    return DriverManager.getConnection("jdbc:mysql://localhost/bookshop", "app", "secret");
  }
}
