@WebServlet("/bill")
public class Bill extends HttpServlet {
  protected void doPost(HttpServletRequest request,
      HttpServletResponse response) throws IOException {
    int pence = 350;
    // Add the extras and the toasting.
    response.setContentType("text/html;charset=UTF-8");
    response.getWriter().println("<p>That is " + pence + "p.</p>");
  }
}
