@WebServlet("/settings")
public class Settings extends HttpServlet {
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    request.setAttribute("size", "normal");
    request.getRequestDispatcher("/WEB-INF/settings.jsp").forward(request, response);
  }

  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    response.sendRedirect("/settings");
  }
}
