@WebServlet("/recipes")
public class RecipeFinder extends HttpServlet {
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    try (Connection db = connect()) {
      request.setAttribute("results", search(db, "", "title", 1));
    } catch (SQLException e) {
      throw new ServletException(e);
    }
    request.getRequestDispatcher("/WEB-INF/recipes.jsp")
        .forward(request, response);
  }
}
