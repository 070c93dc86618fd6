@WebServlet("/sign")
public class Sign extends HttpServlet {
  protected void doPost(HttpServletRequest request,
      HttpServletResponse response) throws IOException, ServletException {
    String typed = request.getParameter("remark");
    try (Connection db = connect()) {
      // Add the remark.
    } catch (SQLException e) {
      throw new ServletException(e);
    }
    response.getWriter().println("Thank you.");
  }
}
