// The session lives on, with all else that is in it. End it with invalidate.
@WebServlet("/log-out")
public class LogOut extends SitePage {
  void change(HttpServletRequest request, HttpServletResponse response,
      Connection db) throws Exception {
    request.getSession().removeAttribute("member");
    response.sendRedirect("/");
  }
}
