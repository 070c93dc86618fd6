@WebServlet("/bill")
public class Bill extends HttpServlet {
  protected void doPost(HttpServletRequest request,
      HttpServletResponse response) throws IOException {
    int pence = 350;
    String[] extras = request.getParameterValues("extra");
    if (extras != null) {
      pence += 45 * extras.length;
    }
    if (request.getParameter("toasted") != null) {
      pence += 30;
    }
    response.setContentType("text/html;charset=UTF-8");
    response.getWriter().println("<p>Enjoy your lunch.</p><p>That is " + pence + "p.</p>");
  }
}
