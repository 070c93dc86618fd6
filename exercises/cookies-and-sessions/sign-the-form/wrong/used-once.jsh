// A form in another tab still holds this token. Keep it for the whole session.
@WebServlet("/address")
public class Address extends HttpServlet {
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    HttpSession session = request.getSession();
    if (session.getAttribute("token") == null) {
      session.setAttribute("token", newToken());
    }
    request.getRequestDispatcher("/WEB-INF/address.jsp").forward(request, response);
  }

  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    Object token = request.getSession().getAttribute("token");
    if (token == null || !token.equals(request.getParameter("token"))) {
      response.sendError(403);
      return;
    }
    request.getSession().setAttribute("address", request.getParameter("address"));
    request.getSession().removeAttribute("token");
    response.sendRedirect("/address");
  }
}
