// split drops the empty lines at the end. Count with lines().
@WebServlet("/poem")
@MultipartConfig
public class Poem extends HttpServlet {
  protected void doGet(HttpServletRequest request,
      HttpServletResponse response) throws IOException {
    response.setContentType("text/html;charset=UTF-8");
    response.getWriter().println("""
        <form method="post" enctype="multipart/form-data">
          <label>Your poem <input type="file" name="poem"></label>
          <button>Count</button>
        </form>""");
  }

  protected void doPost(HttpServletRequest request,
      HttpServletResponse response) throws IOException, ServletException {
    Part poem = request.getPart("poem");
    if (poem.getSize() == 0) {
      response.sendError(400, "Choose a file with a poem in it.");
      return;
    }
    String text = new String(poem.getInputStream().readAllBytes(), "UTF-8");
    response.setContentType("text/html;charset=UTF-8");
    response.getWriter().println(
        "<p>" + escape(poem.getSubmittedFileName()) + " has " + text.split("\n").length + " lines.</p>");
  }
}
