boolean wantsLarge(Cookie[] cookies) {
  for (int i = 0; cookies != null && i < cookies.length; i++) {
    if ("size".equals(cookies[i].getName())) {
      return "large".equals(cookies[i].getValue());
    }
  }
  return false;
}

@WebServlet("/settings")
public class Settings extends HttpServlet {
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    request.setAttribute("size", wantsLarge(request.getCookies()) ? "large" : "normal");
    request.getRequestDispatcher("/WEB-INF/settings.jsp").forward(request, response);
  }

  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    Cookie cookie = new Cookie("size", "large");
    cookie.setPath("/");
    cookie.setMaxAge(request.getParameter("size").equals("large") ? 2_592_000 : 0);
    response.addCookie(cookie);
    response.sendRedirect("/settings");
  }
}
