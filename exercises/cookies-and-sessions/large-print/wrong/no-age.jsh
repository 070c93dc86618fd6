// A cookie with no age is dropped when the browser closes. Call setMaxAge before you add it to the response.
@WebServlet("/settings")
public class Settings extends HttpServlet {
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    request.setAttribute("size", "normal");
    if (request.getCookies() != null) {
      for (Cookie cookie : request.getCookies()) {
        if (cookie.getName().equals("size") && cookie.getValue().equals("large")) {
          request.setAttribute("size", "large");
        }
      }
    }
    request.getRequestDispatcher("/WEB-INF/settings.jsp").forward(request, response);
  }

  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    response.addCookie(new Cookie("size", request.getParameter("size")));
    response.sendRedirect("/settings");
  }
}
