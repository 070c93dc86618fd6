@WebServlet("/door")
public class Door extends HttpServlet {
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    if (request.getCookies() != null) {
      for (Cookie cookie : request.getCookies()) {
        if (cookie.getName().equals("name")) {
          request.setAttribute("name", cookie.getValue());
        }
      }
    }
    request.getRequestDispatcher("/WEB-INF/door.jsp").forward(request, response);
  }

  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    response.addCookie(new Cookie("name", request.getParameter("name")));
    response.sendRedirect("/door");
  }
}
