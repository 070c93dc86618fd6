@WebServlet("/follow")
public class Follow extends MembersPage {
  void change(HttpServletRequest request, HttpServletResponse response,
      Connection db) throws Exception {
    Member other = findMember(db, field(request, "name"));
    if (other == null || other.id() == me(request).id()) {
      response.sendError(400, "Choose one of the other members.");
      return;
    }
    int id = me(request).id();
    prepare(db, "DELETE FROM follows WHERE followed_id = ? AND follower_id = ?", other.id(), id).execute();
    if (!field(request, "wish").equals("unfollow")) {
      prepare(db, "INSERT INTO follows (followed_id, follower_id) VALUES (?, ?)", other.id(), id).execute();
    }
    response.sendRedirect("/members");
  }
}
