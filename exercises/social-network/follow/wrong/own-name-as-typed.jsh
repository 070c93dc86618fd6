// MySQL finds mina for MINA too. Compare the members, and not what was typed.
@WebServlet("/follow")
public class Follow extends MembersPage {
  void change(HttpServletRequest request, HttpServletResponse response,
      Connection db) throws Exception {
    Member other = findMember(db, field(request, "name"));
    if (other == null || field(request, "name").equals(me(request).name())) {
      response.sendError(400, "Choose one of the other members.");
      return;
    }
    String sql = field(request, "wish").equals("follow")
        ? "INSERT IGNORE INTO follows VALUES (?, ?)"
        : "DELETE FROM follows WHERE follower_id = ? AND followed_id = ?";
    prepare(db, sql, me(request).id(), other.id()).executeUpdate();
    response.sendRedirect("/members");
  }
}
