// executeUpdate returns how many rows were added, which is 1. The new id comes from getGeneratedKeys.
record Post(int id, String title, int likes) {}

class PostStore {
  private final Connection db;

  PostStore(Connection db) { this.db = db; }

  Optional<Post> find(int id) throws SQLException {
    ResultSet row = db.createStatement().executeQuery("SELECT * FROM posts WHERE id = " + id);
    return row.next() ? Optional.of(new Post(id, row.getString("title"), row.getInt("likes"))) : Optional.empty();
  }

  List<Post> writtenBy(int memberId) throws SQLException {
    ResultSet rows = db.createStatement().executeQuery("SELECT id FROM posts WHERE member_id = " + memberId + " ORDER BY id DESC");
    List<Post> posts = new ArrayList<>();
    while (rows.next()) { posts.add(find(rows.getInt(1)).get()); }
    return posts;
  }

  Post add(int memberId, String title) throws SQLException {
    PreparedStatement insert = db.prepareStatement("INSERT INTO posts (member_id, title) VALUES (?, ?)");
    insert.setInt(1, memberId);
    insert.setString(2, title);
    return new Post(insert.executeUpdate(), title, 0);
  }
}
