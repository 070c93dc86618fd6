@WebServlet("/log-in")
public class LogIn extends HttpServlet {
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    request.getRequestDispatcher("/WEB-INF/log-in.jsp").forward(request, response);
  }

  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    if (isRight(request.getParameter("name"), request.getParameter("password"))) {
      Object basket = request.getSession().getAttribute("basket");
      request.getSession().invalidate();
      request.getSession().setAttribute("basket", basket);
      request.getSession().setAttribute("member", request.getParameter("name"));
    }
    response.sendRedirect("/log-in");
  }
}
