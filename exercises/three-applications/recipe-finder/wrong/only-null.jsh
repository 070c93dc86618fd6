// A missing page is covered, but not one such as "two". Catch the NumberFormatException, which covers both.
@WebServlet("/recipes")
public class RecipeFinder extends HttpServlet {
  protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException, ServletException {
    String words = request.getParameter("q") == null ? "" : request.getParameter("q");
    String sort = "minutes".equals(request.getParameter("sort")) ? "minutes" : "title";
    int page = request.getParameter("page") == null ? 1 : Integer.parseInt(request.getParameter("page"));
    try (Connection db = connect()) {
      request.setAttribute("results", search(db, words, sort, page));
    } catch (SQLException e) {
      throw new ServletException(e);
    }
    request.setAttribute("words", words);
    request.setAttribute("sort", sort);
    request.getRequestDispatcher("/WEB-INF/recipes.jsp").forward(request, response);
  }
}
