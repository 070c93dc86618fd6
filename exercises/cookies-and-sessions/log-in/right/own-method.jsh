String memberFor(String name, String password) throws ServletException {
  try (Connection db = DriverManager.getConnection("jdbc:mysql://localhost/allotments", "app", "secret");
      PreparedStatement query = db.prepareStatement("SELECT * FROM members WHERE name = ?")) {
    query.setString(1, name);
    ResultSet row = query.executeQuery();
    return row.next() && verify(password, row.getString(3)) ? row.getString(2) : null;
  } catch (SQLException e) {
    throw new ServletException(e);
  }
}

@WebServlet("/log-in")
public class LogIn extends HttpServlet {
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    request.getRequestDispatcher("/WEB-INF/log-in.jsp").forward(request, response);
  }

  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    String member = memberFor(request.getParameter("name"), request.getParameter("password"));
    if (member == null) {
      request.setAttribute("error", "Wrong name or password.");
      doGet(request, response);
      return;
    }
    request.getSession().invalidate();
    request.getSession().setAttribute("member", member);
    response.sendRedirect("/home");
  }
}
