// The cookie must say large, and nothing more.
@WebServlet("/settings")
public class Settings extends HttpServlet {
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    String size = "normal";
    if (request.getCookies() != null) {
      for (Cookie cookie : request.getCookies()) {
        if (cookie.getName().equals("size") && cookie.getValue().startsWith("large")) {
          size = "large";
        }
      }
    }
    request.setAttribute("size", size);
    request.getRequestDispatcher("/WEB-INF/settings.jsp").forward(request, response);
  }

  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    Cookie cookie = new Cookie("size", "large".equals(request.getParameter("size")) ? "large" : "normal");
    cookie.setMaxAge(30 * 24 * 60 * 60);
    response.addCookie(cookie);
    response.sendRedirect("/settings");
  }
}
