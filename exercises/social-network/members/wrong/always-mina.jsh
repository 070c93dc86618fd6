// The page shows Mina's view to everybody. Use the id of me(request), and not 1.
public record Neighbour(String name, boolean followed, boolean follower) {}

@WebServlet("/members")
public class Members extends MembersPage {
  void show(HttpServletRequest request, HttpServletResponse response,
      Connection db) throws Exception {
    List<Neighbour> neighbours = new ArrayList<>();
    int id = 1;
    ResultSet row = prepare(db, """
        SELECT name,
               EXISTS (SELECT * FROM follows WHERE follower_id = ? AND followed_id = members.id) AS followed,
               EXISTS (SELECT * FROM follows WHERE followed_id = ? AND follower_id = members.id) AS follower
        FROM members
        WHERE id <> ?
        ORDER BY name""", id, id, id).executeQuery();
    while (row.next()) {
      neighbours.add(new Neighbour(row.getString("name"), row.getBoolean("followed"), row.getBoolean("follower")));
    }
    request.setAttribute("neighbours", neighbours);
    view(request, response, "members");
  }
}
