// An empty cookie is still a cookie. To delete it, call setMaxAge(0) on it before you add it.
@WebServlet("/door")
public class Door extends HttpServlet {
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    for (Cookie cookie : request.getCookies() == null ? new Cookie[0] : request.getCookies()) {
      try {
        if (cookie.getName().equals("name")) {
          request.setAttribute("name", URLDecoder.decode(cookie.getValue(), "UTF-8"));
        }
      } catch (IllegalArgumentException e) {
        request.removeAttribute("name");
      }
    }
    request.getRequestDispatcher("/WEB-INF/door.jsp").forward(request, response);
  }

  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    String name = request.getParameter("name");
    response.addCookie(new Cookie("name", name == null ? "" : URLEncoder.encode(name, "UTF-8")));
    response.sendRedirect("/door");
  }
}
