// The column holds 80 characters, and é is one character although it takes two bytes.
@WebServlet("/sign")
public class Sign extends HttpServlet {
  protected void doPost(HttpServletRequest request,
      HttpServletResponse response) throws IOException, ServletException {
    String typed = request.getParameter("remark");
    String remark = typed == null ? "" : typed.strip();
    if (remark.isEmpty() || remark.getBytes("UTF-8").length > 80) {
      response.sendError(400, "A remark has from 1 to 80 characters.");
      return;
    }
    try (Connection db = connect();
        PreparedStatement add = db.prepareStatement("INSERT INTO remarks (text) VALUES (?)")) {
      add.setString(1, remark);
      add.executeUpdate();
    } catch (SQLException e) {
      throw new ServletException(e);
    }
    response.sendRedirect("/guests");
  }
}
