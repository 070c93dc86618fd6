public record Neighbour(String name, boolean followed, boolean follower) {}

@WebServlet("/members")
public class Members extends MembersPage {
  void show(HttpServletRequest request, HttpServletResponse response,
      Connection db) throws Exception {
    List<Neighbour> neighbours = new ArrayList<>();
    int id = me(request).id();
    ResultSet row = prepare(db, """
        SELECT m.name, mine.followed_id IS NOT NULL AS followed, theirs.follower_id IS NOT NULL AS follower
        FROM members m
        LEFT JOIN follows mine ON (mine.follower_id, mine.followed_id) = (?, m.id)
        LEFT JOIN follows theirs ON theirs.follower_id = m.id AND theirs.followed_id = ?
        WHERE m.id != ?
        ORDER BY 1""", id, id, id).executeQuery();
    while (row.next()) {
      neighbours.add(new Neighbour(row.getString("name"), row.getBoolean("followed"), row.getBoolean("follower")));
    }
    request.setAttribute("neighbours", neighbours);
    view(request, response, "members");
  }
}
