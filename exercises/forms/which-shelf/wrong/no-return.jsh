// sendError does not end your method. The next lines still run, with a subject that has no shelf. Add a return.
@WebServlet("/shelf")
public class Shelf extends HttpServlet {
  private final Map<String, Integer> shelves = Map.of("crime", 2, "travel", 4, "poetry", 7);

  protected void doGet(HttpServletRequest request,
      HttpServletResponse response) throws IOException {
    String subject = request.getParameter("subject");
    if (subject == null || !shelves.containsKey(subject)) {
      response.sendError(404);
    }
    int shelf = shelves.get(subject);
    response.setContentType("text/html;charset=UTF-8");
    response.getWriter().println("<p>You will find " + subject + " on shelf " + shelf + ".</p>");
  }
}
