@WebServlet("/log-out")
public class LogOut extends SitePage {
  void change(HttpServletRequest request, HttpServletResponse response,
      Connection db) throws Exception {
    request.getSession().invalidate();
    response.sendRedirect("/");
  }
}
