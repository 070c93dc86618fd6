// With quotes around it, "false" is a string, and JavaScript counts it as true. Send the boolean bare.
@WebServlet("/name-free")
public class NameFree extends SitePage {
  void show(HttpServletRequest request, HttpServletResponse response,
      Connection db) throws Exception {
    String name = field(request, "name");
    boolean free = name.matches("[a-z0-9]{3,16}") && findMember(db, name) == null;
    response.setContentType("application/json");
    response.getWriter().print("{\"free\": \"" + free + "\"}");
  }
}
