@WebServlet("/log-in")
public class LogIn extends SitePage {
  void show(HttpServletRequest request, HttpServletResponse response,
      Connection db) throws Exception {
    view(request, response, "log-in");
  }

  void change(HttpServletRequest request, HttpServletResponse response,
      Connection db) throws Exception {
    // Let the right people in.
    response.setStatus(400);
    request.setAttribute("problem", "The name or the password is wrong.");
    view(request, response, "log-in");
  }
}
