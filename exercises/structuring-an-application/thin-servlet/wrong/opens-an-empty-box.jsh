// get() throws when the Optional is empty. Ask isPresent() first, and send the 404 if it is not.
@WebServlet("/post")
public class PostServlet extends HttpServlet {
  protected void doGet(HttpServletRequest request, HttpServletResponse response) throws ServletException, IOException {
    try (Connection db = connect()) {
      request.setAttribute("post", new PostStore(db).find(Integer.parseInt(request.getParameter("id"))).get());
      request.getRequestDispatcher("/WEB-INF/post.jsp").forward(request, response);
    } catch (NumberFormatException e) {
      response.sendError(400);
    } catch (SQLException e) {
      throw new ServletException(e);
    }
  }
}
