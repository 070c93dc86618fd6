@WebServlet("/name-free")
public class NameFree extends SitePage {
  void show(HttpServletRequest request, HttpServletResponse response,
      Connection db) throws Exception {
    String name = field(request, "name");
    ResultSet row = prepare(db, "SELECT ? NOT IN (SELECT name FROM members)", name).executeQuery();
    row.next();
    boolean free = row.getBoolean(1) && Pattern.compile("^[0-9a-z]{3,16}$").matcher(name).matches();
    response.setContentType("application/json");
    response.getWriter().print("{ \"free\":%b }%n".formatted(free));
  }
}
