@WebServlet("/door")
public class Door extends HttpServlet {
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    if (request.getCookies() != null) {
      for (Cookie cookie : request.getCookies()) {
        if (cookie.getName().equals("name")) {
          try {
            request.setAttribute("name", URLDecoder.decode(cookie.getValue(), "UTF-8"));
          } catch (IllegalArgumentException e) {
            // Not a value that this servlet wrote, so the visitor is a stranger.
          }
        }
      }
    }
    request.getRequestDispatcher("/WEB-INF/door.jsp").forward(request, response);
  }

  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    Cookie cookie = new Cookie("name", "");
    if (request.getParameter("forget") != null) {
      cookie.setMaxAge(0);
    } else {
      cookie.setValue(URLEncoder.encode(request.getParameter("name"), "UTF-8"));
    }
    response.addCookie(cookie);
    response.sendRedirect("/door");
  }
}
