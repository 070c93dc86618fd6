// Ada's password holds a colon, and split cuts at every one. Give it a limit: split(":", 2).
@WebServlet("/minutes")
public class Minutes extends HttpServlet {
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    String header = request.getHeader("Authorization");
    String[] pair = {};
    try {
      if (header != null && header.startsWith("Basic ")) {
        pair = new String(Base64.getDecoder().decode(header.substring(6)), "UTF-8").split(":");
      }
    } catch (IllegalArgumentException e) {
      pair = new String[0];
    }
    if (pair.length < 2 || !onCommittee(pair[0], pair[1])) {
      response.setHeader("WWW-Authenticate", "Basic realm=\"Committee\"");
      response.sendError(401);
      return;
    }
    response.getWriter().println("The rent will go up in March.");
  }
}
