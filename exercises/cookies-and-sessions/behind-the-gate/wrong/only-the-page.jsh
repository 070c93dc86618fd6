// The page is guarded, but a stranger can send the POST without it. Guard doPost too.
@WebServlet("/gate")
public class Gate extends HttpServlet {
  String code = "4471";

  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    if (request.getSession().getAttribute("member") == null) {
      response.sendRedirect("/log-in");
      return;
    }
    request.setAttribute("code", code);
    request.getRequestDispatcher("/WEB-INF/gate.jsp").forward(request, response);
  }

  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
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
