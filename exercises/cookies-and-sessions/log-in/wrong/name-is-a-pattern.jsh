// After LIKE, a % stands for any name. Compare the name with =.
@WebServlet("/log-in")
public class LogIn extends HttpServlet {
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    request.getRequestDispatcher("/WEB-INF/log-in.jsp").forward(request, response);
  }

  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    try (Connection db = DriverManager.getConnection("jdbc:mysql://localhost/allotments", "app", "secret")) {
      PreparedStatement query = db.prepareStatement("SELECT name, password_hash FROM members WHERE name LIKE ?");
      query.setString(1, request.getParameter("name"));
      ResultSet row = query.executeQuery();
      if (row.next() && verify(request.getParameter("password"), row.getString("password_hash"))) {
        request.getSession().setAttribute("member", row.getString("name"));
        response.sendRedirect("/home");
      } else {
        request.setAttribute("error", "Wrong name or password.");
        request.getRequestDispatcher("/WEB-INF/log-in.jsp").forward(request, response);
      }
    } catch (SQLException e) {
      throw new ServletException(e);
    }
  }
}
