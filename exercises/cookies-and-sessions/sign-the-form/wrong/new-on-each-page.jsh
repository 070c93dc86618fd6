// Each GET replaces the token, so a form that is already open stops working. Make one only if the session has none.
@WebServlet("/address")
public class Address extends HttpServlet {
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    request.getSession().setAttribute("token", newToken());
    request.getRequestDispatcher("/WEB-INF/address.jsp").forward(request, response);
  }

  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    String sent = request.getParameter("token");
    if (sent == null || !sent.equals(request.getSession().getAttribute("token"))) {
      response.sendError(403);
      return;
    }
    request.getSession().setAttribute("address", request.getParameter("address"));
    response.sendRedirect("/address");
  }
}
