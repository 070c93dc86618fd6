@WebServlet("/log-in")
public class LogIn extends HttpServlet {
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    request.getRequestDispatcher("/WEB-INF/log-in.jsp").forward(request, response);
  }

  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    String name = request.getParameter("name");
    if (isRight(name, request.getParameter("password"))) {
      request.getSession().setAttribute("member", name);
    }
    response.sendRedirect("/log-in");
  }
}
