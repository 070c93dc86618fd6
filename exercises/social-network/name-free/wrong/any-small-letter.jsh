// A name has only the letters a to z, and digits.
@WebServlet("/name-free")
public class NameFree extends SitePage {
  void show(HttpServletRequest request, HttpServletResponse response,
      Connection db) throws Exception {
    String name = field(request, "name");
    boolean free = name.matches("[\\p{Ll}0-9]{3,16}") && findMember(db, name) == null;
    response.setContentType("application/json");
    response.getWriter().print("{\"free\": " + free + "}");
  }
}
