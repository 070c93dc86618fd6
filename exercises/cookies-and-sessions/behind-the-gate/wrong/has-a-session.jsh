// Anyone can have a session. A member has the attribute member in it.
boolean isMember(HttpServletRequest request) {
  return request.getSession(false) != null;
}

@WebServlet("/gate")
public class Gate extends HttpServlet {
  String code = "4471";

  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    if (!isMember(request)) {
      response.sendRedirect("/log-in");
      return;
    }
    request.setAttribute("code", code);
    request.getRequestDispatcher("/WEB-INF/gate.jsp").forward(request, response);
  }

  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    if (!isMember(request)) {
      response.sendRedirect("/log-in");
      return;
    }
    code = request.getParameter("code");
    response.sendRedirect("/gate");
  }
}

@WebServlet("/log-out")
public class LogOut extends HttpServlet {
  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    request.getSession().invalidate();
    response.sendRedirect("/log-in");
  }
}
