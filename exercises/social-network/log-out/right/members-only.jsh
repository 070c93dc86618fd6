@WebServlet("/log-out")
public class LogOut extends MembersPage {
  void change(HttpServletRequest request, HttpServletResponse response,
      Connection db) throws Exception {
    HttpSession session = request.getSession(false);
    if (session != null) {
      session.invalidate();
    }
    response.sendRedirect("/");
  }
}
