// invalidate shuts the thief out, but it throws the basket away too. request.changeSessionId() keeps the attributes.
@WebServlet("/log-in")
public class LogIn extends HttpServlet {
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    request.getRequestDispatcher("/WEB-INF/log-in.jsp").forward(request, response);
  }

  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    if (isRight(request.getParameter("name"), request.getParameter("password"))) {
      request.getSession().invalidate();
      request.getSession().setAttribute("member", request.getParameter("name"));
    }
    response.sendRedirect("/log-in");
  }
}
