@WebServlet("/picture")
@MultipartConfig
public class Picture extends MembersPage {
  void show(HttpServletRequest request, HttpServletResponse response,
      Connection db) throws Exception {
    ResultSet row = prepare(db,
        "SELECT type, content FROM pictures JOIN members ON id = member_id WHERE name = ?",
        field(request, "name")).executeQuery();
    if (!row.next()) {
      response.sendRedirect("/no-picture.svg");
      return;
    }
    response.setContentType(row.getString("type"));
    response.setHeader("X-Content-Type-Options", "nosniff");
    response.getOutputStream().write(row.getBytes("content"));
  }

  void change(HttpServletRequest request, HttpServletResponse response,
      Connection db) throws Exception {
    // Check the picture, and keep it.
    response.sendRedirect("/profile");
  }
}
