@WebServlet("/post")
public class PostServlet extends HttpServlet {
  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws ServletException, IOException {
    try (Connection db = connect()) {
      Optional<Post> post = new PostStore(db).find(Integer.parseInt(request.getParameter("id")));
      if (post.isPresent()) {
        request.setAttribute("post", post.get());
        request.getRequestDispatcher("/WEB-INF/post.jsp").forward(request, response);
      } else {
        response.sendError(404);
      }
    } catch (NumberFormatException e) {
      response.sendError(400);
    } catch (SQLException e) {
      throw new ServletException(e);
    }
  }
}
