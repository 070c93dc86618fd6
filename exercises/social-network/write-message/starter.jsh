@WebServlet("/send")
public class Send extends MembersPage {
  void change(HttpServletRequest request, HttpServletResponse response,
      Connection db) throws Exception {
    // Check the message, and add it.
    response.sendRedirect("/messages");
  }
}
