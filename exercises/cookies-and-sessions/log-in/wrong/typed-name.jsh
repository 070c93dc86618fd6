// The session has the name as it was typed. Take it from the row, so that one member always has one name.
@WebServlet("/log-in")
public class LogIn extends HttpServlet {
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    request.getRequestDispatcher("/WEB-INF/log-in.jsp").forward(request, response);
  }

  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    String name = request.getParameter("name");
    try (Connection db = DriverManager.getConnection("jdbc:mysql://localhost/allotments", "app", "secret")) {
      PreparedStatement query = db.prepareStatement("SELECT password_hash FROM members WHERE name = ?");
      query.setString(1, name);
      ResultSet row = query.executeQuery();
      if (row.next() && verify(request.getParameter("password"), row.getString(1))) {
        request.getSession().setAttribute("member", name);
        response.sendRedirect("/home");
        return;
      }
    } catch (SQLException e) {
      throw new ServletException(e);
    }
    request.setAttribute("error", "Wrong name or password.");
    doGet(request, response);
  }
}
