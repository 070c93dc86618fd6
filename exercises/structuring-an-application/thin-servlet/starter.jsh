@WebServlet("/post")
public class PostServlet extends HttpServlet {
  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws ServletException, IOException {
    request.setAttribute("post", new Post(0, "Not from the store yet", 0));
    request.getRequestDispatcher("/WEB-INF/post.jsp")
        .forward(request, response);
  }
}
