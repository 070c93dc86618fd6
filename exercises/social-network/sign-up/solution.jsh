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
    if (!name.matches("[a-z0-9]{3,16}")) {
      refuse(request, response, "A name has 3 to 16 small letters or digits.");
    } else if (password.length() < 8) {
      refuse(request, response, "A password has at least 8 characters.");
    } else {
      try {
        prepare(db, "INSERT INTO members (name, password_hash) VALUES (?, ?)",
            name, hash(password)).executeUpdate();
        response.sendRedirect("/?joined");
      } catch (SQLIntegrityConstraintViolationException e) {
        refuse(request, response, "That name is taken.");
      }
    }
  }

  void refuse(HttpServletRequest request, HttpServletResponse response,
      String problem) throws Exception {
    response.setStatus(400);
    request.setAttribute("problem", problem);
    view(request, response, "sign-up");
  }
}
