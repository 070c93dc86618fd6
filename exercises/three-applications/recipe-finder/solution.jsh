@WebServlet("/recipes")
public class RecipeFinder extends HttpServlet {
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    String words = request.getParameter("q");
    if (words == null) {
      words = "";
    }
    String sort = "minutes".equals(request.getParameter("sort")) ? "minutes" : "title";
    int page = pageNumber(request.getParameter("page"));

    try (Connection db = connect()) {
      request.setAttribute("results", search(db, words, sort, page));
    } catch (SQLException e) {
      throw new ServletException(e);
    }
    request.setAttribute("words", words);
    request.setAttribute("sort", sort);
    request.getRequestDispatcher("/WEB-INF/recipes.jsp").forward(request, response);
  }

  private int pageNumber(String typed) {
    try {
      return Integer.parseInt(typed);
    } catch (NumberFormatException e) {
      return 1;
    }
  }
}
