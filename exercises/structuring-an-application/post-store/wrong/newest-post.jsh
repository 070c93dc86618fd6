// Another visitor's post may be the newest by the time you ask. Get the id that your own INSERT made.
record Post(int id, String title, int likes) {}

class PostStore {
  private final Connection db;

  PostStore(Connection db) { this.db = db; }

  Optional<Post> find(int id) throws SQLException {
    try (PreparedStatement query = db.prepareStatement("SELECT * FROM posts WHERE id = ?")) {
      query.setInt(1, id);
      ResultSet row = query.executeQuery();
      return row.next() ? Optional.of(read(row)) : Optional.empty();
    }
  }

  List<Post> writtenBy(int memberId) throws SQLException {
    try (PreparedStatement query = db.prepareStatement("SELECT * FROM posts WHERE member_id = ? ORDER BY id DESC")) {
      query.setInt(1, memberId);
      ResultSet rows = query.executeQuery();
      List<Post> posts = new ArrayList<>();
      while (rows.next()) {
        posts.add(read(rows));
      }
      return posts;
    }
  }

  Post add(int memberId, String title) throws SQLException {
    try (PreparedStatement insert = db.prepareStatement(
        "INSERT INTO posts (member_id, title) VALUES (?, ?)", Statement.RETURN_GENERATED_KEYS)) {
      insert.setInt(1, memberId);
      insert.setString(2, title);
      insert.executeUpdate();
      ResultSet keys = insert.getGeneratedKeys();
      keys.next();
      return writtenBy(memberId).get(0);
    }
  }

  private Post read(ResultSet row) throws SQLException {
    return new Post(row.getInt("id"), row.getString("title"), row.getInt("likes"));
  }
}
