@WebServlet("/home")
public class Home extends HttpServlet {
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    request.getRequestDispatcher("/WEB-INF/home.jsp").forward(request, response);
  }
}
