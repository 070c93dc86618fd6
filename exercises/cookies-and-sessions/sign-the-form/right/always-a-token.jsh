String tokenOf(HttpSession session) {
  if (session.getAttribute("token") == null) {
    session.setAttribute("token", UUID.randomUUID().toString());
  }
  return (String) session.getAttribute("token");
}

@WebServlet("/address")
public class Address extends HttpServlet {
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    tokenOf(request.getSession());
    request.getRequestDispatcher("/WEB-INF/address.jsp").forward(request, response);
  }

  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    if (tokenOf(request.getSession()).equals(request.getParameter("token"))) {
      request.getSession().setAttribute("address", request.getParameter("address"));
      response.sendRedirect("/address");
    } else {
      response.setStatus(403);
    }
  }
}
