@WebServlet("/profile")
public class Profile extends MembersPage {
  void show(HttpServletRequest request, HttpServletResponse response,
      Connection db) throws Exception {
    Member owner = me(request);
    request.setAttribute("owner", owner);
    request.setAttribute("about", "");
    view(request, response, "profile");
  }

  void change(HttpServletRequest request, HttpServletResponse response,
      Connection db) throws Exception {
    // Save the text.
    response.sendRedirect("/profile");
  }
}
