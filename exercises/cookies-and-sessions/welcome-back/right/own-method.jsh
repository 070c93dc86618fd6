String nameIn(Cookie[] cookies) throws IOException {
  try {
    for (Cookie cookie : cookies == null ? new Cookie[0] : cookies) {
      if (cookie.getName().equals("name")) {
        return URLDecoder.decode(cookie.getValue(), "UTF-8");
      }
    }
    return null;
  } catch (IllegalArgumentException e) {
    return null;
  }
}

@WebServlet("/door")
public class Door extends HttpServlet {
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    request.setAttribute("name", nameIn(request.getCookies()));
    request.getRequestDispatcher("/WEB-INF/door.jsp").forward(request, response);
  }

  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    String name = request.getParameter("name");
    Cookie cookie = new Cookie("name", name == null ? "gone" : URLEncoder.encode(name, "UTF-8"));
    cookie.setMaxAge(name == null ? 0 : 3600);
    response.addCookie(cookie);
    response.sendRedirect("/door");
  }
}
