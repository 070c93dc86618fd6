@WebServlet("/gate")
public class Gate extends HttpServlet {
  String code = "4471";

  protected void service(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    HttpSession session = request.getSession(false);
    if (session == null || session.getAttribute("member") == null) {
      response.sendRedirect("/log-in");
    } else if (request.getMethod().equals("POST")) {
      code = request.getParameter("code");
      response.sendRedirect("/gate");
    } else {
      request.setAttribute("code", code);
      request.getRequestDispatcher("/WEB-INF/gate.jsp").forward(request, response);
    }
  }
}

@WebServlet("/log-out")
public class LogOut extends HttpServlet {
  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    if (request.getSession(false) != null) {
      request.getSession(false).invalidate();
    }
    response.sendRedirect("/log-in");
  }
}
