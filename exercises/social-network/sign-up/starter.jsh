@WebServlet("/sign-up")
public class SignUp extends SitePage {
  void show(HttpServletRequest request, HttpServletResponse response,
      Connection db) throws Exception {
    view(request, response, "sign-up");
  }

  void change(HttpServletRequest request, HttpServletResponse response,
      Connection db) throws Exception {
    String name = field(request, "name");
    String password = field(request, "password");
    refuse(request, response, "We are not open yet.");
  }

  void refuse(HttpServletRequest request, HttpServletResponse response,
      String problem) throws Exception {
    response.setStatus(400);
    request.setAttribute("problem", problem);
    view(request, response, "sign-up");
  }
}
