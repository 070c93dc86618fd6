@WebServlet("/home")
public class Home extends HttpServlet {
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    // Every visitor to this page gets a session, whether or not they log in.
    request.getSession();
    request.getRequestDispatcher("/WEB-INF/home.jsp").forward(request, response);
  }
}
