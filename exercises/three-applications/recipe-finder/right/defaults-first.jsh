@WebServlet("/recipes")
public class Finder extends HttpServlet {
  protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException, ServletException {
    Map<String, String> given = new HashMap<>(Map.of("q", "", "sort", "title", "page", "1"));
    request.getParameterMap().forEach((name, values) -> given.put(name, values[0]));
    int page = 1;
    try { page = Integer.parseInt(given.get("page")); } catch (NumberFormatException e) { log("Odd page"); }
    request.setAttribute("words", given.get("q"));
    request.setAttribute("sort", List.of("title", "minutes").contains(given.get("sort")) ? given.get("sort") : "title");
    try (Connection db = connect()) {
      request.setAttribute("results", search(db, given.get("q"), given.get("sort"), page));
      request.getRequestDispatcher("/WEB-INF/recipes.jsp").forward(request, response);
    } catch (SQLException e) {
      throw new ServletException(e);
    }
  }
}
