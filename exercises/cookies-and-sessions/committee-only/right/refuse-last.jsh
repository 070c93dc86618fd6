@WebServlet("/minutes")
public class Minutes extends HttpServlet {
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    String[] words = String.valueOf(request.getHeader("Authorization")).split(" ");
    String pair = "";
    if (words.length == 2 && words[0].equalsIgnoreCase("basic")) {
      try {
        pair = new String(Base64.getDecoder().decode(words[1]), "UTF-8");
      } catch (IllegalArgumentException e) {
        pair = "";
      }
    }
    int colon = pair.indexOf(':');
    if (colon >= 0 && onCommittee(pair.substring(0, colon), pair.substring(colon + 1))) {
      response.getWriter().println("The rent will go up in March.");
    } else {
      response.setHeader("WWW-Authenticate", "Basic realm=\"Minutes\"");
      response.sendError(401);
    }
  }
}
