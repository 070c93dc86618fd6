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
    byte[] bytes = picture.getInputStream().readAllBytes();
    if (bytes.length > 100000 || !type.matches("image/(png|jpeg)")) {
      response.setStatus(400);
      return;
    }
    db.setAutoCommit(false);
    prepare(db, "DELETE FROM pictures WHERE member_id = ?", me(request).id()).execute();
    prepare(db, "INSERT INTO pictures (content, type, member_id) VALUES (?, ?, ?)", bytes, type, me(request).id()).execute();
    db.commit();
    response.sendRedirect("/profile");
  }
}
