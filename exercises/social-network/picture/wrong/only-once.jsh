// A member's second picture breaks the primary key. Use REPLACE, or ON DUPLICATE KEY UPDATE.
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
    Part picture = request.getPart("picture");
    String type = picture.getContentType();
    boolean allowed = "image/png".equals(type) || "image/jpeg".equals(type);
    if (!allowed || picture.getSize() > 100_000) {
      response.sendError(400, "Choose a PNG or JPEG picture of at most 100 KB.");
      return;
    }
    prepare(db, "INSERT INTO pictures VALUES (?, ?, ?)",
        me(request).id(), type, picture.getInputStream().readAllBytes()).executeUpdate();
    response.sendRedirect("/profile");
  }
}
