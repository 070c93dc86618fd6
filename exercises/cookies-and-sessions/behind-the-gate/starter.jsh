@WebServlet("/gate")
public class Gate extends HttpServlet {
  String code = "4471";

  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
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
    response.sendRedirect("/log-in");
  }
}
