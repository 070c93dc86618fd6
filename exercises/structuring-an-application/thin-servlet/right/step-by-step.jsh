@WebServlet("/post")
public class OnePost extends HttpServlet {
  protected void doGet(HttpServletRequest request, HttpServletResponse response) throws ServletException, IOException {
    int id;
    try { id = Integer.parseInt(request.getParameter("id")); } catch (NumberFormatException e) { response.sendError(400, "Bad id"); return; }
    Post post;
    try (Connection db = connect()) { post = new PostStore(db).find(id).orElse(null); } catch (SQLException e) { throw new IOException(e); }
    if (post == null) { response.sendError(HttpServletResponse.SC_NOT_FOUND); return; }
    request.setAttribute("post", post);
    request.getRequestDispatcher("/WEB-INF/post.jsp").forward(request, response);
  }
}
