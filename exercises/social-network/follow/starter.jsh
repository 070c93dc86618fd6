@WebServlet("/follow")
public class Follow extends MembersPage {
  void change(HttpServletRequest request, HttpServletResponse response,
      Connection db) throws Exception {
    // Grant the wish.
    response.sendRedirect("/members");
  }
}
