public record Neighbour(String name, boolean followed, boolean follower) {}

@WebServlet("/members")
public class Members extends MembersPage {
  void show(HttpServletRequest request, HttpServletResponse response,
      Connection db) throws Exception {
    List<Neighbour> neighbours = new ArrayList<>();
    // Fill the list.
    request.setAttribute("neighbours", neighbours);
    view(request, response, "members");
  }
}
