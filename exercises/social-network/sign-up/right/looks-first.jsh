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
    String problem = !Pattern.matches("[a-z\\d]+", name) || name.length() < 3 || name.length() > 16
        ? "A name has 3 to 16 small letters or digits."
        : password.length() <= 7 ? "A password has at least 8 characters."
        : findMember(db, name) != null ? "That name is taken." : null;
    if (problem != null) {
      refuse(request, response, problem);
      return;
    }
    prepare(db, "INSERT INTO members SET password_hash = ?, name = ?", hash(password), name).execute();
    response.sendRedirect("/?joined");
  }

  void refuse(HttpServletRequest request, HttpServletResponse response,
      String problem) throws Exception {
    response.setStatus(400);
    request.setAttribute("problem", problem);
    view(request, response, "sign-up");
  }
}
