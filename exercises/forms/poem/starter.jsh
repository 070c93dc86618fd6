@WebServlet("/poem")
public class Poem extends HttpServlet {
  protected void doGet(HttpServletRequest request,
      HttpServletResponse response) throws IOException {
    response.setContentType("text/html;charset=UTF-8");
    response.getWriter().println("""
        <form method="post">
          <label>Your poem <input type="file" name="poem"></label>
          <button>Count</button>
        </form>""");
  }

  protected void doPost(HttpServletRequest request,
      HttpServletResponse response) throws IOException, ServletException {
    response.setContentType("text/html;charset=UTF-8");
    response.getWriter().println("<p>Nothing has 0 lines.</p>");
  }
}
