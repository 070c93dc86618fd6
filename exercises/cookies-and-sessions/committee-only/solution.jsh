boolean admits(String header) throws IOException {
  if (header == null || !header.startsWith("Basic ")) {
    return false;
  }
  try {
    byte[] bytes = Base64.getDecoder().decode(header.substring("Basic ".length()));
    String[] pair = new String(bytes, "UTF-8").split(":", 2);
    return pair.length == 2 && onCommittee(pair[0], pair[1]);
  } catch (IllegalArgumentException e) {
    return false;
  }
}

@WebServlet("/minutes")
public class Minutes extends HttpServlet {
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    if (!admits(request.getHeader("Authorization"))) {
      response.setHeader("WWW-Authenticate", "Basic realm=\"Committee\"");
      response.setStatus(401);
      return;
    }
    response.setContentType("text/plain;charset=UTF-8");
    response.getWriter().println("The rent will go up in March.");
  }
}
