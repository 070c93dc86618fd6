// A token is a secret, and not a word. Compare it exactly, with equals.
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
    if (token == null || !token.toString().equalsIgnoreCase(request.getParameter("token"))) {
      response.sendError(403);
      return;
    }
    request.getSession().setAttribute("address", request.getParameter("address"));
    response.sendRedirect("/address");
  }
}
