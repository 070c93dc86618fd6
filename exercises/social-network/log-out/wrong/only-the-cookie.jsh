// That asks one browser to forget its cookie, but the session lives on for anyone with a copy. Invalidate it.
@WebServlet("/log-out")
public class LogOut extends SitePage {
  void change(HttpServletRequest request, HttpServletResponse response,
      Connection db) throws Exception {
    Cookie gone = new Cookie("JSESSIONID", "");
    gone.setMaxAge(0);
    response.addCookie(gone);
    response.sendRedirect("/");
  }
}
